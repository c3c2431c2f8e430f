package dev.munch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Decodes every source of bytes into a window, and loses nothing: a byte-order mark stays in the
 * text, and a malformed sequence becomes a U+FFFD with a note beside it.
 */
final class Decoder {
  /** Charsets and their marks. UTF-16LE's is a prefix of UTF-32LE's, and so comes after it. */
  private static final String[][] MARKS = {
    {"UTF-32LE", "\u00FF\u00FE\0\0"},
    {"UTF-32BE", "\0\0\u00FE\u00FF"},
    {"UTF-16LE", "\u00FF\u00FE"},
    {"UTF-16BE", "\u00FE\u00FF"}
  };

  private static final int MAX_CAPACITY = 1 << 14;

  /** Fewer bytes than this may be the start of a character whose rest has yet to come. */
  private static final int LONGEST_CHARACTER = 4;

  // The source is a stream, or UTF-8 in memory, or else what a PushInput is fed.
  @Nullable InputStream stream;
  private @Nullable ByteBuffer utf8;
  @Nullable Path file;

  /** The charset that the user has named. */
  private @Nullable Charset given;

  private final ScannerInput input;
  private @Nullable CharsetDecoder decoder;
  private ByteBuffer bytes = ByteBuffer.wrap(new byte[1 << 9], 0, 0);
  private CharBuffer chars = CharBuffer.allocate(0);
  private boolean bytesEnded;

  /** Whether it is known if the decoder swallows a byte-order mark here. */
  private boolean begun;

  // Null until a sequence is malformed, and until a char of UTF-8 in memory has several bytes.
  private @Nullable MalformedBytes malformed;
  private @Nullable ByteOffsets offsets;

  private Decoder(ScannerInput input) {
    this.input = input;
  }

  /** Turns an input to a stream, or with null to what will be fed. */
  static ScannerInput open(
      ScannerInput input,
      @Nullable InputStream stream,
      @Nullable Charset given,
      @Nullable Path file) {
    Decoder decoder = new Decoder(input);
    decoder.stream = stream;
    decoder.given = given;
    decoder.file = file;
    decoder.decoder = given == null ? null : given.newDecoder();
    return input.open(null, decoder);
  }

  static ScannerInput open(Path file, @Nullable Charset given) {
    try {
      return open(new ScannerInput(), Files.newInputStream(file), given, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Turns an input to UTF-8 in memory. If it has read such before, the buffers are used again. */
  static ScannerInput openUtf8(ScannerInput input, ByteBuffer utf8) {
    Decoder old = input.decoder;
    Decoder decoder = old != null && old.countsBytes() ? old : new Decoder(input);
    decoder.utf8 = utf8;
    decoder.decoder = decoder.decoder == null ? UTF_8.newDecoder() : decoder.decoder.reset();
    ((Buffer) decoder.bytes).limit(0);
    decoder.bytesEnded = false;
    decoder.malformed = null;
    if (decoder.offsets != null) {
      decoder.offsets.restart();
    }
    return input.open(null, decoder);
  }

  /** Opens the same bytes once more, if they can be read twice. */
  @Nullable ScannerInput reopen() {
    if (utf8 != null) {
      return openUtf8(new ScannerInput(), (ByteBuffer) ((Buffer) utf8.duplicate()).rewind());
    }
    return file != null && Files.isRegularFile(file) ? open(file, given) : null;
  }

  boolean countsBytes() {
    return utf8 != null;
  }

  /** Returns how many chars there can be at most. */
  long maxChars() {
    return utf8 == null ? ScannerInput.NEVER : utf8.limit();
  }

  /** Returns whether a read may have to wait for {@link #feed}. */
  boolean isFed() {
    return stream == null && utf8 == null;
  }

  /** Returns whether {@link #read} gives something without blocking. */
  boolean isReady() throws IOException {
    return stream == null
        ? utf8 != null
        : bytesEnded || bytes.remaining() >= LONGEST_CHARACTER || stream.available() > 0;
  }

  /** Decodes into the window's free room until it has a char, and returns how many. */
  int read() throws IOException {
    if (decoder == null) {
      decoder = charsetOfMark().newDecoder();
    }
    int count = 0;
    while (!isFed() && (count = decode(bytesEnded)) == 0 && !input.ended) {
      readBytes();
    }
    return count;
  }

  /** Decodes all of a piece, but for a last character that is not whole. Null ends the bytes. */
  void feed(@Nullable ByteBuffer piece) {
    CharsetDecoder known = requireNonNull(decoder);
    do {
      if (piece != null) {
        take(piece);
      }
      // A decoder may have held a few chars back.
      int most = (int) Math.ceil(known.maxCharsPerByte()) * (bytes.remaining() + LONGEST_CHARACTER);
      if (input.chars.length - input.filled <= most) {
        input.makeRoom(most);
      }
      input.added(decode(piece == null));
    } while (piece != null && piece.hasRemaining());
    if (piece == null) {
      known.reset();
      input.ended = false;
    }
  }

  private int decode(boolean last) {
    CharsetDecoder known = requireNonNull(decoder);
    chars = chars.array() == input.chars ? chars : CharBuffer.wrap(input.chars);
    int first = input.filled;
    // Some decoders swallow a mark, but offsets count it. Without room, they can do nothing else.
    ((Buffer) chars).limit(first).position(first);
    int waiting = bytes.remaining();
    begun = begun || input.base + first > 0 || !known.charset().name().contains("UTF-");
    boolean swallowed =
        !begun && known.decode(bytes, chars, last) != null && bytes.remaining() < waiting;
    ((Buffer) chars).limit(input.chars.length - 1);
    if (swallowed) {
      chars.put(ScannerInput.BYTE_ORDER_MARK);
    }
    CoderResult result = known.decode(bytes, chars, last);
    for (; result.isError() && chars.hasRemaining(); result = known.decode(bytes, chars, last)) {
      malformed = malformed == null ? new MalformedBytes() : malformed;
      boolean cutShort = last && result.length() == bytes.remaining();
      malformed.add(input.base + chars.position(), bytes.get(), result.length(), cutShort);
      ((Buffer) bytes).position(bytes.position() + result.length() - 1);
      chars.put(ScannerInput.SENTINEL);
    }
    input.ended = last && result.isUnderflow() && known.flush(chars).isUnderflow();
    int count = chars.position() - first;
    if (countsBytes() && waiting - bytes.remaining() > count) {
      offsets = offsets == null ? new ByteOffsets(input) : offsets;
      offsets.count(first, first + count, malformed);
    }
    return count;
  }

  private void readBytes() throws IOException {
    if (utf8 != null) {
      take(utf8);
      bytesEnded = !utf8.hasRemaining();
      return;
    }
    int kept = compact();
    int count;
    for (int attempt = 0;
        (count = requireNonNull(stream).read(bytes.array(), kept, bytes.capacity() - kept)) == 0;
        attempt++) {
      if (attempt == ScannerInput.MAX_EMPTY_READS) {
        throw new IOException("The stream keeps returning no bytes, yet does not end.");
      }
    }
    ((Buffer) bytes).limit(kept + Math.max(0, count));
    bytesEnded = count < 0;
    if (bytesEnded && file != null) {
      requireNonNull(stream).close();
    }
  }

  private void take(ByteBuffer source) {
    int kept = compact();
    int count = Math.min(source.remaining(), bytes.capacity() - kept);
    source.get(bytes.array(), kept, count);
    ((Buffer) bytes).limit(kept + count);
  }

  /** Moves the bytes that are left to the front, of a larger buffer if this one was full. */
  private int compact() {
    boolean grows = bytes.limit() == bytes.capacity() && bytes.capacity() < MAX_CAPACITY;
    bytes = grows ? ByteBuffer.allocate(2 * bytes.capacity()).put(bytes) : bytes.compact();
    return ((Buffer) bytes).flip().limit();
  }

  /** Reads no further than it must, since a terminal may have nothing more to give. */
  private Charset charsetOfMark() throws IOException {
    for (String[] mark : MARKS) {
      byte[] signature = mark[1].getBytes(ISO_8859_1);
      for (int same = 0;
          same < bytes.limit() ? bytes.get(same) == signature[same] : !bytesEnded; ) {
        if (same == bytes.limit()) {
          readBytes();
        } else if (++same == signature.length) {
          return Charset.forName(mark[0]);
        }
      }
    }
    return UTF_8;
  }

  /** Follows the window, which has dropped so many chars and may be a new array. */
  void slide(int dropped) {
    chars = chars.capacity() <= input.chars.length ? chars : CharBuffer.allocate(0);
    if (malformed != null && !malformed.dropBefore(input.base)) {
      malformed = null;
    }
    if (offsets != null) {
      offsets.slide(dropped);
    }
  }

  long toUnits(long offset) {
    return offsets == null ? offset : offset + offsets.excess((int) (offset - input.base));
  }

  long firstMalformed(long from, long to) {
    for (long offset = from; malformed != null && offset < to; offset++) {
      if (input.chars[(int) (offset - input.base)] == ScannerInput.SENTINEL
          && malformed.length(offset) != 0) {
        return offset;
      }
    }
    return -1;
  }

  /** Says what is wrong with the malformed bytes at an offset. */
  String describe(long offset) {
    return requireNonNull(malformed).describe(offset, requireNonNull(decoder).charset());
  }
}

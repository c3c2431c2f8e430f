package dev.munch.internal.input;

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
 * A stream of bytes as a source, decoded without losing any. A byte-order mark stays in the text.
 */
public final class ByteStreamSource extends StreamSource {
  /**
   * Charsets and their marks. UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
   */
  private static final String[][] MARKS = {
    {"UTF-8", "\u00EF\u00BB\u00BF"},
    {"UTF-32LE", "\u00FF\u00FE\0\0"},
    {"UTF-32BE", "\0\0\u00FE\u00FF"},
    {"UTF-16LE", "\u00FF\u00FE"},
    {"UTF-16BE", "\u00FE\u00FF"}
  };

  private static final int CAPACITY = 1 << 14;

  /** Fewer bytes than this may be the start of a character whose rest has yet to come. */
  private static final int LONGEST_CHARACTER = 4;

  private final InputStream stream;
  private final @Nullable Charset given;
  private final @Nullable Path file;
  private final ByteBuffer bytes = ByteBuffer.wrap(new byte[CAPACITY], 0, 0);
  private CharBuffer chars = CharBuffer.allocate(0);
  private @Nullable CharsetDecoder decoder;
  private boolean streamEnded;
  private boolean flushed;

  private ByteStreamSource(InputStream stream, @Nullable Charset given, @Nullable Path file) {
    this.stream = requireNonNull(stream);
    this.given = given;
    this.file = file;
  }

  /** Returns a source in a charset, or else in that of its mark, or else in UTF-8. */
  public static Source of(InputStream stream, @Nullable Charset charset) {
    return new ByteStreamSource(stream, charset, null);
  }

  /** Opens a file in a charset, or else in that of its mark, or else in UTF-8. */
  public static Source of(Path file, @Nullable Charset charset) {
    try {
      return new ByteStreamSource(Files.newInputStream(file), charset, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable String name() {
    return file == null ? null : file.toString();
  }

  @Override
  @Nullable Source reopen() {
    return file != null && Files.isRegularFile(file) ? of(file, given) : null;
  }

  /** Decodes what is buffered, up to a malformed sequence. If that gives nothing, reads once. */
  @Override
  int read(Input input, int room) throws IOException {
    if (decoder == null) {
      return chooseDecoder(input);
    }
    if (flushed) {
      return Input.END;
    }
    if (chars.array() != input.chars) {
      chars = CharBuffer.wrap(input.chars);
    }
    ((Buffer) chars).limit(input.limit + room);
    ((Buffer) chars).position(input.limit);
    CoderResult result = decoder.decode(bytes, chars, streamEnded);
    if (streamEnded && result.isUnderflow()) {
      flushed = decoder.flush(chars).isUnderflow();
    } else if (result.isError() && chars.position() == input.limit) {
      boolean cutShort = streamEnded && result.length() == bytes.remaining();
      requireNonNull(malformed).add(input.base + input.limit, bytes, result.length(), cutShort);
      chars.put(Input.REPLACEMENT);
    } else if (chars.position() == input.limit) {
      readBytes();
    }
    return chars.position() - input.limit;
  }

  @Override
  boolean ready() throws IOException {
    return streamEnded || bytes.remaining() >= LONGEST_CHARACTER || stream.available() > 0;
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readBytes() throws IOException {
    bytes.compact();
    ((Buffer) bytes).flip();
    int count = 0;
    for (int attempt = 0; count == 0; attempt++) {
      if (attempt == MAX_EMPTY_READS) {
        throw new IOException("The stream keeps returning no bytes, yet does not end.");
      }
      count = stream.read(bytes.array(), bytes.limit(), CAPACITY - bytes.limit());
    }
    streamEnded = count < 0;
    ((Buffer) bytes).limit(bytes.limit() + Math.max(count, 0));
  }

  /**
   * Returns 1 if it has put a mark in the window: some decoders swallow it, but offsets count it.
   */
  private int chooseDecoder(Input input) throws IOException {
    for (String[] mark : MARKS) {
      byte[] signature = mark[1].getBytes(ISO_8859_1);
      if (startsWith(signature)) {
        Charset charset = given == null ? Charset.forName(mark[0]) : given;
        boolean swallows = !charset.decode(ByteBuffer.wrap(signature)).hasRemaining();
        if (swallows || given == null) {
          use(charset);
          input.chars[input.limit] = Input.BYTE_ORDER_MARK;
          return swallows ? 1 : 0;
        }
      }
    }
    use(given == null ? UTF_8 : given);
    return 0;
  }

  private void use(Charset charset) {
    decoder = charset.newDecoder();
    malformed = new MalformedBytes(charset);
  }

  /** Reads no further than it must, since a terminal may have nothing more to give. */
  private boolean startsWith(byte[] signature) throws IOException {
    for (int i = 0; i < signature.length; i++) {
      while (bytes.limit() <= i && !streamEnded) {
        readBytes();
      }
      if (bytes.limit() <= i || bytes.get(i) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}

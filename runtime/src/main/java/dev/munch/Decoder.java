package dev.munch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes without ever replacing any. It hands over all the chars before a malformed
 * sequence, then throws once, and then goes on after it. A byte-order mark stays in the text.
 */
final class Decoder extends Reader {
  /** Thrown in place of the malformed sequence, with a message for the user. */
  static final class MalformedBytesException extends IOException {
    private static final long serialVersionUID = 1;

    MalformedBytesException(String message) {
      super(message);
    }
  }

  private record Mark(String charset, String hex) {}

  /** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<Mark> MARKS =
      List.of(
          new Mark("UTF-8", "efbbbf"),
          new Mark("UTF-32LE", "fffe0000"),
          new Mark("UTF-32BE", "0000feff"),
          new Mark("UTF-16LE", "fffe"),
          new Mark("UTF-16BE", "feff"));

  private static final int CAPACITY = 1 << 13;

  private final InputStream source;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY).flip();
  private final CharBuffer chars = CharBuffer.allocate(CAPACITY).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean sourceEnded;
  private boolean flushed;

  private Decoder(InputStream source, @Nullable Charset given) {
    this.source = requireNonNull(source);
    this.given = given;
  }

  static Reader open(InputStream source, @Nullable Charset charset) {
    return new Decoder(source, charset);
  }

  static Reader open(Path file, @Nullable Charset charset) {
    try {
      return new Decoder(Files.newInputStream(file), charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (decoder == null) {
      decoder = chooseCharset().newDecoder();
    }
    if (!chars.hasRemaining() && !flushed) {
      decode(decoder);
    }
    if (!chars.hasRemaining()) {
      return flushed ? -1 : 0;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    // Fewer bytes than this may be the start of a character whose rest has yet to come.
    int longestCharacter = 4;
    return chars.hasRemaining()
        || sourceEnded
        || bytes.remaining() >= longestCharacter
        || source.available() > 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Decodes what is buffered, or if that gives nothing, reads from the source once. */
  private void decode(CharsetDecoder decoder) throws IOException {
    CoderResult result = decoder.decode(bytes, chars.clear(), sourceEnded);
    if (sourceEnded && result.isUnderflow()) {
      flushed = decoder.flush(chars).isUnderflow();
    }
    if (chars.flip().hasRemaining() || flushed) {
      return;
    }
    if (result.isError()) {
      boolean cutShort = sourceEnded && result.length() == bytes.remaining();
      byte[] faulty = new byte[result.length()];
      bytes.get(faulty);
      throw new MalformedBytesException(Messages.malformed(faulty, decoder.charset(), cutShort));
    }
    readBytes();
  }

  private void readBytes() throws IOException {
    bytes.compact().flip();
    int count = source.read(bytes.array(), bytes.limit(), CAPACITY - bytes.limit());
    sourceEnded = count < 0;
    bytes.limit(bytes.limit() + Math.max(count, 0));
  }

  private Charset chooseCharset() throws IOException {
    for (Mark mark : MARKS) {
      byte[] signature = HexFormat.of().parseHex(mark.hex());
      if (startsWith(signature)) {
        Charset charset = given == null ? Charset.forName(mark.charset()) : given;
        if (!charset.decode(ByteBuffer.wrap(signature)).hasRemaining()) {
          // This decoder swallows the mark, but offsets must count it.
          chars.clear().put((char) ScannerInput.BYTE_ORDER_MARK).flip();
          return charset;
        }
        if (given == null) {
          return charset;
        }
      }
    }
    return given == null ? UTF_8 : given;
  }

  /** Reads no further than it must, since a terminal may have nothing more to give. */
  private boolean startsWith(byte[] signature) throws IOException {
    for (int i = 0; i < signature.length; i++) {
      while (bytes.limit() <= i && !sourceEnded) {
        readBytes();
      }
      if (bytes.limit() <= i || bytes.get(i) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}

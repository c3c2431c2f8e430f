package dev.munch;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.ByteStreamSource;
import dev.munch.internal.input.ReaderSource;
import dev.munch.internal.input.Source;
import dev.munch.internal.input.TextSource;
import dev.munch.internal.input.Utf8Source;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * The text that one scanner reads. For generated code only: use the scanner's own {@code of}
 * methods, which are documented there.
 */
public final class ScannerInput {
  final Source source;

  private ScannerInput(Source source) {
    this.source = source;
  }

  /**
   * Reads a sequence of chars.
   *
   * @param text the text
   * @return the input
   */
  public static ScannerInput of(CharSequence text) {
    return new ScannerInput(TextSource.of(text, text.length()));
  }

  /**
   * Reads part of an array.
   *
   * @param text the array
   * @param offset the index of the first char
   * @param length the number of chars
   * @return the input
   */
  public static ScannerInput of(char[] text, int offset, int length) {
    return of(CharBuffer.wrap(text, offset, length));
  }

  /**
   * Reads a stream of chars.
   *
   * @param reader the stream
   * @return the input
   */
  public static ScannerInput of(Reader reader) {
    return new ScannerInput(ReaderSource.of(reader));
  }

  /**
   * Decodes a stream by its byte-order mark, or else as UTF-8.
   *
   * @param bytes the stream
   * @return the input
   */
  public static ScannerInput of(InputStream bytes) {
    return new ScannerInput(ByteStreamSource.of(bytes, null));
  }

  /**
   * Decodes a stream.
   *
   * @param bytes the stream
   * @param charset its encoding
   * @return the input
   */
  public static ScannerInput of(InputStream bytes, Charset charset) {
    return new ScannerInput(ByteStreamSource.of(bytes, requireNonNull(charset)));
  }

  /**
   * Decodes a file by its byte-order mark, or else as UTF-8.
   *
   * @param file the file
   * @return the input
   */
  public static ScannerInput of(Path file) {
    return new ScannerInput(ByteStreamSource.of(file, null));
  }

  /**
   * Decodes a file.
   *
   * @param file the file
   * @param charset its encoding
   * @return the input
   */
  public static ScannerInput of(Path file, Charset charset) {
    return new ScannerInput(ByteStreamSource.of(file, requireNonNull(charset)));
  }

  /**
   * Reads UTF-8 in place.
   *
   * @param bytes the bytes
   * @return the input
   */
  public static ScannerInput ofUtf8(byte[] bytes) {
    return new ScannerInput(Utf8Source.of(ByteBuffer.wrap(bytes), null));
  }

  /**
   * Reads UTF-8 in place.
   *
   * @param bytes the bytes from the buffer's position to its limit
   * @return the input
   */
  public static ScannerInput ofUtf8(ByteBuffer bytes) {
    return new ScannerInput(Utf8Source.of(bytes.slice(), null));
  }

  /**
   * Reads what is fed.
   *
   * @param pieces the input that the user feeds
   * @return the input
   */
  public static ScannerInput of(PushInput pieces) {
    return new ScannerInput(pieces.take());
  }
}

package dev.munch;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The text that one scanner reads. For generated code only: use the scanner's own {@code of}
 * methods, which are documented there.
 */
public abstract class ScannerInput {
  // What codePointAt gives where there is no code point.
  static final int END = -1;
  static final int MALFORMED = -2;
  static final int BEYOND_LIMIT = -3;

  static final int BYTE_ORDER_MARK = 0xFEFF;

  /** The offset after the byte-order mark, if there is one. */
  long contentStart;

  private @Nullable Lines lines;

  ScannerInput() {}

  /**
   * Reads a sequence of chars.
   *
   * @param text the text
   * @return the input
   */
  public static ScannerInput of(CharSequence text) {
    return SequenceInput.open(text);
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
    return ArrayInput.open(text, offset, length);
  }

  /**
   * Reads a stream of chars.
   *
   * @param reader the stream
   * @return the input
   */
  public static ScannerInput of(Reader reader) {
    return ReaderInput.open(reader);
  }

  /**
   * Decodes a stream by its byte-order mark, or else as UTF-8.
   *
   * @param bytes the stream
   * @return the input
   */
  public static ScannerInput of(InputStream bytes) {
    return of(Decoder.open(bytes, null));
  }

  /**
   * Decodes a stream.
   *
   * @param bytes the stream
   * @param charset its encoding
   * @return the input
   */
  public static ScannerInput of(InputStream bytes, Charset charset) {
    return of(Decoder.open(bytes, requireNonNull(charset)));
  }

  /**
   * Decodes a file by its byte-order mark, or else as UTF-8.
   *
   * @param file the file
   * @return the input
   */
  public static ScannerInput of(Path file) {
    return of(Decoder.open(file, null));
  }

  /**
   * Decodes a file.
   *
   * @param file the file
   * @param charset its encoding
   * @return the input
   */
  public static ScannerInput of(Path file, Charset charset) {
    return of(Decoder.open(file, requireNonNull(charset)));
  }

  /**
   * Reads UTF-8 in place.
   *
   * @param bytes the bytes
   * @return the input
   */
  public static ScannerInput ofUtf8(byte[] bytes) {
    return Utf8Input.open(ByteBuffer.wrap(bytes));
  }

  /**
   * Reads UTF-8 in place.
   *
   * @param bytes the bytes from the buffer's position to its limit
   * @return the input
   */
  public static ScannerInput ofUtf8(ByteBuffer bytes) {
    return Utf8Input.open(bytes.slice());
  }

  /** Returns the code point that starts at an offset, reading on if need be, or a negative code. */
  abstract int codePointAt(long offset);

  /** Returns the char or unsigned byte at an offset that was read already. */
  abstract int unitAt(long offset);

  /** Returns the offset up to which the input was read already. */
  abstract long readEnd();

  /** Returns text that was read already. */
  abstract String text(long from, long to);

  // The defaults from here on suit an input of chars that is all in memory.

  /** Returns how many units a code point takes. */
  int width(int codePoint) {
    return Character.charCount(codePoint);
  }

  /** Returns how many units the code point, or the malformed sequence, at an offset takes. */
  int widthAt(long offset) {
    return isInsideCodePoint(offset + 1) ? 2 : 1;
  }

  /** Returns whether the unit at an offset above 0 continues the unit before it. */
  boolean isInsideCodePoint(long offset) {
    return offset < readEnd()
        && Character.isSurrogatePair((char) unitAt(offset - 1), (char) unitAt(offset));
  }

  /** Copies units that were read already to the start of {@code target}. */
  void copy(long from, char[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = (char) unitAt(from + i);
    }
  }

  /** Returns where the units that were read already end, or the next placeholder among them is. */
  long wellFormedEnd(long from) {
    return readEnd();
  }

  /** Says what is wrong at an offset where {@link #codePointAt} gave {@link #MALFORMED}. */
  String describeMalformed(long offset) {
    throw new IllegalStateException("chars are never malformed");
  }

  /**
   * Tells a stream that the text before {@code keepFrom} is no longer needed, and that it is to
   * refuse offsets beyond {@code limit}. Returns the limit that applies to this input.
   */
  long restrict(long keepFrom, long limit) {
    return Long.MAX_VALUE;
  }

  /** Reads a little further for the sake of a message, if that cannot block or fail. */
  void readAheadTo(long offset) {}

  void close() {}

  /** Returns whether lines will be counted: a stream must, before it lets go of any text. */
  boolean countsLines() {
    return lines != null;
  }

  final Lines lines() {
    if (lines == null) {
      lines = new Lines(this);
    }
    return lines;
  }
}

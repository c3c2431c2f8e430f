package dev.munch.internal.input;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes a stretch of UTF-8, and knows at which byte each of its chars starts. */
final class Utf8Page {
  /** A sequence that starts on the page may reach this far beyond it. */
  private static final int OVERHANG = 3;

  /** The bulk copy is tried again after this much ASCII in a row. */
  private static final int ASCII_RUN = 32;

  // The JDK's ASCII decoder is the one vectorized way from bytes to chars that allocates nothing.
  private final CharsetDecoder widener = StandardCharsets.US_ASCII.newDecoder();
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private CharBuffer chars = CharBuffer.allocate(0);

  /** By index of a char, how many more bytes than chars the page has before it. */
  private char[] extra = {0};

  /** The offset of the first char. */
  int firstChar;

  /** The number of chars. */
  int length;

  private int firstByte;

  /** Makes this the empty page at the start of a text. */
  void clear() {
    firstChar = 0;
    firstByte = 0;
    length = 0;
  }

  /** Returns whether the page knows the byte of a char offset. Its end counts. */
  boolean covers(long offset) {
    return offset >= firstChar && offset <= firstChar + length;
  }

  boolean splitsPair(int offset) {
    int index = offset - firstChar;
    return index < length && Character.isLowSurrogate(chars.array()[index]);
  }

  int byteAt(long offset) {
    int index = (int) offset - firstChar;
    return firstByte + index + extra[index];
  }

  /**
   * Decodes as many whole code points as fit in {@code count} chars.
   *
   * @param text the whole text, whose position this moves
   */
  void decode(ByteBuffer text, int charOffset, int byteOffset, char[] target, int count) {
    if (extra.length <= count) {
      extra = new char[Math.min(target.length, MemorySource.FULL_SIZE + 1)];
      bytes = ByteBuffer.allocate(extra.length + OVERHANG);
    }
    if (chars.array() != target) {
      chars = CharBuffer.wrap(target);
    }
    firstChar = charOffset;
    firstByte = byteOffset;
    length = 0;
    extra[0] = 0;
    // No more bytes than there is room for chars, and then the same again for the room that is
    // left.
    for (int room = count; room > 0; room = count - length) {
      int start = byteAt(firstChar + length);
      int available = text.limit() - start;
      int size = available <= room ? available : room - 1;
      if (size == 0) {
        return;
      }
      int copied = Math.min(size + OVERHANG, available);
      ((Buffer) text).position(start);
      text.get(bytes.array(), 0, copied);
      Arrays.fill(bytes.array(), copied, size + OVERHANG, (byte) 0);
      for (int index = 0; index < size; ) {
        index = decodeMixed(copyAscii(index, size), size);
      }
    }
  }

  private int copyAscii(int from, int to) {
    ((Buffer) bytes).limit(to);
    ((Buffer) bytes).position(from);
    ((Buffer) chars).position(length);
    widener.decode(bytes, chars, false);
    Arrays.fill(extra, length + 1, chars.position() + 1, extra[length]);
    length = chars.position();
    return bytes.position();
  }

  /** Decodes up to {@code to} or a long run of ASCII, and returns where it stopped. */
  private int decodeMixed(int from, int to) {
    byte[] bytes = this.bytes.array();
    char[] chars = this.chars.array();
    char[] extra = this.extra;
    int size = length;
    int skew = extra[size] + size - from;
    int index = from;
    for (int stop = Math.min(to, from + ASCII_RUN); index < stop; ) {
      int lead = bytes[index];
      if (lead >= 0) {
        chars[size++] = (char) lead;
        index++;
      } else {
        int second = bytes[index + 1];
        int third = bytes[index + 2];
        // Continuation bytes are those below -64.
        if (lead > (byte) 0xE0 && lead < (byte) 0xED && second < -64 && third < -64) {
          chars[size++] = (char) ((lead << 12) | ((second & 0x3F) << 6) | (third & 0x3F));
          index += 3;
        } else if (lead >= (byte) 0xC2 && lead < (byte) 0xE0 && second < -64) {
          chars[size++] = (char) (((lead & 0x1F) << 6) | (second & 0x3F));
          index += 2;
        } else {
          int width = Utf8.width(bytes, index);
          int codePoint = Utf8.decode(bytes, index, width);
          // The second half of a pair is taken to start at the second byte.
          extra[size + 1] = extra[size];
          size += Character.toChars(codePoint < 0 ? Input.SUSPECT : codePoint, chars, size);
          index += width;
        }
        stop = Math.min(to, index + ASCII_RUN);
      }
      extra[size] = (char) (skew + index - size);
    }
    length = size;
    return index;
  }
}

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

  /** After a byte beyond ASCII this many are decoded one by one, and again unless few were such. */
  private static final int SLOW_STRETCH = 256;

  // The bytes that continue a sequence. As signed numbers they are the lowest.
  private static final byte TAIL = (byte) 0x80;
  private static final byte LAST_TAIL = (byte) 0xBF;

  // The JDK's ASCII decoder is the one vectorized way from bytes to chars that allocates nothing.
  private final CharsetDecoder widener = StandardCharsets.US_ASCII.newDecoder();
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private CharBuffer chars = CharBuffer.allocate(0);

  /** By index from {@link #ascii} on, how many more bytes than chars the page has before it. */
  private char[] extra = {0};

  /** The offset of the first char. */
  int firstChar;

  /** The number of chars. */
  int length;

  private int firstByte;

  /** The page starts with at least this much ASCII. */
  private int ascii;

  /** Makes this the empty page at the start of a text. */
  void clear() {
    firstChar = 0;
    firstByte = 0;
    length = 0;
    ascii = 0;
  }

  /** Returns whether the page knows the byte of a char offset. Its end counts. */
  boolean covers(long offset) {
    int index = (int) offset - firstChar;
    return index >= 0 && index <= length;
  }

  boolean splitsPair(int offset) {
    int index = offset - firstChar;
    return index < length && Character.isLowSurrogate(chars.array()[index]);
  }

  /** Returns how many more bytes than chars precede a range of ASCII on the page, or else -1. */
  long skew(long from, long to) {
    return covers(from) && covers(to) && byteAt(to) - byteAt(from) == to - from
        ? byteAt(from) - from
        : -1;
  }

  int byteAt(long offset) {
    int index = (int) offset - firstChar;
    return firstByte + index + (index <= ascii ? 0 : extra[index]);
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
    ((Buffer) text).position(byteOffset);
    ((Buffer) chars).limit(text.hasArray() ? count : 0).position(0);
    widener.decode(text, chars, false);
    ((Buffer) chars).limit(count);
    ascii = chars.position();
    length = ascii;
    extra[ascii] = 0;
    // As many bytes as there is room for chars, and then the same again for the room that is left.
    for (int room = count - length; room > 0; room = count - length) {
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
      for (int index = 0, skew = 0; index < size; ) {
        index = extra[length] - skew > SLOW_STRETCH / 8 ? index : copyAscii(index, size);
        skew = extra[length];
        int stop = Math.min(size, index + SLOW_STRETCH);
        index = decodeCommon(index, stop);
        index = index < stop ? decodeRare(index) : index;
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

  /** Decodes well-formed sequences of up to three bytes, and returns where it stopped. */
  private int decodeCommon(int from, int to) {
    byte[] bytes = this.bytes.array();
    char[] chars = this.chars.array();
    char[] extra = this.extra;
    int size = length;
    int shift = extra[size] + size - from;
    int index = from;
    for (; index < to; size++) {
      int unit = bytes[index];
      int second = bytes[index + 1];
      int third = bytes[index + 2];
      if (unit >= 0) {
        index++;
      } else if (second > LAST_TAIL) {
        break;
      } else if (unit >= (byte) 0xE0) {
        unit = ((unit - (byte) 0xE0) << 12) + ((second - TAIL) << 6) + (third - TAIL);
        if (third > LAST_TAIL || unit < 0x800 || (unit >= 0xD800 && unit >>> 13 != 7)) {
          break;
        }
        index += 3;
      } else if (unit >= (byte) 0xC2) {
        unit = ((unit - (byte) 0xC0) << 6) + (second - TAIL);
        index += 2;
      } else {
        break;
      }
      chars[size] = (char) unit;
      extra[size + 1] = (char) (shift + index - size - 1);
    }
    length = size;
    return index;
  }

  /** Decodes a sequence that has four bytes or is malformed, and returns where it ends. */
  private int decodeRare(int index) {
    int width = Utf8.width(bytes.array(), index);
    int codePoint = Utf8.decode(bytes.array(), index, width);
    int count = Character.toChars(codePoint < 0 ? Input.SUSPECT : codePoint, chars.array(), length);
    // The second half of a pair is taken to start at the second byte.
    extra[length + 1] = extra[length];
    extra[length + count] = (char) (extra[length] + width - count);
    length += count;
    return index + width;
  }
}

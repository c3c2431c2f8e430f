package dev.munch.internal.input;

import static dev.munch.internal.input.Utf8.isThreeBytes;
import static dev.munch.internal.input.Utf8.ofThreeBytes;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes a stretch of UTF-8, and knows at which byte each of its chars starts. */
final class Utf8Page {
  /** A sequence that starts on the page may reach this far beyond it. */
  private static final int OVERHANG = 3;

  /** After the overhang come zeros, at which a run of sequences stops. */
  private static final int PADDING = OVERHANG + Long.BYTES;

  /** After a byte beyond ASCII this many are decoded one by one, and again unless few were such. */
  private static final int SLOW_STRETCH = 256;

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
      bytes = ByteBuffer.allocate(extra.length + PADDING).order(ByteOrder.LITTLE_ENDIAN);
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
      Arrays.fill(bytes.array(), copied, size + PADDING, (byte) 0);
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
    ((Buffer) bytes).limit(bytes.capacity());
    Arrays.fill(extra, length + 1, chars.position() + 1, extra[length]);
    length = chars.position();
    return bytes.position();
  }

  /** Decodes well-formed sequences of up to three bytes, and returns where it stopped. */
  private int decodeCommon(int from, int to) {
    ByteBuffer bytes = this.bytes;
    byte[] array = this.bytes.array();
    char[] chars = this.chars.array();
    char[] extra = this.extra;
    int size = length;
    int skew = extra[size];
    int index = from;
    while (index < to) {
      long word = bytes.getLong(index);
      while (isThreeBytes(word) && isThreeBytes(word >> 24)) {
        chars[size + 1] = ofThreeBytes(word >> 24);
        chars[size] = ofThreeBytes(word);
        extra[size + 2] = (char) (skew + 4);
        extra[size + 1] = (char) (skew + 2);
        skew += 4;
        size += 2;
        index += 6;
        word = bytes.getLong(index);
      }
      if (isThreeBytes(word)) {
        chars[size] = ofThreeBytes(word);
        skew += 2;
        extra[++size] = (char) skew;
        index += 3;
        word >>= 24;
      }
      if ((byte) word >= 0) {
        for (; index < to && array[index] >= 0; index++) {
          chars[size] = (char) array[index];
          extra[++size] = (char) skew;
        }
      } else if ((byte) word < (byte) 0xE0 && Utf8.head(word) != 0) {
        chars[size] = Utf8.head(word);
        extra[++size] = (char) ++skew;
        index += 2;
      } else {
        break;
      }
    }
    length = size;
    return index;
  }

  /** Decodes a sequence that has four bytes or is malformed, and returns where it ends. */
  private int decodeRare(int index) {
    int width = Utf8.width(bytes.array(), index);
    int codePoint = Utf8.decode(bytes.array(), index, width);
    int count =
        Character.toChars(codePoint < 0 ? Input.REPLACEMENT : codePoint, chars.array(), length);
    // The second half of a pair is taken to start at the second byte.
    extra[length + 1] = extra[length];
    extra[length + count] = (char) (extra[length] + width - count);
    length += count;
    return index + width;
  }
}

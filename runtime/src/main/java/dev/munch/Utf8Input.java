package dev.munch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** UTF-8 as input, read where it lies. Overlong forms and encoded surrogates are malformed. */
final class Utf8Input extends ScannerInput {
  private final ByteBuffer bytes;
  private final int length;

  /** The array behind the buffer if it shows one, which is faster to read. */
  private final byte @Nullable [] array;

  private final int arrayOffset;

  private Utf8Input(ByteBuffer bytes) {
    this.bytes = bytes;
    this.length = bytes.limit();
    this.array = bytes.hasArray() ? bytes.array() : null;
    this.arrayOffset = bytes.hasArray() ? bytes.arrayOffset() : 0;
  }

  /** Takes over a buffer whose position is 0. */
  static ScannerInput open(ByteBuffer bytes) {
    return new Utf8Input(bytes);
  }

  @Override
  int codePointAt(long offset) {
    if (offset >= length) {
      return END;
    }
    int lead = unitAt(offset);
    if (lead < 0x80) {
      return lead;
    }
    int width = announcedWidth(lead);
    if (width == 1 || widthAt(offset) < width) {
      return MALFORMED;
    }
    int codePoint = lead & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (unitAt(offset + i) & 0x3F);
    }
    return width == 3 && Character.isSurrogate((char) codePoint) ? MALFORMED : codePoint;
  }

  @Override
  int unitAt(long offset) {
    return (array != null ? array[arrayOffset + (int) offset] : bytes.get((int) offset)) & 0xFF;
  }

  @Override
  long readEnd() {
    return length;
  }

  @Override
  String text(long from, long to) {
    int count = (int) (to - from);
    if (array != null) {
      return new String(array, arrayOffset + (int) from, count, UTF_8);
    }
    return new String(copy(from, count), UTF_8);
  }

  @Override
  int width(int codePoint) {
    if (codePoint < 0x800) {
      return codePoint < 0x80 ? 1 : 2;
    }
    return codePoint < 0x10000 ? 3 : 4;
  }

  /** A malformed sequence ends where the JDK's decoder ends it, so that columns agree. */
  @Override
  int widthAt(long offset) {
    int lead = unitAt(offset);
    int announced = announcedWidth(lead);
    int width = 1;
    while (width < announced && isInsideCodePoint(offset + width)) {
      width++;
    }
    if (width == 1) {
      return 1;
    }
    int second = unitAt(offset + 1);
    boolean overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
    boolean tooHigh = lead == 0xF4 && second >= 0x90;
    return overlong || tooHigh ? 1 : width;
  }

  @Override
  boolean isInsideCodePoint(long offset) {
    return offset < length && (unitAt(offset) & 0xC0) == 0x80;
  }

  @Override
  String describeMalformed(long offset) {
    int width = widthAt(offset);
    boolean cutShort = offset + width == length && width < announcedWidth(unitAt(offset));
    return Messages.malformed(copy(offset, width), UTF_8, cutShort);
  }

  void copy(long from, byte[] target, int count) {
    bytes.get((int) from, target, 0, count);
  }

  private byte[] copy(long from, int count) {
    byte[] copy = new byte[count];
    copy(from, copy, count);
    return copy;
  }

  private static int announcedWidth(int lead) {
    if (lead < 0xC2 || lead > 0xF4) {
      return 1;
    }
    if (lead < 0xE0) {
      return 2;
    }
    return lead < 0xF0 ? 3 : 4;
  }
}

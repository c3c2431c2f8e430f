package dev.munch.internal.input;

/** The rules of UTF-8, by which overlong forms and encoded surrogates are malformed. */
final class Utf8 {
  /** In place of a code point. */
  static final int MALFORMED = -1;

  /** The {@link #head} of each two bytes. It is here as decoding ASCII needs no such rules. */
  private static final char[] HEADS = new char[1 << 16];

  static {
    for (int unit = 0x80; unit < 0x800; unit++) {
      HEADS[0x80C0 | unit >> 6 | (unit & 0x3F) << 8] = (char) unit;
    }
    for (int unit = 0x800; unit <= Character.MAX_VALUE; unit += 0x40) {
      HEADS[0x80E0 | unit >> 12 | (unit >> 6 & 0x3F) << 8] =
          Character.isSurrogate((char) unit) ? 0 : (char) unit;
    }
  }

  private Utf8() {}

  /**
   * Returns the char that the two lowest bytes of a word are, or the lowest that they start. It is
   * 0 for all else, such as overlong forms and surrogates.
   */
  static char head(long word) {
    return HEADS[(char) word];
  }

  static boolean isThreeBytes(long word) {
    return (word & 0xC00000) == 0x800000 && head(word) >= 0x800;
  }

  static char ofThreeBytes(long word) {
    return (char) (head(word) | ((int) word >> 16 & 0x3F));
  }

  /** Returns how many bytes a sequence that starts with this one should have. */
  static int announcedWidth(int lead) {
    if (lead < 0xC2 || lead > 0xF4) {
      return 1;
    }
    if (lead < 0xE0) {
      return 2;
    }
    return lead < 0xF0 ? 3 : 4;
  }

  /**
   * Returns how many bytes the sequence at an index has. A malformed one ends where the JDK's
   * decoder ends it, so that columns agree with those of a stream. Three bytes must follow it.
   */
  static int width(byte[] bytes, int index) {
    int lead = bytes[index] & 0xFF;
    int second = bytes[index + 1] & 0xFF;
    boolean overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
    boolean tooHigh = lead == 0xF4 && second >= 0x90;
    int announced = overlong || tooHigh ? 1 : announcedWidth(lead);
    int width = 1;
    while (width < announced && (bytes[index + width] & 0xC0) == 0x80) {
      width++;
    }
    return width;
  }

  /** Returns the code point of a sequence of a {@link #width}, or {@link #MALFORMED}. */
  static int decode(byte[] bytes, int index, int width) {
    int lead = bytes[index] & 0xFF;
    if (width == 1 || width < announcedWidth(lead)) {
      return lead < 0x80 ? lead : MALFORMED;
    }
    int codePoint = lead & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (bytes[index + i] & 0x3F);
    }
    return width == 3 && Character.isSurrogate((char) codePoint) ? MALFORMED : codePoint;
  }
}

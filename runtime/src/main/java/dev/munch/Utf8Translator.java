package dev.munch;

import java.util.Arrays;

/**
 * Turns a window of UTF-8 into {@link Symbols}: a copy, in which all but ASCII is then replaced.
 */
final class Utf8Translator {
  private static final byte CONTINUATION = (byte) Symbols.CONTINUATION;
  private static final byte UNKNOWN = (byte) Symbols.UNKNOWN;

  /**
   * After a byte beyond ASCII, this many are looked at before whole blocks are passed over again.
   */
  private static final int SLOW_STRETCH = 256;

  private final Symbols alphabet;
  private final byte[] symbols;

  Utf8Translator(Symbols alphabet, byte[] symbols) {
    this.alphabet = alphabet;
    this.symbols = symbols;
  }

  void translate(Utf8Input input, long offset, int count) {
    input.copy(offset, symbols, count);
    // What was here before must not complete a sequence that the window cuts.
    symbols[count] = 0;
    for (int i = Swar.skipAscii(symbols, 0, count);
        i < count;
        i = Swar.skipAscii(symbols, i, count)) {
      int stop = Math.min(count, i + SLOW_STRETCH);
      i = translateCommon(i, stop);
      i = i < stop ? translateRare(input, offset, i) : i;
    }
  }

  /** Translates well-formed sequences of up to three bytes, and returns where it stopped. */
  private int translateCommon(int from, int to) {
    byte[] symbols = this.symbols;
    byte[] byChar = alphabet.byChar;
    int i = from;
    while (i < to) {
      long word = Swar.read(symbols, i);
      int bytes = (int) word;
      if (isThreeBytes(bytes)) {
        putThreeBytes(symbols, i, byChar, bytes);
        i += 3;
        // The word holds a second sequence, and the next read would wait for the stores above.
        if (isThreeBytes((int) (word >>> 24))) {
          putThreeBytes(symbols, i, byChar, (int) (word >>> 24));
          i += 3;
        }
      } else if ((bytes & 0x80) == 0) {
        i += Long.numberOfTrailingZeros(word & Swar.HIGH_BITS) >> 3;
      } else if ((bytes & 0xC0E0) == 0x80C0 && (bytes & 0x1E) != 0) {
        symbols[i] = byChar[((bytes & 0x1F) << 6) | ((bytes >> 8) & 0x3F)];
        symbols[i + 1] = CONTINUATION;
        i += 2;
      } else {
        break;
      }
    }
    return i;
  }

  /**
   * The second test refuses overlong forms. An encoded surrogate passes, but its symbol is unknown.
   */
  private static boolean isThreeBytes(int bytes) {
    return (bytes & 0xC0C0F0) == 0x8080E0 && (bytes & 0x200F) != 0;
  }

  private static void putThreeBytes(byte[] symbols, int index, byte[] byChar, int bytes) {
    Swar.writeTwo(symbols, index + 1, Symbols.CONTINUATION * 0x101);
    symbols[index] =
        byChar[((bytes & 0x0F) << 12) | ((bytes >> 2) & 0xFC0) | ((bytes >> 16) & 0x3F)];
  }

  /** Translates a sequence that has four bytes, is malformed or is cut off, and returns its end. */
  private int translateRare(Utf8Input input, long offset, int index) {
    int codePoint = input.codePointAt(offset + index);
    int end = index + (codePoint < 0 ? 1 : input.width(codePoint));
    symbols[index] = codePoint < 0 ? UNKNOWN : alphabet.of(codePoint);
    Arrays.fill(symbols, index + 1, end, CONTINUATION);
    return end;
  }
}

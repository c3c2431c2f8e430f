package dev.munch;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns a window of input into {@link Symbols}. */
final class Translator {
  private static final int CHUNK = 1 << 10;

  /** After a char beyond ASCII, this many are translated one by one before bulk is tried again. */
  private static final int SLOW_STRETCH = 256;

  private final Symbols alphabet;
  private final byte[] symbols;

  // The JDK's ASCII encoder is the one vectorized way from chars to bytes that allocates nothing.
  private final CharsetEncoder narrower = StandardCharsets.US_ASCII.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(CHUNK);
  private final ByteBuffer target;

  Translator(Symbols alphabet, byte[] symbols) {
    this.alphabet = alphabet;
    this.symbols = symbols;
    this.target = ByteBuffer.wrap(symbols);
  }

  void translate(ScannerInput input, long offset, int count) {
    if (input instanceof Utf8Input utf8) {
      translateUtf8(utf8, offset, count);
      return;
    }
    for (int done = 0; done < count; ) {
      int length = Math.min(CHUNK, count - done);
      ((CharInput) input).copy(offset + done, chars.array(), length);
      // A pair is never split between chunks. At the window's end, its first half is unknown.
      boolean splitsPair =
          done + length < count && Character.isHighSurrogate(chars.array()[length - 1]);
      length -= splitsPair ? 1 : 0;
      translateChars(done, length);
      done += length;
    }
  }

  private void translateChars(int at, int length) {
    char[] source = chars.array();
    byte[] byChar = alphabet.byChar;
    for (int i = 0; i < length; ) {
      narrower.encode(chars.limit(length).position(i), target.position(at + i), false);
      i = chars.position();
      for (int stop = Math.min(length, i + SLOW_STRETCH); i < stop; i++) {
        char unit = source[i];
        symbols[at + i] = byChar[unit];
        if (Character.isHighSurrogate(unit)
            && i + 1 < length
            && Character.isLowSurrogate(source[i + 1])) {
          symbols[at + i] = alphabet.of(Character.toCodePoint(unit, source[i + 1]));
          symbols[at + ++i] = (byte) Symbols.CONTINUATION;
        }
      }
    }
  }

  private void translateUtf8(Utf8Input input, long offset, int count) {
    byte[] symbols = this.symbols;
    byte[] byChar = alphabet.byChar;
    input.copy(offset, symbols, count);
    for (int i = 0; i < count; ) {
      int lead = symbols[i];
      if (lead >= 0) {
        i = skipAscii(i, count);
        continue;
      }
      // The two common widths are decoded here, in one read. The input knows all the rest.
      int bytes = i + 3 <= count ? (int) Swar.read(symbols, i) : 0;
      int three = ((bytes & 0x0F) << 12) | ((bytes >> 2) & 0xFC0) | ((bytes >> 16) & 0x3F);
      int two = ((bytes & 0x1F) << 6) | ((bytes >> 8) & 0x3F);
      if ((bytes & 0xC0C0F0) == 0x8080E0 && three >= 0x800) {
        symbols[i++] = byChar[three];
        symbols[i++] = (byte) Symbols.CONTINUATION;
        symbols[i++] = (byte) Symbols.CONTINUATION;
      } else if ((bytes & 0xC0E0) == 0x80C0 && two >= 0x80) {
        symbols[i++] = byChar[two];
        symbols[i++] = (byte) Symbols.CONTINUATION;
      } else {
        int codePoint = input.codePointAt(offset + i);
        int end = Math.min(count, i + (codePoint < 0 ? 1 : input.width(codePoint)));
        symbols[i] = codePoint < 0 ? (byte) Symbols.UNKNOWN : alphabet.of(codePoint);
        Arrays.fill(symbols, i + 1, end, (byte) Symbols.CONTINUATION);
        i = end;
      }
    }
  }

  /** Returns the index of the next byte beyond ASCII, or one from {@code count} on. */
  private int skipAscii(int from, int count) {
    for (int i = from; i < count; i += Long.BYTES) {
      long high = Swar.read(symbols, i) & Swar.HIGH_BITS;
      if (high != 0) {
        return i + Long.numberOfTrailingZeros(high) / Byte.SIZE;
      }
    }
    return count;
  }
}

package dev.munch;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns a window of input into {@link Symbols}. */
final class Translator {
  private static final int CHUNK = 1 << 10;
  private static final byte CONTINUATION = (byte) Symbols.CONTINUATION;
  private static final byte UNKNOWN = (byte) Symbols.UNKNOWN;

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

  /** Takes units that were read already. A surrogate pair that the end cuts is unknown. */
  void translate(ScannerInput input, long offset, int count) {
    if (input instanceof Utf8Input utf8) {
      translateUtf8(utf8, offset, count);
      return;
    }
    for (int done = 0; done < count; ) {
      int length = Math.min(CHUNK, count - done);
      input.copy(offset + done, chars.array(), length);
      boolean splitsPair =
          done + length < count && Character.isHighSurrogate(chars.array()[length - 1]);
      length -= splitsPair ? 1 : 0;
      translateChars(done, length);
      if (Swar.contains(symbols, done, done + length, Symbols.UNKNOWN)) {
        translatePairs(done, length);
      }
      done += length;
    }
  }

  private void translateChars(int at, int length) {
    for (int stop = 0; stop < length; ) {
      narrower.encode(chars.limit(length).position(stop), target.position(at + stop), false);
      stop = Math.min(length, chars.position() + SLOW_STRETCH);
      lookUp(chars.array(), chars.position(), stop, at);
    }
  }

  private void lookUp(char[] source, int from, int to, int at) {
    byte[] symbols = this.symbols;
    byte[] byChar = alphabet.byChar;
    for (int i = from; i < to; i++) {
      symbols[at + i] = byChar[source[i]];
    }
  }

  private void translatePairs(int at, int length) {
    char[] source = chars.array();
    for (int i = 0; i + 1 < length; i++) {
      if (Character.isSurrogatePair(source[i], source[i + 1])) {
        symbols[at + i] = alphabet.of(Character.toCodePoint(source[i], source[i + 1]));
        symbols[at + i + 1] = CONTINUATION;
      }
    }
  }

  private void translateUtf8(Utf8Input input, long offset, int count) {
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

package dev.munch;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** Turns a window of input into {@link Symbols}. */
final class Translator {
  private static final int CHUNK = 1 << 10;

  /** After a char beyond ASCII, this many are translated one by one before bulk is tried again. */
  private static final int SLOW_STRETCH = 256;

  private final Symbols alphabet;
  private final byte[] symbols;
  private final Utf8Translator bytes;

  // The JDK's ASCII encoder is the one vectorized way from chars to bytes that allocates nothing.
  private final CharsetEncoder narrower = StandardCharsets.US_ASCII.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(CHUNK);
  private final ByteBuffer target;

  Translator(Symbols alphabet, byte[] symbols) {
    this.alphabet = alphabet;
    this.symbols = symbols;
    this.bytes = new Utf8Translator(alphabet, symbols);
    this.target = ByteBuffer.wrap(symbols);
  }

  /** Takes units that were read already. A surrogate pair that the end cuts is unknown. */
  void translate(ScannerInput input, long offset, int count) {
    if (input instanceof Utf8Input utf8) {
      bytes.translate(utf8, offset, count);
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
        symbols[at + i + 1] = (byte) Symbols.CONTINUATION;
      }
    }
  }
}

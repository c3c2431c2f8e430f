package dev.munch.scanning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.PushInput;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;

/** Feeds a text in pieces of chars or of bytes, which are cut anywhere and may be empty. */
final class Feeder {
  final PushInput input = new PushInput();

  private final String text;
  private final byte[] bytes;
  private final Random random;
  private final int longestPiece;
  private int fed;
  private boolean ended;

  /** Feeds the bytes, or the text if they are null. */
  Feeder(String text, byte[] bytes, Random random, int longestPiece) {
    this.text = text;
    this.bytes = bytes;
    this.random = random;
    this.longestPiece = longestPiece;
  }

  static Feeder of(String text, Random random, int longestPiece) {
    return new Feeder(
        text, random.nextBoolean() ? text.getBytes(UTF_8) : null, random, longestPiece);
  }

  /** Returns a text as UTF-8, with three malformed bytes in place of the three of each U+FFFD. */
  static byte[] damage(String text) {
    String bytes = new String(text.getBytes(UTF_8), ISO_8859_1);
    return bytes.replace("\u00EF\u00BF\u00BD", "\u00F0\u0090\u0080").getBytes(ISO_8859_1);
  }

  boolean hasEnded() {
    return ended;
  }

  /** Feeds one more piece, or else the end. */
  void feed() {
    int length = bytes == null ? text.length() : bytes.length;
    int from = fed;
    fed = Math.min(length, fed + random.nextInt(longestPiece + 1));
    if (from == length) {
      ended = true;
      input.end();
    } else if (bytes == null) {
      input.feed(text.substring(from, fed));
    } else {
      byte[] piece = Arrays.copyOfRange(bytes, from, fed);
      input.feed(ByteBuffer.wrap(piece));
      Arrays.fill(piece, (byte) 0); // The input must have its own copy.
    }
  }

  /** Returns the code points that have been fed whole. */
  String soFar() {
    int end = fed;
    if (bytes == null) {
      return text.substring(
          0, end > 0 && Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end);
    }
    while (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(bytes, 0, end, UTF_8);
  }
}

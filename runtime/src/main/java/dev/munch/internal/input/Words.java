package dev.munch.internal.input;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.LongBuffer;

/**
 * Counts or finds chars of some kind, four at a time. It copies them into longs, as Android and
 * TeaVM have no more direct way. To find them, one loop that HotSpot vectorizes replaces each char
 * by 0 or 1, and another gathers those bits.
 */
public final class Words {
  /** The most chars that are loaded at once. */
  public static final int CAPACITY = 64 * Long.SIZE;

  /** The lowest bit of each of four chars. */
  private static final long ONES = 0x0001000100010001L;

  private static final long TOPS = ONES << 15;

  /** Lines the lowest bits of sixteen chars up in the top bits of a product. */
  private static final long LINE_UP = 0x0001000200040008L;

  private final ByteBuffer bytes =
      ByteBuffer.allocate(CAPACITY * Character.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CharBuffer asChars = bytes.asCharBuffer();
  private final LongBuffer asLongs = bytes.asLongBuffer();
  private final long[] words = new long[CAPACITY / 4];
  private int size;

  /** Takes a multiple of 64 chars. */
  public void load(char[] chars, int from, int count) {
    size = count / 4;
    ((Buffer) asChars).clear();
    ((Buffer) asLongs).clear();
    asChars.put(chars, from, count);
    asLongs.get(words, 0, size);
  }

  /** Writes a bit for each char, 64 to a long: set unless it is 0. All must be below 2^15. */
  public void markNonZero(long[] marks, int at) {
    for (int i = 0; i < size; i++) {
      words[i] = ((words[i] + ~TOPS) & TOPS) >>> 15;
    }
    for (int i = 0, group = at; i < size; i += 16) {
      marks[group++] = ((pack(i + 12) << 16 | pack(i + 8)) << 16 | pack(i + 4)) << 16 | pack(i);
    }
  }

  /** Returns a bit for each of sixteen chars that are 0 or 1. */
  private long pack(int at) {
    long spread = ((words[at + 3] << 4 | words[at + 2]) << 4 | words[at + 1]) << 4 | words[at];
    return (spread * LINE_UP) >>> 48;
  }

  /** Counts the chars of a full load that have the given bits under a mask. */
  int countChars(int mask, int bits) {
    return count(mask * ONES, bits * ONES, TOPS);
  }

  /** Counts how often two chars follow each other in a full load, from an even index. */
  int countPairs(char first, char second) {
    long each = (1L << Integer.SIZE) + 1;
    return count(-1, ((second << Character.SIZE) | first) * each, each << 31);
  }

  /** Compares fields whose top bits are given. HotSpot vectorizes this, but nothing fancier. */
  private int count(long mask, long pattern, long tops) {
    long sums = 0;
    for (long word : words) {
      long difference = (word & mask) ^ pattern;
      sums += (~(((difference & ~tops) + ~tops) | difference) & tops) >>> 15;
    }
    return (int) ((sums * ONES) >>> 48);
  }
}

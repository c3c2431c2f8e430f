package dev.munch.internal.input;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.LongBuffer;

/**
 * Copies chars into longs, to be read four at a time. Android and TeaVM have no more direct way.
 */
public final class Words {
  /** The lowest bit of each of four chars. */
  public static final long ONES = 0x0001000100010001L;

  /** The most chars that are copied at once. */
  public static final int CAPACITY = 32 * Long.SIZE;

  private final ByteBuffer bytes =
      ByteBuffer.allocate(CAPACITY * Character.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CharBuffer asChars = bytes.asCharBuffer();
  private final LongBuffer asLongs = bytes.asLongBuffer();
  private final long[] words = new long[CAPACITY / 4];

  /** Returns a multiple of four chars, the first of each four lowest, until the next call. */
  public long[] load(char[] chars, int from, int count) {
    ((Buffer) asChars).clear();
    ((Buffer) asLongs).clear();
    asChars.put(chars, from, count);
    asLongs.get(words, 0, count / 4);
    return words;
  }

  /** Counts the chars of a full load that have the given bits under a mask. */
  int countChars(int mask, int bits) {
    return count(mask * ONES, bits * ONES, ONES << 15);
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

package dev.munch;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Works on eight bytes at once, within a long. */
final class Swar {
  static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = 0x0101010101010101L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private Swar() {}

  static void writeTwo(byte[] bytes, int index, int pair) {
    CHARS.set(bytes, index, (char) pair);
  }

  static long read(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /**
   * Returns a bit for each of the 64 bytes from {@code index} on, set unless it is {@code value}.
   */
  static long differing(byte[] bytes, int index, int value) {
    long pattern = value * LOW_BITS;
    long mask = 0;
    for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
      long word = read(bytes, index + i) ^ pattern;
      mask |= gatherHighBits(((word & ~HIGH_BITS) + ~HIGH_BITS) | word) << i;
    }
    return mask;
  }

  /** Passes over blocks of 32 bytes that are all ASCII. It may stop up to 31 after {@code to}. */
  static int skipAscii(byte[] bytes, int from, int to) {
    int block = from;
    for (; block < to; block += 4 * Long.BYTES) {
      long any =
          read(bytes, block)
              | read(bytes, block + 8)
              | read(bytes, block + 16)
              | read(bytes, block + 24);
      if ((any & HIGH_BITS) != 0) {
        break;
      }
    }
    return block;
  }

  /** Returns whether {@code value} is among the bytes in a range, or the 7 after them. */
  static boolean contains(byte[] bytes, int from, int to, int value) {
    long pattern = value * LOW_BITS;
    long borrows = 0;
    for (int i = from; i < to; i += Long.BYTES) {
      long word = read(bytes, i) ^ pattern;
      borrows |= (word - LOW_BITS) & ~word;
    }
    return (borrows & HIGH_BITS) != 0;
  }

  /** The product lines the eight bits up in the top byte. */
  private static long gatherHighBits(long word) {
    return ((word & HIGH_BITS) * 0x0002040810204081L) >>> 56;
  }
}

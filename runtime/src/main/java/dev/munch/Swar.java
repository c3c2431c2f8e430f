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

  private Swar() {}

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
      long highIfNonZero = (((word & ~HIGH_BITS) + ~HIGH_BITS) | word) & HIGH_BITS;
      // The product gathers the eight high bits into the top byte.
      mask |= ((highIfNonZero * 0x0002040810204081L) >>> 56) << i;
    }
    return mask;
  }

  /** Returns whether {@code value} is among the first {@code count} bytes, or the 7 after them. */
  static boolean contains(byte[] bytes, int count, int value) {
    long pattern = value * LOW_BITS;
    long borrows = 0;
    for (int i = 0; i < count; i += Long.BYTES) {
      long word = read(bytes, i) ^ pattern;
      borrows |= (word - LOW_BITS) & ~word;
    }
    return (borrows & HIGH_BITS) != 0;
  }
}

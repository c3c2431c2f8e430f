package dev.munch.internal.fused;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.LongBuffer;

/**
 * Turns an event for each char into a bit for each, four at a time. It copies them into longs, as
 * Android and TeaVM have no more direct way. One loop that HotSpot vectorizes replaces each by 0 or
 * 1, and another gathers those.
 */
final class EventBits {
  /** The most events that are turned at once. */
  private static final int CAPACITY = 32 * Long.SIZE;

  /** The highest bit of each of four chars. */
  private static final long TOPS = 0x8000800080008000L;

  /** Lines the lowest bits of sixteen chars up in the top bits of a product. */
  private static final long LINE_UP = 0x0001000200040008L;

  private final ByteBuffer bytes =
      ByteBuffer.allocate(CAPACITY * Character.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CharBuffer asChars = bytes.asCharBuffer();
  private final LongBuffer asLongs = bytes.asLongBuffer();
  private final long[] words = new long[CAPACITY / 4];

  /** Writes a bit for each of a multiple of 64 events, which is set unless that is 0. */
  void write(char[] events, int count, long[] bits) {
    for (int from = 0; from < count; from += CAPACITY) {
      int size = Math.min(CAPACITY, count - from) / 4;
      ((Buffer) asChars).clear();
      ((Buffer) asLongs).clear();
      asChars.put(events, from, 4 * size);
      asLongs.get(words, 0, size);
      gather(size, bits, from / Long.SIZE);
    }
  }

  private void gather(int size, long[] bits, int at) {
    for (int i = 0; i < size; i++) {
      words[i] = ((words[i] + ~TOPS) & TOPS) >>> 15;
    }
    for (int i = 0, group = at; i < size; i += 16) {
      bits[group++] = ((pack(i + 12) << 16 | pack(i + 8)) << 16 | pack(i + 4)) << 16 | pack(i);
    }
  }

  /** Returns a bit for each of sixteen chars that are 0 or 1. */
  private long pack(int at) {
    long spread = ((words[at + 3] << 4 | words[at + 2]) << 4 | words[at + 1]) << 4 | words[at];
    return (spread * LINE_UP) >>> 48;
  }
}

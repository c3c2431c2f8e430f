package dev.munch;

import static dev.munch.FusedTable.EVENT_BITS;

/**
 * Runs the fused table over a window of symbols, and records the event of each step.
 *
 * <p>One walk is slow, because each step must wait for the load of the one before. So six walks run
 * in step, each over a sixth, and all but the first start from a guess. Then each is carried on
 * into the next lane until it meets an event that is there already: from there the guess was right.
 *
 * <p>Lanes and events lie in one array at constant distances. Anything else takes more registers
 * than x86 has.
 */
final class Lanes {
  static final int COUNT = 6;

  /** No two lanes may lie a multiple of 4096 apart, or they would contend for one cache set. */
  private static final int LANE = 42 * Long.SIZE;

  static final int MAX_WINDOW = COUNT * LANE;

  /** The index of the first event. Both halves have slack for reading whole blocks of 64. */
  static final int EVENTS = MAX_WINDOW + 2 * Long.SIZE;

  /** The symbols, and from {@link #EVENTS} on their events. */
  final byte[] window = new byte[2 * EVENTS];

  /** The entry that each lane ended on. */
  private final int[] ends = new int[COUNT];

  /** Takes a number of symbols that the lanes divide evenly. It may move the symbols. */
  void trace(int[] table, int begin, int guess, int count) {
    int length = count / COUNT;
    for (int lane = COUNT - 1; lane > 0 && length < LANE; lane--) {
      System.arraycopy(window, lane * length, window, lane * LANE, length);
    }
    walk(table, begin, guess, length);
    for (int lane = 1; lane < COUNT; lane++) {
      join(table, lane, length);
    }
    for (int lane = 1; lane < COUNT && length < LANE; lane++) {
      System.arraycopy(window, EVENTS + lane * LANE, window, EVENTS + lane * length, length);
    }
  }

  /** Keep this over 325 bytes, which HotSpot never inlines, and free of other loops: both spill. */
  private void walk(int[] table, int begin, int guess, int length) {
    byte[] window = this.window;
    // Every index is in range anyway. The mask, and this test, let the compiler see that.
    int mask = table.length - 1;
    if (mask < 0) {
      throw new IllegalArgumentException("empty table");
    }
    int a = begin;
    int b = guess;
    int c = guess;
    int d = guess;
    int e = guess;
    int f = guess;
    for (int i = 0; i < length; i++) {
      a = table[((a >>> EVENT_BITS) + (window[i] & 0xFF)) & mask];
      window[EVENTS + i] = (byte) a;
      b = table[((b >>> EVENT_BITS) + (window[LANE + i] & 0xFF)) & mask];
      window[EVENTS + LANE + i] = (byte) b;
      c = table[((c >>> EVENT_BITS) + (window[2 * LANE + i] & 0xFF)) & mask];
      window[EVENTS + 2 * LANE + i] = (byte) c;
      d = table[((d >>> EVENT_BITS) + (window[3 * LANE + i] & 0xFF)) & mask];
      window[EVENTS + 3 * LANE + i] = (byte) d;
      e = table[((e >>> EVENT_BITS) + (window[4 * LANE + i] & 0xFF)) & mask];
      window[EVENTS + 4 * LANE + i] = (byte) e;
      f = table[((f >>> EVENT_BITS) + (window[5 * LANE + i] & 0xFF)) & mask];
      window[EVENTS + 5 * LANE + i] = (byte) f;
    }
    ends[0] = a;
    ends[1] = b;
    ends[2] = c;
    ends[3] = d;
    ends[4] = e;
    ends[5] = f;
  }

  /** Corrects a lane's events, going on from the end of the lane before it. */
  private void join(int[] table, int lane, int length) {
    int entry = ends[lane - 1];
    for (int i = lane * LANE; i < lane * LANE + length; i++) {
      entry = table[(entry >>> EVENT_BITS) + (window[i] & 0xFF)];
      if ((byte) entry != 0 && (byte) entry == window[EVENTS + i]) {
        return;
      }
      window[EVENTS + i] = (byte) entry;
    }
    ends[lane] = entry;
  }
}

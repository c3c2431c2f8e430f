package dev.munch;

import static dev.munch.FusedTable.EVENT_BITS;

/**
 * Runs the fused table over a window of symbols, and records the event of each step.
 *
 * <p>One walk is slow, because each step must wait for the load of the one before. So four walks
 * run in step, each over a quarter, and all but the first start from a guess. Then each is carried
 * on into the next quarter until it meets an event that is there already, after which the guess has
 * come right.
 */
final class Lanes {
  /** The most symbols in a window. Its quarters must not share their addresses' low 12 bits. */
  static final int MAX_WINDOW = Integer.getInteger("W", 15 * 1024);

  /**
   * Events go into the symbols' own array, this far on: a second array would cost the loop more
   * registers than there are. A multiple of 64.
   */
  static final int EVENTS = MAX_WINDOW + 192;

  private Lanes() {}

  static void trace(int[] table, int begin, byte[] window, int count) {
    // Every index is in range anyway. The mask, and this test, let the compiler see that.
    int mask = table.length - 1;
    if (mask < 0) {
      return;
    }
    int quarter = count / 4;
    int half = 2 * quarter;
    int threeQuarters = 3 * quarter;
    int a = begin;
    int b = begin;
    int c = begin;
    int d = begin;
    for (int i = 0; i < quarter; i++) {
      a = table[((a >>> EVENT_BITS) + (window[i] & 0xFF)) & mask];
      window[i + EVENTS] = (byte) a;
      b = table[((b >>> EVENT_BITS) + (window[i + quarter] & 0xFF)) & mask];
      window[i + quarter + EVENTS] = (byte) b;
      c = table[((c >>> EVENT_BITS) + (window[i + half] & 0xFF)) & mask];
      window[i + half + EVENTS] = (byte) c;
      d = table[((d >>> EVENT_BITS) + (window[i + threeQuarters] & 0xFF)) & mask];
      window[i + threeQuarters + EVENTS] = (byte) d;
    }
    int entry = join(table, window, a, quarter, half, b);
    entry = join(table, window, entry, half, threeQuarters, c);
    entry = join(table, window, entry, threeQuarters, 4 * quarter, d);
    for (int i = 4 * quarter; i < count; i++) {
      entry = table[(entry >>> EVENT_BITS) + (window[i] & 0xFF)];
      window[i + EVENTS] = (byte) entry;
    }
  }

  /** Corrects a lane's events from the true entry at its start, and returns the one at its end. */
  private static int join(int[] table, byte[] window, int start, int from, int to, int guessedEnd) {
    int entry = start;
    for (int i = from; i < to; i++) {
      entry = table[(entry >>> EVENT_BITS) + (window[i] & 0xFF)];
      if ((byte) entry != 0 && (byte) entry == window[i + EVENTS]) {
        return guessedEnd;
      }
      window[i + EVENTS] = (byte) entry;
    }
    return entry;
  }
}

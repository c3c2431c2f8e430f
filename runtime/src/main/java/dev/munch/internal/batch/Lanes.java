package dev.munch.internal.batch;

import static dev.munch.internal.batch.FusedTable.EVENT_BITS;
import static dev.munch.internal.input.Words.ONES;

import dev.munch.internal.input.Words;
import java.util.Arrays;

/**
 * Runs the fused table over a window, and records the event of each step.
 *
 * <p>One walk is slow, because each step must wait for the load of the one before. So six walks run
 * in step, each over a sixth, and all but the first start from a guess. Then each is carried on
 * into the next lane until it meets an event that is there already: from there the guess was right.
 *
 * <p>The lanes lie in one array at constant distances, and each event overwrites its char. Anything
 * else takes more registers than x86 has, or more cache.
 */
final class Lanes {
  private static final int COUNT = 6;

  /** No two lanes may lie a multiple of 4096 bytes apart, or they would contend for a cache set. */
  private static final int LANE = 42 * Long.SIZE;

  static final int MAX_LENGTH = COUNT * LANE;

  /** A bit for each char, set if it has an event. */
  final long[] marks = new long[MAX_LENGTH / Long.SIZE];

  private final int[] table;

  /** The lanes of text, and after a trace the event of each char. */
  final char[] window = new char[MAX_LENGTH];

  /** The entry that each lane ended on. */
  private final int[] ends = new int[COUNT];

  private final Words words;

  Lanes(FusedTable table, Words words) {
    this.table = table.entries;
    this.words = words;
  }

  /** Returns the event before the char at an index, or 0. */
  int event(int index) {
    return FusedTable.event(window[index]);
  }

  /** Traces nearly {@code count} chars, and returns the index of the last event. */
  int trace(char[] text, int from, int count, int begin, int guess, int firstEvent) {
    int length = count / COUNT;
    for (int lane = 0; lane < COUNT; lane++) {
      System.arraycopy(text, from + lane * length, window, lane * LANE, length);
    }
    walk(begin, guess, length);
    for (int lane = 1; lane < COUNT; lane++) {
      join(lane, length, text, from + lane * length - lane * LANE);
    }
    for (int lane = 1; lane < COUNT && length < LANE; lane++) {
      System.arraycopy(window, lane * LANE, window, lane * length, length);
    }
    window[0] = (char) firstEvent;
    int blocks = (COUNT * length + Long.SIZE - 1) / Long.SIZE;
    Arrays.fill(window, COUNT * length, blocks * Long.SIZE, (char) 0);
    for (int block = 0; block < blocks; block += Words.CAPACITY / Long.SIZE) {
      mark(block, Math.min(Words.CAPACITY / Long.SIZE, blocks - block));
    }
    do {
      blocks--;
    } while (marks[blocks] == 0);
    return (blocks + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(marks[blocks]);
  }

  /** Keep this over 325 bytes, which HotSpot never inlines, and free of other loops: both spill. */
  private void walk(int begin, int guess, int length) {
    int[] table = this.table;
    char[] window = this.window;
    // Every index is in range anyway. The mask, and this test, let the compiler see that.
    int mask = table.length - 1;
    if (mask < 0) {
      throw new IllegalStateException("empty table");
    }
    int a = begin;
    int b = guess;
    int c = guess;
    int d = guess;
    int e = guess;
    int f = guess;
    for (int i = 0; i < length; i++) {
      a = table[((a >>> EVENT_BITS) + table[window[i] & mask]) & mask];
      window[i] = (char) a;
      b = table[((b >>> EVENT_BITS) + table[window[LANE + i] & mask]) & mask];
      window[LANE + i] = (char) b;
      c = table[((c >>> EVENT_BITS) + table[window[2 * LANE + i] & mask]) & mask];
      window[2 * LANE + i] = (char) c;
      d = table[((d >>> EVENT_BITS) + table[window[3 * LANE + i] & mask]) & mask];
      window[3 * LANE + i] = (char) d;
      e = table[((e >>> EVENT_BITS) + table[window[4 * LANE + i] & mask]) & mask];
      window[4 * LANE + i] = (char) e;
      f = table[((f >>> EVENT_BITS) + table[window[5 * LANE + i] & mask]) & mask];
      window[5 * LANE + i] = (char) f;
    }
    ends[0] = a;
    ends[1] = b;
    ends[2] = c;
    ends[3] = d;
    ends[4] = e;
    ends[5] = f;
  }

  /** Corrects a lane's events, going on from the end of the lane before it. */
  private void join(int lane, int length, char[] text, int toText) {
    int entry = ends[lane - 1];
    for (int i = lane * LANE, end = i + length; i < end; i++) {
      int row = entry >>> EVENT_BITS;
      int from = i;
      entry = table[row + table[text[toText + i]]];
      // The guess was mostly wrong within a comment or a string, where a state steps to itself.
      while (entry == row << EVENT_BITS && i + 1 < end) {
        entry = table[row + table[text[toText + ++i]]];
      }
      Arrays.fill(window, from, i, (char) 0);
      if (FusedTable.event(entry) != 0 && FusedTable.event(entry) == event(i)) {
        return;
      }
      window[i] = (char) entry;
    }
    ends[lane] = entry;
  }

  private void mark(int firstBlock, int blocks) {
    long[] words = this.words.load(window, firstBlock * Long.SIZE, blocks * Long.SIZE);
    for (int block = 0; block < blocks; block++) {
      int at = 16 * block;
      marks[firstBlock + block] =
          flags(words, at)
              | (flags(words, at + 4) << 16)
              | (flags(words, at + 8) << 32)
              | (flags(words, at + 12) << 48);
    }
  }

  /**
   * Returns the lowest bits of sixteen chars, set for events. The product lines them up in its top
   * bits.
   */
  private static long flags(long[] words, int at) {
    long spread =
        (words[at] & ONES)
            | ((words[at + 1] & ONES) << 4)
            | ((words[at + 2] & ONES) << 8)
            | ((words[at + 3] & ONES) << 12);
    return (spread * 0x0001000200040008L) >>> 48;
  }
}

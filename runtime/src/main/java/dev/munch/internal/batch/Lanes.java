package dev.munch.internal.batch;

import static dev.munch.internal.batch.FusedTable.ROW_BITS;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Words;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Runs the fused table over a window, and records the event of each step.
 *
 * <p>One walk is slow, because each step must wait for the load of the one before. So seven walks
 * run in step, each over a seventh, and all but the first start from a guess. Then each is carried
 * on into the next lane until it meets an event that is there already: from there the guess was
 * right.
 *
 * <p>The lanes lie in one array at constant distances, and each event overwrites its char. Anything
 * else, or an eighth lane, takes more registers than x86 has.
 */
final class Lanes {
  private static final int COUNT = 7;

  /** An odd multiple, so that the lanes do not contend for the same sets of the cache. */
  private static final int LANE = 35 * Long.SIZE;

  static final int MAX_LENGTH = COUNT * LANE;

  /** A bit for each char, set if it has an event. */
  final long[] marks = new long[MAX_LENGTH / Long.SIZE];

  private final int[] table;

  /** The lanes of text, and after a trace the event of each char. */
  final char[] window = new char[MAX_LENGTH];

  /** The entry that each lane ended on. */
  private final int[] ends = new int[COUNT];

  private final Words words;

  // The JDK's ASCII encoder is the one vectorized way to find a char beyond ASCII.
  private final CharsetEncoder narrower = StandardCharsets.US_ASCII.newEncoder();
  private final CharBuffer chars = CharBuffer.wrap(window);
  private final ByteBuffer bytes = ByteBuffer.allocate(LANE);

  Lanes(FusedTable table, Words words) {
    this.words = words;
    this.table = table.entries;
  }

  /** Returns the event before the char at an index, or 0. */
  int event(int index) {
    return window[index];
  }

  /** Traces nearly {@code count} chars, and returns the index of the last event. */
  int trace(Input input, int from, int count, int begin, int guess, int firstEvent) {
    char[] text = input.chars;
    int length = count / COUNT;
    System.arraycopy(text, from, window, 0, count);
    boolean ascii = input.isAscii() || isAscii(count);
    for (int lane = COUNT - 1; lane > 0 && length < LANE; lane--) {
      System.arraycopy(window, lane * length, window, lane * LANE, length);
    }
    if (ascii) {
      walkAscii(begin, guess, length);
    } else {
      walkAny(begin, guess, length);
    }
    for (int lane = 1; lane < COUNT; lane++) {
      join(lane, length, text, from + lane * length - lane * LANE);
    }
    for (int lane = 1; lane < COUNT && length < LANE; lane++) {
      System.arraycopy(window, lane * LANE, window, lane * length, length);
    }
    window[0] = (char) firstEvent;
    int blocks = (COUNT * length + Long.SIZE - 1) / Long.SIZE;
    Arrays.fill(window, COUNT * length, blocks * Long.SIZE, (char) 0);
    for (int at = 0; at < blocks * Long.SIZE; at += Words.CAPACITY) {
      words.load(window, at, Math.min(Words.CAPACITY, blocks * Long.SIZE - at));
      words.markNonZero(marks, at / Long.SIZE);
    }
    do {
      blocks--;
    } while (marks[blocks] == 0);
    return (blocks + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(marks[blocks]);
  }

  private boolean isAscii(int count) {
    ((Buffer) chars).limit(count).position(0);
    do {
      ((Buffer) bytes).clear();
    } while (narrower.encode(chars, bytes, false).isOverflow());
    return !chars.hasRemaining();
  }

  /** Keep this over 325 bytes, which HotSpot never inlines, and free of other loops: both spill. */
  private void walkAscii(int begin, int guess, int length) {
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
    int g = guess;
    for (int i = 0; i < length; i++) {
      a = table[(a + window[i]) & mask];
      window[i] = (char) (a >>> ROW_BITS);
      b = table[(b + window[LANE + i]) & mask];
      window[LANE + i] = (char) (b >>> ROW_BITS);
      c = table[(c + window[2 * LANE + i]) & mask];
      window[2 * LANE + i] = (char) (c >>> ROW_BITS);
      d = table[(d + window[3 * LANE + i]) & mask];
      window[3 * LANE + i] = (char) (d >>> ROW_BITS);
      e = table[(e + window[4 * LANE + i]) & mask];
      window[4 * LANE + i] = (char) (e >>> ROW_BITS);
      f = table[(f + window[5 * LANE + i]) & mask];
      window[5 * LANE + i] = (char) (f >>> ROW_BITS);
      g = table[(g + window[6 * LANE + i]) & mask];
      window[6 * LANE + i] = (char) (g >>> ROW_BITS);
    }
    ends[0] = a;
    ends[1] = b;
    ends[2] = c;
    ends[3] = d;
    ends[4] = e;
    ends[5] = f;
    ends[6] = g;
  }

  /** The same with a look-up for each symbol, which takes a third longer. */
  private void walkAny(int begin, int guess, int length) {
    int[] table = this.table;
    char[] window = this.window;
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
    int g = guess;
    for (int i = 0; i < length; i++) {
      a = table[(a + table[window[i] & mask]) & mask];
      window[i] = (char) (a >>> ROW_BITS);
      b = table[(b + table[window[LANE + i] & mask]) & mask];
      window[LANE + i] = (char) (b >>> ROW_BITS);
      c = table[(c + table[window[2 * LANE + i] & mask]) & mask];
      window[2 * LANE + i] = (char) (c >>> ROW_BITS);
      d = table[(d + table[window[3 * LANE + i] & mask]) & mask];
      window[3 * LANE + i] = (char) (d >>> ROW_BITS);
      e = table[(e + table[window[4 * LANE + i] & mask]) & mask];
      window[4 * LANE + i] = (char) (e >>> ROW_BITS);
      f = table[(f + table[window[5 * LANE + i] & mask]) & mask];
      window[5 * LANE + i] = (char) (f >>> ROW_BITS);
      g = table[(g + table[window[6 * LANE + i] & mask]) & mask];
      window[6 * LANE + i] = (char) (g >>> ROW_BITS);
    }
    ends[0] = a;
    ends[1] = b;
    ends[2] = c;
    ends[3] = d;
    ends[4] = e;
    ends[5] = f;
    ends[6] = g;
  }

  /** Corrects a lane's events, going on from the end of the lane before it. */
  private void join(int lane, int length, char[] text, int toText) {
    int entry = ends[lane - 1];
    for (int i = lane * LANE, end = i + length; i < end; i++) {
      int row = FusedTable.row(entry);
      int from = i;
      entry = table[row + table[text[toText + i]]];
      // The guess was mostly wrong within a comment or a string, where a state steps to itself.
      while (entry == row && i + 1 < end) {
        entry = table[row + table[text[toText + ++i]]];
      }
      Arrays.fill(window, from, i, (char) 0);
      if (FusedTable.event(entry) != 0 && FusedTable.event(entry) == event(i)) {
        return;
      }
      window[i] = (char) FusedTable.event(entry);
    }
    ends[lane] = entry;
  }
}

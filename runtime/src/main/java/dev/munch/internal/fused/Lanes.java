package dev.munch.internal.fused;

import static dev.munch.internal.fused.FusedTable.ROW_BITS;
import static dev.munch.internal.fused.FusedTable.ROW_MASK;

import dev.munch.internal.input.Input;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Finds the events of a {@link FusedTable} in a long block of text.
 *
 * <p>One walk is slow, because each step must wait for the load of the one before. So several walks
 * run in step, each over its own lane, and all but the first start from a guess. Then each is
 * carried on into the next lane until it meets an event that is there already: from there on the
 * guess was right.
 *
 * <p>The lanes lie in one array at constant distances, and each event overwrites its char. Anything
 * else takes more registers than x86 has.
 */
public final class Lanes {
  private static final int COUNT = 7;

  /** An odd multiple, so that the lanes do not contend for the same sets of the cache. */
  private static final int LANE = 35 * Long.SIZE;

  /** A shorter block is not worth the lanes. */
  public static final int MIN_LENGTH = 192;

  /** The longest block. */
  public static final int MAX_LENGTH = COUNT * LANE;

  private final FusedTable table;
  private final Input input;

  /** The lanes of text, and afterwards the event of each char. */
  private final char[] lanes = new char[MAX_LENGTH];

  /** By lane, the cell that its walk starts from, and afterwards the one that it ended on. */
  private final int[] cursors = new int[COUNT];

  /** A bit for each char, set if it has an event. */
  private final long[] bits = new long[MAX_LENGTH / Long.SIZE];

  private final EventBits eventBits = new EventBits();

  // The JDK's ASCII encoder is the one vectorized way to find a char beyond ASCII.
  private final CharsetEncoder encoder = StandardCharsets.US_ASCII.newEncoder();
  private final ByteBuffer encoded = ByteBuffer.allocate(LANE);
  private final CharBuffer unencoded = CharBuffer.wrap(lanes);

  /** Makes lanes for one scanner. */
  public Lanes(FusedTable table, Input input) {
    this.table = table;
    this.input = input;
  }

  /** Finds the events of nearly {@code count} chars of the window, and returns of how many. */
  public int run(int nesting, int from, int count) {
    int length = count / COUNT;
    for (int lane = 0; lane < COUNT; lane++) {
      load(lane, from + lane * length, length);
      cursors[lane] =
          table.start(
              lane == 0 ? nesting : table.outermost(nesting),
              input.charBefore(from + lane * length));
    }
    walk(length);
    for (int lane = 1; lane < COUNT; lane++) {
      join(lane, length, from + lane * length);
      System.arraycopy(lanes, lane * LANE, lanes, lane * length, length < LANE ? length : 0);
    }
    int padded = (COUNT * length + Long.SIZE - 1) & -Long.SIZE;
    Arrays.fill(lanes, COUNT * length, padded, (char) 0);
    eventBits.write(lanes, padded, bits);
    return COUNT * length;
  }

  /** Returns a bit for each of the 64 chars from a multiple of 64 on, set if it has an event. */
  public long bits(int index) {
    return bits[index >> 6];
  }

  /** Returns how many of the chars that {@link #run} has read have an event. */
  public int countEvents(int chars) {
    int count = 0;
    for (int index = 0; index < chars; index += Long.SIZE) {
      count += Long.bitCount(bits(index));
    }
    return count;
  }

  /** Returns the event that ends a match before the char at an index. */
  public int event(int index) {
    return lanes[index];
  }

  private void load(int lane, int from, int length) {
    System.arraycopy(input.chars(), from, lanes, lane * LANE, length);
    ((Buffer) encoded).clear();
    ((Buffer) unencoded).limit(lane * LANE + length).position(lane * LANE);
    encoder.encode(unencoded, encoded, /* endOfInput= */ false);
    table.symbols.translate(lanes, unencoded.position(), unencoded.limit());
  }

  private void walk(int length) {
    int[] cells = table.cells;
    char[] lanes = this.lanes;
    // Every index is in range anyway. The mask lets the compiler see that.
    int mask = cells.length - 1;
    int a = cursors[0];
    int b = cursors[1];
    int c = cursors[2];
    int d = cursors[3];
    int e = cursors[4];
    int f = cursors[5];
    int g = cursors[6];
    for (int i = 0; i < length; i++) {
      a = cells[(a + lanes[i]) & mask];
      lanes[i] = (char) (a >>> ROW_BITS);
      b = cells[(b + lanes[LANE + i]) & mask];
      lanes[LANE + i] = (char) (b >>> ROW_BITS);
      c = cells[(c + lanes[2 * LANE + i]) & mask];
      lanes[2 * LANE + i] = (char) (c >>> ROW_BITS);
      d = cells[(d + lanes[3 * LANE + i]) & mask];
      lanes[3 * LANE + i] = (char) (d >>> ROW_BITS);
      e = cells[(e + lanes[4 * LANE + i]) & mask];
      lanes[4 * LANE + i] = (char) (e >>> ROW_BITS);
      f = cells[(f + lanes[5 * LANE + i]) & mask];
      lanes[5 * LANE + i] = (char) (f >>> ROW_BITS);
      g = cells[(g + lanes[6 * LANE + i]) & mask];
      lanes[6 * LANE + i] = (char) (g >>> ROW_BITS);
    }
    cursors[0] = a;
    cursors[1] = b;
    cursors[2] = c;
    cursors[3] = d;
    cursors[4] = e;
    cursors[5] = f;
    cursors[6] = g;
  }

  /** Corrects a lane's events, going on from the end of the lane before it. */
  private void join(int lane, int length, int text) {
    int[] cells = table.cells;
    char[] symbols = table.symbols.ofChar;
    char[] chars = input.chars();
    int first = lane * LANE;
    int cell = cursors[lane - 1];
    for (int i = 0; i < length; i++) {
      int row = cell & ROW_MASK;
      // The guess was mostly wrong within a comment or a string, where a state steps to itself.
      while ((cell = cells[row + symbols[chars[text + i]]]) == row && i + 1 < length) {
        lanes[first + i++] = 0;
      }
      if (FusedTable.event(cell) != 0 && FusedTable.event(cell) == lanes[first + i]) {
        return;
      }
      lanes[first + i] = (char) FusedTable.event(cell);
    }
    cursors[lane] = cell;
  }
}

package dev.munch.internal.fused;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * The DFA made endless. The step that ends a match is also the first step of the next, and carries
 * an <em>event</em> that names the rule and the mode after it. So the loop needs no branch.
 *
 * <p>Where the table cannot know the outcome (a rollback, an error, a long look-ahead), the event
 * has no rule, and the loop goes on as if a match started there. After a pop it goes on in the
 * likeliest mode. Such guesses are safe because of one invariant: <b>if a match does start at one
 * event, in that event's mode, then the following event has its true end and rule, or no rule.</b>
 *
 * <p>A cell has the index of the next row in its low bits, and above them the event or 0. An
 * <em>end</em> is such a cell with the index of a char in place of the row.
 */
public final class FusedTable {
  /** The rule of an event that says only that a match may start there. */
  public static final int NO_RULE = -1;

  static final int ROW_BITS = 21;
  static final int ROW_MASK = (1 << ROW_BITS) - 1;
  static final int MAX_EVENTS = 1 << (Integer.SIZE - ROW_BITS);

  /** By event, the rule that has matched. */
  public final int[] rules;

  /** By event, the mode in which the loop goes on. */
  public final int[] modes;

  /** The rows. The length is a power of two, so that a mask can stand in for a bounds check. */
  final int[] cells;

  /** The automaton's, which has the same columns. Its header's column is the end of input here. */
  final char[] columns;

  /** By mode and by the column of the char before, the row in which a match starts. */
  private final int[][] starts;

  FusedTable(int[] rules, int[] modes, int[] cells, char[] columns, int[][] starts) {
    this.rules = rules;
    this.modes = modes;
    this.cells = cells;
    this.columns = columns;
    this.starts = starts;
  }

  /** Returns the table of an automaton, or null if that has too many modes. */
  public static @Nullable FusedTable of(Automaton automaton) {
    return Fuser.fuse(automaton);
  }

  /** Returns the event of an end. */
  public static int event(int end) {
    return end >>> ROW_BITS;
  }

  /** Returns the event without a rule that goes on in a mode. */
  public static int noMatchBefore(int mode) {
    return mode + 1;
  }

  /** Returns the row in which a match starts at an index of the window. */
  public int start(int mode, Input input, int index) {
    // The char before the second may be a byte-order mark, which no assertion sees.
    boolean known = index > 0 && input.base() + index > 1;
    return starts[mode][known ? columns[input.chars()[index - 1]] : Automaton.NO_COLUMN];
  }

  /**
   * Finds the ends in a block of the window, and returns how many there are.
   *
   * @param ends room for one more than {@code count}; their indexes count from {@code from}
   */
  public int run(int start, Input input, int from, int count, int[] ends) {
    int[] cells = this.cells;
    char[] columns = this.columns;
    char[] chars = input.chars();
    int cell = start;
    int size = 0;
    for (int i = 0; i < count; i++) {
      cell = cells[(cell + columns[chars[from + i]]) & (cells.length - 1)];
      ends[size] = (cell & ~ROW_MASK) | i;
      size += -event(cell) >>> 31;
    }
    if (input.endsAt(input.base() + from + count)) {
      ends[size++] = (cells[(cell & ROW_MASK) + Automaton.HEADER] & ~ROW_MASK) | count;
    }
    return size;
  }
}

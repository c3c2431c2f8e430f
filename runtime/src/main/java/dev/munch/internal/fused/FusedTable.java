package dev.munch.internal.fused;

import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * The DFA made endless. The step that ends a match is also the first step of the next, and carries
 * an <em>event</em> that names the rule and the mode after it. So the loop needs no branch.
 *
 * <p>Where the table cannot know the outcome (a long rollback, an error, a long look-ahead), the
 * event has no rule, and the loop goes on as if a match started there. To know where a pop leads,
 * rows belong to a <em>nesting</em>: a mode, and the nesting that was saved under it. The first
 * nestings are the modes alone, which also stand in for stacks that have none. Guesses are safe
 * because of one invariant: <b>if a match does start at one event, in that event's mode, then the
 * following event has its true end and rule, or no rule.</b>
 *
 * <p>A cell has the index of the next row in its low bits, and above them the event or 0.
 */
public final class FusedTable {
  /** The rule of an event that says only that a match may start there. */
  public static final int NO_RULE = -1;

  /** How many saved modes a nesting knows at most. */
  public static final int MAX_DEPTH = 8;

  static final int ROW_BITS = 21;
  static final int ROW_MASK = (1 << ROW_BITS) - 1;
  static final int MAX_EVENTS = 1 << (Integer.SIZE - ROW_BITS);

  /** By event, the rule that has matched. */
  public final int[] rules;

  /** By event, the mode in which the loop goes on. */
  public final int[] modes;

  /** By event that rolls back, the event that was due one char before. Else 0. */
  public final int[] eventsBefore;

  /**
   * By event that rolls back, the one that ends the match of that last char, or 0 if it goes on.
   */
  public final int[] eventsAt;

  /**
   * The rows, with a cell for each symbol. The length is a power of two, so that a mask can stand
   * in for a bounds check.
   */
  final int[] cells;

  final Symbols symbols;

  /** By nesting and by the column of the char before, the row in which a match starts. */
  private final int[][] starts;

  private final Nestings nestings;

  FusedTable(
      int[] rules,
      int[] modes,
      int[] eventsBefore,
      int[] eventsAt,
      int[] cells,
      Symbols symbols,
      int[][] starts,
      Nestings nestings) {
    this.rules = rules;
    this.modes = modes;
    this.eventsBefore = eventsBefore;
    this.eventsAt = eventsAt;
    this.cells = cells;
    this.symbols = symbols;
    this.starts = starts;
    this.nestings = nestings;
  }

  /** Returns the table of an automaton, or null if that has too many modes. */
  public static @Nullable FusedTable of(Automaton automaton) {
    return Fuser.fuse(automaton);
  }

  /** Returns the event of a cell, or 0. */
  public static int event(int cell) {
    return cell >>> ROW_BITS;
  }

  /** Returns the nesting of a mode over a saved one. */
  public int nesting(int mode, int saved) {
    return nestings.find(mode, saved);
  }

  /** Returns the nesting at the bottom of another's stack. */
  int outermost(int nesting) {
    return nestings.outermost(nesting);
  }

  /** Returns the row in which a match starts after a char. */
  public int start(int nesting, char before) {
    return starts[nesting][symbols.columns[symbols.ofChar[before]]];
  }

  /** Returns the cell that follows another. */
  public int step(int cell, char next) {
    return cells[(cell + symbols.ofChar[next]) & (cells.length - 1)];
  }

  /** Returns the event that the end of input has after a cell. */
  public int lastEvent(int cell) {
    return event(cells[(cell & ROW_MASK) + Symbols.END]);
  }
}

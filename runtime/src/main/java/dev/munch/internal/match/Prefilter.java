package dev.munch.internal.match;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.NO_COLUMN;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import java.util.Arrays;
import java.util.BitSet;

/** Passes over the text in a window at which no rule of one mode matches. */
public final class Prefilter {
  /** How many chars in a row must be possible before the automaton is asked. */
  static final int DEPTH = 4;

  /** Attempts that read further than this are left to the walk, which remembers them. */
  static final int LONGEST_ATTEMPT = 32;

  private final Automaton automaton;
  private final int start;

  /**
   * By column, a bit for each of the first places of a match at which it cannot stand, and above
   * those a bit for each at which it is no reason yet to stop and look.
   */
  private final byte[] masks;

  /** Makes the prefilter of a mode, which threads may share. */
  public Prefilter(Automaton automaton, int mode) {
    this.automaton = automaton;
    start = automaton.modeStarts[mode];
    masks = masks(automaton, start);
  }

  /**
   * Returns the first index from {@code from} on at which a match may start, or the window ends.
   */
  int pass(Input input, int from, long longest) {
    char[] chars = input.chars();
    for (int index = from; index < input.limit(); index++) {
      index = shiftAnd(masks, automaton.columns, chars, index, input.limit());
      int state = start;
      for (int next = index; state != DEAD; next++) {
        if (state < DEAD || automaton.mayAccept(state) || next - index >= longest) {
          return index;
        }
        state = automaton.rows[state + automaton.columns[chars[next]]];
      }
    }
    return input.limit();
  }

  /** The shift-and search: a char that merely could start a match costs no wrong guess. */
  private static int shiftAnd(byte[] masks, char[] columns, char[] chars, int from, int limit) {
    int possible = 0;
    int index = from;
    for (; index < limit; index++) {
      int entry = masks[columns[chars[index]]];
      possible = (2 * possible + 1) & ~entry;
      if ((possible & ~(entry >> DEPTH)) != 0) {
        break;
      }
    }
    return Math.max(from, index - (DEPTH - 1));
  }

  private static byte[] masks(Automaton automaton, int start) {
    int length = automaton.rowLength;
    byte[] masks = new byte[length];
    if (automaton.mayAccept(start)) {
      return masks;
    }
    Arrays.fill(masks, NO_COLUMN + 1, length, (byte) -1);
    BitSet rows = new BitSet();
    add(automaton, start, rows);
    for (int place = 0; place < DEPTH; place++) {
      BitSet next = new BitSet();
      for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
        for (int column = Automaton.HEADER + 1; column < length; column++) {
          int target = automaton.asks(row * length) ? DEAD : automaton.rows[row * length + column];
          boolean stops = place == DEPTH - 1 || automaton.mayAccept(target);
          int bits = target == DEAD ? 0 : stops ? (1 << DEPTH) + 1 : 1;
          masks[column] = (byte) (masks[column] & ~(bits << place));
          add(automaton, stops ? DEAD : target, next);
        }
      }
      rows = next;
    }
    return masks;
  }

  /** Adds a state to a set of rows, with all that its assertions may lead to. */
  private static void add(Automaton automaton, int state, BitSet rows) {
    if (!rows.get(state / automaton.rowLength)) {
      rows.set(state / automaton.rowLength);
      if (automaton.assertions != null && automaton.asks(state)) {
        int header = automaton.rows[state + Automaton.HEADER];
        add(automaton, automaton.assertions.target(header, true), rows);
        add(automaton, automaton.assertions.target(header, false), rows);
      }
    }
  }
}

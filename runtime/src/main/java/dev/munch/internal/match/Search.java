package dev.munch.internal.match;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.NO_COLUMN;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Passes over the text in a window at which no rule matches. */
final class Search {
  /** How many chars in a row must be possible before the automaton is asked. */
  static final int DEPTH = 4;

  private Search() {}

  /**
   * Returns the first index from {@code from} on at which a match may start, or the window ends.
   */
  static int passUnmatched(Automaton automaton, int mode, Input input, int from, long longest) {
    byte[] sieve = automaton.sieves[mode];
    if (sieve == null) {
      sieve = sieve(automaton, automaton.modeStarts[mode]);
      byte[] @Nullable [] sieves = automaton.sieves.clone();
      sieves[mode] = sieve;
      automaton.sieves = sieves;
    }
    for (int index = from; index < input.limit; index++) {
      index = sift(sieve, automaton.columns, input.chars, index, input.limit);
      int state = automaton.modeStarts[mode];
      for (int next = index; state != DEAD; next++) {
        if (state < DEAD || automaton.mayAccept(state) || next - index >= longest) {
          return index;
        }
        state = automaton.rows[state + automaton.columns[input.chars[next]]];
      }
    }
    return input.limit;
  }

  /** The shift-and search: a char that merely could start a match costs no wrong guess. */
  private static int sift(byte[] sieve, char[] columns, char[] chars, int from, int limit) {
    int possible = 0;
    int index = from;
    for (; index < limit; index++) {
      int entry = sieve[columns[chars[index]]];
      possible = (2 * possible + 1) & ~entry;
      if ((possible & ~(entry >> DEPTH)) != 0) {
        break;
      }
    }
    return Math.max(from, index - (DEPTH - 1));
  }

  /**
   * Returns for each column a bit for each of the first places of a match at which it cannot stand,
   * and above those a bit for each at which it is no reason yet to stop and look.
   */
  private static byte[] sieve(Automaton automaton, int start) {
    int length = automaton.rowLength;
    byte[] sieve = new byte[length];
    if (automaton.mayAccept(start)) {
      return sieve;
    }
    Arrays.fill(sieve, NO_COLUMN + 1, length, (byte) -1);
    BitSet rows = new BitSet();
    add(automaton, start, rows);
    for (int place = 0; place < DEPTH; place++) {
      BitSet next = new BitSet();
      for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
        for (int column = Automaton.HEADER + 1; column < length; column++) {
          int target = automaton.asks(row * length) ? DEAD : automaton.rows[row * length + column];
          boolean stops = place == DEPTH - 1 || automaton.mayAccept(target);
          int bits = target == DEAD ? 0 : stops ? (1 << DEPTH) + 1 : 1;
          sieve[column] = (byte) (sieve[column] & ~(bits << place));
          add(automaton, stops ? DEAD : target, next);
        }
      }
      rows = next;
    }
    return sieve;
  }

  /** Adds a state to a set of rows, with all that its questions may lead to. */
  private static void add(Automaton automaton, int state, BitSet rows) {
    if (!rows.get(state / automaton.rowLength)) {
      rows.set(state / automaton.rowLength);
      if (automaton.questions != null && automaton.asks(state)) {
        int header = automaton.rows[state + Automaton.HEADER];
        add(automaton, automaton.questions.target(header, true), rows);
        add(automaton, automaton.questions.target(header, false), rows);
      }
    }
  }
}

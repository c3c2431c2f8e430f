package dev.munch.internal.match;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.FINAL;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.STAY;
import static dev.munch.internal.tables.Automaton.TOKEN;
import static dev.munch.internal.tables.Automaton.UNSURE;

import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;

/**
 * The small loop of {@link LongestMatch} on an array that is not a scanner's. It has no state, so a
 * caller whose code changes the mode or the place after any match loses nothing by that.
 */
public final class BufferMatch {
  /** A longer rollback or context is a scanner's, whose memo keeps the time linear. */
  private static final int MAX_REREAD = 64;

  private BufferMatch() {}

  /** As {@link dev.munch.ScannerTables#match}. */
  public static long find(
      Automaton automaton, int mode, char[] text, int from, int limit, boolean ends) {
    int[] rows = automaton.rows;
    char[] columns = automaton.columns;
    int state = automaton.modeStarts[mode];
    int index = from;
    int header = 0;
    int headerIndex = from;
    int cell = DEAD;
    while (state != DEAD) {
      while (index < limit && (cell = rows[state + columns[text[index]]]) == state) {
        index++;
      }
      if (automaton.accepts(state) || automaton.asks(state)) {
        header = rows[state + HEADER];
        headerIndex = index;
      }
      if (index >= limit || cell == UNSURE) {
        cell = lookCloser(automaton, state, text, index, limit, ends);
        index +=
            cell > DEAD ? Character.charCount(Character.codePointAt(text, index, limit)) - 1 : 0;
      }
      if (cell <= DEAD) {
        break;
      }
      state = cell;
      index++;
    }
    int rule = cell == DEAD ? Automaton.rule(header) : automaton.ruleAt(state, cell);
    if (index - headerIndex > MAX_REREAD) {
      return ~index;
    }
    if (rule >= 0 && automaton.outcomes[rule] == TOKEN && automaton.modeChanges[rule] == STAY) {
      Ending ending = automaton.ending(rule);
      int end = ending == null ? headerIndex : headEnd(automaton, ending, text, from, headerIndex);
      return end < 0 ? ~index : (long) automaton.kinds[rule] << Integer.SIZE | end;
    }
    boolean isUnmatched = cell == DEAD && header == 0 && from < limit;
    return isUnmatched ? (long) automaton.unmatchedKind << Integer.SIZE | from : ~index;
  }

  /** Returns where the context of a short match starts, or -1 if that takes more than steps. */
  private static int headEnd(Automaton automaton, Ending ending, char[] text, int from, int end) {
    if (!(ending instanceof Ending.FollowedBy) || end - from > MAX_REREAD) {
      return -1;
    }
    int headEnd = -1;
    int state = ((Ending.FollowedBy) ending).head;
    for (int index = from; state > DEAD && !automaton.asks(state); index++) {
      if (automaton.accepts(state)) {
        int last = run(automaton, ((Ending.FollowedBy) ending).context, text, index, end);
        if (last < DEAD || automaton.asks(last)) {
          return -1;
        }
        headEnd = automaton.accepts(last) ? index : headEnd;
      }
      state = index < end ? run(automaton, state, text, index, index + 1) : DEAD;
    }
    return state == DEAD ? headEnd : -1;
  }

  /** Returns the state after some text, or the first cell on the way that is no plain state. */
  private static int run(Automaton automaton, int start, char[] text, int from, int to) {
    int state = start;
    for (int index = from; index < to && state > DEAD && !automaton.asks(state); index++) {
      state = automaton.rows[state + automaton.columns[text[index]]];
    }
    return state;
  }

  /** Returns the cell for a char that has no column, or that is not there. */
  private static int lookCloser(
      Automaton automaton, int state, char[] text, int index, int limit, boolean ends) {
    int header = automaton.rows[state + HEADER];
    if ((header > 0 && (header & FINAL) != 0) || (ends && index >= limit)) {
      return DEAD;
    }
    if (index >= limit || (index + 1 == limit && Character.isHighSurrogate(text[index]))) {
      return UNSURE;
    }
    return automaton.rows[state + automaton.column(Character.codePointAt(text, index, limit))];
  }
}

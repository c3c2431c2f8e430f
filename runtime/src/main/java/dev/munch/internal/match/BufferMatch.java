package dev.munch.internal.match;

import static dev.munch.internal.match.LongestMatch.MAX_REREAD;
import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.FINAL;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.STAY;
import static dev.munch.internal.tables.Automaton.TOKEN;
import static dev.munch.internal.tables.Automaton.UNSURE;

import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;

/**
 * The small loop of {@link LongestMatch} on an array that is not a scanner's. It keeps no place, so
 * a caller whose code changes the mode or the place after any match loses nothing by that.
 */
public final class BufferMatch {
  private final Automaton automaton;
  private final int[] rows;
  private final char[] columns;
  private final int[] starts;

  /** By header that accepts, the kind of a token that is just that match, or else -1. */
  private final int[] kinds;

  /** Makes the matcher that all users of a lexer share. */
  public BufferMatch(Automaton automaton) {
    this.automaton = automaton;
    rows = automaton.rows;
    columns = automaton.columns;
    starts = automaton.modeStarts;
    kinds = new int[2 * automaton.kinds.length + 2];
    for (int header = 0; header < kinds.length; header++) {
      int rule = Automaton.rule(header);
      kinds[header] = isToken(rule) && automaton.ending(rule) == null ? automaton.kinds[rule] : -1;
    }
  }

  /** As {@link dev.munch.ScannerTables#match}. Most matches end where their walk does. */
  public long find(int mode, char[] text, int from, int limit, boolean ends) {
    int[] rows = this.rows;
    char[] columns = this.columns;
    int state = starts[mode];
    int index = from;
    int cell = index < limit ? rows[state + columns[text[index]]] : UNSURE;
    while (cell > DEAD) {
      state = cell;
      do {
        cell = ++index < limit ? rows[state + columns[text[index]]] : UNSURE;
      } while (cell == state);
    }
    int header = rows[state + HEADER];
    return cell == DEAD && header > 0 && kinds[header] >= 0
        ? (long) kinds[header] << Integer.SIZE | index
        : findWithCare(mode, text, from, limit, ends);
  }

  private boolean isToken(int rule) {
    return rule >= 0
        && automaton.outcomes[rule] == TOKEN
        && (automaton.modeChanges[rule] == STAY || automaton.modeChanges[rule] == Automaton.GO_TO);
  }

  /** Reads the match again, with rollbacks, contexts and chars that have no column. */
  private long findWithCare(int mode, char[] text, int from, int limit, boolean ends) {
    int state = starts[mode];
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
        cell = lookCloser(state, text, index, limit, ends);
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
    if (isToken(rule)) {
      Ending ending = automaton.ending(rule);
      int end = ending == null ? headerIndex : headEnd(ending, text, from, headerIndex);
      return end < 0 ? ~index : (long) automaton.kinds[rule] << Integer.SIZE | end;
    }
    boolean isUnmatched = cell == DEAD && header == 0 && from < limit;
    return isUnmatched ? (long) automaton.unmatchedKind << Integer.SIZE | from : ~index;
  }

  /** Returns where the context of a short match starts, or -1 if that takes more than steps. */
  private int headEnd(Ending ending, char[] text, int from, int end) {
    if (!(ending instanceof Ending.FollowedBy) || end - from > MAX_REREAD) {
      return -1;
    }
    int headEnd = -1;
    int state = ((Ending.FollowedBy) ending).head;
    for (int index = from; state > DEAD && !automaton.asks(state); index++) {
      if (automaton.accepts(state)) {
        int last = run(((Ending.FollowedBy) ending).context, text, index, end);
        if (last < DEAD || automaton.asks(last)) {
          return -1;
        }
        headEnd = automaton.accepts(last) ? index : headEnd;
      }
      state = index < end ? run(state, text, index, index + 1) : DEAD;
    }
    return state == DEAD ? headEnd : -1;
  }

  /** Returns the state after some text, or the first cell on the way that is no plain state. */
  private int run(int start, char[] text, int from, int to) {
    int state = start;
    for (int index = from; index < to && state > DEAD && !automaton.asks(state); index++) {
      state = rows[state + columns[text[index]]];
    }
    return state;
  }

  /** Returns the cell for a char that has no column, or that is not there. */
  private int lookCloser(int state, char[] text, int index, int limit, boolean ends) {
    int header = rows[state + HEADER];
    if ((header > 0 && (header & FINAL) != 0) || (ends && index >= limit)) {
      return DEAD;
    }
    if (index >= limit || (index + 1 == limit && Character.isHighSurrogate(text[index]))) {
      return UNSURE;
    }
    return rows[state + automaton.column(Character.codePointAt(text, index, limit))];
  }
}

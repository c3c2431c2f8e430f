package dev.munch;

import static dev.munch.ScannerTables.AT_EDGE;
import static dev.munch.ScannerTables.CUT_SHIFT;
import static dev.munch.ScannerTables.DEAD;
import static dev.munch.ScannerTables.MAX_CUT;
import static dev.munch.ScannerTables.RULE_SHIFT;
import static dev.munch.ScannerTables.UNCLASSIFIED;

import org.jspecify.annotations.Nullable;

/**
 * Matches in the buffer of a class that takes the place of JFlex's. For generated code only.
 *
 * <p>The class owns the buffer, the place and the mode, since its actions may change them. So each
 * call is told all three, and no sentinel is written into the buffer. The rules may have trailing
 * context, but no assertion and no closer, and their effects are ignored. So a state's action at
 * the end of input is also its action before any char.
 */
public final class BufferMatcher {
  private static final int NO_MATCH = 0;
  private static final int NEEDS_TEXT = -1;

  /** An attempt that reads further than this is the careful matcher's, which remembers it. */
  private static final int LONGEST_ATTEMPT = 32;

  private final ScannerTables<?> tables;
  private int end;

  // The state of a match that needs more text, and how many chars it has read.
  private int pausedState;
  private int pausedLength;

  // The careful matcher is made on first use. Its input is a view of the buffer.
  private @Nullable Matcher matcher;
  private @Nullable ScannerInput input;

  /** How many chars have been dropped from the buffer. The careful matcher's offsets count them. */
  private long dropped;

  /** The gate of the fast loop: a match that starts before this index is the careful matcher's. */
  private int carefulUntil;

  /** Makes a matcher for one instance of the class. */
  public BufferMatcher(ScannerTables<?> tables) {
    this.tables = tables;
  }

  /**
   * Finds the longest match at {@code from}, in text that is known up to {@code limit}.
   *
   * @return its kind, or 0 if there is none; or -1 to ask for more text and then {@link #resume}
   */
  public int match(int mode, char[] text, int from, int limit) {
    int stop = walk(tables.starts[mode], text, from, from < carefulUntil ? from : limit);
    int action = stop < 0 ? 0 : tables.cells[stop + AT_EDGE];
    return action >> RULE_SHIFT == 0 || cut(action) != 0
        ? finish(mode, stop, text, from, limit, /* ends= */ false)
        : kind(action);
  }

  /** {@return as {@link #match} does, after more text has come or the input is known to end} */
  public int resume(int mode, char[] text, int from, int limit, boolean ends) {
    int at = from + pausedLength;
    int stop = walk(pausedState, text, at, from < carefulUntil ? at : limit);
    return finish(mode, stop, text, from, limit, ends);
  }

  /** {@return the index after the last match} */
  public int end() {
    return end;
  }

  /** Forgets what was learned about the text, which is about to be another. */
  public void forget() {
    carefulUntil = 0;
    if (matcher != null) {
      matcher.forget();
    }
  }

  /** {@return the text of a full buffer from an index on, in a larger one if that frees little} */
  public char[] makeRoom(char[] text, int from, int maxLength) {
    boolean grows = from <= text.length / 2 && text.length < maxLength;
    char[] room = grows ? new char[(int) Math.min(2L * text.length + 1, maxLength)] : text;
    System.arraycopy(text, from, room, 0, text.length - from);
    dropped += from;
    carefulUntil = Math.max(0, carefulUntil - from);
    return room;
  }

  /**
   * The loop of {@link Cursor}, with a bound in place of the sentinel. It sets {@link #end} and
   * returns the last state, or its complement if the limit or a char without a class came first.
   */
  private int walk(int state, char[] text, int from, int limit) {
    int[] cells = tables.cells;
    char[] columns = tables.columns;
    int row = state;
    int at = from;
    int cell = at < limit ? cells[row + columns[text[at]]] : -1;
    while (cell > DEAD) {
      row = cell;
      do {
        cell = ++at < limit ? cells[row + columns[text[at]]] : -1;
      } while (cell == row);
    }
    end = at;
    return cell == DEAD ? row : ~row;
  }

  /** Deals with the limit, a context of fixed length and a short rollback. */
  private int finish(int mode, int stop, char[] text, int from, int limit, boolean ends) {
    int[] cells = tables.cells;
    int row = stop < 0 ? ~stop : stop;
    int at = end;
    // A state without edges needs no more text, and a stream must not be read in vain.
    boolean readsOn = stop < 0 && (at == from || cells[row + UNCLASSIFIED] != DEAD);
    if (readsOn && at < limit) {
      return matchWithCare(mode, text, from, limit, ends);
    } else if (readsOn && !ends) {
      return pause(row, at - from);
    }
    int action = cells[row + AT_EDGE];
    if (action == 0 && at - from <= LONGEST_ATTEMPT) {
      for (int index = from, state = tables.starts[mode]; index < at; index++) {
        if (cells[state + AT_EDGE] != 0) {
          action = cells[state + AT_EDGE];
          end = index;
        }
        state = cells[state + tables.columns[text[index]]];
      }
    }
    // The loop reads no surrogates, so each code point to give back is one char.
    end -= cut(action);
    return action >> RULE_SHIFT == 0 ? matchWithCare(mode, text, from, limit, ends) : kind(action);
  }

  private int matchWithCare(int mode, char[] text, int from, int limit, boolean ends) {
    if (matcher == null || input == null) {
      input = new ScannerInput();
      matcher = new Matcher(tables, input);
    }
    // An action may have cut the text short, and a reader may go on after it has ended.
    long known = input.base + input.limit;
    if (dropped + limit < known || (input.ended && dropped + limit > known)) {
      matcher.forget();
    }
    input.chars = text;
    input.base = dropped;
    input.tokenStart = dropped + from;
    input.limit = input.filled = limit;
    input.ended = ends;
    int rule = matcher.find(tables.starts[mode], input.tokenStart);
    carefulUntil = (int) Math.max(0, matcher.knowsUntil() - dropped);
    if (rule == ScannerInput.WAITING) {
      // The careful matcher keeps its own pause, and the gate leads back to it.
      return pause(tables.starts[mode], 0);
    }
    end = rule < 0 ? from : (int) (matcher.end - dropped);
    return rule < 0 ? NO_MATCH : tables.ruleKinds[rule];
  }

  private static int cut(int action) {
    return (action >> CUT_SHIFT) & MAX_CUT;
  }

  private int kind(int action) {
    return tables.ruleKinds[(action >> RULE_SHIFT) - 1];
  }

  private int pause(int state, int length) {
    pausedState = state;
    pausedLength = length;
    return NEEDS_TEXT;
  }
}

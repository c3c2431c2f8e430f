package dev.munch;

import static dev.munch.ScannerTables.AT_EDGE;
import static dev.munch.ScannerTables.DEAD;
import static dev.munch.ScannerTables.RULE_SHIFT;
import static dev.munch.ScannerTables.UNCLASSIFIED;
import static dev.munch.ScannerTables.cut;

import org.jspecify.annotations.Nullable;

/**
 * Matches in the buffer of a class that takes the place of JFlex's. For generated code only.
 *
 * <p>The class owns the buffer, the place and the mode, since its actions may change them. So each
 * call is told all three, and no sentinel is written into the buffer. The rules may have trailing
 * context, but no assertion and no closer. So a state's action at the end of input is also its
 * action before any char.
 */
public final class BufferMatcher {
  private static final int UNFINISHED = -1;

  /** An attempt that reads further than this is the careful matcher's, which remembers it. */
  private static final int LONGEST_ATTEMPT = 32;

  private final ScannerTables<?> tables;
  private final int[] cells;
  private final char[] columns;

  // Where the last match ends. If it is unfinished, how far it has come and in which state.
  private int end;
  private int state;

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
    cells = tables.cells;
    columns = tables.columns;
  }

  /**
   * Runs the fast loop from an index, in text that is known up to a later one. All that is rare is
   * left to {@link #finish}, so that the JIT compiler inlines this.
   *
   * @return the rule of the longest match, counted from 1, or -1 if the match is unfinished
   */
  public int match(int mode, char[] text, int from, int limit) {
    int[] cells = this.cells;
    char[] columns = this.columns;
    int row = tables.starts[mode];
    int at = from;
    int cell = from < carefulUntil ? UNFINISHED : cells[row + columns[text[at]]];
    while (cell > DEAD) {
      row = cell;
      if (cells[row + UNCLASSIFIED] == DEAD) { // A state without edges needs no further char.
        at++;
        cell = DEAD;
        break;
      }
      do {
        cell = ++at < limit ? cells[row + columns[text[at]]] : UNFINISHED;
      } while (cell == row);
    }
    end = at;
    int action = cells[row + AT_EDGE];
    if (cell == DEAD && action != 0 && cut(action) == 0) {
      return action >> RULE_SHIFT;
    }
    state = row;
    return UNFINISHED;
  }

  /**
   * Goes on with an unfinished match.
   *
   * @param ends whether the input ends at the limit
   * @return the rule, or 0 if none matches, or -1 to be called again with more text
   */
  public int finish(int mode, char[] text, int from, int limit, boolean ends) {
    int cell = from < carefulUntil ? UNFINISHED : DEAD;
    while (cell >= DEAD && end < limit && (cell = cells[state + columns[text[end]]]) > DEAD) {
      state = cell;
      end++;
    }
    if (cell < DEAD) {
      return matchWithCare(mode, text, from, limit, ends);
    } else if (end == limit && !ends && cells[state + UNCLASSIFIED] != DEAD) {
      return UNFINISHED;
    }
    int action = cells[state + AT_EDGE];
    if (action == 0 && end - from <= LONGEST_ATTEMPT) {
      for (int at = from, stop = end, row = tables.starts[mode]; at < stop; at++) {
        if (cells[row + AT_EDGE] != 0) {
          action = cells[row + AT_EDGE];
          end = at;
        }
        row = cells[row + columns[text[at]]];
      }
    }
    end -= cut(action); // The loop reads no surrogates, so each code point is one char.
    int rule = action >> RULE_SHIFT;
    return rule > 0 ? rule : matchWithCare(mode, text, from, limit, ends);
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
    end -= from;
    carefulUntil = Math.max(0, carefulUntil - from);
    return room;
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
    // If the careful matcher waits for text, the gate leads back to it.
    carefulUntil = (int) Math.max(0, matcher.knowsUntil() - dropped);
    end = rule < 0 ? from : (int) (matcher.end - dropped);
    return rule == ScannerInput.WAITING ? UNFINISHED : rule + 1;
  }
}

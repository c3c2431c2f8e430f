package dev.munch.internal.batch;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.NO_COLUMN;
import static dev.munch.internal.tables.Automaton.UNSURE;

import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import dev.munch.internal.tables.Questions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The DFA made endless. Where a token ends, the edge goes straight on into the next token and
 * carries an <em>event</em> that names the rule, so the loop needs no branch.
 *
 * <p>Where the table cannot know the outcome (a rollback, an error, a long look-ahead), the event
 * is unsure, and the edge goes on as if a token started there. After a pop it goes on in the
 * likeliest mode. Such guesses are safe because of one invariant: <b>if a token does start at one
 * event, in that event's next mode, then the following event is its true end and rule, or is
 * unsure.</b>
 */
final class FusedTable {
  /** An entry has the index of the next row in this many low bits, and then the event or 0. */
  static final int ROW_BITS = 21;

  static final int EVENTS = 1 << (Integer.SIZE - ROW_BITS);

  /** Each mode takes an event, and the rules need some too. */
  static final int MAX_MODES = EVENTS / 8;

  /** The states that do not fit, which are the deepest ones, are left to the plain interpreter. */
  static final int MAX_ENTRIES = 1 << ROW_BITS;

  /** The symbol for the end of input. Those below it are the ASCII chars themselves. */
  static final int END_SYMBOL = 128;

  private static final int NO_RULE = -1;

  /** Stands for a mode's start state, in a row that begins a window. */
  private static final int BEGIN = -1;

  private static final int FIRST_ROW = Character.MAX_VALUE + 1;

  /** Leads to the first row, for when no other fits. Its edges are all unsure, and lead back. */
  private static final int LOST = FIRST_ROW;

  /**
   * A state, with all else that its edges depend on.
   *
   * @param stack one of the {@link ModeGuesses}
   * @param before a column that answers the lexer's questions as the last char does
   * @param opener the rule whose closer the state looks for, if any
   * @param oneBack the rule that matched one char ago, if the state itself does not accept
   */
  private record Row(int stack, int state, int before, int opener, int oneBack) {
    Row(int stack, int state, int before) {
      this(stack, state, before, NO_RULE, NO_RULE);
    }

    // Linking the methods that a record is given would take longer than building the table.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Row other
          && stack == other.stack
          && state == other.state
          && before == other.before
          && opener == other.opener
          && oneBack == other.oneBack;
    }

    @Override
    public int hashCode() {
      return (((state * 31 + stack) * 31 + before) * 31 + opener) * 31 + oneBack;
    }
  }

  /**
   * The symbol of each char, and then the rows with an entry for each symbol: one array, since the
   * lanes have no register for a second. It is as long as a power of two, so that an index can be
   * masked.
   */
  final int[] entries;

  // By event.
  final int[] nextModes = new int[EVENTS];
  final long[] templates = new long[EVENTS];

  private final Automaton automaton;
  private final ModeGuesses stacks;

  /** By symbol, its column in the automaton. The end of input has the place of the header. */
  private final char[] columns;

  /** By column, the first that is the same to every question about the char before. */
  private final int[] asBefore;

  /** By stack and by the column before, the entry from which to read the first char of a token. */
  private final List<int[]> begins = new ArrayList<>();

  private final Map<Row, Integer> rowIndexes = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /** By row, the rule that last matched on the first way there that was found, if any. */
  private final List<Integer> fallbacks = new ArrayList<>();

  private final Map<Integer, Integer> events = new HashMap<>();

  FusedTable(Automaton automaton) {
    this.automaton = automaton;
    Questions questions = automaton.questions;
    asBefore = questions == null ? new int[automaton.rowLength] : questions.alikeBefore(automaton);
    stacks = new ModeGuesses(automaton);
    for (int mode = 0; mode < automaton.modeStarts.length; mode++) {
      event(NO_RULE, mode, false);
    }

    int[] filled = new int[FIRST_ROW + END_SYMBOL + automaton.rowLength];
    columns = assignSymbols(filled);
    int width = columns.length;
    Arrays.fill(filled, FIRST_ROW, FIRST_ROW + width, LOST | unsureEvent(0) << ROW_BITS);
    int[] edges = new int[automaton.rowLength];
    rows.add(new Row(0, DEAD, NO_COLUMN));
    fallbacks.add(NO_RULE);
    // Stack by stack, so that a mode is first reached the way a scanner would reach it.
    for (int stack = 0, row = 1; stack < stacks.count(); stack++) {
      begins.add(new int[asBefore.length]);
      for (int before = 0; before < asBefore.length; before++) {
        begins.get(stack)[before] = entry(new Row(stack, BEGIN, asBefore[before]), NO_RULE);
      }
      for (; row < rows.size(); row++) {
        for (int column = 0; column < edges.length; column++) {
          edges[column] = edge(rows.get(row), fallbacks.get(row), column);
        }
        int index = FIRST_ROW + row * width;
        filled = index + width <= filled.length ? filled : Arrays.copyOf(filled, 2 * index);
        for (int symbol = 0; symbol < width; symbol++) {
          filled[index + symbol] = edges[columns[symbol]];
        }
      }
    }
    entries = Arrays.copyOf(filled, 2 * Integer.highestOneBit(FIRST_ROW + rows.size() * width - 1));
    rowIndexes.clear();
    rows.clear();
    fallbacks.clear();
  }

  /** Returns the event of an entry, or 0. */
  static int event(int entry) {
    return entry >>> ROW_BITS;
  }

  /** Returns the index of the row that an entry leads to. */
  static int row(int entry) {
    return entry & (MAX_ENTRIES - 1);
  }

  /** Returns the event that says only that a token may start here in a mode. */
  static int unsureEvent(int mode) {
    return mode + 1;
  }

  /** Returns the entry that starts a token under a scanner's modes, after a code point or none. */
  int begin(Batch batch, int before) {
    return begin(
        stacks.of(batch.mode, batch.saved, batch.savedCount),
        before < 0 ? NO_COLUMN : automaton.column(before));
  }

  /** Returns the entry for a place of which nothing is known: the outermost mode is likeliest. */
  int beginByGuess(Batch batch) {
    return begin(batch.savedCount == 0 ? batch.mode : batch.saved[batch.savedCount - 1], NO_COLUMN);
  }

  private int begin(int stack, int before) {
    return begins.get(stack)[before];
  }

  /** Gives the chars beyond ASCII a symbol for each column that they have. Returns the columns. */
  private char[] assignSymbols(int[] symbols) {
    char[] ofChar = automaton.columns;
    char[] ofSymbol = Arrays.copyOf(ofChar, END_SYMBOL + automaton.rowLength);
    ofSymbol[END_SYMBOL] = HEADER;
    int count = END_SYMBOL + 1;
    int[] assigned = new int[automaton.rowLength];
    for (int unit = 0; unit < ofChar.length; unit++) {
      // Asking fills it in, unless it always needs a closer look.
      automaton.column(unit);
      char column = ofChar[unit];
      if (unit >= END_SYMBOL && assigned[column] == 0) {
        ofSymbol[count] = column;
        assigned[column] = count++;
      }
      symbols[unit] = unit < END_SYMBOL ? unit : assigned[column];
    }
    return Arrays.copyOf(ofSymbol, count);
  }

  private int edge(Row row, int fallback, int column) {
    if (column == HEADER) {
      return endEdge(row);
    }
    if (row.state() == BEGIN) {
      return start(row.stack(), row.before(), column);
    }
    int cell = cell(row.state(), row.before(), column);
    int opener = row.opener();
    int rule = cell > DEAD ? NO_RULE : automaton.ruleAt(row.state(), cell);
    if (rule >= 0 && opener == NO_RULE && automaton.ending(rule) != null) {
      // Only the plain interpreter knows where an opener ends, which its groups need.
      boolean runsOn = automaton.appendix().program(rule) == null;
      int closer =
          automaton.ending(rule) instanceof Ending.Until until && runsOn ? until.start() : DEAD;
      opener = rule;
      cell = cell(closer, row.before(), column);
      rule = NO_RULE;
    }
    if (cell > DEAD) {
      int matched = Automaton.rule(automaton.rows[row.state() + HEADER]);
      int latest = opener != NO_RULE ? opener : matched >= 0 ? matched : fallback;
      boolean leaves =
          opener == NO_RULE && matched >= 0 && !automaton.accepts(cell) && !automaton.asks(cell);
      return entry(
          new Row(row.stack(), cell, asBefore[column], opener, leaves ? matched : NO_RULE), latest);
    }
    rule = rule < 0 ? NO_RULE : opener == NO_RULE ? rule : opener;
    int likelyRule = rule != NO_RULE ? rule : row.oneBack() != NO_RULE ? row.oneBack() : fallback;
    int stack = likelyRule == NO_RULE ? row.stack() : stacks.after(likelyRule, row.stack());
    int back = cell == DEAD ? row.oneBack() : NO_RULE;
    boolean rollsBack = back != NO_RULE && automaton.ending(back) == null;
    return start(stack, row.before(), column)
        | event(rollsBack ? back : rule, stacks.mode(stack), rollsBack);
  }

  private int endEdge(Row row) {
    int rule = row.state() > DEAD ? automaton.ruleAt(row.state(), DEAD) : NO_RULE;
    boolean sure = rule >= 0 && row.opener() == NO_RULE && automaton.ending(rule) == null;
    return LOST
        | event(
            sure ? rule : NO_RULE,
            stacks.mode(sure ? stacks.after(rule, row.stack()) : row.stack()),
            false);
  }

  /** The dead state has rows too: every edge from them is unsure. */
  private int start(int stack, int before, int column) {
    int cell = cell(automaton.modeStarts[stacks.mode(stack)], before, column);
    return entry(new Row(stack, Math.max(DEAD, cell), asBefore[column]), NO_RULE);
  }

  /** Returns a cell as the automaton has it, but with the knowledge of the char before. */
  private int cell(int state, int before, int column) {
    int cell = automaton.rows[state + column];
    Questions questions = automaton.questions;
    return cell == UNSURE && column != NO_COLUMN && questions != null
        ? questions.cellAfter(automaton.rows, state, before, column)
        : cell;
  }

  /** Returns the entry that leads to a row. */
  private int entry(Row key, int fallback) {
    Integer index = rowIndexes.get(key);
    if (index == null) {
      index = FIRST_ROW + rows.size() * columns.length;
      // The last eighth is kept for the rows without which a lane would be lost for good.
      int room = key.state() > DEAD ? MAX_ENTRIES - MAX_ENTRIES / 8 : MAX_ENTRIES;
      if (index + columns.length > room) {
        return key.state() > DEAD ? entry(new Row(key.stack(), DEAD, NO_COLUMN), NO_RULE) : LOST;
      }
      rowIndexes.put(key, index);
      rows.add(key);
      fallbacks.add(fallback);
    }
    return index;
  }

  /** Returns the bits of an event. */
  private int event(int rule, int nextMode, boolean oneBack) {
    int key = (2 * rule + (oneBack ? 1 : 0)) * MAX_MODES + nextMode;
    Integer event = events.get(key);
    if (event == null) {
      event = events.size() + 1;
      if (event >= EVENTS) {
        return unsureEvent(nextMode) << ROW_BITS;
      }
      events.put(key, event);
      nextModes[event] = nextMode;
      templates[event] = Batch.template(automaton, rule, nextMode) | (oneBack ? Batch.ONE_BACK : 0);
    }
    return event << ROW_BITS;
  }
}

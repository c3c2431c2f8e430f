package dev.munch.internal.fused;

import static dev.munch.internal.fused.FusedTable.MAX_EVENTS;
import static dev.munch.internal.fused.FusedTable.NO_RULE;
import static dev.munch.internal.fused.FusedTable.ROW_BITS;
import static dev.munch.internal.fused.FusedTable.ROW_MASK;
import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.NO_COLUMN;
import static dev.munch.internal.tables.Automaton.UNSURE;

import dev.munch.internal.tables.Assertions;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link FusedTable} of at most a few times the automaton's size. The states that do not
 * fit, which are the deepest ones, give events without a rule.
 */
final class Fuser {
  /** Each mode takes an event, and the rules need some too. */
  private static final int MAX_MODES = MAX_EVENTS / 8;

  /** A state, with all else that its edges depend on. */
  private static final class Row {
    final int nesting;
    final int state;

    /** A column that decides the lexer's assertions as the last char does. */
    final int before;

    /** The rule whose closer the state looks for, if any. */
    int opener = NO_RULE;

    /** The rule that had matched last on the first way here: what a rollback likely comes to. */
    int likelyRule = NO_RULE;

    /** If that rule surely matched one char ago, the row in which that char starts a match. */
    @Nullable Row retry;

    /** Where its cells are. */
    int index;

    /** Another row of the same state. */
    @Nullable Row sibling;

    /** If a match starts in this row, where its columns lead. */
    int @Nullable [] firstSteps;

    Row(int nesting, int state, int before) {
      this.nesting = nesting;
      this.state = state;
      this.before = before;
    }
  }

  private final Automaton automaton;
  private final Symbols symbols;
  private final int width;
  private final int maxRows;

  /** By column, the first that is the same to every assertion about the char before. */
  private final int[] asBefore;

  private final Nestings nestings;

  /** The first are the dead rows of the modes, in which every step is an event without a rule. */
  private final List<Row> rows = new ArrayList<>();

  /** By number of a state, one of its rows. */
  private final @Nullable Row[] byState;

  private int[] cells = new int[1];

  private final Map<Long, Integer> events = new HashMap<>();
  private final int[] eventRules = new int[MAX_EVENTS];
  private final int[] eventModes = new int[MAX_EVENTS];
  private final int[] eventsBefore = new int[MAX_EVENTS];
  private final int[] eventsAt = new int[MAX_EVENTS];

  /** Whether no more nestings may be added. */
  private boolean sealed;

  private Fuser(Automaton automaton, Symbols symbols, int maxRows) {
    this.automaton = automaton;
    this.symbols = symbols;
    this.maxRows = maxRows;
    width = symbols.columns.length;
    Assertions assertions = automaton.assertions;
    asBefore =
        assertions == null ? new int[automaton.rowLength] : assertions.alikeBefore(automaton);
    nestings = new Nestings(automaton);
    byState = new Row[automaton.rows.length / automaton.rowLength];
  }

  static @Nullable FusedTable fuse(Automaton automaton) {
    Symbols symbols = new Symbols(automaton);
    long maxCells = Math.min(8L * automaton.rows.length + (1 << 18), 1 << ROW_BITS);
    int maxRows = (int) maxCells / symbols.columns.length;
    return automaton.modeStarts.length > Math.min(MAX_MODES, maxRows / 2)
        ? null
        : new Fuser(automaton, symbols, maxRows).build();
  }

  private FusedTable build() {
    for (int mode = 0; mode < nestings.size(); mode++) {
      event(NO_RULE, mode);
      intern(new Row(mode, DEAD, NO_COLUMN));
    }
    int[][] starts = new int[nestings.size() + Nestings.MAX_STACKED][];
    // Nesting by nesting, so that the deepest are the ones that get no room.
    for (int nesting = 0; nesting < nestings.size(); nesting++) {
      int[] byColumn = new int[asBefore.length];
      for (int column = 0; column < byColumn.length; column++) {
        int alike = asBefore[column];
        byColumn[column] = alike < column ? byColumn[alike] : start(nesting, column).index;
      }
      starts[nesting] = byColumn;
      fillAll(nesting);
    }
    // A later nesting may have added first steps to an earlier one.
    sealed = true;
    fillAll(-1);
    int count = events.size() + 1;
    return new FusedTable(
        Arrays.copyOf(eventRules, count),
        Arrays.copyOf(eventModes, count),
        Arrays.copyOf(eventsBefore, count),
        Arrays.copyOf(eventsAt, count),
        cells,
        symbols,
        starts,
        nestings);
  }

  /** Fills the rows of a nesting, or for -1 those of all. */
  private void fillAll(int nesting) {
    for (int next = 0; next < rows.size(); next++) {
      Row row = rows.get(next);
      if ((nesting < 0 || row.nesting == nesting) && !isFilled(row)) {
        fill(row);
      }
    }
  }

  /**
   * Gives each column its {@link #edge}, of which it works out few. The long loops make no calls,
   * or HotSpot would compile all of this class just when the lanes are waiting for it.
   */
  private void fill(Row row) {
    int[] edges = new int[automaton.rowLength];
    edges[NO_COLUMN] = edge(row, NO_COLUMN);
    int rule = automaton.ruleAt(row.state, DEAD);
    if (rule < 0 || automaton.ending(rule) == null) {
      fillEnds(row.state, end(row, DEAD), firstSteps(nestingAfter(row, DEAD), row.before), edges);
    }
    for (int column = HEADER; column < edges.length; column = nextEmpty(edges, column)) {
      edges[column] = edge(row, column);
      int target = automaton.rows[row.state + column];
      if (column != HEADER && target > DEAD && !mayRollBack(row, target)) {
        fillAlike(row.state, column, edges);
      }
    }
    symbols.spread(edges, cells, row.index);
    if (row.retry != null) {
      addRollbacks(row, row.retry);
    }
  }

  private void fillEnds(int state, int event, int[] firstSteps, int[] edges) {
    for (int column = HEADER + 1; column < edges.length; column++) {
      edges[column] = automaton.rows[state + column] == DEAD ? event | firstSteps[column] : 0;
    }
  }

  private void fillAlike(int state, int first, int[] edges) {
    int[] targets = automaton.rows;
    for (int column = first; column < edges.length; column++) {
      if (targets[state + column] == targets[state + first]
          && asBefore[column] == asBefore[first]) {
        edges[column] = edges[first];
      }
    }
  }

  private static int nextEmpty(int[] edges, int after) {
    int column = after + 1;
    while (column < edges.length && edges[column] != 0) {
      column++;
    }
    return column;
  }

  /** Where a row leads nowhere, the match ends a char before, and the retry's row goes on. */
  private void addRollbacks(Row row, Row retry) {
    if (!isFilled(retry)) {
      fill(retry);
    }
    int before = event(row.likelyRule, row.nesting);
    int at = -1;
    int event = 0;
    for (int symbol = 0; symbol < width; symbol++) {
      int column = symbols.columns[symbol];
      int edge = cells[retry.index + symbol];
      if (column == HEADER || automaton.rows[row.state + column] == DEAD) {
        event =
            FusedTable.event(edge) == at
                ? event
                : rollback(before, FusedTable.event(edge), row.nesting);
        at = FusedTable.event(edge);
        if (eventsBefore[event] != 0) {
          cells[row.index + symbol] = event << ROW_BITS | (edge & ROW_MASK);
        }
      }
    }
    // After the second half of a pair, a rollback of one char would split it.
    Row whole = intern(new Row(row.nesting, row.state, row.before));
    cells[row.index + Symbols.SECOND_HALF] = whole.index;
  }

  private boolean isFilled(Row row) {
    return cells[row.index + Symbols.UNKNOWN] != 0;
  }

  /** Returns the cell that a row has in a column, unless it rolls back. */
  private int edge(Row row, int column) {
    Row from = row;
    int cell = cell(row.state, row.before, column);
    int rule = cell > DEAD ? NO_RULE : automaton.ruleAt(row.state, cell);
    if (rule >= 0 && row.opener == NO_RULE && automaton.ending(rule) != null) {
      from = new Row(row.nesting, closerOf(rule), row.before);
      from.opener = rule;
      cell = cell(from.state, from.before, column);
    }
    return cell > DEAD
        ? intern(next(from, cell, column)).index
        : end(from, cell) | firstSteps(nestingAfter(from, cell), from.before)[column];
  }

  private Row next(Row row, int state, int column) {
    Row next = new Row(row.nesting, state, asBefore[column]);
    int rule = automaton.ruleAt(row.state, DEAD);
    next.opener = row.opener;
    next.likelyRule = rule >= 0 && row.opener == NO_RULE ? rule : row.likelyRule;
    if (mayRollBack(row, state)) {
      Row retry = rows.get(firstSteps(row.nesting, row.before)[column] / width);
      next.retry = retry.state == DEAD ? null : retry;
    }
    return next;
  }

  /** Returns whether the step to a state leaves a match that is only text. */
  private boolean mayRollBack(Row row, int state) {
    int header = automaton.rows[state + HEADER];
    if (header > 0 || header < Automaton.LOOPS || row.opener != NO_RULE) {
      return false;
    }
    int rule = automaton.ruleAt(row.state, DEAD);
    return rule >= 0
        && automaton.ending(rule) == null
        && automaton.modeChanges[rule] == Automaton.STAY;
  }

  /** Returns the bits of the event for a cell that is no state. */
  private int end(Row row, int cell) {
    int rule = automaton.ruleAt(row.state, cell);
    rule = rule < 0 ? NO_RULE : row.opener == NO_RULE ? rule : row.opener;
    return event(rule, nestingAfter(row, cell)) << ROW_BITS;
  }

  /** Returns the nesting in which the match after such a cell starts, or likely does. */
  private int nestingAfter(Row row, int cell) {
    int rule = automaton.ruleAt(row.state, cell);
    if (rule >= 0 || cell == DEAD) {
      rule = row.opener != NO_RULE ? row.opener : rule >= 0 ? rule : row.likelyRule;
    }
    if (rule < 0 || automaton.modeChanges[rule] == Automaton.STAY) {
      return row.nesting;
    }
    boolean hasRoom = !sealed && rows.size() < maxRows / 2 && events.size() < MAX_EVENTS / 2;
    return nestings.after(
        row.nesting, automaton.modeChanges[rule], automaton.targetModes[rule], hasRoom);
  }

  /** Only the tokenizer knows where an opener ends, which its groups need. */
  private int closerOf(int rule) {
    Ending ending = automaton.ending(rule);
    return ending instanceof Ending.Until && automaton.appendix().program(rule) == null
        ? ((Ending.Until) ending).start
        : DEAD;
  }

  private Row start(int nesting, int before) {
    return intern(new Row(nesting, automaton.modeStarts[nestings.mode(nesting)], before));
  }

  private int[] firstSteps(int nesting, int before) {
    Row start = start(nesting, before);
    int[] steps = start.firstSteps;
    if (steps == null) {
      steps = new int[asBefore.length];
      for (int column = 0; column < steps.length; column++) {
        int state = Math.max(DEAD, cell(start.state, start.before, column));
        steps[column] = intern(new Row(start.nesting, state, asBefore[column])).index;
      }
      start.firstSteps = steps;
    }
    return steps;
  }

  /** Returns a cell as the automaton has it, but with the knowledge of the char before. */
  private int cell(int state, int before, int column) {
    if (column == HEADER) {
      return automaton.asks(state) ? UNSURE : DEAD;
    }
    int cell = automaton.rows[state + column];
    Assertions assertions = automaton.assertions;
    return cell == UNSURE && column != NO_COLUMN && assertions != null
        ? assertions.cellAfter(automaton.rows, state, before, column)
        : cell;
  }

  /** Returns the table's row that is like a new one, or its mode's dead row if there is no room. */
  @SuppressWarnings("ReferenceEquality")
  private Row intern(Row row) {
    int number = row.state / automaton.rowLength;
    for (Row known = byState[number]; known != null; known = known.sibling) {
      if (known.nesting == row.nesting
          && known.before == row.before
          && known.opener == row.opener
          && known.retry == row.retry
          && (row.retry == null || known.likelyRule == row.likelyRule)) {
        return known;
      }
    }
    if (rows.size() == maxRows) {
      return rows.get(nestings.mode(row.nesting));
    }
    row.index = rows.size() * width;
    row.sibling = byState[number];
    byState[number] = row;
    rows.add(row);
    if (cells.length < row.index + width) {
      cells = Arrays.copyOf(cells, 2 * Integer.highestOneBit(row.index + width - 1));
    }
    return row;
  }

  /** Returns the number of an event, or of one without the rule if there is no room. */
  private int event(int rule, int nesting) {
    return number((long) rule << Integer.SIZE | nesting, rule, nesting, 0, 0);
  }

  /** Returns the event that stands for one a char before, and for another here or none. */
  private int rollback(int before, int at, int nesting) {
    long key = (long) before << Integer.SIZE | Integer.toUnsignedLong(~at);
    return number(key, NO_RULE, nesting, before, at);
  }

  private int number(long key, int rule, int nesting, int before, int at) {
    Integer known = events.get(key);
    if (known != null) {
      return known;
    }
    int event = events.size() + 1;
    if (event == MAX_EVENTS) {
      return 1 + nestings.mode(nesting);
    }
    events.put(key, event);
    eventRules[event] = rule;
    eventModes[event] = nestings.mode(nesting);
    eventsBefore[event] = before;
    eventsAt[event] = at;
    return event;
  }
}

package dev.munch.internal.fused;

import static dev.munch.internal.fused.FusedTable.MAX_EVENTS;
import static dev.munch.internal.fused.FusedTable.NO_RULE;
import static dev.munch.internal.fused.FusedTable.ROW_BITS;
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
    final int mode;
    final int state;

    /** A column that decides the lexer's assertions as the last char does. */
    final int before;

    /** The rule whose closer the state looks for, if any. */
    final int opener;

    Row(int mode, int state, int before, int opener) {
      this.mode = mode;
      this.state = state;
      this.before = before;
      this.opener = opener;
    }

    @Override
    public boolean equals(@Nullable Object object) {
      if (!(object instanceof Row)) {
        return false;
      }
      Row other = (Row) object;
      return mode == other.mode
          && state == other.state
          && before == other.before
          && opener == other.opener;
    }

    @Override
    public int hashCode() {
      return ((state * 31 + mode) * 31 + before) * 31 + opener;
    }
  }

  private final Automaton automaton;
  private final int width;
  private final int maxRows;

  /** By column, the first that is the same to every assertion about the char before. */
  private final int[] asBefore;

  /** By mode, the one that a pop is taken to return to: the first that was seen to push it. */
  private final int[] returns;

  /** The first are the dead rows of the modes, in which every step is an event without a rule. */
  private final List<Row> rows = new ArrayList<>();

  private final Map<Row, Integer> rowIndexes = new HashMap<>();

  /** By start row, where its columns lead. */
  private final Map<Row, int[]> firstSteps = new HashMap<>();

  private final Map<Integer, Integer> events = new HashMap<>();
  private final int[] eventRules = new int[MAX_EVENTS];
  private final int[] eventModes = new int[MAX_EVENTS];

  private Fuser(Automaton automaton, int maxRows) {
    this.automaton = automaton;
    this.maxRows = maxRows;
    width = automaton.rowLength;
    Assertions assertions = automaton.assertions;
    asBefore = assertions == null ? new int[width] : assertions.alikeBefore(automaton);
    returns = new int[automaton.modeStarts.length];
    Arrays.fill(returns, -1);
  }

  static @Nullable FusedTable fuse(Automaton automaton) {
    long maxCells = Math.min(4L * automaton.rows.length + (1 << 16), 1 << ROW_BITS);
    int maxRows = (int) maxCells / automaton.rowLength;
    return automaton.modeStarts.length > Math.min(MAX_MODES, maxRows / 2)
        ? null
        : new Fuser(automaton, maxRows).build();
  }

  private FusedTable build() {
    int[][] starts = new int[returns.length][width];
    for (int mode = 0; mode < starts.length; mode++) {
      event(NO_RULE, mode);
      index(new Row(mode, DEAD, NO_COLUMN, NO_RULE));
    }
    for (int mode = 0; mode < starts.length; mode++) {
      for (int column = 0; column < width; column++) {
        starts[mode][column] = index(startRow(mode, asBefore[column]));
      }
    }
    int[] cells = new int[0];
    // Mode by mode, so that a push comes before the pops that undo it.
    for (int mode = 0; mode < starts.length; mode++) {
      for (int row = 0; row < rows.size(); row++) {
        if (rows.get(row).mode == mode) {
          cells = withRoom(cells);
          fill(rows.get(row), cells, row * width);
        }
      }
    }
    // A later mode may have added first steps to an earlier one. Every filled row has events.
    for (int row = 0; row < rows.size(); row++) {
      cells = withRoom(cells);
      if (cells[row * width + HEADER] == 0) {
        fill(rows.get(row), cells, row * width);
      }
    }
    int count = events.size() + 1;
    return new FusedTable(
        Arrays.copyOf(eventRules, count),
        Arrays.copyOf(eventModes, count),
        cells,
        automaton.columns,
        starts);
  }

  private int[] withRoom(int[] cells) {
    int needed = rows.size() * width;
    return needed <= cells.length
        ? cells
        : Arrays.copyOf(cells, 2 * Integer.highestOneBit(needed - 1));
  }

  private void fill(Row row, int[] cells, int at) {
    // Most columns of a row have the same target, or end the same match.
    int lastCell = UNSURE;
    int lastEdge = 0;
    int[] lastSteps = null;
    for (int column = 0; column < width; column++) {
      int cell = cell(row.state, row.before, column);
      int opener = row.opener;
      int rule = cell > DEAD ? NO_RULE : automaton.ruleAt(row.state, cell);
      if (rule >= 0 && opener == NO_RULE && automaton.ending(rule) != null) {
        opener = rule;
        cell = cell(closerOf(rule), row.before, column);
        rule = NO_RULE;
        lastCell = UNSURE;
      }
      if (cell > DEAD) {
        if (cell != lastCell || asBefore[column] != asBefore[column - 1]) {
          lastEdge = index(new Row(row.mode, cell, asBefore[column], opener));
        }
        cells[at + column] = lastEdge;
      } else {
        rule = rule < 0 ? NO_RULE : opener == NO_RULE ? rule : opener;
        if (cell != lastCell || cell == UNSURE || lastSteps == null) {
          int mode = rule == NO_RULE ? row.mode : modeAfter(rule, row.mode);
          lastEdge = event(rule, mode) << ROW_BITS;
          lastSteps = firstSteps(startRow(mode, row.before));
        }
        cells[at + column] = lastEdge | lastSteps[column];
      }
      lastCell = opener == row.opener ? cell : UNSURE;
    }
  }

  /** Only the tokenizer knows where an opener ends, which its groups need. */
  private int closerOf(int rule) {
    Ending ending = automaton.ending(rule);
    return ending instanceof Ending.Until && automaton.appendix().program(rule) == null
        ? ((Ending.Until) ending).start
        : DEAD;
  }

  private int modeAfter(int rule, int mode) {
    int change = automaton.modeChanges[rule];
    if (change == Automaton.STAY || change == Automaton.POP) {
      return change == Automaton.STAY ? mode : Math.max(0, returns[mode]);
    }
    int target = automaton.targetModes[rule];
    if (returns[target] < 0) {
      returns[target] = change == Automaton.PUSH ? mode : returns[mode];
    }
    return target;
  }

  private Row startRow(int mode, int before) {
    return new Row(mode, automaton.modeStarts[mode], before, NO_RULE);
  }

  private int[] firstSteps(Row start) {
    int[] steps = firstSteps.get(start);
    if (steps == null) {
      steps = new int[width];
      for (int column = 0; column < width; column++) {
        int state = Math.max(DEAD, cell(start.state, start.before, column));
        steps[column] = index(new Row(start.mode, state, asBefore[column], NO_RULE));
      }
      firstSteps.put(start, steps);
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

  /** Returns the index of a row, or of its mode's dead row if there is no room. */
  private int index(Row row) {
    Integer index = rowIndexes.get(row);
    if (index != null) {
      return index;
    }
    if (rows.size() == maxRows) {
      return row.mode * width;
    }
    rowIndexes.put(row, rows.size() * width);
    rows.add(row);
    return (rows.size() - 1) * width;
  }

  /** Returns the number of an event, or of one without the rule if there is no room. */
  private int event(int rule, int mode) {
    Integer event = events.get(rule * MAX_MODES + mode);
    if (event != null) {
      return event;
    }
    int added = events.size() + 1;
    if (added == MAX_EVENTS) {
      return FusedTable.noMatchBefore(mode);
    }
    events.put(rule * MAX_MODES + mode, added);
    eventRules[added] = rule;
    eventModes[added] = mode;
    return added;
  }
}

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
    final int nesting;
    final int state;

    /** A column that decides the lexer's assertions as the last char does. */
    final int before;

    /** The rule whose closer the state looks for, if any. */
    final int opener;

    /** The rule that had matched last on the first way here: what a rollback likely comes to. */
    int likelyRule = NO_RULE;

    Row(int nesting, int state, int before, int opener) {
      this.nesting = nesting;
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
      return nesting == other.nesting
          && state == other.state
          && before == other.before
          && opener == other.opener;
    }

    @Override
    public int hashCode() {
      return ((state * 31 + nesting) * 31 + before) * 31 + opener;
    }
  }

  private final Automaton automaton;
  private final int width;
  private final int maxRows;

  /** By column, the first that is the same to every assertion about the char before. */
  private final int[] asBefore;

  private final Nestings nestings;
  private final int[][] starts;

  /** The first are the dead rows of the modes, in which every step is an event without a rule. */
  private final List<Row> rows = new ArrayList<>();

  private final Map<Row, Integer> rowIndexes = new HashMap<>();

  /** By start row, where its columns lead. */
  private final Map<Row, int[]> firstSteps = new HashMap<>();

  private final Map<Integer, Integer> events = new HashMap<>();
  private final int[] eventRules = new int[MAX_EVENTS];
  private final int[] eventModes = new int[MAX_EVENTS];

  /** Whether no more nestings may be added. */
  private boolean sealed;

  private Fuser(Automaton automaton, int maxRows) {
    this.automaton = automaton;
    this.maxRows = maxRows;
    width = automaton.rowLength;
    Assertions assertions = automaton.assertions;
    asBefore = assertions == null ? new int[width] : assertions.alikeBefore(automaton);
    nestings = new Nestings(automaton);
    starts = new int[nestings.size() + Nestings.MAX_STACKED][];
  }

  static @Nullable FusedTable fuse(Automaton automaton) {
    long maxCells = Math.min(4L * automaton.rows.length + (1 << 17), 1 << ROW_BITS);
    int maxRows = (int) maxCells / automaton.rowLength;
    return automaton.modeStarts.length > Math.min(MAX_MODES, maxRows / 2)
        ? null
        : new Fuser(automaton, maxRows).build();
  }

  private FusedTable build() {
    for (int mode = 0; mode < nestings.size(); mode++) {
      event(NO_RULE, mode);
      index(new Row(mode, DEAD, NO_COLUMN, NO_RULE));
    }
    int[] cells = new int[0];
    // Nesting by nesting, so that the deepest are the ones that get no room.
    for (int nesting = 0; nesting < nestings.size(); nesting++) {
      starts[nesting] = new int[width];
      for (int column = 0; column < width; column++) {
        starts[nesting][column] = index(startRow(nesting, asBefore[column]));
      }
      cells = fillAll(cells, nesting);
    }
    // A later nesting may have added first steps to an earlier one.
    sealed = true;
    cells = fillAll(cells, -1);
    int count = events.size() + 1;
    return new FusedTable(
        Arrays.copyOf(eventRules, count),
        Arrays.copyOf(eventModes, count),
        cells,
        automaton.columns,
        starts,
        nestings);
  }

  /** Fills the rows of a nesting, or for -1 of all, that have no event yet for the end of input. */
  private int[] fillAll(int[] filled, int nesting) {
    int[] cells = filled;
    for (int row = 0; row < rows.size(); row++) {
      cells = withRoom(cells);
      if ((nesting < 0 || rows.get(row).nesting == nesting) && cells[row * width + HEADER] == 0) {
        fill(rows.get(row), cells, row * width);
      }
    }
    return cells;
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
    int own = automaton.accepts(row.state) ? automaton.ruleAt(row.state, DEAD) : NO_RULE;
    int likely = row.opener != NO_RULE ? row.opener : own != NO_RULE ? own : row.likelyRule;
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
          Row next = new Row(row.nesting, cell, asBefore[column], opener);
          next.likelyRule = likely;
          lastEdge = index(next);
        }
        cells[at + column] = lastEdge;
      } else {
        rule = rule < 0 ? NO_RULE : opener == NO_RULE ? rule : opener;
        if (cell != lastCell || cell == UNSURE || lastSteps == null) {
          int guess = rule == NO_RULE && cell == DEAD ? likely : rule;
          int nesting = guess == NO_RULE ? row.nesting : nestingAfter(guess, row.nesting);
          lastEdge = event(rule, nesting) << ROW_BITS;
          lastSteps = firstSteps(startRow(nesting, row.before));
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

  private int nestingAfter(int rule, int nesting) {
    boolean hasRoom = !sealed && rows.size() < maxRows / 2 && events.size() < MAX_EVENTS / 2;
    return nestings.after(
        nesting, automaton.modeChanges[rule], automaton.targetModes[rule], hasRoom);
  }

  private Row startRow(int nesting, int before) {
    return new Row(nesting, automaton.modeStarts[nestings.mode(nesting)], before, NO_RULE);
  }

  private int[] firstSteps(Row start) {
    int[] steps = firstSteps.get(start);
    if (steps == null) {
      steps = new int[width];
      for (int column = 0; column < width; column++) {
        int state = Math.max(DEAD, cell(start.state, start.before, column));
        steps[column] = index(new Row(start.nesting, state, asBefore[column], NO_RULE));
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
      return nestings.mode(row.nesting) * width;
    }
    rowIndexes.put(row, rows.size() * width);
    rows.add(row);
    return (rows.size() - 1) * width;
  }

  /** Returns the number of an event, or of one without the rule if there is no room. */
  private int event(int rule, int nesting) {
    Integer event = events.get(rule * starts.length + nesting);
    if (event != null) {
      return event;
    }
    int added = events.size() + 1;
    if (added == MAX_EVENTS) {
      return 1 + nestings.mode(nesting);
    }
    events.put(rule * starts.length + nesting, added);
    eventRules[added] = rule;
    eventModes[added] = nestings.mode(nesting);
    return added;
  }
}

package dev.munch.processor.tables;

import static dev.munch.processor.rules.Condition.EDGE;
import static dev.munch.processor.tables.Neighbours.UNKNOWN;
import static dev.munch.processor.tables.Table.DEAD;
import static dev.munch.processor.tables.Table.FIRST_CLASS;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finishes a DFA for the runtime, so that its fast loop needs nothing but the rows.
 *
 * <p>Each state that reads becomes a row with an action. A state that asks gets a row for each sort
 * of char before it, whose cells hold what the char after it decides. A plain closer is copied
 * behind its opener. The careful matcher walks the same rows, but by their headers.
 */
final class TableBuilder {
  // Headers. The last is that of the rows which only the fast loop enters.
  private static final int ACCEPTS = 1;
  private static final int ASKS = 2;
  private static final int OPERAND = 4;
  private static final int LOOPS = OPERAND;
  private static final int SHORTCUT = 2 * OPERAND;

  /** What a row stands for. */
  private sealed interface Node {}

  /**
   * A state after a code point.
   *
   * @param opener the rule whose closer this is a copy of, or {@link Dfa#NONE}
   */
  private record Position(int state, int before, int opener) implements Node {}

  /** A state that asks, as the careful matcher comes to it. */
  private record Question(int state) implements Node {}

  /** The end of a match that only the code point after it has decided. */
  private record Stop(int action) implements Node {}

  /** The start states of a mode, by the char before. */
  private record Starts(int state) implements Node {}

  private final RuleSet lexer;
  private final Dfa dfa;
  private final Alphabet alphabet;
  private final Neighbours neighbours;
  private final RuleActions actions;
  private final BitSet looping;
  private final int width;

  // By class: a member, its class in the DFA, and the code point that stands for it as a neighbour.
  private final int[] members;
  private final int[] symbols;
  private final int[] alikeBefore;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> rowOfNode = new HashMap<>();

  /** The same for the states that read, which nearly every cell leads to. */
  private final int[] rowOfState;

  TableBuilder(RuleSet lexer, Dfa dfa, int unmatchedKind) {
    this.lexer = lexer;
    this.dfa = dfa;
    // Anchors tell the line ends apart, even where no rule does.
    List<CodePointSet> sets = new ArrayList<>(dfa.alphabet().classes());
    sets.addAll(List.of(CodePointSet.of('\n'), CodePointSet.of('\r')));
    alphabet = lexer.conditions().isEmpty() ? dfa.alphabet() : new Alphabet(sets);
    neighbours = new Neighbours(lexer, dfa);
    actions = new RuleActions(lexer, dfa, unmatchedKind);
    looping = RollbackLoops.find(dfa);
    width = FIRST_CLASS + alphabet.size();
    members = alphabet.classes().stream().mapToInt(set -> set.first(0)).toArray();
    symbols = Arrays.stream(members).map(dfa.alphabet()::classOf).toArray();
    alikeBefore = Arrays.stream(members).map(neighbours::alikeBefore).toArray();
    rowOfState = new int[dfa.size()];
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the row from which the careful matcher walks a state. Ask before {@link #build}. */
  int careful(int state) {
    return neighbours.asks(state) ? row(new Question(state)) : row(state, UNKNOWN, Dfa.NONE);
  }

  Table build() {
    List<Integer> starts = new ArrayList<>();
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      int start = dfa.start(mode);
      boolean looksBehind =
          IntStream.concat(IntStream.of(EDGE), Arrays.stream(alikeBefore))
              .distinct()
              .anyMatch(before -> matters(start, before));
      starts.add(looksBehind ? ~row(new Starts(start)) : row(start, UNKNOWN, Dfa.NONE));
    }
    List<int[]> rows = new ArrayList<>(List.of(Table.deadRow(alphabet)));
    for (int index = 0; index < nodes.size(); index++) {
      rows.add(cellsOf(nodes.get(index)));
    }
    return new Table(alphabet, starts, rows);
  }

  private int[] cellsOf(Node node) {
    int[] cells = Table.deadRow(alphabet);
    if (node instanceof Position position) {
      fill(cells, position);
    } else if (node instanceof Question question) {
      cells[Table.ACTION] = cells[Table.AT_EDGE] = RuleActions.CAREFUL;
      writeHeader(cells, question.state());
    } else if (node instanceof Stop stop) {
      cells[Table.UNCLASSIFIED] = DEAD;
      cells[Table.ACTION] = cells[Table.AT_EDGE] = stop.action();
      cells[Table.HEADER] = SHORTCUT;
    } else if (node instanceof Starts starts) {
      cells[Table.UNCLASSIFIED] = careful(starts.state());
      cells[Table.AT_EDGE] = row(starts.state(), EDGE, Dfa.NONE);
      for (int index = 0; index < members.length; index++) {
        cells[FIRST_CLASS + index] = row(starts.state(), alikeBefore[index], Dfa.NONE);
      }
    }
    return cells;
  }

  private void fill(int[] cells, Position at) {
    // The row's own action is the one that most classes end the match with, by Boyer and Moore.
    int action = RuleActions.NO_MATCH;
    for (int index = 0, lead = 0; index < members.length; index++) {
      int cell = step(at.state(), at.before(), at.opener(), index);
      cells[FIRST_CLASS + index] = cell;
      if (cell <= 0) {
        action = lead == 0 ? -cell : action;
        lead += -cell == action ? 1 : -1;
      }
    }
    cells[Table.ACTION] = action;
    cells[Table.AT_EDGE] = -step(at.state(), at.before(), at.opener(), EDGE);
    boolean needsChar = cells[Table.AT_EDGE] != action;
    for (int column = FIRST_CLASS; column < width; column++) {
      int cell = cells[column];
      if (cell <= 0) {
        cells[column] = -cell == action ? DEAD : row(new Stop(RuleActions.givingBack(-cell, 1)));
      }
      needsChar |= cells[column] != DEAD;
    }
    cells[Table.UNCLASSIFIED] = needsChar ? -1 : DEAD;
    if (at.opener() == Dfa.NONE) {
      writeHeader(cells, at.state());
    } else {
      cells[Table.HEADER] = SHORTCUT;
    }
  }

  /** Returns the row after a class or the input's edge, or else the negated action before it. */
  private int step(int state, int before, int opener, int index) {
    int settled = neighbours.settle(state, before, index == EDGE ? EDGE : members[index]);
    if (neighbours.asks(settled)) {
      return -RuleActions.CAREFUL;
    }
    int next =
        index == EDGE ? DEAD : row(dfa.next(settled, symbols[index]), alikeBefore[index], opener);
    int rule = opener != Dfa.NONE && dfa.accepts(settled) ? opener : dfa.rule(settled);
    if (next == DEAD && opener == Dfa.NONE && actions.closer(rule) != Dfa.DEAD) {
      int closed = step(actions.closer(rule), before, rule, index);
      return closed == -RuleActions.NO_MATCH ? -RuleActions.CAREFUL : closed;
    }
    return next != DEAD ? next : -actions.of(rule);
  }

  private void writeHeader(int[] cells, int state) {
    if (neighbours.asks(state)) {
      cells[Table.HEADER] = ASKS + OPERAND * dfa.condition(state);
      cells[Table.IF_TRUE] = careful(dfa.next(state, dfa.answer(true)));
      cells[Table.IF_FALSE] = careful(dfa.next(state, dfa.answer(false)));
    } else if (dfa.accepts(state)) {
      int rule = dfa.rule(state) == Dfa.LOOK_AHEAD ? lexer.rules().size() : dfa.rule(state);
      cells[Table.HEADER] = ACCEPTS + OPERAND * rule;
    } else if (looping.get(state)) {
      cells[Table.HEADER] = LOOPS;
    }
  }

  /** Returns the row of a state, past all that it asks and the code point before answers alone. */
  private int row(int state, int before, int opener) {
    int settled = neighbours.settle(state, before, UNKNOWN);
    if (settled == Dfa.DEAD) {
      return DEAD;
    }
    if (neighbours.asks(settled)) {
      Position exact = new Position(settled, before, opener);
      if (!rowOfNode.containsKey(exact) && !matters(settled, before)) {
        rowOfNode.put(exact, row(new Position(settled, UNKNOWN, opener)));
      }
      return row(exact);
    }
    if (opener != Dfa.NONE) {
      return row(new Position(settled, UNKNOWN, opener));
    }
    if (rowOfState[settled] == DEAD) {
      rowOfState[settled] = add(new Position(settled, UNKNOWN, opener));
    }
    return rowOfState[settled];
  }

  /** Returns whether knowing the code point before a state ever settles more than not knowing. */
  private boolean matters(int state, int before) {
    return IntStream.concat(IntStream.of(EDGE), Arrays.stream(members))
        .anyMatch(
            after ->
                neighbours.settle(state, before, after)
                    != neighbours.settle(state, UNKNOWN, after));
  }

  private int row(Node node) {
    return rowOfNode.computeIfAbsent(node, this::add);
  }

  private int add(Node node) {
    nodes.add(node);
    return Math.multiplyExact(nodes.size(), width);
  }
}

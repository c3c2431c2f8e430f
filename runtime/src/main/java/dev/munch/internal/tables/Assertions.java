package dev.munch.internal.tables;

import static dev.munch.internal.tables.Automaton.CARRIAGE_RETURN;
import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.LINE_FEED;
import static dev.munch.internal.tables.Automaton.LOOPS;
import static dev.munch.internal.tables.Automaton.NO_COLUMN;
import static dev.munch.internal.tables.Automaton.UNSURE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A lexer's conditions, such as anchors and look-ahead, and the states that ask about them. */
public final class Assertions {
  /** The type of the condition that a line starts here. */
  public static final int LINE_START = 0;

  /** As {@link #LINE_START}, where only a line feed ends a line. */
  public static final int UNIX_LINE_START = 1;

  /** The type of the condition that a line or the input ends here. */
  public static final int LINE_END = 2;

  /** As {@link #LINE_END}, where only a line feed ends a line. */
  public static final int UNIX_LINE_END = 3;

  /** The type of the condition that an automaton matches from here. */
  public static final int FOLLOWED_BY = 4;

  /** The type of the condition that an automaton matches the code point before. */
  public static final int PRECEDED_BY = 5;

  // What two neighbouring columns say about a condition.
  private static final int NO = 0;
  private static final int YES = 1;
  private static final int OPEN = 2;

  private static final int MAX_OPEN = 4;

  /** By condition, its type. */
  public final int[] types;

  /** By condition, the start state of its automaton. */
  public final int[] starts;

  /** For each state that asks: its condition, its state if that holds, and its state if not. */
  private int[] asked = new int[12];

  private int size;

  /** The indexes in {@link #asked} from which some answers lead to a state that accepts. */
  private final BitSet accepting = new BitSet();

  Assertions(int conditions, PackedText packed, int rowLength) {
    types = new int[conditions];
    starts = new int[conditions];
    for (int condition = 0; condition < conditions; condition++) {
      types[condition] = packed.number();
      starts[condition] = packed.number() * rowLength;
    }
  }

  /** Returns the condition of a header that asks. */
  public int condition(int header) {
    return asked[LOOPS - 1 - header];
  }

  /** Returns the state that an answer leads to from a header that asks. */
  public int target(int header, boolean holds) {
    return asked[LOOPS - 1 - header + (holds ? 1 : 2)];
  }

  /**
   * Returns the cell of a state that asks, if the column of the char before is known too. It gives
   * up on a long chain of open conditions, as each doubles the work.
   */
  public int cellAfter(int[] rows, int state, int before, int column) {
    return cellAfter(rows, state, before, column, MAX_OPEN);
  }

  /** Goes on from a state for as long as the column of the char before answers what it asks. */
  int settle(int[] rows, int state, int before) {
    int header = rows[state + HEADER];
    int answer = header < LOOPS ? answer(rows, condition(header), before, NO_COLUMN) : OPEN;
    return answer == OPEN ? state : settle(rows, target(header, answer == YES), before);
  }

  /** Returns for each column the first that answers all conditions alike when it comes before. */
  public int[] alikeBefore(Automaton automaton) {
    int[] alike = new int[automaton.rowLength];
    Map<String, Integer> firsts = new HashMap<>();
    for (int column = 0; column < alike.length; column++) {
      StringBuilder answers = new StringBuilder();
      for (int condition = 0; condition < types.length; condition++) {
        int before = column == HEADER ? NO_COLUMN : column;
        answers.append(answer(automaton.rows, condition, before, LINE_FEED));
        answers.append(answer(automaton.rows, condition, before, NO_COLUMN));
      }
      Integer first = firsts.putIfAbsent(answers.toString(), column);
      alike[column] = first == null ? column : first;
    }
    return alike;
  }

  boolean mayAccept(int header) {
    return header > 0 || (header < LOOPS && accepting.get(LOOPS - 1 - header));
  }

  /** Reads a state that asks, and returns its header. */
  int readState(PackedText packed, int rowLength) {
    if (size == asked.length) {
      asked = Arrays.copyOf(asked, 2 * size);
    }
    int header = LOOPS - 1 - size;
    asked[size++] = packed.number();
    asked[size++] = packed.number() * rowLength;
    asked[size++] = packed.number() * rowLength;
    return header;
  }

  /**
   * Fills the rows of the states that ask. Mostly the next char decides the condition, or the
   * answer makes no difference to where that char leads. Then a walk need not stop to ask.
   */
  void deriveCells(int[] rows, int rowLength) {
    for (int state = 0; state < rows.length; state += rowLength) {
      deriveCells(rows, rowLength, state);
    }
  }

  private void deriveCells(int[] rows, int rowLength, int state) {
    int header = rows[state + HEADER];
    if (rows[state + NO_COLUMN] == UNSURE) {
      return;
    }
    rows[state + NO_COLUMN] = UNSURE;
    int ifTrue = target(header, true);
    int ifFalse = target(header, false);
    deriveCells(rows, rowLength, ifTrue);
    deriveCells(rows, rowLength, ifFalse);
    accepting.set(
        LOOPS - 1 - header, mayAccept(rows[ifTrue + HEADER]) || mayAccept(rows[ifFalse + HEADER]));
    for (int column = LINE_FEED; column < rowLength; column++) {
      int answer = answer(rows, condition(header), NO_COLUMN, column);
      int cell = cell(rows, answer == NO ? ifFalse : ifTrue, column);
      rows[state + column] = answer != OPEN || cell == cell(rows, ifFalse, column) ? cell : UNSURE;
    }
  }

  private int cellAfter(int[] rows, int state, int before, int column, int mayBeOpen) {
    int header = rows[state + HEADER];
    if (rows[state + column] != UNSURE || header >= LOOPS) {
      return cell(rows, state, column);
    }
    int answer = answer(rows, condition(header), before, column);
    if (answer != OPEN) {
      return cellAfter(rows, target(header, answer == YES), before, column, mayBeOpen);
    }
    if (mayBeOpen == 0) {
      return UNSURE;
    }
    int cell = cellAfter(rows, target(header, true), before, column, mayBeOpen - 1);
    return cell == cellAfter(rows, target(header, false), before, column, mayBeOpen - 1)
        ? cell
        : UNSURE;
  }

  /** Returns a cell with the end of a match spelled out, as the state that asks has no rule. */
  private static int cell(int[] rows, int state, int column) {
    int cell = rows[state + column];
    int header = rows[state + HEADER];
    return cell == DEAD && header > 0 ? UNSURE - 1 - Automaton.rule(header) : cell;
  }

  /** Either column may be {@link Automaton#NO_COLUMN}, for a neighbour that is not known. */
  private int answer(int[] rows, int condition, int before, int after) {
    int start = starts[condition];
    switch (types[condition]) {
      case LINE_START:
        return before == CARRIAGE_RETURN ? differs(after, LINE_FEED) : equals(before, LINE_FEED);
      case UNIX_LINE_START:
        return equals(before, LINE_FEED);
      case LINE_END:
        return after == LINE_FEED
            ? differs(before, CARRIAGE_RETURN)
            : equals(after, CARRIAGE_RETURN);
      case UNIX_LINE_END:
        return equals(after, LINE_FEED);
      case PRECEDED_BY:
        return startsMatch(rows, start, before);
      default:
        return rows[start + HEADER] > 0 ? YES : startsMatch(rows, start, after);
    }
  }

  private static int startsMatch(int[] rows, int start, int column) {
    if (column == NO_COLUMN || rows[start + HEADER] < LOOPS) {
      return OPEN;
    }
    int state = rows[start + column];
    return state == DEAD ? NO : rows[state + HEADER] > 0 ? YES : OPEN;
  }

  private static int equals(int column, int expected) {
    return column == NO_COLUMN ? OPEN : column == expected ? YES : NO;
  }

  private static int differs(int column, int other) {
    return column == NO_COLUMN ? OPEN : column == other ? NO : YES;
  }
}

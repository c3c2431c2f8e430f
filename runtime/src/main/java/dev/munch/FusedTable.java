package dev.munch;

import static dev.munch.Automaton.DEAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The DFA made endless, for the fast path. Where a token ends, the edge goes straight on into the
 * next token and carries an <em>event</em> that names the rule, so the loop needs no branch.
 *
 * <p>Where the table cannot know the outcome (a rollback, an error, a long look-ahead), the event
 * says so, and the edge goes on as if a token started there. After a pop it goes on in the
 * likeliest mode. Such guesses are safe because of one invariant: <b>if a token does start at one
 * event, in that event's next mode, then the following event is its true end and rule, or says
 * unknown.</b>
 *
 * <p>It is derived at run time, and only once an input is long enough to repay that.
 */
final class FusedTable {
  /** An entry is the index of the next row, shifted left by this much, plus the event or 0. */
  static final int EVENT_BITS = 8;

  static final int EVENTS = 1 << EVENT_BITS;

  /** The rule of an event whose outcome is not known. */
  static final int UNKNOWN = -1;

  /** With more modes, too few events would be left for the rules. */
  static final int MAX_MODES = 64;

  /** States beyond this size, which are the deepest ones, are left to the plain interpreter. */
  private static final int MAX_ENTRIES = 2_000_000;

  /** Stands for a mode's start state, in the row that begins a window. */
  private static final int BEGIN = -1;

  final Symbols symbols;

  /** As long as a power of two, so that an index can be masked. */
  final int[] entries;

  // By event.
  final int[] rules = new int[EVENTS];
  final int[] nextModes = new int[EVENTS];
  final long[] templates = new long[EVENTS];

  private final Automaton automaton;
  private final ModeGuesses stacks;
  private final Map<Long, Integer> rowIndexes = new HashMap<>();
  private final List<Long> rowKeys = new ArrayList<>();
  private final Map<Long, Integer> events = new HashMap<>();

  FusedTable(Automaton automaton) {
    this.automaton = automaton;
    symbols = new Symbols(automaton);
    int modes = automaton.modeStarts.length;
    stacks = new ModeGuesses(automaton);
    for (int mode = 0; mode < modes; mode++) {
      row(mode, BEGIN);
      row(mode, DEAD);
      event(UNKNOWN, mode);
    }
    int[] filled = new int[0];
    int size = 0;
    for (int row = 0; row < rowKeys.size(); row++) {
      if (size == filled.length) {
        filled = Arrays.copyOf(filled, 2 * rowKeys.size() * symbols.count());
      }
      long key = rowKeys.get(row);
      fillRow(filled, size, (int) (key >> 32), (int) key);
      size += symbols.count();
    }
    entries = Arrays.copyOf(filled, 2 * Integer.highestOneBit(size - 1));
    rowIndexes.clear();
    rowKeys.clear();
  }

  /** Returns the entry from which to read the first symbol of a token in a mode. */
  int begin(int mode) {
    return (2 * mode * symbols.count()) << EVENT_BITS;
  }

  /** Returns the event that says only that a token may start here in a mode. */
  static int unknownEvent(int mode) {
    return 1 + mode;
  }

  private void fillRow(int[] filled, int row, int stack, int state) {
    for (int symbol = 0; symbol < symbols.count(); symbol++) {
      if (symbol == Symbols.CONTINUATION) {
        filled[row + symbol] = row << EVENT_BITS;
      } else {
        filled[row + symbol] = state == BEGIN ? start(stack, symbol) : step(stack, state, symbol);
      }
    }
  }

  private int step(int stack, int state, int symbol) {
    int outcome = outcome(state, symbol);
    if (outcome > DEAD) {
      return row(stack, outcome);
    }
    int rule = outcome == DEAD ? UNKNOWN : Automaton.rule(-outcome);
    int nextStack = rule == UNKNOWN ? stack : stacks.after(rule, stack);
    return start(nextStack, symbol) | event(rule, stacks.mode(nextStack));
  }

  /** The dead state has a row too: every edge from it says unknown. */
  private int start(int stack, int symbol) {
    return row(stack, Math.max(DEAD, outcome(automaton.modeStarts[stacks.mode(stack)], symbol)));
  }

  /** Returns the next state; or minus the header, if the token ends here; or dead, if unknown. */
  private int outcome(int state, int symbol) {
    int[] rows = automaton.rows;
    if (symbol == Symbols.UNKNOWN) {
      return DEAD;
    }
    if (rows[state] >= Automaton.LOOPS) {
      int target = rows[state + symbols.column(symbol)];
      return target != DEAD ? target : -Math.max(0, rows[state]);
    }
    int condition = Automaton.condition(rows[state]);
    if (surely(false, condition, symbol)) {
      return outcome(rows[state + Automaton.IF_FALSE], symbol);
    }
    int ifTrue = outcome(rows[state + Automaton.IF_TRUE], symbol);
    return surely(true, condition, symbol)
            || ifTrue == outcome(rows[state + Automaton.IF_FALSE], symbol)
        ? ifTrue
        : DEAD;
  }

  /** Returns whether the next symbol alone shows that a condition has this answer. */
  private boolean surely(boolean answer, int condition, int symbol) {
    return switch (automaton.conditionTypes[condition]) {
      case Automaton.FOLLOWED_BY -> {
        int start = automaton.conditionStarts[condition];
        int state =
            automaton.rows[start] > 0 ? start : automaton.rows[start + symbols.column(symbol)];
        yield answer ? automaton.rows[state] > 0 : state == DEAD;
      }
      case Automaton.LINE_END -> answer ? symbol == '\r' : !Lines.isBreak(symbol);
      case Automaton.UNIX_LINE_END -> answer == (symbol == '\n');
      default -> false;
    };
  }

  /** Returns the entry that leads to a state under a stack of modes. */
  private int row(int stack, int state) {
    long key = pair(stack, state);
    Integer index = rowIndexes.get(key);
    if (index == null) {
      index = rowKeys.size() * symbols.count();
      if (index > MAX_ENTRIES) {
        return row(stacks.mode(stack), DEAD);
      }
      rowIndexes.put(key, index);
      rowKeys.add(key);
    }
    return index << EVENT_BITS;
  }

  private int event(int rule, int nextMode) {
    long key = pair(nextMode, rule);
    Integer event = events.get(key);
    if (event == null) {
      event = events.size() + 1;
      if (event == EVENTS) {
        return unknownEvent(nextMode);
      }
      events.put(key, event);
      rules[event] = rule;
      nextModes[event] = nextMode;
      templates[event] = Batch.template(automaton, rule, event);
    }
    return event;
  }

  private static long pair(int high, int low) {
    return ((long) high << 32) | (low & 0xFFFFFFFFL);
  }
}

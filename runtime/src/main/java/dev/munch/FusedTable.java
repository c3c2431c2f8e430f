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
 * <p>It is derived at run time, and only once a lexer has scanned enough to repay that.
 */
final class FusedTable {
  /** An entry is the index of the next row, shifted left by this much, plus the event or 0. */
  static final int EVENT_BITS = 8;

  static final int EVENTS = 1 << EVENT_BITS;

  /** The rule of an event whose outcome is not known. */
  static final int UNKNOWN = -1;

  /** States beyond this size, which are the deepest ones, are left to the plain interpreter. */
  private static final int MAX_ENTRIES = 2_000_000;

  /** Both answers to an open question are followed, which doubles the work each time. */
  private static final int MAX_OPEN_QUESTIONS = 4;

  /** Stands for a mode's start state, in the row that begins a window. */
  private static final int BEGIN = -1;

  /**
   * A state under a stack of {@link ModeGuesses}.
   *
   * @param fallback the rule that last matched on the first way here that was found, or unknown
   */
  private record Row(int stack, int state, int fallback) {}

  final Symbols symbols;

  /** As long as a power of two, so that an index can be masked. */
  final int[] entries;

  // By event.
  final int[] rules = new int[EVENTS];
  final int[] nextModes = new int[EVENTS];
  final long[] templates = new long[EVENTS];

  private final Automaton automaton;
  private final ModeGuesses stacks;

  /** By stack, the entry from which to read the first symbol of a token. */
  private final List<Integer> begins = new ArrayList<>();

  private final Map<Long, Integer> rowIndexes = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Long, Integer> events = new HashMap<>();

  FusedTable(Automaton automaton) {
    this.automaton = automaton;
    symbols = new Symbols(automaton);
    int modes = automaton.modeStarts.length;
    stacks = new ModeGuesses(automaton);
    // No edge has the event 0, but the end of the queue does.
    rules[0] = UNKNOWN;
    for (int mode = 0; mode < modes; mode++) {
      event(UNKNOWN, mode);
    }

    int[] filled = new int[0];
    int size = 0;
    // Stack by stack, so that a mode is first reached the way a scanner would reach it.
    for (int stack = 0, row = 0; stack < stacks.count(); stack++) {
      begins.add(row(stack, BEGIN, UNKNOWN));
      for (; row < rows.size(); row++) {
        if (size == filled.length) {
          filled = Arrays.copyOf(filled, 2 * rows.size() * symbols.count());
        }
        fillRow(filled, size, rows.get(row));
        size += symbols.count();
      }
    }
    entries = Arrays.copyOf(filled, 2 * Integer.highestOneBit(size - 1));
    rowIndexes.clear();
    rows.clear();
  }

  /** Returns the entry that starts a token under a scanner's modes. */
  int begin(ModeStack modes) {
    return begins.get(stacks.of(modes));
  }

  /** Returns the entry for a place of which nothing is known: the outermost mode is likeliest. */
  int beginByGuess(ModeStack modes) {
    return begins.get(modes.below(modes.depth()));
  }

  /** Returns the event that says only that a token may start here in a mode. */
  static int unknownEvent(int mode) {
    return 1 + mode;
  }

  private void fillRow(int[] filled, int index, Row row) {
    for (int symbol = 0; symbol < symbols.count(); symbol++) {
      if (symbol == Symbols.CONTINUATION) {
        filled[index + symbol] = index << EVENT_BITS;
      } else {
        filled[index + symbol] =
            row.state() == BEGIN ? start(row.stack(), symbol) : step(row, symbol);
      }
    }
  }

  private int step(Row row, int symbol) {
    int outcome = outcome(row.state(), symbol, 0);
    if (outcome > DEAD) {
      int header = automaton.rows[row.state()];
      return row(row.stack(), outcome, header > 0 ? Automaton.rule(header) : row.fallback());
    }
    int rule = outcome == DEAD ? UNKNOWN : Automaton.rule(-outcome);
    int likelyRule = rule == UNKNOWN ? row.fallback() : rule;
    int stack = likelyRule == UNKNOWN ? row.stack() : stacks.after(likelyRule, row.stack());
    return start(stack, symbol) | event(rule, stacks.mode(stack));
  }

  /** The dead state has a row too: every edge from it says unknown. */
  private int start(int stack, int symbol) {
    return row(
        stack,
        Math.max(DEAD, outcome(automaton.modeStarts[stacks.mode(stack)], symbol, 0)),
        UNKNOWN);
  }

  /** Returns the next state; or minus the header, if the token ends here; or dead, if unknown. */
  private int outcome(int start, int symbol, int openQuestions) {
    if (symbol == Symbols.UNKNOWN || openQuestions > MAX_OPEN_QUESTIONS) {
      return DEAD;
    }
    int[] rows = automaton.rows;
    int state = start;
    while (rows[state] < Automaton.LOOPS) {
      int condition = Automaton.condition(rows[state]);
      int ifTrue = rows[state + Automaton.IF_TRUE];
      int ifFalse = rows[state + Automaton.IF_FALSE];
      boolean holds = surely(true, condition, symbol);
      if (!holds && !surely(false, condition, symbol)) {
        int outcome = outcome(ifTrue, symbol, openQuestions + 1);
        return outcome == outcome(ifFalse, symbol, openQuestions + 1) ? outcome : DEAD;
      }
      state = holds ? ifTrue : ifFalse;
    }
    int target = rows[state + symbols.column(symbol)];
    return target != DEAD ? target : -Math.max(0, rows[state]);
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
  private int row(int stack, int state, int fallback) {
    long key = pair(stack, state);
    Integer index = rowIndexes.get(key);
    if (index == null) {
      index = rows.size() * symbols.count();
      if (index > MAX_ENTRIES && state > DEAD) {
        return row(stack, DEAD, UNKNOWN);
      }
      rowIndexes.put(key, index);
      rows.add(new Row(stack, state, fallback));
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
      templates[event] = QueuedToken.template(automaton, event, rule, nextMode);
    }
    return event;
  }

  private static long pair(int high, int low) {
    return ((long) high << 32) | (low & 0xFFFFFFFFL);
  }
}

package dev.munch.internal.match;

import static dev.munch.internal.match.LongestMatch.NO_MATCH;
import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.LOOPS;
import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Assertions;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Walks the DFA one code point at a time, decides its assertions, and rolls back to the last match.
 * It handles every lexer and every input, and so it defines what all faster ways must do.
 *
 * <p>Two things keep it linear. What a long walk found is kept in a {@link Memo} if its text may be
 * read again. And a walk that runs out of fed text leaves a {@link Pause} to go on from.
 */
final class Walk {
  /** How far the walk from a state at an offset has come. The pauses of one match form a chain. */
  static final class Pause {
    int start;
    long from;
    int state = DEAD;
    long offset;
    int rule;
    long end;
    int endState;
    long loopedAt;
    @Nullable Pause other;
  }

  /** Where the last walk's match ends. */
  long end;

  /** Where the last walk stopped reading, or met the limit. */
  long stop;

  /** The last state of the last walk that was alive. */
  int lastState;

  /**
   * {@link Input#WAITING} or {@link Input#BEYOND_LIMIT} once a read was refused, else 0. Then no
   * answer counts, and every walk of this match gives up.
   */
  int refusal;

  private final Automaton automaton;
  private final Input input;

  private long reach;
  private @Nullable Memo memo;
  private @Nullable Pause paused;
  private @Nullable Pause resumable;

  Walk(Automaton automaton, Input input) {
    this.automaton = automaton;
    this.input = input;
  }

  void forget() {
    memo = null;
    paused = null;
  }

  /** Starts a match. If it is the one that was paused, its walks go on where they were. */
  void begin() {
    refusal = 0;
    resumable = paused;
    paused = null;
    if (memo != null && memo.end < input.tokenStart()) {
      memo = null;
    }
  }

  long knowsUntil() {
    return memo == null ? 0 : memo.end;
  }

  long takeReach() {
    long taken = reach;
    reach = 0;
    return taken;
  }

  /** Reads a code point as the walks do. */
  int read(long offset) {
    int codePoint = input.codePointAt(offset);
    reach = Math.max(reach, offset);
    if (codePoint < 0) {
      stop = offset;
      refusal = codePoint < Input.END ? codePoint : refusal;
    }
    return codePoint;
  }

  /** Keeps a walk that has a match and is finished, unless the caller then says how it goes on. */
  Pause pause(int start, long from, int rule, long matchEnd) {
    Pause pause = new Pause();
    pause.start = start;
    pause.from = from;
    pause.offset = matchEnd;
    pause.rule = rule;
    pause.end = matchEnd;
    pause.other = paused;
    paused = pause;
    return pause;
  }

  /**
   * Returns the rule of the longest match from a state, or a negative code.
   *
   * @param givenBack whether the match is only looked at, so that it may be read again
   */
  int run(int start, long from, boolean givenBack) {
    int[] rows = automaton.rows;
    int state = start;
    long offset = from;
    int rule = NO_MATCH;
    long matchEnd = from;
    int matchState = start;
    long loopedAt = -1;
    for (Pause pause = resumable; pause != null; pause = pause.other) {
      if (pause.start == start && pause.from == from) {
        state = pause.state;
        offset = pause.offset;
        rule = pause.rule;
        matchEnd = pause.end;
        matchState = pause.endState;
        loopedAt = pause.loopedAt;
      }
    }

    int alive = state;
    long previous = offset;
    int codePoint = 0;
    int known = Memo.UNKNOWN;
    while (state != DEAD) {
      alive = state;
      state = rows[state + HEADER] < LOOPS ? settle(state, offset) : state;
      if (state == DEAD
          || (memo != null && (known = memo.find(state, previous, offset)) != Memo.UNKNOWN)) {
        break;
      }
      int header = rows[state + HEADER];
      if (header > 0) {
        rule = Automaton.rule(header);
        matchEnd = offset;
        matchState = state;
      }
      loopedAt = header == LOOPS ? offset : loopedAt;
      if ((header > 0 && (header & Automaton.FINAL) != 0) || (codePoint = read(offset)) < 0) {
        break;
      }
      int next = step(state, codePoint);
      if ((next == state || (header == LOOPS && loops(next)))
          && codePoint < Character.MIN_SURROGATE) {
        long passed = passRun(next, offset);
        next = (int) (passed >> Integer.SIZE);
        offset = input.base() + (int) passed;
      }
      state = next;
      previous = offset;
      offset += state == DEAD ? 0 : Character.charCount(codePoint);
    }
    if (refusal != 0) {
      Pause pause = pause(start, from, rule, matchEnd);
      pause.state = alive;
      pause.offset = offset;
      pause.endState = matchState;
      pause.loopedAt = loopedAt;
      return refusal;
    }

    long stopped = offset;
    long walkedTo = offset;
    if (known != Memo.UNKNOWN) {
      Memo memo = requireNonNull(this.memo);
      int outcome = memo.outcome(known);
      stopped = memo.offset(known);
      walkedTo = previous;
      reach = Math.max(reach, memo.reach);
      rule = outcome >= 0 ? outcome : rule;
      matchEnd = outcome >= 0 ? stopped : matchEnd;
      alive = outcome >= 0 ? alive : -outcome;
    }

    // Walking the stretch again means that walks which need no memo pay nothing for it.
    if (givenBack || (rule >= 0 && automaton.ending(rule) instanceof Ending.FollowedBy)) {
      remember(start, from, walkedTo, rule, matchEnd, alive, stopped);
    } else if (loopedAt > matchEnd) {
      remember(matchState, matchEnd, walkedTo, NO_MATCH, matchEnd, alive, stopped);
    }
    if (refusal != 0) {
      return refusal;
    }
    end = matchEnd;
    stop = stopped;
    lastState = alive;
    return rule;
  }

  /**
   * Decides the assertions of a state until it is one that reads. Dead after a {@link #refusal}.
   */
  int settle(int state, long offset) {
    int settled = state;
    while (automaton.asks(settled)) {
      Assertions assertions = requireNonNull(automaton.assertions);
      int header = automaton.rows[settled + HEADER];
      boolean holds = holds(assertions.condition(header), offset);
      settled = refusal != 0 ? DEAD : assertions.target(header, holds);
    }
    return settled;
  }

  /** Returns where a state that reads leads on a code point. */
  int step(int state, int codePoint) {
    return automaton.rows[state + automaton.column(codePoint)];
  }

  boolean holds(int condition, long offset) {
    Assertions assertions = requireNonNull(automaton.assertions);
    int type = assertions.types[condition];
    int start = assertions.starts[condition];
    if (type == Assertions.FOLLOWED_BY) {
      return run(start, offset, /* givenBack= */ true) >= 0;
    }
    int before = input.codePointBefore(offset);
    switch (type) {
      case Assertions.PRECEDED_BY:
        return before >= 0 && automaton.accepts(step(start, before));
      case Assertions.UNIX_LINE_START:
        return before == Input.END || before == '\n';
      case Assertions.LINE_START:
        return before == Input.END || before == '\n' || (before == '\r' && read(offset) != '\n');
      default:
        int after = read(offset);
        boolean unix = type == Assertions.UNIX_LINE_END;
        return after == Input.END
            || (after == '\n' ? unix || before != '\r' : after == '\r' && !unix);
    }
  }

  private int cellAt(int state, int index) {
    return automaton.rows[state + automaton.columns[input.chars()[index]]];
  }

  private boolean loops(int cell) {
    return cell > DEAD && automaton.rows[cell + HEADER] == LOOPS;
  }

  /**
   * Passes a run on which a state steps to itself, or all states loop. Returns its last state, in
   * the high half, and the index of its last char. It stops where a block of the memo may end, so
   * the walk misses nothing in between.
   */
  private long passRun(int first, long from) {
    long bound = Math.min(from | (Memo.SMALLEST_BLOCK - 1), input.tokenStart() + input.maxLength());
    int last = (int) (bound - input.base());
    int index = (int) (from - input.base());
    int state = first;
    while (index < last && cellAt(state, index + 1) == state) {
      index++;
    }
    if (loops(state)) {
      for (; index < last; index++) {
        int cell = cellAt(state, index + 1);
        if (!loops(cell)) {
          break;
        }
        state = cell;
      }
    }
    reach = Math.max(reach, input.base() + index);
    return ((long) state << Integer.SIZE) | index;
  }

  /** Notes for the states of a stretch that they lead to its match, or after that to its stop. */
  private void remember(
      int start, long from, long to, int rule, long matchEnd, int alive, long stopped) {
    if (to - from <= Memo.SMALLEST_BLOCK || (memo != null && !memo.entersBlock(from, to))) {
      return;
    }
    int state = settle(start, from);
    for (long offset = from; offset < to && refusal == 0; ) {
      int codePoint = input.codePointAt(offset);
      long previous = offset;
      offset += Character.charCount(codePoint);
      state = settle(step(state, codePoint), offset);
      boolean matches = rule >= 0 && offset <= matchEnd;
      if (matches || automaton.rows[state + HEADER] == LOOPS) {
        memo = memo == null ? new Memo(input) : memo;
        if (memo.entersBlock(previous, offset)) {
          memo.put(state, offset, matches ? rule : -alive, matches ? matchEnd : stopped);
          memo.reach = Math.max(memo.reach, reach);
        }
      }
    }
  }
}

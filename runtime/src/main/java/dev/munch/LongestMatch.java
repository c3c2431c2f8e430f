package dev.munch;

import static dev.munch.Automaton.DEAD;
import static dev.munch.Automaton.LOOPS;

import org.jspecify.annotations.Nullable;

/**
 * The plain interpreter: walks the DFA one code point at a time, and rolls back to the last match.
 * It handles every lexer and every input, and so it defines what the fast path must do.
 */
final class LongestMatch {
  // What find gives instead of a rule.
  static final int NO_MATCH = -1;
  static final int MALFORMED = ScannerInput.MALFORMED;
  static final int TOO_LONG = ScannerInput.BEYOND_LIMIT;

  private final Automaton automaton;
  private final ScannerInput input;

  /** Where the match ends; or where the malformed bytes start, or the limit was passed. */
  long end;

  // Left by walk: the state at the end of the match, and where and why reading stopped.
  private int endState;
  private long stop;
  private boolean cutByMalformed;

  /** Where a walk, perhaps for a look-ahead, was refused more input; or 0. */
  private long refusedAt;

  /** Absent until a walk has had to go back a long way. */
  private @Nullable Memo memo;

  /** The memo has nothing beyond this offset. */
  private long memoEnd;

  private long tokenStart;

  LongestMatch(Automaton automaton, ScannerInput input) {
    this.automaton = automaton;
    this.input = input;
  }

  /** Returns the rule that wins at {@code from}, or a negative code, and sets {@link #end}. */
  int find(int mode, long from) {
    tokenStart = from;
    refusedAt = 0;
    int rule = walk(automaton.modeStarts[mode], from);
    if (refusedAt != 0) {
      end = refusedAt;
      return TOO_LONG;
    }
    if (cutByMalformed) {
      end = stop;
      return MALFORMED;
    }
    if (stop - end > Memo.BLOCK) {
      long matchEnd = end;
      remember(endState, end, stop, Memo.FAILS);
      end = matchEnd;
    }
    return rule;
  }

  private int walk(int start, long from) {
    int[] rows = automaton.rows;
    int state = settle(start, from);
    long offset = from;
    int matchState = state;
    long matchEnd = from;
    int matchHeader = rows[state] > 0 ? rows[state] : 0;
    long loopedAt = -1;
    int codePoint;
    while ((codePoint = codePointAt(offset)) >= 0) {
      state = rows[state + automaton.column(codePoint)];
      if (state == DEAD) {
        break;
      }
      long previous = offset;
      offset += codePoint < Automaton.ASCII ? 1 : input.width(codePoint);
      int header = rows[state];
      if (header < LOOPS) {
        state = settle(state, offset);
        header = rows[state];
      }
      if (header > 0) {
        matchHeader = header;
        matchState = state;
        matchEnd = offset;
        if ((header & Automaton.FINAL) != 0) {
          break;
        }
      } else if (header == LOOPS) {
        loopedAt = offset;
        int verdict = offset <= memoEnd ? recall(state, previous, offset) : Memo.UNKNOWN;
        if (verdict != Memo.UNKNOWN) {
          matchHeader = verdict == Memo.MATCHES ? Integer.MAX_VALUE : matchHeader;
          break;
        }
      } else if (state == DEAD) {
        break;
      }
    }
    end = matchEnd;
    endState = matchState;
    stop = offset;
    refusedAt = codePoint == ScannerInput.BEYOND_LIMIT ? offset : refusedAt;
    // Within a comment or a string, rolling back would only hide the real fault behind others.
    cutByMalformed = codePoint == MALFORMED && (matchHeader == 0 || loopedAt > matchEnd);
    return Automaton.rule(matchHeader);
  }

  /** HotSpot inlines a call for two classes at most, so the two commonest are picked out first. */
  private int codePointAt(long offset) {
    if (input instanceof SequenceInput sequence) {
      return sequence.codePointAt(offset);
    }
    return input instanceof ReaderInput stream
        ? stream.codePointAt(offset)
        : input.codePointAt(offset);
  }

  /** Answers the questions of a state, until it is one that reads. */
  private int settle(int state, long offset) {
    int[] rows = automaton.rows;
    int settled = state;
    while (rows[settled] < LOOPS) {
      boolean holds = holds(Automaton.condition(rows[settled]), offset);
      settled = rows[settled + (holds ? Automaton.IF_TRUE : Automaton.IF_FALSE)];
    }
    return settled;
  }

  private boolean holds(int condition, long offset) {
    int type = automaton.conditionTypes[condition];
    if (type == Automaton.FOLLOWED_BY) {
      return isFollowedBy(automaton.conditionStarts[condition], offset);
    }
    int before = offset == input.contentStart ? '\n' : input.unitAt(offset - 1);
    int after = input.codePointAt(offset);
    return switch (type) {
      case Automaton.LINE_START -> before == '\n' || (before == '\r' && after != '\n');
      case Automaton.UNIX_LINE_START -> before == '\n';
      case Automaton.LINE_END ->
          after == ScannerInput.END || after == '\r' || (after == '\n' && before != '\r');
      default -> after == ScannerInput.END || after == '\n';
    };
  }

  private boolean isFollowedBy(int start, long offset) {
    boolean matches = walk(start, offset) != NO_MATCH;
    if (stop - offset > Memo.BLOCK && refusedAt == 0) {
      remember(start, offset, stop, matches ? Memo.MATCHES : Memo.FAILS);
    }
    return matches;
  }

  private int recall(int state, long previous, long offset) {
    return memo != null && Memo.entersBlock(previous, offset)
        ? memo.get(state, offset)
        : Memo.UNKNOWN;
  }

  /** Walks a stretch again to note its states, so that walks which succeed pay nothing. */
  private void remember(int start, long from, long to, int verdict) {
    int state = start;
    for (long offset = from; offset < to; ) {
      int codePoint = input.codePointAt(offset);
      long previous = offset;
      offset += input.width(codePoint);
      state = settle(automaton.rows[state + automaton.column(codePoint)], offset);
      if (automaton.rows[state] == LOOPS && Memo.entersBlock(previous, offset)) {
        if (memo == null) {
          memo = new Memo(automaton);
        }
        memo.put(state, offset, verdict, tokenStart);
        memoEnd = Math.max(memoEnd, offset);
      }
    }
  }
}

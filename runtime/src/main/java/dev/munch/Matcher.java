package dev.munch;

import static dev.munch.ScannerTables.DEAD;
import static dev.munch.ScannerTables.HEADER;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The careful matcher. It walks the DFA one code point at a time, decides its assertions, and rolls
 * back to the last match. It handles every lexer and every input, and so it defines what the fast
 * loop must do.
 *
 * <p>Two things keep it linear. What a long walk found is kept in a {@link Memo} if its text may be
 * read again. And a walk that may not read on leaves a {@link Pause} to go on from.
 */
final class Matcher {
  /** In place of a rule: none matches. The codes of {@link ScannerInput} come after it. */
  static final int NO_MATCH = -1;

  /** In place of a rule: {@link #opener} won, but its closer never comes. */
  static final int UNCLOSED = -4;

  /**
   * Each closer with back-references that never comes costs a search to the end of the input. So
   * that {@code find()} stays linear, such searches may together pass over the input only so often.
   */
  static final int MAX_PASSES_IN_VAIN = 64;

  // A state's header has one of these bits, and above them the rule or the condition.
  static final int ACCEPTS = 1;
  static final int ASKS = 2;
  static final int HEADER_SHIFT = 2;

  /** The header of a state that may go on not accepting for ever. */
  private static final int LOOPS = 1 << HEADER_SHIFT;

  /** The header of a row that only the fast loop enters, once the match itself has ended. */
  static final int SHORTCUT = 2 << HEADER_SHIFT;

  /** How far the walk from a state at an offset has come. The pauses of one match form a chain. */
  private static final class Pause {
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

  final ScannerTables<?> tables;
  final Appendix appendix;

  /** Where the last token ends, or the last walk's match. */
  long end;

  /** Where the rule's own match ends, without its context or closer. */
  long matchEnd;

  /** Where the last walk stopped reading, or met the limit. */
  long stop;

  /** The last state of the last walk that was alive, before its assertions were decided. */
  int lastState;

  int opener;

  /** The code of a read that was refused, or 0. Then every walk of this match gives up. */
  int refusal;

  /** After a refusal, the offset from which the match still needs its text to go on. */
  long needed;

  /** No walk has read beyond this offset since it was last cleared. */
  long furthest;

  private final ScannerInput input;
  private final int[] cells;
  private @Nullable Memo memo;
  private @Nullable Pause paused;
  private @Nullable Pause resumable;
  private @Nullable Endings endings;
  private @Nullable Groups groups;

  Matcher(ScannerTables<?> tables, ScannerInput input) {
    this.tables = tables;
    this.input = input;
    appendix = tables.appendix();
    cells = tables.cells;
  }

  /** Forgets all that was learned about the text. */
  void forget() {
    memo = null;
    paused = null;
    if (endings != null) {
      endings.forget();
    }
  }

  /** Returns the offset before which the fast loop would have to find out again what this knows. */
  long knowsUntil() {
    return Math.max(memo == null ? 0 : memo.end, paused == null ? 0 : paused.from + 1);
  }

  /** Returns the rule that wins from a start state at an offset, or a negative code. */
  int find(int start, long from) {
    refusal = 0;
    resumable = paused;
    paused = null;
    if (memo != null && memo.end < input.tokenStart) {
      memo = null;
    }
    int rule = run(start, from, /* givenBack= */ false);
    matchEnd = end;
    if (rule < 0 || !hasEnding(rule)) {
      return rule;
    }
    long won = end;
    endings = endings == null ? new Endings(this, input) : endings;
    long found = endings.tokenEnd(rule, from, won);
    if (refusal != 0) {
      pause(start, from, rule, won);
      return refusal;
    }
    matchEnd = Math.min(won, found);
    end = found;
    opener = rule;
    return found < 0 ? UNCLOSED : rule;
  }

  boolean missesTooMany() {
    return endings != null && endings.readInVain > MAX_PASSES_IN_VAIN * stop;
  }

  Groups groups() {
    if (groups == null) {
      groups = new Groups(this, input);
    }
    return groups;
  }

  /**
   * Returns the rule of the longest match from a state, or a negative code.
   *
   * @param givenBack whether the match is only looked at, so that it may be read again
   */
  int run(int start, long from, boolean givenBack) {
    int state = start;
    long offset = from;
    int rule = NO_MATCH;
    long ruleEnd = from;
    int ruleState = start;
    long loopedAt = -1;
    for (Pause pause = resumable; pause != null; pause = pause.other) {
      if (pause.from == from && pause.start == start) {
        state = pause.state;
        offset = pause.offset;
        rule = pause.rule;
        ruleEnd = pause.end;
        ruleState = pause.endState;
        loopedAt = pause.loopedAt;
      }
    }

    boolean wasFinished = state == DEAD;
    int alive = state;
    long previous = offset;
    int known = Memo.UNKNOWN;
    while (state != DEAD) {
      alive = state;
      state = settle(state, offset);
      if (state == DEAD
          || (memo != null && (known = memo.find(state, previous, offset)) != Memo.UNKNOWN)) {
        break;
      }
      int header = cells[state + HEADER];
      if ((header & ACCEPTS) != 0) {
        rule = header >> HEADER_SHIFT;
        ruleEnd = offset;
        ruleState = state;
      }
      loopedAt = header == LOOPS ? offset : loopedAt;
      // A state without edges needs no more text.
      int codePoint = cells[state + ScannerTables.UNCLASSIFIED] == DEAD ? NO_MATCH : read(offset);
      if (codePoint < 0) {
        break;
      }
      state = step(state, codePoint);
      previous = offset;
      offset += state == DEAD ? 0 : Character.charCount(codePoint);
    }
    if (refusal != 0) {
      Pause pause = pause(start, from, rule, ruleEnd);
      pause.state = alive;
      pause.offset = offset;
      pause.endState = ruleState;
      pause.loopedAt = loopedAt;
      needed = rule >= 0 && ruleEnd > input.tokenStart ? ruleEnd : offset;
      return refusal;
    }

    long stopped = offset;
    long walkedTo = wasFinished ? from : offset;
    if (known != Memo.UNKNOWN) {
      Memo memo = requireNonNull(this.memo);
      int outcome = memo.outcome(known);
      stopped = memo.offset(known);
      walkedTo = previous;
      furthest = Math.max(furthest, memo.furthest);
      rule = outcome >= 0 ? outcome : rule;
      ruleEnd = outcome >= 0 ? stopped : ruleEnd;
      alive = outcome >= 0 ? alive : -outcome;
    }

    // Walking the stretch again means that walks which need no memo pay nothing for it.
    if (givenBack || (rule >= 0 && hasEnding(rule))) {
      remember(start, from, walkedTo, rule, ruleEnd, alive, stopped);
    } else if (loopedAt > ruleEnd) {
      remember(ruleState, ruleEnd, walkedTo, NO_MATCH, ruleEnd, alive, stopped);
    }
    if (refusal != 0) {
      return refusal;
    }
    end = ruleEnd;
    stop = stopped;
    lastState = alive;
    return rule;
  }

  /** Reads a code point as the walks do. */
  int read(long offset) {
    int codePoint = input.codePointAt(offset);
    furthest = Math.max(furthest, offset);
    if (codePoint < 0) {
      stop = offset;
      refusal = codePoint < ScannerInput.END ? codePoint : refusal;
    }
    return codePoint;
  }

  /** Returns where a state that reads leads on a code point. */
  int step(int state, int codePoint) {
    int next = cells[state + tables.column(codePoint)];
    return cells[next + HEADER] == SHORTCUT ? DEAD : next;
  }

  boolean accepts(int state) {
    return (cells[state + HEADER] & ACCEPTS) != 0;
  }

  /** Decides the assertions of a state until it is one that reads. Dead after a refusal. */
  int settle(int state, long offset) {
    int settled = state;
    for (int header; ((header = cells[settled + HEADER]) & ASKS) != 0; ) {
      int answer =
          holds(header >> HEADER_SHIFT, offset) ? ScannerTables.IF_TRUE : ScannerTables.IF_FALSE;
      settled = refusal != 0 ? DEAD : cells[settled + answer];
    }
    return settled;
  }

  boolean holds(int condition, long offset) {
    int type = appendix.conditionTypes[condition];
    int start = appendix.conditionStarts[condition];
    if (type == Appendix.LOOK_AHEAD) {
      return run(start, offset, /* givenBack= */ true) >= 0;
    }
    int before = input.codePointBefore(offset);
    switch (type) {
      case Appendix.LOOK_BEHIND:
        return before >= 0 && accepts(step(start, before));
      case Appendix.UNIX_LINE_START:
        return before < 0 || before == '\n';
      case Appendix.LINE_START:
        return before < 0 || before == '\n' || (before == '\r' && read(offset) != '\n');
      default:
        int after = read(offset);
        boolean unix = type == Appendix.UNIX_LINE_END;
        return after == ScannerInput.END
            || (after == '\n' ? unix || before != '\r' : after == '\r' && !unix);
    }
  }

  private boolean hasEnding(int rule) {
    int ending = appendix.rules[rule].ending;
    return ending != Appendix.AT_MATCH && ending != Appendix.RECOVERY;
  }

  /** Keeps a walk that has a match and is finished, unless the caller then says how it goes on. */
  private Pause pause(int start, long from, int rule, long ruleEnd) {
    Pause pause = new Pause();
    pause.start = start;
    pause.from = from;
    pause.offset = ruleEnd;
    pause.rule = rule;
    pause.end = ruleEnd;
    pause.other = paused;
    paused = pause;
    return pause;
  }

  /** Notes for the states of a stretch that they lead to its match, or after that to its stop. */
  private void remember(
      int start, long from, long to, int rule, long ruleEnd, int alive, long stopped) {
    if (to - from <= Memo.SMALLEST_BLOCK
        || from < input.tokenStart
        || (memo != null && !memo.entersBlock(from, to))) {
      return;
    }
    int state = settle(start, from);
    for (long offset = from; offset < to && refusal == 0; ) {
      int codePoint = input.codePointAt(offset);
      long previous = offset;
      offset += Character.charCount(codePoint);
      state = settle(step(state, codePoint), offset);
      boolean matches = rule >= 0 && offset <= ruleEnd;
      if (matches || cells[state + HEADER] == LOOPS) {
        memo = memo == null ? new Memo(input) : memo;
        if (memo.entersBlock(previous, offset)) {
          memo.put(state, offset, matches ? rule : -alive, matches ? ruleEnd : stopped);
          memo.furthest = Math.max(memo.furthest, furthest);
        }
      }
    }
  }
}

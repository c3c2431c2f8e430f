package dev.munch;

import static dev.munch.ScannerTables.ACTION;
import static dev.munch.ScannerTables.DEAD;
import static dev.munch.ScannerTables.RULE_SHIFT;

import org.jspecify.annotations.Nullable;

/**
 * A token, and the loop that turns it into the next one. All that decides the tokens after it is
 * its {@link #end}, its {@link #mode} and the modes {@link #saved}. So steering just assigns those,
 * and look-ahead, marks and relexing are copies of a cursor.
 */
final class Cursor {
  // A filter says which matches to stop at: those with one of its action bits, and unmatched text
  // unless it has FIND. PEEK bounds how far a cursor may get ahead of the current token.
  static final int EVERY_MATCH =
      ScannerTables.TOKENS | ScannerTables.SKIPPED_KINDS | ScannerTables.SKIPPED;
  static final int FIND = 1 << 3;
  static final int PEEK = 1 << 4;

  // A step gives a kind or one of these. After the last three, it can be taken again.
  static final int GO_ON = -1;
  static final int FAULT = -2;
  static final int WAITING = ScannerInput.WAITING;
  static final int MARK_TOO_OLD = -4;
  static final int TOO_FAR_AHEAD = -5;

  // The statuses. PLAIN is a token that is just its rule's match, and MATCHED any other token.
  static final int PLAIN = 0;
  static final int MATCHED = 1;
  static final int BYTE_ORDER_MARK = 2;
  static final int END = 3;
  static final int NONE = 4;

  /** The text so far comes from {@code more} rules, and the next match joins it. */
  static final int JOINING = 5;

  // Unmatched text, which is a fault unless the lexer has a kind for it.
  static final int NO_RULE = 6;
  static final int RECOVERED = 7;
  static final int NOTHING_TO_POP = 8;
  static final int UNFINISHED = 9;
  static final int UNCLOSED = 10;

  // Always faults.
  static final int MALFORMED = 11;
  static final int TOO_DEEP = 12;
  static final int TOO_MANY_UNCLOSED = 13;
  static final int TOO_LONG = 14;

  // The rest of a token that was too long is being passed; or its end was lost, and the input ends.
  static final int PASSING = 15;
  static final int CUT_OFF = 16;

  final ScannerTables<?> tables;
  final ScannerInput input;

  int status = NONE;
  int kind;
  long start;
  long end;
  int mode;
  @Nullable ScannerState saved;

  /** The last rule that matched. */
  int rule;

  // Unless the status is PLAIN: that rule's own match, or else the attempt up to where it failed,
  // and the last state that was alive. For a token that is too long, that is the start state.
  long matchStart;
  long matchEnd;
  int state;

  Cursor(ScannerTables<?> tables, ScannerInput input) {
    this.tables = tables;
    this.input = input;
    kind = tables.noKind;
  }

  /**
   * Moves on to the next match that the filter stops at. Returns its kind, or why there is none.
   */
  int advance(int filter) {
    Lanes lanes = input.lanes;
    if (lanes == null
        || end != lanes.from
        || mode != lanes.mode
        || (filter & EVERY_MATCH) != lanes.filter
        || status >= JOINING
        || end < input.carefulUntil) {
      return scan(filter);
    }
    // The fact is unpacked here, since HotSpot would not inline a call that has only just got hot.
    long fact = lanes.facts[lanes.next];
    if (fact < 0) {
      return scan(filter);
    }
    lanes.next++;
    start = lanes.base + ((int) fact >> Character.SIZE);
    end = lanes.from = lanes.base + (char) fact;
    status = PLAIN;
    rule = (int) (fact >> Integer.SIZE);
    kind = tables.ruleKinds[rule];
    return kind;
  }

  /**
   * The fast loop. It needs no bound, since the window ends in a char that has no class. The method
   * is too long for HotSpot to inline, which keeps its callers short enough to be inlined.
   */
  private int scan(int filter) {
    int result = GO_ON;
    while (result == GO_ON) {
      if (end < input.carefulUntil || status >= TOO_LONG) {
        result = input.tokenizer().step(this, filter);
        continue;
      }
      Lanes lanes = input.lanes;
      if (lanes != null
          && end >= lanes.idleUntil
          && status < JOINING
          && lanes.catchUp(this, filter)) {
        return advance(filter);
      }
      int[] cells = tables.cells;
      char[] columns = tables.columns;
      char[] chars = input.chars;
      int skips = status == JOINING ? 0 : ~filter & EVERY_MATCH;
      int at = (int) (end - input.base);
      int from;
      int row;
      int cell;
      int action;
      do {
        from = at;
        row = tables.start(mode, chars, at);
        for (; ; at++) {
          cell = cells[row + columns[chars[at]]];
          if (cell != row) { // While a state steps to itself, no load waits for the one before.
            if (cell <= DEAD) {
              break;
            }
            row = cell;
          }
        }
        action = cell == DEAD ? cells[row + ACTION] : 0;
      } while ((action & skips) != 0);
      long base = input.base;
      if ((action & EVERY_MATCH) != 0 && status != JOINING) {
        start = base + from;
        end = base + at;
        status = PLAIN;
        rule = (action >> RULE_SHIFT) - 1;
        kind = tables.ruleKinds[rule];
        return kind;
      }
      result = finishMatch(base + from, base + at, row, cell != DEAD, filter);
    }
    return result;
  }

  /**
   * Takes over where the loop has stopped: at an action that does more than give or skip a token,
   * or else at the window's end, a surrogate pair or a char that is yet to be classified.
   */
  private int finishMatch(long from, long stop, int lastRow, boolean readsOn, int filter) {
    beginMatch(from);
    int[] cells = tables.cells;
    int row = lastRow;
    int actionColumn = ACTION;
    long at = stop;
    // A state without edges needs no more text, and a stream must not be read in vain.
    while (readsOn && cells[row + ScannerTables.UNCLASSIFIED] != DEAD) {
      int codePoint = input.codePointAt(at);
      if (codePoint == ScannerInput.END) {
        actionColumn = ScannerTables.AT_EDGE;
        break;
      }
      if (codePoint < 0 || codePoint == ScannerInput.SENTINEL || end < input.carefulUntil) {
        return input.tokenizer().step(this, filter);
      }
      int next = cells[row + tables.column(codePoint)];
      if (next == DEAD) {
        break;
      }
      row = next;
      at += Character.charCount(codePoint);
      at = input.base + tables.stay(row, input.chars, (int) (at - input.base));
    }
    int action = cells[row + actionColumn];
    int winner = (action >> RULE_SHIFT) - 1;
    if (action == 0 && actionColumn != ACTION && at == start) {
      return endInput();
    }
    if (winner < 0 || at - start > input.maxLength || !changeMode(tables.effects[winner])) {
      return input.tokenizer().step(this, filter);
    }
    for (int cut = ScannerTables.cut(action); cut > 0; cut--) {
      at -= input.splitsPair(at - 1) ? 2 : 1;
    }
    return accept(winner, at, at, filter);
  }

  /** Makes this the progress toward a token whose next match starts at an offset. */
  void beginMatch(long from) {
    kind = tables.noKind;
    end = from;
    if (status != JOINING) {
      status = NONE;
      start = from;
    }
    input.tokenStart = start;
  }

  /** Adds a match to the token, after its rule has changed the mode. */
  int accept(int winner, long ownEnd, long tokenEnd, int filter) {
    rule = winner;
    matchStart = end;
    matchEnd = ownEnd;
    end = tokenEnd;
    int outcome = tables.effects[winner] & ScannerTables.OUTCOME;
    if (outcome == ScannerTables.MORE) {
      status = JOINING;
      return GO_ON;
    }
    if (outcome == ScannerTables.RECOVER) {
      return unmatched(RECOVERED, filter);
    }
    status = MATCHED;
    kind = tables.ruleKinds[winner];
    return finishToken(isStopOf(filter));
  }

  /** Returns whether a filter stops at this token. */
  boolean isStopOf(int filter) {
    if (status > MATCHED) {
      return status != BYTE_ORDER_MARK || (filter & ScannerTables.SKIPPED) != 0;
    }
    if ((tables.effects[rule] & ScannerTables.OUTCOME) != ScannerTables.SKIP) {
      return (filter & FIND) == 0 || kind != tables.unmatchedKind;
    }
    return (filter & (kind == tables.noKind ? ScannerTables.SKIPPED : ScannerTables.SKIPPED_KINDS))
        != 0;
  }

  int unmatched(int why, int filter) {
    status = why;
    kind = tables.unmatchedKind;
    return finishToken((filter & FIND) == 0);
  }

  /** Text that holds malformed bytes is a fault, whatever the filter. */
  private int finishToken(boolean stops) {
    if (input.firstMalformed(start, end) >= 0) {
      return fail(MALFORMED);
    }
    return stops ? result() : GO_ON;
  }

  int fail(int why) {
    status = why;
    kind = tables.noKind;
    return FAULT;
  }

  int endInput() {
    status = status == CUT_OFF ? CUT_OFF : END;
    kind = tables.endKind;
    return kind;
  }

  boolean isEnd() {
    return status == END || status == CUT_OFF;
  }

  /** Returns what the step gave that led to this token. */
  int result() {
    return isFault() ? FAULT : kind;
  }

  boolean isFault() {
    return status >= NO_RULE && status <= TOO_LONG && kind == tables.noKind;
  }

  /** Changes the mode as a rule or a parser asks. Returns false if the stack does not allow it. */
  boolean changeMode(int effect) {
    int change = effect & ScannerTables.CHANGE;
    if (change == ScannerTables.POP) {
      if (saved == null) {
        return false;
      }
      mode = saved.mode;
      saved = saved.saved;
    } else if (change != 0) {
      if (change == ScannerTables.PUSH) {
        if (depth() >= input.maxDepth) {
          return false;
        }
        saved = state();
      }
      mode = effect >> ScannerTables.MODE_SHIFT;
    }
    return true;
  }

  int depth() {
    return saved == null ? 0 : saved.depth + 1;
  }

  ScannerState state() {
    return new ScannerState(tables, mode, saved);
  }

  /** Makes this the place between two tokens. */
  void moveTo(long offset, int newMode, @Nullable ScannerState newSaved) {
    status = NONE;
    kind = tables.noKind;
    start = offset;
    end = offset;
    mode = newMode;
    saved = newSaved;
  }

  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  Cursor copyFrom(Cursor other) {
    status = other.status;
    kind = other.kind;
    start = other.start;
    end = other.end;
    mode = other.mode;
    rule = other.rule;
    if (saved != other.saved) {
      saved = other.saved;
    }
    if (status != PLAIN) {
      matchStart = other.matchStart;
      matchEnd = other.matchEnd;
      state = other.state;
    }
    return this;
  }

  /** Notes where the rule's own match lies, which a plain token leaves to its bounds. */
  void pinMatch() {
    if (status == PLAIN) {
      status = MATCHED;
      matchStart = start;
      matchEnd = end;
    }
  }
}

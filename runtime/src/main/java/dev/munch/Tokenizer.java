package dev.munch;

import static dev.munch.ScannerTables.DEAD;
import static java.util.Objects.requireNonNull;

/**
 * Takes a {@link Cursor} over one match that the fast loop has left to the {@link Matcher}, and
 * deals with all that can go wrong there: unmatched text, the mode stack and the limits.
 */
final class Tokenizer {
  /** Holding this much skipped text for {@code ready()} does no harm, however low the limit. */
  private static final int MIN_AHEAD = 1 << 16;

  /** An attempt that reads further than this is the matcher's, which remembers it. */
  private static final int LONGEST_ATTEMPT = 16;

  final Matcher matcher;

  private final ScannerTables<?> tables;
  private final ScannerInput input;

  Tokenizer(ScannerTables<?> tables, ScannerInput input) {
    this.tables = tables;
    this.input = input;
    matcher = new Matcher(tables, input);
  }

  /** Deals with the one match, or the lack of one, at a token's end. */
  int step(Cursor token, int filter) {
    int result = token.status >= Cursor.TOO_LONG ? passRest(token) : match(token, filter);
    input.updateGate();
    return result;
  }

  private int match(Cursor token, int filter) {
    token.beginMatch(token.end);
    if (token.end == 0 && tables.skipsByteOrderMark) {
      int first = input.unitAt(0);
      if (first == ScannerInput.WAITING) {
        return Cursor.WAITING;
      }
      if (first == ScannerInput.BYTE_ORDER_MARK) {
        token.end = 1;
        token.status = Cursor.BYTE_ORDER_MARK;
        return token.isStopOf(filter) ? token.kind : Cursor.GO_ON;
      }
    }
    if (input.marks != null && input.marks.block(token.end)) {
      return Cursor.MARK_TOO_OLD;
    }
    long ahead = token.start - requireNonNull(input.current).end;
    if (ahead > input.maxLength && ((filter & Cursor.PEEK) != 0 || ahead > MIN_AHEAD)) {
      return Cursor.TOO_FAR_AHEAD;
    }

    int start = start(token.mode);
    int rule = matcher.find(start, token.end);
    if (rule == ScannerInput.WAITING) {
      return Cursor.WAITING;
    }
    if (rule == Matcher.UNCLOSED && (filter & Cursor.FIND) != 0 && !matcher.missesTooMany()) {
      return passCodePoint(token, token.end, DEAD, filter);
    }
    if (rule == Matcher.NO_MATCH) {
      return passCodePoint(token, matcher.stop, matcher.lastState, filter);
    }
    long end = rule >= 0 ? matcher.end : rule == Matcher.UNCLOSED ? passToEnd() : matcher.stop;
    if (matcher.refusal == ScannerInput.WAITING) {
      return Cursor.WAITING;
    }
    if (matcher.refusal != 0 || end - token.start > input.maxLength) {
      return tooLong(token, start, end);
    }
    if (rule == Matcher.UNCLOSED) {
      token.rule = matcher.opener;
      token.end = end;
      return token.start == end ? token.endInput() : unclosed(token, filter);
    }
    if (token.changeMode(tables.effects[rule])) {
      return token.accept(rule, matcher.matchEnd, end, filter);
    }
    boolean pushes = (tables.effects[rule] & ScannerTables.CHANGE) == ScannerTables.PUSH;
    if (!pushes && end == token.end) {
      // An empty match that changes nothing would be found again and again.
      return passCodePoint(token, end, DEAD, filter);
    }
    token.end = end;
    return pushes ? token.fail(Cursor.TOO_DEEP) : token.unmatched(Cursor.NOTHING_TO_POP, filter);
  }

  /** Returns the start state that leaves all it asks about the char before to the matcher. */
  private int start(int mode) {
    int start = tables.starts[mode];
    return start >= 0 ? start : tables.cells[~start + ScannerTables.UNCLASSIFIED];
  }

  /** A closer can be out of reach before the input ends, as one that needs its start is. */
  private long passToEnd() {
    for (int codePoint; (codePoint = matcher.read(matcher.stop)) >= 0; ) {
      matcher.stop += Character.charCount(codePoint);
    }
    return matcher.stop;
  }

  /** Only {@code find()} that has met its bound makes this a fault whatever the lexer's kinds. */
  private static int unclosed(Cursor token, int filter) {
    return (filter & Cursor.FIND) == 0
        ? token.unmatched(Cursor.UNCLOSED, filter)
        : token.fail(Cursor.TOO_MANY_UNCLOSED);
  }

  /** Makes the code point at the token's end unmatched, after an attempt that got to a stop. */
  private int passCodePoint(Cursor token, long stop, int lastState, int filter) {
    int codePoint = input.codePointAt(token.end);
    if (codePoint == ScannerInput.END) {
      return token.start == token.end
          ? token.endInput()
          : token.unmatched(Cursor.UNFINISHED, filter);
    }
    if (codePoint < 0) {
      return codePoint == ScannerInput.WAITING
          ? Cursor.WAITING
          : tooLong(token, start(token.mode), token.end);
    }
    token.matchStart = token.end;
    token.matchEnd = stop;
    token.state = lastState;
    token.end += Character.charCount(codePoint);
    int result = token.unmatched(Cursor.NO_RULE, filter);
    if (result == Cursor.GO_ON && input.carefulUntil <= token.end) {
      token.end = input.base + skipUnmatched(token.mode, (int) (token.end - input.base));
    }
    return result;
  }

  /** Returns the first index of the window from which the table cannot rule out a match. */
  private int skipUnmatched(int mode, int from) {
    int[] cells = tables.cells;
    char[] columns = tables.columns;
    char[] chars = input.chars;
    for (int at = from; ; at++) {
      int row = tables.start(mode, chars, at);
      for (int index = at, cell; ; row = cell) {
        cell = cells[row + columns[chars[index++]]];
        if (cell == DEAD && cells[row + ScannerTables.ACTION] == 0 && !matcher.accepts(row)) {
          break;
        }
        int mayMatch = cells[row + ScannerTables.HEADER] & (Matcher.ACCEPTS | Matcher.ASKS);
        if (cell <= DEAD || mayMatch != 0 || index - at > LONGEST_ATTEMPT) {
          return at;
        }
      }
    }
  }

  private static int tooLong(Cursor token, int start, long stop) {
    token.matchStart = token.end;
    token.state = start;
    token.end = stop;
    return token.fail(Cursor.TOO_LONG);
  }

  /**
   * Goes on after a token that was too long. The matcher resumes its walk again and again, and in
   * between the cursor moves up to the first char that the walk still needs. If it turns out to
   * need one that is gone, the token's end is not known, and so neither is any later token.
   */
  private int passRest(Cursor token) {
    while (token.status != Cursor.CUT_OFF) {
      token.status = Cursor.PASSING;
      token.start = token.end = input.tokenStart = Math.max(token.start, token.matchStart);
      if (input.marks != null && input.marks.block(token.end)) {
        return Cursor.MARK_TOO_OLD;
      }
      int rule = matcher.find(token.state, token.matchStart);
      boolean isStray = rule == Matcher.NO_MATCH && token.matchStart == token.start;
      int codePoint = isStray ? matcher.read(token.start) : 0;
      if (matcher.refusal == ScannerInput.WAITING) {
        return Cursor.WAITING;
      }
      long next = rule >= 0 ? matcher.end : rule == ScannerInput.BEYOND_LIMIT ? matcher.needed : -1;
      next = isStray ? token.start + (codePoint < 0 ? 0 : Character.charCount(codePoint)) : next;
      if (next < token.start + (rule == ScannerInput.BEYOND_LIMIT ? 1 : 0)) {
        token.status = Cursor.CUT_OFF;
        break;
      }
      token.start = token.end = next;
      if (rule != ScannerInput.BEYOND_LIMIT) {
        int effect = rule >= 0 ? tables.effects[rule] : 0;
        if (!token.changeMode(effect) || (effect & ScannerTables.OUTCOME) != ScannerTables.MORE) {
          token.status = Cursor.NONE;
          return Cursor.GO_ON;
        }
        token.matchStart = next;
        token.state = start(token.mode);
      }
    }
    return token.endInput();
  }
}

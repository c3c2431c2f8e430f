package dev.munch;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Says what is wrong with a token of one input, and where. Results that a scanner throws have a
 * wide type, so that verifying the scanner does not load {@link LexException}.
 */
final class Faults {
  /** How much is read again at once, so that a list of errors need not do so for each. */
  private static final int REREAD = 1 << 18;

  private final Cursor current;
  private final ScannerInput input;
  private final Matcher matcher;
  private final Expectations expectations;

  /** The part of the file, or of the bytes, that was read again last. */
  private @Nullable ScannerInput reread;

  // No malformed bytes lie between these offsets. Many failed attempts may cover the same text.
  private long soundFrom;
  private long soundUntil;

  Faults(Cursor current) {
    this.current = current;
    input = current.input;
    matcher = input.tokenizer().matcher;
    expectations = new Expectations(matcher);
  }

  /** Returns a problem at the start of the current token. */
  RuntimeException atCurrent(String problem) {
    return at(current, current.start, problem);
  }

  /** Returns a problem at a token that was copied earlier, or at a range that starts with it. */
  LexException atLexeme(Lexeme<?> first, long end, boolean underlines, String problem) {
    input.tokenStart = current.start;
    long start = first.start();
    ScannerInput holder = input;
    if (!Excerpt.holdsLine(input, offsetIn(input, start), first.text())) {
      holder = rereadAround(start, first.text());
    }
    long from = offsetIn(holder, start);
    long length = underlines ? Math.max(offsetIn(holder, end) - from, first.text().length()) : 0;
    String excerpt =
        Excerpt.holds(holder, from, first.text())
            ? Excerpt.of(holder, from, length)
            : Excerpt.of(first.text(), underlines ? end - start : 0);
    return exception(problem, excerpt, start, start, end, first.line(), first.column());
  }

  /** Shows the current token with its place. It reads nothing, as a debugger may call it. */
  String describeCurrent() {
    Lines place = input.lines().count(current.start);
    String at = " at " + place.line() + ":" + place.column(current.start);
    Enum<?> kind = (Enum<?>) current.tables.kinds[current.kind];
    if (kind == null && !current.isFault() && current.status > Cursor.BYTE_ORDER_MARK) {
      return (current.isEnd() ? "the end of input" : "no token") + at;
    }
    String what = kind != null ? kind.name() : current.isFault() ? "faulty" : "skipped";
    return what + " " + quoted(current) + at;
  }

  /** Explains what a step has given in place of a kind, for the current token or one ahead. */
  RuntimeException of(int code, Cursor token) {
    switch (code) {
      case Cursor.WAITING:
        return new IllegalStateException(
            "The next token needs more input. Call feed() or end() until ready() is true.");
      case Cursor.MARK_TOO_OLD:
        return atCurrent(
            "an open mark lies further back than"
                + Messages.lengthLimit(input.maxLength, "Close marks sooner"));
      case Cursor.TOO_FAR_AHEAD:
        return atCurrent(
            "a peek from here goes further than"
                + Messages.lengthLimit(input.maxLength, "Call next() first"));
      default:
        return of(token);
    }
  }

  private LexException of(Cursor token) {
    switch (token.status) {
      case Cursor.NO_RULE:
        return noRule(token);
      case Cursor.RECOVERED:
        return recovered(token);
      case Cursor.NOTHING_TO_POP:
        return at(token, token.start, quoted(token) + " closes something that was never opened.");
      case Cursor.UNFINISHED:
      case Cursor.UNCLOSED:
        return unfinished(token);
      case Cursor.MALFORMED:
        return malformed(token, input.firstMalformed(token.start, input.base + input.limit));
      case Cursor.TOO_DEEP:
        return at(token, token.start, Messages.tooDeep(input.maxDepth));
      case Cursor.TOO_MANY_UNCLOSED:
        return at(
            token,
            token.start,
            name(token)
                + " starts here, but is never closed. find() has met too many such openers: it has searched the input "
                + Matcher.MAX_PASSES_IN_VAIN
                + " times for their closers.");
      case Cursor.TOO_LONG:
        return at(
            token,
            token.start,
            Messages.tooLong(input.maxLength)
                + " Scanning goes on after the token or, if its end cannot be known, the input ends here.");
      default:
        return at(token, token.start, quoted(token) + " is not allowed here.");
    }
  }

  LexException malformed(Cursor token, long offset) {
    return at(token, offset, requireNonNull(input.decoder).describe(offset));
  }

  private LexException noRule(Cursor token) {
    long from = token.matchStart;
    int found = codePointAt(from);
    // A lone CR is the fault itself, and not a line end that has gone wrong.
    if (token.matchEnd > from + (found == '\r' ? 1 : 0)) {
      String name = token.start < from ? name(token) : expectations.kinds(token.state);
      return begun(token, from, token.matchEnd, token.state, name);
    }
    String problem = "no rule matches at " + Messages.show(found);
    if (token.start < from) {
      problem +=
          (matcher.appendix.label(token.tables.ruleKinds[token.rule]) == null
                  ? ", inside the "
                  : ", inside ")
              + name(token);
      problem += " that starts at " + place(token.start);
      problem += token.matchEnd == from ? expectations.characters(token.state) : "";
    }
    String binary =
        " The input may be binary, or UTF-16 without a byte-order mark: name its charset.";
    return at(token, from, problem + "." + (found == 0 ? binary : ""));
  }

  private LexException unfinished(Cursor token) {
    String problem = name(token) + " starts here, but the input ends inside " + quoted(token);
    Appendix.Rule rule = matcher.appendix.rules[token.rule];
    if (token.status == Cursor.UNCLOSED
        && rule.ending == Appendix.CLOSER
        && rule.literals.length > 0) {
      problem += ": expected " + Messages.showLiteral(rule.literals[0]);
    }
    return at(token, token.start, token.end, token.start, problem + ".");
  }

  /** Finds where the strict regex of a rule that recovers fails on its match. */
  private LexException recovered(Cursor token) {
    long maxLength = input.revisit(token);
    long offset = token.matchStart;
    int state;
    try {
      state = matcher.appendix.rules[token.rule].first;
      while (offset < token.matchEnd) {
        int codePoint = codePointAt(offset);
        int next = matcher.step(matcher.settle(state, offset), codePoint);
        if (next == ScannerTables.DEAD) {
          break;
        }
        offset += Character.charCount(codePoint);
        state = next;
      }
    } finally {
      input.maxLength = maxLength;
    }
    input.readAhead(offset);
    return begun(token, token.start, offset, state, name(token));
  }

  /** Explains a token that has gone wrong at a later offset, in a state. */
  private LexException begun(Cursor token, long from, long fault, int state, String name) {
    long malformed = firstMalformed(from, Math.min(fault + 1, input.base + input.limit));
    String start = token.start < from ? "at " + place(token.start) : "here";
    String problem = name + " starts " + start + ", but ";
    if (malformed >= 0) {
      problem +=
          "goes wrong at "
              + place(malformed)
              + ": "
              + requireNonNull(input.decoder).describe(malformed);
      return at(token, from, malformed, malformed, problem);
    }
    int found = codePointAt(fault);
    found = found == '\r' && !expectations.leadsOn(state, '\n') ? '\n' : found;
    problem +=
        found == ScannerInput.END
            ? "the input ends inside it"
            : "goes wrong at " + place(fault) + ", at " + Messages.show(found);
    problem += expectations.characters(state) + ".";
    return at(token, from, fault, found == ScannerInput.END ? token.start : fault, problem);
  }

  private long firstMalformed(long from, long to) {
    if (from < soundFrom || from > soundUntil) {
      soundFrom = soundUntil = from;
    }
    long found = input.firstMalformed(soundUntil, to);
    soundUntil = found >= 0 ? found : Math.max(soundUntil, to);
    return found;
  }

  private LexException at(Cursor token, long offset, String problem) {
    return at(token, offset, offset, offset, problem);
  }

  private LexException at(Cursor token, long offset, long fault, long shown, String problem) {
    input.tokenStart = current.start;
    Lines place = input.lines().ahead(current.start, offset);
    int line = place.line();
    int column = place.column(offset);
    String excerpt = Excerpt.of(input, shown, 0);
    long end = input.toUnits(Math.max(offset, token.end));
    return exception(
        problem, excerpt, input.toUnits(offset), input.toUnits(fault), end, line, column);
  }

  private LexException exception(
      String problem, String excerpt, long start, long fault, long end, int line, int column) {
    Object name =
        input.sourceName == null && input.decoder != null ? input.decoder.file : input.sourceName;
    String message = (name == null ? "" : name + ":") + line + ":" + column + ": " + problem;
    return new LexException(message + "\n" + excerpt, problem, start, fault, end, line, column);
  }

  /** Reads a file or bytes in memory again, and returns a window on an offset or else the input. */
  private ScannerInput rereadAround(long units, String text) {
    Decoder decoder = input.decoder;
    if (reread != null && Excerpt.holdsLine(reread, offsetIn(reread, units), text)) {
      return reread;
    }
    try {
      ScannerInput again = decoder == null ? null : decoder.reopen();
      if (again == null) {
        return input;
      }
      try {
        for (long read = 0; again.toUnits(read) < units + REREAD && again.unitAt(read) >= 0; ) {
          read = again.base + again.limit;
          again.tokenStart = again.toUnits(read) < units - REREAD ? read : again.tokenStart;
        }
      } finally {
        ScannerInput.close(again.source());
      }
      reread = again;
      return Excerpt.holds(again, offsetIn(again, units), text) ? again : input;
    } catch (UncheckedIOException gone) {
      return input;
    }
  }

  /** The reverse of {@link ScannerInput#toUnits}. Outside the window it gives an offset outside. */
  private static long offsetIn(ScannerInput window, long units) {
    if (window.decoder == null || !window.decoder.countsBytes()) {
      return units;
    }
    long low = window.base - 1;
    for (long high = window.base + window.filled + 1; high - low > 1; ) {
      long middle = (low + high) / 2;
      boolean isBefore = window.toUnits(middle) <= units;
      low = isBefore ? middle : low;
      high = isBefore ? high : middle;
    }
    return low;
  }

  /** Reads nothing new from a stream, and gives U+FFFD for what is not known. */
  private int codePointAt(long offset) {
    int unit = input.knownUnitAt(offset);
    int next = input.knownUnitAt(offset + 1);
    if (Character.isSurrogatePair((char) unit, (char) next)) {
      return Character.toCodePoint((char) unit, (char) next);
    }
    return unit >= ScannerInput.END ? unit : ScannerInput.SENTINEL;
  }

  private String place(long offset) {
    Lines place = input.lines().ahead(current.start, offset);
    return place.line() + ":" + place.column(offset);
  }

  private String name(Cursor token) {
    return matcher.appendix.name(token.tables.ruleKinds[token.rule]);
  }

  private String quoted(Cursor token) {
    long end = Math.min(token.end, token.start + 2 * Messages.MAX_QUOTED + 1);
    return Messages.quote(input.text(token.start, end));
  }
}

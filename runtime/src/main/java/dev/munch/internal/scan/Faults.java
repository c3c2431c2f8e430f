package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;
import dev.munch.internal.tables.Automaton;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a token, and where. */
public final class Faults {
  /** How much of a file is read again at once, so that a list of errors need not do so for each. */
  private static final int REREAD = 1 << 18;

  private final Scan scan;
  private final Automaton automaton;

  /** By state, the tokens that it may lead to, in words. */
  private final Map<Integer, String> begun = new HashMap<>();

  private @Nullable String sourceName;

  /** The part of the file that was read again last. */
  private @Nullable Input reread;

  Faults(Scan scan) {
    this.scan = scan;
    this.automaton = scan.lexicon.automaton;
  }

  /** Names the present source. */
  public void setSourceName(String name) {
    sourceName = name;
  }

  /** Returns a problem at the start of the current token. */
  public Fault atCurrent(String problem) {
    return at(scan.token, scan.token.start, problem);
  }

  /**
   * Returns a problem at a token that was copied earlier, or at a range that starts with it.
   *
   * @param start where the token starts, in the users' units
   * @param end where the token or the range ends, likewise
   */
  public Fault atCopy(
      String text, long start, long end, int line, int column, boolean underline, String problem) {
    Input input = scan.token.input;
    input.beginToken(scan.token.start);
    long from = input.source().fromUnits(start);
    long to = underline ? input.source().fromUnits(Math.min(end, start + Excerpt.MAX_UNITS)) : from;
    Input holder = Excerpt.holdsLine(input, from, text) ? input : rereadAround(from, text);
    holder = holder == null && Excerpt.holds(input, from, text) ? input : holder;
    String excerpt = holder != null ? Excerpt.of(holder, from, to) : Excerpt.of(text, to - from);
    return fault(start, end, line, column, problem, excerpt);
  }

  /** Explains the current token if it has the kind of unmatched text, and else returns null. */
  public @Nullable Fault ofUnmatched() {
    int kind = scan.token.kind;
    return kind == automaton.unmatchedKind && kind != automaton.noKind ? of(scan.token) : null;
  }

  /** Shows the current token with its place. It reads nothing, as a debugger may call it. */
  public String describeCurrent() {
    Cursor token = scan.token;
    Place place = token.input.lines().soFar(token.start);
    String at = " at " + place.line() + ":" + place.column(token.start);
    if (token.kind != automaton.noKind) {
      return scan.lexicon.constant(token.kind) + " " + quoted(token) + at;
    }
    if (token.status == Cursor.END || token.status == Cursor.NONE) {
      return (token.isEnd() ? "the end of input" : "no token") + at;
    }
    return (token.isMatched() ? "skipped " : "faulty ") + quoted(token) + at;
  }

  /** Explains a token that is a fault or unmatched: the current one, or one ahead. */
  Fault of(Cursor token) {
    switch (token.status) {
      case Cursor.MATCHED:
        return at(token, token.start, Messages.notAllowed(quoted(token)));
      case Cursor.NO_RULE:
        return at(token, token.matchStart, noRule(token));
      case Cursor.BOTCHED:
        return at(token, token.start, botched(token));
      case Cursor.NOTHING_TO_POP:
        return at(token, token.start, Messages.nothingToPop(quoted(token)));
      case Cursor.UNFINISHED:
        return at(token, token.start, Messages.unfinished(quoted(token), nameOfRule(token.rule)));
      case Cursor.MALFORMED:
        return malformed(token, token.matchStart);
      case Cursor.TOO_LONG:
        return at(token, token.start, Messages.tooLong(token.input.maxLength()));
      default:
        return at(token, token.start, Messages.tooDeep(scan.tokenizer.maxDepth));
    }
  }

  Fault malformed(Cursor token, long offset) {
    return at(token, offset, token.input.source().describeMalformed(offset));
  }

  void forgetSource() {
    sourceName = null;
    reread = null;
  }

  /** Returns a problem at an offset in or after a token. */
  private Fault at(Cursor token, long offset, String problem) {
    Place place = scan.place(token, offset);
    int line = place.line();
    int column = place.column(offset);
    Input input = token.input;
    String excerpt = Excerpt.of(input, offset, offset);
    long end = input.toUnits(Math.max(offset, token.end));
    return fault(input.toUnits(offset), end, line, column, problem, excerpt);
  }

  private Fault fault(long start, long end, int line, int column, String problem, String excerpt) {
    String name = sourceName != null ? sourceName : scan.source().name();
    String place = (name == null ? "" : name + ":") + line + ":" + column;
    return new Fault(place + ": " + problem + "\n" + excerpt, problem, start, end, line, column);
  }

  /** Returns a part of the file that still has a text at an offset, or else null. */
  private @Nullable Input rereadAround(long offset, String text) {
    if (reread == null || !Excerpt.holdsLine(reread, offset, text)) {
      reread = scan.input.reread(Math.max(0, offset - REREAD), offset + REREAD);
    }
    return reread != null && Excerpt.holds(reread, offset, text) ? reread : null;
  }

  private String botched(Cursor token) {
    Input input = token.input;
    input.revisitToken(token.start);
    long stop = scan.matcher(token).whereBotched(token.rule, token.matchStart, token.matchEnd);
    input.source().readAhead(input, stop);
    return nameOfRule(token.rule) + " starts here, but " + wrongAt(token, stop) + ".";
  }

  private String wrongAt(Cursor token, long offset) {
    int codePoint = codePointAt(token, offset);
    return codePoint == Input.END
        ? "the input ends inside it"
        : "goes wrong at " + place(token, offset) + ", at " + Messages.show(codePoint);
  }

  private String noRule(Cursor token) {
    int first = codePointAt(token, token.matchStart);
    StringBuilder problem = new StringBuilder("no rule matches at ").append(Messages.show(first));
    if (token.mode != 0) {
      problem.append(" in mode ").append(automaton.modeNames[token.mode]);
    }
    if (token.matchEnd > token.matchStart) {
      problem.append(": ").append(begunIn(token.lastState)).append(" starts here, but ");
      problem.append(wrongAt(token, token.matchEnd));
    } else if (token.start < token.matchStart) {
      boolean labelled = automaton.appendix().label(automaton.kinds[token.rule]) != null;
      problem.append(labelled ? ", inside " : ", inside the ").append(nameOfRule(token.rule));
      problem.append(" that starts at ").append(place(token, token.start));
    }
    return problem.append(first == 0 ? ". " + Messages.PERHAPS_BINARY : ".").toString();
  }

  /** Reads nothing new from a stream, and gives U+FFFD for what is not known. */
  private static int codePointAt(Cursor token, long offset) {
    int unit = token.input.knownUnitAt(offset);
    if (Character.isHighSurrogate((char) unit) && token.input.splitsPair(offset + 1)) {
      return Character.toCodePoint((char) unit, (char) token.input.unitAt(offset + 1));
    }
    return unit >= Input.END ? unit : '\uFFFD';
  }

  private String place(Cursor token, long offset) {
    Place place = scan.place(token, offset);
    return place.line() + ":" + place.column(offset);
  }

  private String begunIn(int state) {
    if (!begun.containsKey(state)) {
      begun.put(state, Messages.oneOf(kindsFrom(state), scan.lexicon::name));
    }
    return requireNonNull(begun.get(state));
  }

  /** Returns the kinds of the first matches that a state leads to. */
  private BitSet kindsFrom(int start) {
    BitSet kinds = new BitSet();
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    IntConsumer visit =
        state -> {
          if (!seen.get(state / automaton.rowLength)) {
            seen.set(state / automaton.rowLength);
            pending.add(state);
          }
        };
    visit.accept(start);
    while (!pending.isEmpty()) {
      int state = pending.remove();
      int header = automaton.rows[state + Automaton.HEADER];
      if (automaton.accepts(state)) {
        kinds.set(automaton.kinds[Automaton.rule(header)]);
      } else if (automaton.assertions != null && automaton.asks(state)) {
        visit.accept(automaton.assertions.target(header, true));
        visit.accept(automaton.assertions.target(header, false));
      } else {
        for (int column = Automaton.HEADER + 1; column < automaton.rowLength; column++) {
          visit.accept(automaton.rows[state + column]);
        }
      }
    }
    return kinds;
  }

  private String nameOfRule(int rule) {
    return scan.lexicon.name(automaton.kinds[rule]);
  }

  private static String quoted(Cursor token) {
    long end = Math.min(token.end, token.start + 2 * Messages.MAX_QUOTED + 1);
    return Messages.quote(token.input.text(token.start, end));
  }
}

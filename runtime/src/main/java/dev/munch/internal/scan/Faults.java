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

/** Says what is wrong with a token, and where. */
public final class Faults {
  private final Scan scan;
  private final Automaton automaton;

  /** By state, the tokens that it may lead to, in words. */
  private final Map<Integer, String> begun = new HashMap<>();

  Faults(Scan scan) {
    this.scan = scan;
    this.automaton = scan.lexicon.automaton;
  }

  /** Returns a problem at the start of the current token. */
  public Fault atCurrent(String problem) {
    return at(scan.token, scan.token.start, problem);
  }

  /** Returns a problem at a token that was copied earlier, whose start is in the users' units. */
  public Fault atCopy(String text, long start, int line, int column, String problem) {
    Input input = scan.token.input;
    input.beginToken(scan.token.start);
    long offset = input.source().fromUnits(start);
    String excerpt =
        Excerpt.holds(input, offset, text) ? Excerpt.of(input, offset) : Excerpt.of(text);
    return fault(input, start, line, column, problem, excerpt);
  }

  /** Explains a token that is a fault: the current one, or one ahead. */
  Fault of(Cursor token) {
    Input input = token.input;
    return switch (token.status) {
      case Cursor.NO_RULE -> at(token, token.matchStart, noRule(token));
      case Cursor.NOTHING_TO_POP -> at(token, token.start, Messages.nothingToPop(quoted(token)));
      case Cursor.UNFINISHED ->
          at(token, token.start, Messages.unfinished(quoted(token), nameOfRule(token.rule)));
      case Cursor.MALFORMED ->
          at(token, token.matchStart, input.source().describeMalformed(token.matchStart));
      case Cursor.TOO_LONG -> at(token, token.start, Messages.tooLong(input.maxLength));
      default -> at(token, token.start, Messages.tooDeep(scan.tokenizer.maxDepth));
    };
  }

  /** Returns a problem at an offset in or after a token. */
  Fault at(Cursor token, long offset, String problem) {
    Place place = scan.place(token, offset);
    int line = place.line();
    int column = place.column(offset);
    String excerpt = Excerpt.of(token.input, offset);
    return fault(token.input, token.input.source().toUnits(offset), line, column, problem, excerpt);
  }

  private static Fault fault(
      Input input, long units, int line, int column, String problem, String excerpt) {
    String name = input.source().name();
    String place = (name == null ? "" : name + ":") + line + ":" + column;
    return new Fault(place + ": " + problem + "\n" + excerpt, problem, units, line, column);
  }

  private String noRule(Cursor token) {
    int first = codePointAt(token, token.matchStart);
    StringBuilder problem = new StringBuilder("no rule matches at ").append(Messages.show(first));
    if (token.mode != 0) {
      problem.append(" in mode ").append(automaton.modeNames[token.mode]);
    }
    if (token.matchEnd > token.matchStart) {
      problem.append(": ").append(begunIn(token.lastState)).append(" starts here, but ");
      int last = codePointAt(token, token.matchEnd);
      problem.append(
          last == Input.END
              ? "the input ends inside it"
              : "goes wrong at " + place(token, token.matchEnd) + ", at " + Messages.show(last));
    } else if (token.start < token.matchStart) {
      problem.append(", inside the ").append(nameOfRule(token.rule));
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
    return unit >= Input.END ? unit : Input.SUSPECT;
  }

  private String place(Cursor token, long offset) {
    Place place = scan.place(token, offset);
    return place.line() + ":" + place.column(offset);
  }

  private String begunIn(int state) {
    if (!begun.containsKey(state)) {
      begun.put(state, Messages.oneOf(kindsFrom(state), this::nameOfKind));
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
      } else if (automaton.questions != null && automaton.asks(state)) {
        visit.accept(automaton.questions.target(header, true));
        visit.accept(automaton.questions.target(header, false));
      } else {
        for (int column = Automaton.HEADER + 1; column < automaton.rowLength; column++) {
          visit.accept(automaton.rows[state + column]);
        }
      }
    }
    return kinds;
  }

  private String nameOfRule(int rule) {
    return nameOfKind(automaton.kinds[rule]);
  }

  private String nameOfKind(int kind) {
    return kind == automaton.noKind ? "skipped text" : ((Enum<?>) scan.lexicon.kinds[kind]).name();
  }

  private static String quoted(Cursor token) {
    long end = Math.min(token.end, token.start + 2 * Messages.MAX_QUOTED + 1);
    return Messages.quote(token.input.text(token.start, end));
  }
}

package dev.munch.processor.dfa;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.unicode.CodePointSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known about the conditions at one position. An answer also says something about the code
 * point on one side, and that may settle other conditions. Without this, n rules that start with
 * different look-arounds would need 2^n states.
 */
public final class Answers {
  /** What is known of one condition. */
  public enum Answer {
    YES,
    NO,
    OPEN
  }

  /** What may be on one side of a position: one of a set, or perhaps the edge of the input. */
  private record Neighbour(CodePointSet set, boolean edge) {
    static final Neighbour ANY = new Neighbour(CodePointSet.ALL, true);
    static final Neighbour NONE = new Neighbour(CodePointSet.EMPTY, false);

    Neighbour intersect(Neighbour other) {
      return new Neighbour(set.intersect(other.set), edge && other.edge);
    }

    Neighbour minus(Neighbour other) {
      return new Neighbour(set.minus(other.set), edge && !other.edge);
    }

    boolean isEmpty() {
      return set.isEmpty() && !edge;
    }
  }

  /**
   * Relates a condition to the code point on one side. The condition can hold only if that is in
   * {@code needs}, and is sure to hold if it is in {@code suffices}.
   */
  private record Implication(boolean looksBack, Neighbour needs, Neighbour suffices) {}

  private final List<Condition> conditions;

  /** Worked out on demand, and shared by all answers about the same conditions. */
  private final Map<Integer, Implication> implications;

  private final Map<Integer, Answer> known;
  private final Neighbour before;
  private final Neighbour after;

  private Answers(
      List<Condition> conditions,
      Map<Integer, Implication> implications,
      Map<Integer, Answer> known,
      Neighbour before,
      Neighbour after) {
    this.conditions = conditions;
    this.implications = implications;
    this.known = known;
    this.before = before;
    this.after = after;
  }

  /** Returns the answers at a position of which nothing is known. */
  public static Answers none(List<Condition> conditions) {
    return new Answers(conditions, new HashMap<>(), Map.of(), Neighbour.ANY, Neighbour.ANY);
  }

  /** Returns these answers at a position that one of {@code next} follows. */
  public Answers withNext(CodePointSet next) {
    return new Answers(conditions, implications, known, before, new Neighbour(next, false));
  }

  /** Returns these answers at the end of the input. */
  public Answers atEnd() {
    return new Answers(
        conditions, implications, known, before, new Neighbour(CodePointSet.EMPTY, true));
  }

  /** Returns these answers, one more, and all that follows from it. */
  public Answers with(int condition, boolean holds) {
    Implication implication = implication(condition);
    Neighbour side = implication.looksBack() ? before : after;
    Neighbour narrowed =
        holds ? side.intersect(implication.needs()) : side.minus(implication.suffices());
    return new Answers(
        conditions,
        implications,
        knownAnd(condition, holds),
        implication.looksBack() ? narrowed : before,
        implication.looksBack() ? after : narrowed);
  }

  /** Returns these answers and one more, from which nothing is inferred. */
  Answers withOnly(int condition, boolean holds) {
    return new Answers(conditions, implications, knownAnd(condition, holds), before, after);
  }

  /** Returns what is known of a condition. */
  public Answer to(int condition) {
    Answer given = known.get(condition);
    if (given != null) {
      return given;
    }
    if (isUnknown(before) && isUnknown(after)) {
      return Answer.OPEN;
    }
    Implication implication = implication(condition);
    Neighbour side = implication.looksBack() ? before : after;
    if (side.intersect(implication.needs()).isEmpty()) {
      return Answer.NO;
    }
    return side.minus(implication.suffices()).isEmpty() ? Answer.YES : Answer.OPEN;
  }

  /** Returns the number of answers that were given. */
  int size() {
    return known.size();
  }

  private static boolean isUnknown(Neighbour side) {
    return side.edge() && side.set().equals(CodePointSet.ALL);
  }

  private Map<Integer, Answer> knownAnd(int condition, boolean holds) {
    Map<Integer, Answer> more = new HashMap<>(known);
    more.put(condition, holds ? Answer.YES : Answer.NO);
    return more;
  }

  private Implication implication(int index) {
    Implication implication = implications.get(index);
    if (implication == null) {
      implication = implicationOf(conditions.get(index));
      implications.put(index, implication);
    }
    return implication;
  }

  private static Implication implicationOf(Condition condition) {
    if (condition instanceof Condition.LookBehind behind) {
      Neighbour side = new Neighbour(behind.set(), false);
      return new Implication(true, side, side);
    }
    if (condition instanceof Condition.LookAhead ahead) {
      Regex regex = ahead.regex();
      CodePointSet whole = regex.asSet();
      return new Implication(
          false,
          regex.matchesEmpty()
              ? Neighbour.ANY
              : new Neighbour(regex.edge(/* first= */ true), false),
          whole == null ? Neighbour.NONE : new Neighbour(whole, false));
    }
    if (condition instanceof Condition.LineEnd end) {
      // Before the position, only a CR can keep $ from holding: between it and an LF.
      return new Implication(false, allowedAfter(end, ' '), allowedAfter(end, '\r'));
    }
    return new Implication(true, Neighbour.ANY, Neighbour.NONE);
  }

  /** Returns what can follow the code point {@code before} where a line ends. */
  private static Neighbour allowedAfter(Condition.LineEnd end, int before) {
    CodePointSet.Builder terminators = new CodePointSet.Builder();
    for (int after : new int[] {'\n', '\r'}) {
      if (end.holds(before, after)) {
        terminators.add(after, after);
      }
    }
    return new Neighbour(terminators.build(), end.holds(before, Condition.EDGE));
  }
}

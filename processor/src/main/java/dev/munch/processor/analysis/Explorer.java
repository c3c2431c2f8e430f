package dev.munch.processor.analysis;

import dev.munch.processor.analysis.ProductState.Outcome;
import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds every way in which some automata can match at one place of any text, with a shortest text
 * for each. It heeds assertions and context, so what it finds can happen, and nothing else can.
 * Texts with half of a surrogate pair are left out.
 */
public final class Explorer {
  /** An automaton of a lexer, by the index of its start state: a mode's, or a search's. */
  public record Side(RuleSet lexer, Dfa dfa, int start) {
    /** Returns the minimal automaton of a lexer that has only one rule. */
    public static Side alone(Rule rule, Limits limits) {
      RuleSet lexer = RuleSet.only(rule);
      Subsets subsets = SubsetConstruction.determinize(Thompson.build(lexer, limits), limits);
      return new Side(lexer, Hopcroft.minimize(subsets.dfa()), 0);
    }
  }

  /**
   * A text around a place.
   *
   * @param before the code point before the place, or "" at the start of the input
   * @param text all from the place to the end of the input
   * @param mark the index in the text of the place that the outcomes speak of, or its length
   */
  public record Example(String before, String text, int mark) {
    /** Returns this as the explainer takes it. */
    public MatchExplainer.Text around() {
      return MatchExplainer.Text.of(before + text, before.length());
    }
  }

  /** Thrown when there are too many states to try. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge(int states) {
      super("it takes more than " + states + " states", null, false, false);
    }
  }

  private static final int MAX_STATES = 150_000;

  /** Each state takes a step for each letter. */
  private static final int MAX_STEPS = 12_000_000;

  /** A state, and the last code point of the first text that has led to it. */
  private record Visit(ProductState state, int codePoint, @Nullable Visit previous) {}

  private final List<Side> sides;
  private final Alphabet alphabet;
  private final List<Integer> letters;

  /** By letter, and for the input's start, the first that is the same to all that looks behind. */
  private final Map<Integer, Integer> asBefore = new LinkedHashMap<>();

  /** Prepares to run the automata side by side. */
  public Explorer(Side... sides) {
    this.sides = List.of(sides);
    List<CodePointSet> sets =
        new ArrayList<>(List.of(CodePointSet.of('\n'), CodePointSet.of('\r')));
    List<Condition> behind = new ArrayList<>();
    for (Side side : sides) {
      sets.addAll(side.dfa.alphabet().classes());
      for (Condition condition : side.lexer.conditions()) {
        if (!(condition instanceof Condition.LookAhead)) {
          behind.add(condition);
        }
      }
    }
    alphabet = new Alphabet(sets);
    letters =
        Samples.letters(alphabet).stream()
            .map(Samples.Letter::codePoint)
            .filter(letter -> Character.getType(letter) != Character.SURROGATE)
            .toList();
    Map<List<Boolean>, Integer> firsts = new HashMap<>();
    IntStream.concat(IntStream.of(Assertions.EDGE), letters.stream().mapToInt(Integer::intValue))
        .forEach(
            letter -> {
              List<Boolean> answers = new ArrayList<>();
              for (Condition condition : behind) {
                answers.add(Assertions.holds(condition, letter, '\n'));
                answers.add(Assertions.holds(condition, letter, ' '));
              }
              asBefore.put(letter, firsts.computeIfAbsent(answers, unused -> letter));
            });
  }

  /** Returns sets of code points that no automaton tells apart. */
  public List<CodePointSet> classes() {
    return letters.stream()
        .map(letter -> alphabet.classes().get(alphabet.classOf(letter)))
        .toList();
  }

  /** Returns all outcomes, a side each, with their examples, the shortest first. */
  public Map<List<Outcome>, Example> explore() {
    return explore(CodePointSet.ALL, state -> true);
  }

  /**
   * As {@link #explore()}, for some texts.
   *
   * @param first the code points that the text may start with; if all, it may also be empty
   * @param hopeful tells where to go on
   */
  public Map<List<Outcome>, Example> explore(CodePointSet first, Predicate<ProductState> hopeful) {
    Map<List<Outcome>, Example> found = new LinkedHashMap<>();
    int limit = Math.min(MAX_STATES, MAX_STEPS / letters.size());
    Set<ProductState> seen = new HashSet<>();
    Deque<Visit> queue = new ArrayDeque<>();
    asBefore.values().stream()
        .distinct()
        .forEach(before -> queue.add(new Visit(ProductState.start(sides, before), before, null)));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      boolean isFirst = visit.previous == null;
      if (!isFirst || first.equals(CodePointSet.ALL)) {
        for (ProductState last : visit.state.next(sides, Assertions.EDGE, Assertions.EDGE)) {
          found.computeIfAbsent(last.outcomes(), unused -> example(visit));
        }
      }
      for (int letter : visit.state.isOver() ? List.<Integer>of() : letters) {
        if (!isFirst || first.contains(letter)) {
          for (ProductState next :
              visit.state.next(sides, letter, asBefore.getOrDefault(letter, letter))) {
            if (hopeful.test(next) && seen.add(next)) {
              queue.add(new Visit(next, letter, visit));
            }
          }
        }
      }
      if (seen.size() > limit) {
        throw new TooLarge(limit);
      }
    }
    return found;
  }

  private static Example example(Visit last) {
    StringBuilder text = new StringBuilder();
    int afterMark = 0;
    Visit visit = last;
    for (; visit.previous != null; visit = visit.previous) {
      text.appendCodePoint(visit.codePoint);
      afterMark = visit.state.isMarked() ? text.length() : afterMark;
    }
    String before = visit.codePoint == Assertions.EDGE ? "" : Character.toString(visit.codePoint);
    return new Example(before, text.reverse().toString(), text.length() - afterMark);
  }
}

package dev.munch.processor.analysis;

import dev.munch.processor.analysis.ProductState.Winner;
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
 * Searches the product of several automata breadth first, to find every combination of longest
 * matches that they can have at one position of any text, with a shortest text for each.
 *
 * <p>Assertions and trailing context are taken into account, so a combination that is not found is
 * impossible. One that is found may still never occur in a scan, because the search does not ask
 * whether a token can start at that position. Texts with a lone surrogate are left out.
 */
public final class Explorer {
  /** One automaton of the product, given by the index of its start state in a lexer's DFA. */
  public record Side(RuleSet lexer, Dfa dfa, int start) {
    /** Returns the minimal automaton of a lexer that has only one rule. */
    public static Side alone(Rule rule, Limits limits) {
      RuleSet lexer = RuleSet.only(rule);
      Subsets subsets = SubsetConstruction.determinize(Thompson.build(lexer, limits), limits);
      return new Side(lexer, Hopcroft.minimize(subsets.dfa()), 0);
    }
  }

  /**
   * A text around the position at which the matches start.
   *
   * @param before the code point before the position, or "" at the start of the input
   * @param text the rest of the input, from the position on
   */
  public record Example(String before, String text) {}

  /** Thrown when there are too many states to try. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge(int states) {
      super("it takes more than " + states + " states", null, false, false);
    }
  }

  private static final int MAX_STATES = 150_000;

  /** Limits the time for large alphabets, since each state takes one step per class. */
  private static final int MAX_STEPS = 12_000_000;

  /** A node of the search tree: a state, and the code point that first led to it. */
  private record Visit(ProductState state, int codePoint, @Nullable Visit previous) {}

  private final List<Side> sides;
  private final Alphabet alphabet;
  private final List<Integer> letters;

  /**
   * Maps each letter, and the start of the input, to the first one that no look-behind or anchor
   * can tell from it. Product states store only that representative, which keeps them few.
   */
  private final Map<Integer, Integer> asBefore = new LinkedHashMap<>();

  /** Prepares to run the automata side by side. */
  public Explorer(Side... sides) {
    this.sides = List.of(sides);
    List<CodePointSet> sets =
        new ArrayList<>(List.of(CodePointSet.of('\n'), CodePointSet.of('\r')));
    List<Condition.Local> behind = new ArrayList<>();
    for (Side side : sides) {
      sets.addAll(side.dfa.alphabet().classes());
      for (Condition condition : side.lexer.conditions()) {
        if (condition instanceof Condition.Local local) {
          behind.add(local);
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
    IntStream.concat(IntStream.of(Condition.EDGE), letters.stream().mapToInt(Integer::intValue))
        .forEach(
            letter -> {
              List<Boolean> answers = new ArrayList<>();
              for (Condition.Local condition : behind) {
                answers.add(condition.holds(letter, '\n'));
                answers.add(condition.holds(letter, ' '));
              }
              asBefore.put(letter, firsts.computeIfAbsent(answers, unused -> letter));
            });
  }

  /**
   * Divides the code points into sets whose members have the same effect at the start of a match.
   * The set with the most readable member comes first.
   */
  public List<CodePointSet> startClasses() {
    List<ProductState> starts =
        leftContexts().stream().map(before -> ProductState.start(sides, before)).toList();
    Map<List<List<ProductState>>, CodePointSet> bySuccessors = new LinkedHashMap<>();
    for (int letter : letters) {
      bySuccessors.merge(
          starts.stream().map(start -> next(start, letter)).toList(),
          alphabet.classes().get(alphabet.classOf(letter)),
          CodePointSet::union);
    }
    return List.copyOf(bySuccessors.values());
  }

  /** Returns each possible list of winners, one per side, with an example, the shortest first. */
  public Map<List<Winner>, Example> explore() {
    return explore(CodePointSet.ALL, state -> true);
  }

  /**
   * As {@link #explore()}, but searches only some texts.
   *
   * @param first the code points that the text may start with; if all, it may also be empty
   * @param expands tells whether to search on from a state
   */
  public Map<List<Winner>, Example> explore(CodePointSet first, Predicate<ProductState> expands) {
    return search(leftContexts(), first, expands);
  }

  /**
   * As {@link #explore(CodePointSet, Predicate)}, but with an example for each kind of preceding
   * character that allows the winners, such as a word character and a line end.
   */
  public Map<List<Winner>, List<Example>> exploreEachLeftContext(
      CodePointSet first, Predicate<ProductState> expands) {
    Map<List<Winner>, List<Example>> found = new LinkedHashMap<>();
    for (int before : leftContexts()) {
      search(List.of(before), first, expands)
          .forEach(
              (winners, example) ->
                  found.computeIfAbsent(winners, unused -> new ArrayList<>()).add(example));
    }
    return found;
  }

  private List<Integer> leftContexts() {
    return asBefore.values().stream().distinct().toList();
  }

  private Map<List<Winner>, Example> search(
      List<Integer> leftContexts, CodePointSet first, Predicate<ProductState> expands) {
    Map<List<Winner>, Example> found = new LinkedHashMap<>();
    int limit = Math.min(MAX_STATES, MAX_STEPS / letters.size());
    Set<ProductState> seen = new HashSet<>();
    Deque<Visit> queue = new ArrayDeque<>();
    leftContexts.forEach(
        before -> queue.add(new Visit(ProductState.start(sides, before), before, null)));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      boolean isFirst = visit.previous == null;
      if (!isFirst || first.equals(CodePointSet.ALL)) {
        for (ProductState last : visit.state.next(sides, Condition.EDGE, Condition.EDGE)) {
          found.computeIfAbsent(last.winners(), unused -> example(visit));
        }
      }
      for (int letter : visit.state.isOver() ? List.<Integer>of() : letters) {
        if (!isFirst || first.contains(letter)) {
          for (ProductState next : next(visit.state, letter)) {
            if (expands.test(next) && seen.add(next)) {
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

  private List<ProductState> next(ProductState state, int letter) {
    return state.next(sides, letter, asBefore.getOrDefault(letter, letter));
  }

  private static Example example(Visit last) {
    StringBuilder text = new StringBuilder();
    Visit visit = last;
    for (; visit.previous != null; visit = visit.previous) {
      text.appendCodePoint(visit.codePoint);
    }
    String before = visit.codePoint == Condition.EDGE ? "" : Character.toString(visit.codePoint);
    return new Example(before, text.reverse().toString());
  }
}

package dev.munch.commands;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.analysis.Explorer;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.ProductState.Winner;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Compares two lexers match by match. If, in each pair of modes that they come to together, they
 * match the same length to the same effect, they give the same tokens. Any other match is a
 * candidate, which counts as a difference only once both scanners have shown it on a whole input.
 */
final class Comparison {
  /** The names of two rules, an input on which they disagree, and its tokens. */
  record Disagreement(String rules, String input, String oldTokens, String newTokens) {}

  /** The differences, and what is shown neither to differ nor to be the same. */
  record Result(List<Disagreement> differences, List<String> undecided) {
    boolean isEqual() {
      return differences.isEmpty() && undecided.isEmpty();
    }
  }

  /** A mode of each lexer, or a rule of each. */
  record Pair(int old, int revised) {}

  /** A text on which two matches are not alike. */
  private record Candidate(Pair modes, Example example) {}

  private final LoadedLexer old;
  private final LoadedLexer revised;
  private final Counterexamples counterexamples;
  private final List<Pair> modes = new ArrayList<>(List.of(new Pair(0, 0)));
  private final Map<Pair, List<Candidate>> candidates = new LinkedHashMap<>();
  private final Map<Pair, Boolean> alikeClosers = new HashMap<>();

  private Comparison(LoadedLexer old, LoadedLexer revised) {
    this.old = old;
    this.revised = revised;
    counterexamples = new Counterexamples(old, revised);
  }

  static Result of(LoadedLexer old, LoadedLexer revised) {
    return new Comparison(old, revised).compare();
  }

  private Result compare() {
    Set<String> undecided = new LinkedHashSet<>(old.notes());
    undecided.addAll(revised.notes());
    int done = exploreFrom(0);
    // A parser may enter the other modes by name.
    for (String name : old.modes()) {
      Pair named = new Pair(old.modes().indexOf(name), revised.modes().indexOf(name));
      if (named.revised >= 0 && !modes.contains(named)) {
        modes.add(named);
        done = exploreFrom(done);
      }
    }
    List<Disagreement> differences = new ArrayList<>();
    if (!treatByteOrderMarksAlike() && counterexamples.differ("\uFEFF")) {
      differences.add(counterexamples.show("A byte-order mark is text to only one.", "\uFEFF"));
    }
    candidates.forEach(
        (rules, examples) ->
            examples.stream()
                .flatMap(each -> counterexamples.find(each.modes, each.example).stream())
                .min(Comparator.comparingInt(String::length))
                .ifPresentOrElse(
                    input -> differences.add(counterexamples.show(describe(rules) + ":", input)),
                    () -> undecided.add(whyUndecided(rules, examples.get(0).modes))));
    if (differences.isEmpty()) {
      undecided.addAll(unpairedModes("old", old, Pair::old));
      undecided.addAll(unpairedModes("new", revised, Pair::revised));
      if (!treatByteOrderMarksAlike()) {
        undecided.add("a byte-order mark is text to only one.");
      }
    }
    differences.sort(Comparator.comparingInt(difference -> difference.input.length()));
    return new Result(differences, List.copyOf(undecided));
  }

  private List<String> unpairedModes(String side, LoadedLexer lexer, ToIntFunction<Pair> modeOf) {
    return IntStream.range(0, lexer.modes().size())
        .filter(mode -> modes.stream().noneMatch(pair -> modeOf.applyAsInt(pair) == mode))
        .mapToObj(
            mode -> "only the %s lexer has the mode %s.".formatted(side, lexer.modes().get(mode)))
        .toList();
  }

  private boolean treatByteOrderMarksAlike() {
    return old.compiled().rules().skipByteOrderMark()
        == revised.compiled().rules().skipByteOrderMark();
  }

  /** Explores the pairs of modes from an index on, and those they lead to. Returns their count. */
  private int exploreFrom(int first) {
    for (int index = first; index < modes.size(); index++) {
      Pair pair = modes.get(index);
      CodePointSet blank = Blanks.of(old.compiled(), pair.old);
      CodePointSet others =
          blank.equals(Blanks.of(revised.compiled(), pair.revised))
              ? blank.complement()
              : CodePointSet.ALL;
      Explorer explorer = new Explorer(side(old, pair.old), side(revised, pair.revised));
      explorer
          .explore(others, state -> true)
          .forEach((winners, example) -> judge(pair, winners.get(0), winners.get(1), example));
      // The search above leaves out the empty text, which stands for the end of the input.
      explorer
          .explore(CodePointSet.ALL, state -> false)
          .forEach((winners, example) -> judge(pair, winners.get(0), winners.get(1), example));
    }
    return modes.size();
  }

  private void judge(Pair in, Winner one, Winner other, Example example) {
    Pair rules = new Pair(one.rule(), other.rule());
    boolean bothMatch = rules.old != Dfa.NONE && rules.revised != Dfa.NONE;
    if (bothMatch) {
      counterexamples.addSample(example.text());
    }
    boolean alike =
        bothMatch
            ? closeAlike(rules) && one.endsAtMark() == other.endsAtMark() && actAlike(rules)
            : rules.old == rules.revised
                && (example.text().isEmpty() || counterexamples.failAlike());
    if (!alike) {
      candidates
          .computeIfAbsent(rules, unused -> new ArrayList<>())
          .add(new Candidate(in, example));
    } else if (bothMatch && one.endsAtMark()) {
      Action action = old.rule(rules.old).action();
      if (action.modeChange() == ModeChange.PUSH || action.modeChange() == ModeChange.GO_TO) {
        Pair next =
            new Pair(
                old.modes().indexOf(action.mode()),
                revised.modes().indexOf(revised.rule(rules.revised).action().mode()));
        counterexamples.addTransition(in, example, next);
        if (!modes.contains(next)) {
          modes.add(next);
        }
      }
    }
  }

  private boolean actAlike(Pair rules) {
    Action one = old.rule(rules.old).action();
    Action other = revised.rule(rules.revised).action();
    // All but a plain token or skip can end as unmatched text.
    boolean mayFail =
        one.modeChange() == ModeChange.POP
            || one.outcome() == Action.Outcome.MORE
            || one.outcome() == Action.Outcome.RECOVER
            || !old.rule(rules.old).until().isEmpty();
    return one.outcome() == other.outcome()
        && one.modeChange() == other.modeChange()
        && (!mayFail || counterexamples.failAlike())
        && (one.outcome() != Action.Outcome.TOKEN
            || counterexamples
                .name(old, one.kind())
                .equals(counterexamples.name(revised, other.kind())));
  }

  private boolean closeAlike(Pair rules) {
    return alikeClosers.computeIfAbsent(
        rules,
        unused -> {
          Rule one = old.compiled().rules().rules().get(rules.old);
          Rule other = revised.compiled().rules().rules().get(rules.revised);
          if (one.spec().until().isEmpty() || other.spec().until().isEmpty()) {
            return one.spec().until().equals(other.spec().until());
          }
          if (one.ending() instanceof Ending.BackReferenceCloser closer) {
            return other.ending() instanceof Ending.BackReferenceCloser same
                && closer.orInputEnd() == same.orInputEnd()
                && closer.pieces().equals(same.pieces())
                && withGroups(one).equals(withGroups(other))
                && searchAlike(rules, 0)
                && searchAlike(rules, 1);
          }
          return other.ending() instanceof Ending.Closer && searchAlike(rules, 0);
        });
  }

  /** Returns a rule's regex as a text that has all that decides its groups. */
  private static String withGroups(Rule rule) {
    Regex regex = requireNonNull(rule.withGroups());
    List<Regex.Group> groups = regex.all(Regex.Group.class);
    return RegexPrinter.print(regex.withoutGroups())
        + rule.spec().text()
        + groups.stream().map(Regex.Group::name).toList();
  }

  /** Returns whether the two rules' searches for their closers always find the same. */
  private boolean searchAlike(Pair rules, int search) {
    Side one = side(old, old.compiled().rules().startOfSearches(rules.old) + search);
    Side other = side(revised, revised.compiled().rules().startOfSearches(rules.revised) + search);
    Map<List<Winner>, Example> found = new Explorer(one, other).explore();
    found.values().forEach(example -> counterexamples.addSample(example.text()));
    return found.keySet().stream().allMatch(pair -> pair.get(0).equals(pair.get(1)));
  }

  private static Side side(LoadedLexer lexer, int start) {
    return new Side(lexer.compiled().rules(), lexer.compiled().minimal(), start);
  }

  private String describe(Pair rules) {
    return (rules.old == Dfa.NONE ? "No rule" : old.rule(rules.old).title())
        + " against "
        + (rules.revised == Dfa.NONE ? "no rule" : revised.rule(rules.revised).title());
  }

  private String whyUndecided(Pair rules, Pair in) {
    String where = " in the mode " + old.modes().get(in.old);
    return describe(rules)
        + where
        + (counterexamples.canReach(in)
            ? ". Their matches differ, but no input was found whose tokens do."
            : ", which only a parser enters. Their matches differ there.");
  }
}

package dev.munch.processor.traps;

import dev.munch.processor.analysis.Explanation;
import dev.munch.processor.analysis.MatchExplainer;
import dev.munch.processor.analysis.MatchExplainer.TextAround;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.nfa.IntList;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs a lexer's automaton on short texts. The methods that take a whole input evaluate assertions
 * as the scanner does. Those named "can" or "may" allow each assertion to hold or to fail.
 */
final class Probe {
  /** The mode after a {@code pop}, which depends on the stack. */
  static final int UNKNOWN_MODE = -1;

  private static final int MAX_SAMPLES_PER_RULE = 16;

  /** A rule that wins, and a length in chars. */
  record Match(Rule rule, int length) {}

  /** A state of the minimal DFA in which a rule wins, and a shortest text that leads to it. */
  record Sample(String text, int state) {}

  private final RuleSet lexer;
  private final Subsets subsets;
  private final Dfa dfa;
  private final Automata automata = new Automata();
  private final MatchExplainer explainer;
  private final IdentityHashMap<Rule, Integer> indexes = new IdentityHashMap<>();
  private final List<List<Sample>> samples = new ArrayList<>();

  Probe(RuleSet lexer, Subsets subsets, Dfa minimal) {
    this.lexer = lexer;
    this.subsets = subsets;
    this.dfa = minimal;
    explainer = new MatchExplainer(lexer, subsets);
    for (Rule rule : lexer.rules()) {
      indexes.put(rule, indexes.size());
      samples.add(new ArrayList<>());
    }
    Samples shortest = new Samples(dfa, lexer.modes().size());
    for (int state : shortest.states().toArray()) {
      int rule = dfa.rule(state);
      if (rule >= 0 && samples.get(rule).size() < MAX_SAMPLES_PER_RULE && needsSamples(rule)) {
        samples.get(rule).add(new Sample(shortest.of(state), state));
      }
    }
  }

  private boolean needsSamples(int rule) {
    RuleSpec spec = lexer.rules().get(rule).spec();
    return !spec.literal() || !spec.recover().isEmpty() || !spec.until().isEmpty();
  }

  /** Returns whether two rules are the same one. */
  @SuppressWarnings("ReferenceEquality") // Their trees would be slow to compare.
  static boolean same(@Nullable Rule one, Rule other) {
    return one == other;
  }

  /** Returns what builds the automata for parts of this lexer. */
  Automata automata() {
    return automata;
  }

  /**
   * Returns the first few states in which a rule wins, shortest first. A plain literal has none.
   */
  List<Sample> samplesOf(Rule rule) {
    return samples.get(indexOf(rule));
  }

  /** Returns whether any rule may read a character after a sample. */
  boolean mayContinue(Sample sample, char next) {
    return dfa.read(sample.state(), next) != Dfa.DEAD;
  }

  /** Returns the mode that a rule leaves the scanner in, or {@link #UNKNOWN_MODE}. */
  int modeAfter(Rule rule, int mode) {
    Action action = rule.spec().action();
    return switch (action.modeChange()) {
      case NONE -> mode;
      case POP -> UNKNOWN_MODE;
      case PUSH, GO_TO -> lexer.modes().indexOf(action.mode());
    };
  }

  /** Returns the modes with a rule that pushes a mode, to which a {@code pop} there may return. */
  Set<Integer> modesThatPush(int mode) {
    Set<Integer> modes = new TreeSet<>();
    for (Rule rule : lexer.rules()) {
      if (rule.spec().action().modeChange() == Action.ModeChange.PUSH
          && modeAfter(rule, mode) == mode) {
        modes.addAll(rule.modes());
      }
    }
    return modes;
  }

  /** Returns the longest match at the start of {@code text}, even if it is that of a recover. */
  @Nullable Match matchOrRecovery(int mode, String before, String text) {
    List<Explanation.Match> matches =
        explainer.explain(mode, TextAround.of(before + text, before.length())).matches();
    return matches.isEmpty()
        ? null
        : new Match(lexer.rules().get(matches.get(0).rule()), matches.get(0).length());
  }

  /** Returns the longest match at the start of {@code text}, which the input ends with. */
  @Nullable Match match(int mode, String before, String text) {
    Match match = matchOrRecovery(mode, before, text);
    return match == null || match.rule.spec().isRecovery() ? null : match;
  }

  /** Returns the rule whose match is a whole input, if there is one. */
  @Nullable Rule ruleFor(int mode, String input) {
    Match match = match(mode, "", input);
    return match != null && match.length == input.length() ? match.rule : null;
  }

  /** Returns whether a rule matches a whole input, even if another rule wins it. */
  boolean matches(Rule rule, int mode, String input) {
    Explanation.Match match = explainer.explain(mode, TextAround.of(input, 0)).of(indexOf(rule));
    return match != null && match.length() == input.length();
  }

  /** Returns the first match of an input, extended through the closer of its rule. */
  @Nullable Match token(int mode, String input) {
    Match match = match(mode, "", input);
    if (match == null || match.rule.spec().until().isEmpty()) {
      return match;
    }
    int end = endOfCloser(match, input);
    return end > input.length() ? null : new Match(match.rule, end);
  }

  /** Returns the rules that one mode splits an input into, or null if some text is unmatched. */
  @Nullable List<Rule> tokenize(int mode, String input) {
    List<Rule> rules = new ArrayList<>();
    for (int at = 0; at < input.length(); ) {
      Match token = token(mode, input.substring(at));
      if (token == null || token.length == 0) {
        return null;
      }
      rules.add(token.rule);
      at += token.length;
    }
    return rules;
  }

  /** Returns the indexes of the rules that may win a whole text, and {@link Dfa#NONE} for none. */
  Set<Integer> possibleWinners(int mode, String text) {
    return winners(dfa, mode, text);
  }

  /** Returns whether a rule can win a whole text, in some mode and context. */
  boolean canWin(Rule rule, String text) {
    for (int mode : rule.modes()) {
      if (possibleWinners(mode, text).contains(indexOf(rule))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some match of a rule can start with a text. */
  boolean canStartWith(Rule rule, int mode, String text) {
    for (int state : statesAfter(subsets.dfa(), mode, text)) {
      if (state != Dfa.DEAD && subsets.reading(state).get(indexOf(rule))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether one of the searches of a rule's ending can accept a text. */
  boolean canFind(Rule rule, int search, String text) {
    int start = lexer.startOfSearches(indexOf(rule)) + search;
    return !winners(dfa, start, text).equals(Set.of(Dfa.NONE));
  }

  /** Returns whether the automaton of one regex accepts a text in some context. */
  static boolean canMatch(Dfa alone, String text) {
    return !winners(alone, 0, text).equals(Set.of(Dfa.NONE));
  }

  /**
   * Returns {@code Integer.MAX_VALUE} if there is no closer. What a back-reference repeats is known
   * only for the shortest opener.
   */
  private int endOfCloser(Match opener, String input) {
    int start = lexer.startOfSearches(indexOf(opener.rule));
    TextAround text = TextAround.of(input, 0);
    IntList ends = explainer.ends(start, text, opener.length);
    if (!(opener.rule.ending() instanceof Ending.BackReferenceCloser closer)) {
      return ends.isEmpty() ? Integer.MAX_VALUE : ends.get(0);
    }
    String repeated = Examples.repeatedBy(closer, opener.rule);
    if (repeated == null
        || !input.substring(0, opener.length).equals(Examples.shortest(opener.rule.body()))) {
      return Integer.MAX_VALUE;
    }
    int first = closer.orInputEnd() ? input.length() : Integer.MAX_VALUE;
    for (int at : ends.toArray()) {
      if (input.startsWith(repeated, at)) {
        IntList after = explainer.ends(start + 1, text, at + repeated.length());
        first = after.isEmpty() ? first : Math.min(first, after.get(0));
      }
    }
    return first;
  }

  private int indexOf(Rule rule) {
    return indexes.getOrDefault(rule, Dfa.NONE);
  }

  private static Set<Integer> winners(Dfa dfa, int start, String text) {
    Set<Integer> rules = new TreeSet<>();
    for (int state : statesAfter(dfa, start, text)) {
      rules.add(dfa.rule(state));
    }
    return rules;
  }

  private static Set<Integer> statesAfter(Dfa dfa, int start, String text) {
    Set<Integer> states = dfa.answered(dfa.start(start));
    for (int codePoint : CodePointSet.codePoints(text)) {
      Set<Integer> next = new HashSet<>();
      for (int state : states) {
        next.addAll(dfa.answered(dfa.read(state, codePoint)));
      }
      states = next;
    }
    return states;
  }
}

package dev.munch.processor.traps;

import dev.munch.processor.analysis.Explanation;
import dev.munch.processor.analysis.MatchExplainer;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Tries texts on a lexer's automaton. Given no context, it tries both answers to a question. */
final class Probe {
  private final RuleSet lexer;
  private final Dfa dfa;
  private final Automata automata = new Automata();
  private final MatchExplainer explainer;

  /** The rule that wins at a place, and the length with which it competes. */
  record Win(Rule rule, int length) {}

  Probe(RuleSet lexer, Subsets subsets, Dfa minimal) {
    this.lexer = lexer;
    this.dfa = minimal;
    explainer = new MatchExplainer(lexer, subsets);
  }

  /** Returns what the scanner matches in a mode, between {@code before} and the end of input. */
  @Nullable Win win(int mode, String before, String text) {
    List<Explanation.Match> matches =
        explainer.explain(mode, MatchExplainer.Text.of(before + text, before.length())).matches();
    Rule rule = matches.isEmpty() ? null : lexer.rules().get(matches.get(0).rule());
    return rule == null || rule.spec().isRecovery() ? null : new Win(rule, matches.get(0).length());
  }

  /** Returns the rule whose match in a mode is a whole input, if there is one. */
  @Nullable Rule takerOf(int mode, String input) {
    Win win = win(mode, "", input);
    return win != null && win.length == input.length() ? win.rule : null;
  }

  /** Returns whether two rules are one. Trees are slow to compare. */
  static boolean same(@Nullable Rule one, Rule other) {
    return one != null && one.spec().equals(other.spec());
  }

  /** Returns what builds the automata for parts of this lexer. */
  Automata automata() {
    return automata;
  }

  /** Returns the indexes of the rules that may win a whole text, and {@link Dfa#NONE} for none. */
  Set<Integer> winners(int mode, String text) {
    return outcomes(dfa, mode, text);
  }

  /** Returns whether a rule can win a whole text, in some mode and context. */
  boolean canWin(Rule rule, String text) {
    for (int mode : rule.modes()) {
      for (int winner : winners(mode, text)) {
        if (winner >= 0 && same(lexer.rules().get(winner), rule)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the automaton of one regex accepts a text in some context. */
  static boolean canMatch(Dfa alone, String text) {
    return !outcomes(alone, 0, text).equals(Set.of(Dfa.NONE));
  }

  private static Set<Integer> outcomes(Dfa dfa, int start, String text) {
    Set<Integer> states = dfa.answered(dfa.start(start));
    for (int codePoint : CodePointSet.codePoints(text)) {
      Set<Integer> next = new HashSet<>();
      for (int state : states) {
        next.addAll(dfa.answered(dfa.read(state, codePoint)));
      }
      states = next;
    }
    Set<Integer> rules = new TreeSet<>();
    for (int state : states) {
      rules.add(dfa.rule(state));
    }
    return rules;
  }
}

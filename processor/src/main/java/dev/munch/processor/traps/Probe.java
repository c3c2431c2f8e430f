package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** Tries texts on a lexer's automaton. Knowing no context, it tries both answers to a question. */
final class Probe {
  private final RuleSet lexer;
  private final Dfa dfa;
  private final Automata automata = new Automata();

  Probe(RuleSet lexer, Dfa minimal) {
    this.lexer = lexer;
    this.dfa = minimal;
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
  @SuppressWarnings(
      "ReferenceEquality") // Equal rules are still two, and trees are slow to compare.
  boolean canWin(Rule rule, String text) {
    for (int mode : rule.modes()) {
      for (int winner : winners(mode, text)) {
        if (winner >= 0 && lexer.rules().get(winner) == rule) {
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

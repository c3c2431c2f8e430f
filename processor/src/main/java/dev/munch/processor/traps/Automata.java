package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Limits;
import org.jspecify.annotations.Nullable;

/** Builds automata for parts of a lexer, within one budget. A warning is not worth a long wait. */
final class Automata {
  private static final Limits LIMITS = new Limits(5_000);

  private int statesLeft = 10 * LIMITS.maxStates();

  /** Returns null if the regex is too large, or the budget is spent. */
  @Nullable Dfa of(Regex regex) {
    if (statesLeft <= 0) {
      return null;
    }
    try {
      Dfa dfa = SubsetConstruction.determinize(Thompson.build(regex, LIMITS), LIMITS).dfa();
      statesLeft -= dfa.size();
      return dfa;
    } catch (LimitException tooLarge) {
      statesLeft -= 3 * LIMITS.maxStates();
      return null;
    }
  }
}

package dev.munch.processor.analysis;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Rule;
import java.util.ArrayList;
import java.util.List;

/** Says what to do about the rule that contributes most to an automaton that is too large. */
public final class SizeAdvice {
  private static final String RAISE = "raise @Lexer(maxStates = ...).";
  private static final String COUNT_IN_PARSER =
      "Write * or + and check the length in the parser, or ";

  /** Below this, a count does not explain a large automaton, even after a loop. */
  private static final int SMALL_COUNT = 5;

  private static final int LARGE_COUNT = 100;

  private SizeAdvice() {}

  /** Returns the likely cause and its remedy. */
  public static String of(Rule rule) {
    List<Regex.Repeat> repeats = new ArrayList<>();
    rule.trees().forEach(tree -> repeats.addAll(tree.all(Regex.Repeat.class)));
    boolean afterLoop = !rule.spec().until().isEmpty();
    boolean large = false;
    for (Regex.Repeat repeat : repeats) {
      int count = Math.max(repeat.min(), repeat.max());
      if (afterLoop && count >= SMALL_COUNT) {
        return "A count after a loop, as in [ab]*a[ab]{20}, multiplies the states. "
            + COUNT_IN_PARSER
            + RAISE;
      }
      afterLoop |= repeat.max() == Regex.Repeat.UNBOUNDED;
      large |= count >= LARGE_COUNT || (count >= SMALL_COUNT && hasCount(repeat.body()));
    }
    if (large) {
      return "A count is written out, with states for each repetition. " + COUNT_IN_PARSER + RAISE;
    }
    if (afterLoop || rule.body().hasAssertion()) {
      return "The states multiply where a loop or a look-around can overlap what follows it, or"
          + " another rule. Narrow it, or "
          + RAISE;
    }
    return "A list of words needs up to a state for each character, in all rules together. Match"
        + " any word and look it up in a set, or "
        + RAISE;
  }

  private static boolean hasCount(Regex tree) {
    return tree.all(Regex.Repeat.class).stream().anyMatch(inner -> inner.max() > 1);
  }
}

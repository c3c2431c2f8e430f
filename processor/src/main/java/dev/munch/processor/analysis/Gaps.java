package dev.munch.processor.analysis;

import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.ProductState.Outcome;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The input at which no rule of a mode matches, by its first character.
 *
 * @param always the characters at which none ever does
 * @param sometimes those at which that depends on the text around
 * @param example an input that fails at one of the latter, if there are any
 */
public record Gaps(CodePointSet always, CodePointSet sometimes, @Nullable Example example) {
  /**
   * Finds the gaps of a mode.
   *
   * @throws Explorer.TooLarge if that takes too long
   */
  public static Gaps of(RuleSet lexer, Dfa minimal, int mode) {
    CodePointSet.Builder always = new CodePointSet.Builder();
    CodePointSet.Builder sometimes = new CodePointSet.Builder();
    Example example = null;
    Explorer explorer = new Explorer(new Explorer.Side(lexer, minimal, mode));
    for (CodePointSet first : explorer.classes()) {
      Map<List<Outcome>, Example> found = explorer.explore(first, state -> true);
      Example failure = found.get(List.of(Outcome.NONE));
      if (failure != null && found.size() == 1) {
        always.add(first);
      } else if (failure != null) {
        sometimes.add(first);
        example = example == null ? failure : example;
      }
    }
    return new Gaps(always.build(), sometimes.build(), example);
  }
}

package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.unicode.CodePointSet;
import java.util.HashSet;
import java.util.Set;

/**
 * The input that no rule of a mode covers, by its first character.
 *
 * @param neverStart the characters with which no match starts
 * @param needMore the characters that start some match, but are not always a match by themselves
 */
public record Gaps(CodePointSet neverStart, CodePointSet needMore) {
  /** Reads a trimmed automaton. */
  public static Gaps of(Dfa dfa, int mode) {
    CodePointSet.Builder neverStart = new CodePointSet.Builder();
    CodePointSet.Builder needMore = new CodePointSet.Builder();
    Set<Integer> starts = dfa.answered(dfa.start(mode));
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      Set<Integer> reached = new HashSet<>();
      for (int start : starts) {
        reached.addAll(dfa.answered(dfa.next(start, symbol)));
      }
      if (reached.equals(Set.of(Dfa.DEAD))) {
        neverStart.add(dfa.alphabet().classes().get(symbol));
      } else if (!reached.stream().allMatch(dfa::accepts)) {
        needMore.add(dfa.alphabet().classes().get(symbol));
      }
    }
    return new Gaps(neverStart.build(), needMore.build());
  }
}

package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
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
    Set<Integer> starts = answered(dfa, dfa.start(mode));
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      Set<Integer> reached = new HashSet<>();
      for (int start : starts) {
        reached.addAll(answered(dfa, dfa.next(start, symbol)));
      }
      if (reached.equals(Set.of(Dfa.DEAD))) {
        neverStart.add(dfa.alphabet().classes().get(symbol));
      } else if (!reached.stream().allMatch(dfa::accepts)) {
        needMore.add(dfa.alphabet().classes().get(symbol));
      }
    }
    return new Gaps(neverStart.build(), needMore.build());
  }

  /** Returns the states that a state can turn into, whatever the answers to its questions. */
  static Set<Integer> answered(Dfa dfa, int state) {
    Set<Integer> seen = new HashSet<>();
    Set<Integer> settled = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(state));
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (next == Dfa.DEAD || dfa.condition(next) == Dfa.NONE) {
        settled.add(next);
      } else if (seen.add(next)) {
        pending.push(dfa.next(next, dfa.answer(true)));
        pending.push(dfa.next(next, dfa.answer(false)));
      }
    }
    return settled;
  }
}

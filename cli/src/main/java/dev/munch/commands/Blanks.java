package dev.munch.commands;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the characters of which a mode always skips a whole run and no more, however its rules cut
 * that run up. So {@code \s} and {@code \s+} compare as equal.
 */
final class Blanks {
  private Blanks() {}

  static CodePointSet of(CompiledLexer lexer, int mode) {
    Dfa dfa = lexer.minimal();
    int start = dfa.start(mode);
    if (start == Dfa.DEAD || dfa.condition(start) != Dfa.NONE) {
      return CodePointSet.EMPTY;
    }
    Map<Integer, CodePointSet> edges = dfa.edges(start);
    CodePointSet blank = CodePointSet.ALL;
    for (CodePointSet before = CodePointSet.EMPTY; !blank.equals(before); ) {
      before = blank;
      CodePointSet.Builder kept = new CodePointSet.Builder();
      for (Map.Entry<Integer, CodePointSet> edge : edges.entrySet()) {
        if (dfa.accepts(edge.getKey()) && onlySkips(lexer, edge.getKey(), blank)) {
          kept.add(edge.getValue());
        }
      }
      blank = kept.build();
    }
    return blank;
  }

  /** Returns whether all that a state leads to reads only blanks, and skips what it matches. */
  private static boolean onlySkips(CompiledLexer lexer, int first, CodePointSet blank) {
    Dfa dfa = lexer.minimal();
    Set<Integer> seen = new HashSet<>(Set.of(first));
    Deque<Integer> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (dfa.condition(state) != Dfa.NONE
          || (dfa.accepts(state) && !isPlainSkip(lexer.rules().rules().get(dfa.rule(state))))) {
        return false;
      }
      for (Map.Entry<Integer, CodePointSet> edge : dfa.edges(state).entrySet()) {
        if (!edge.getValue().minus(blank).isEmpty()) {
          return false;
        }
        if (seen.add(edge.getKey())) {
          pending.push(edge.getKey());
        }
      }
    }
    return true;
  }

  private static boolean isPlainSkip(Rule rule) {
    Action action = rule.spec().action();
    return action.outcome() == Action.Outcome.SKIP
        && action.modeChange() == Action.ModeChange.NONE
        && rule.ending() instanceof Ending.AtMatch;
  }
}

package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds a {@code recover} that runs on past its rule's opener. Only the opener competes, so such a
 * recover would take sound tokens too.
 */
public final class GreedyRecoveries {
  private GreedyRecoveries() {}

  /** Returns an error for each. */
  public static List<Finding> find(RuleSet lexer, Dfa minimal) {
    List<Finding> findings = new ArrayList<>();
    for (int index = 0; index < lexer.rules().size(); index++) {
      RuleSpec opener = lexer.rules().get(index).spec();
      if (!opener.until().isEmpty()
          && !opener.recover().isEmpty()
          && longerWinners(index, minimal).stream()
              .anyMatch(winner -> lexer.rules().get(winner).spec().equals(opener.recovery()))) {
        findings.add(
            Finding.error(
                opener.site().attribute("recover"),
                "%s's recover runs on past the opener, so it would take sound tokens too."
                    .formatted(opener.name()),
                "Let it match only a botched opener, or remove it: an opener whose closer never"
                    + " comes is one piece of unmatched text already."));
      }
    }
    return findings;
  }

  /** Returns the rules that win some text which starts with a match that {@code rule} won. */
  private static BitSet longerWinners(int rule, Dfa dfa) {
    Deque<Integer> pending = new ArrayDeque<>();
    for (int state = 0; state < dfa.size(); state++) {
      if (dfa.rule(state) == rule) {
        pending.add(state);
      }
    }
    BitSet seen = new BitSet();
    BitSet winners = new BitSet();
    while (!pending.isEmpty()) {
      for (int next : dfa.row(pending.remove())) {
        if (next != Dfa.DEAD && !seen.get(next)) {
          seen.set(next);
          pending.add(next);
          if (dfa.rule(next) >= 0) {
            winners.set(dfa.rule(next));
          }
        }
      }
    }
    return winners;
  }
}

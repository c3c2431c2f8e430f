package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the strings that two rules both match. Every assertion is taken to be able to hold or to
 * fail, so no tie is missed, but a tie that is found may be impossible in any real input.
 */
public final class Ties {
  /** Two rules, by index, and a shortest string that both match and the first wins. */
  public record Tie(int winner, int loser, String sample) {}

  private final Samples samples;

  /** For each loser, the first state in which it loses to each winner. */
  private final Map<Integer, Map<Integer, Integer>> defeats = new HashMap<>();

  /** Reads the subset DFA of a lexer with {@code modeCount} modes. */
  public Ties(Subsets subsets, int modeCount) {
    Dfa dfa = subsets.dfa();
    samples = new Samples(dfa, modeCount);
    for (int state : samples.states().filter(dfa::accepts).toArray()) {
      for (int loser : subsets.losers(state)) {
        defeats
            .computeIfAbsent(loser, unused -> new LinkedHashMap<>())
            .putIfAbsent(dfa.rule(state), state);
      }
    }
  }

  /** Returns the ties in which a rule loses, the one with the shortest sample first. */
  public List<Tie> lostBy(int rule) {
    return defeats.getOrDefault(rule, Map.of()).entrySet().stream()
        .map(defeat -> new Tie(defeat.getKey(), rule, samples.of(defeat.getValue())))
        .toList();
  }
}

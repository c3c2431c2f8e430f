package dev.munch.processor.analysis;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.ProductState.Outcome;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds where a rule loses a text to another: both match it, or both would make it their token. */
public final class Overlaps {
  /** Two rules, by index, and a shortest input. Both matches, or both tokens, end at its mark. */
  public record Overlap(
      int mode, int winner, int loser, Example example, Explanation.Reason reason) {}

  private final RuleSet lexer;
  private final Dfa minimal;
  private final MatchExplainer explainer;
  private final Limits limits;

  /** Prepares for a lexer without errors. */
  public Overlaps(RuleSet lexer, Subsets subsets, Dfa minimal, Limits limits) {
    this.lexer = lexer;
    this.minimal = minimal;
    this.limits = limits;
    explainer = new MatchExplainer(lexer, subsets);
  }

  /**
   * Returns an overlap for each mode and each rule that beats a rule there.
   *
   * @throws Explorer.TooLarge if that takes too long
   */
  public List<Overlap> lostBy(int loser) {
    Side alone = Side.alone(lexer.rules().get(loser), limits);
    List<Overlap> overlaps = new ArrayList<>();
    for (int mode : lexer.rules().get(loser).modes().stream().sorted().toList()) {
      Set<Integer> told = new HashSet<>(Set.of(loser));
      Map<List<Outcome>, Example> found =
          new Explorer(new Side(lexer, minimal, mode), alone)
              .explore(
                  CodePointSet.ALL,
                  each -> each.isReading(1) || each.outcomes().get(1).rule() >= 0);
      found.forEach(
          (outcomes, example) -> {
            int winner = outcomes.get(0).rule();
            if (coincide(outcomes.get(0), outcomes.get(1)) && told.add(winner)) {
              Explanation.Match lost =
                  requireNonNull(explainer.explain(mode, example.around()).of(loser));
              overlaps.add(new Overlap(mode, winner, loser, example, lost.reason()));
            }
          });
    }
    return overlaps;
  }

  private static boolean coincide(Outcome one, Outcome other) {
    return (one.endsAtMark() && other.endsAtMark()) || (one.reachesMark() && other.reachesMark());
  }
}

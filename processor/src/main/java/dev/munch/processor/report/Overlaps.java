package dev.munch.processor.report;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.analysis.Explanation;
import dev.munch.processor.analysis.Explanation.Match;
import dev.munch.processor.analysis.Explanation.Reason;
import dev.munch.processor.analysis.Explorer;
import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.analysis.ProductState;
import dev.munch.processor.analysis.ProductState.Winner;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.report.Replay.Step;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The pairs of rules that want the same text. Both match at one position, and either their matches
 * are equally long, with or without their trailing contexts, or the loser has an {@code until},
 * whose token would go on past its opener.
 *
 * @param isComplete whether it is proved that no other pair overlaps
 */
record Overlaps(List<Overlap> rows, boolean isComplete) {
  /** Two rules, by index, and the step in which the scanner takes the winner's match. */
  record Overlap(int winner, int loser, Reason reason, Step step) {}

  static Overlaps of(Witnesses witnesses, Limits limits) {
    List<Rule> rules = witnesses.lexer.rules().rules();
    List<Overlap> rows = new ArrayList<>();
    boolean isComplete = true;
    try {
      for (int loser = 0; loser < rules.size(); loser++) {
        Side alone = Side.alone(rules.get(loser), limits);
        for (int mode : rules.get(loser).modes().stream().sorted().toList()) {
          for (var winner : candidates(witnesses, mode, loser, alone).entrySet()) {
            Optional<Overlap> row =
                confirm(witnesses, mode, winner.getKey(), loser, winner.getValue());
            row.ifPresent(rows::add);
            isComplete &= row.isPresent();
          }
        }
      }
    } catch (Explorer.TooLarge e) {
      isComplete = false;
    }
    // A keyword that beats the rule for names surprises nobody, so such rows come last.
    rows.sort(Comparator.comparing(row -> row.reason == Reason.LITERAL));
    return new Overlaps(rows, isComplete);
  }

  /** Returns each rule that can take a text from the loser at some position, with such texts. */
  private static Map<Integer, List<Example>> candidates(
      Witnesses witnesses, int mode, int loser, Side alone) {
    RuleSpec spec = witnesses.lexer.rules().rules().get(loser).spec();
    Map<Integer, List<Example>> winners = new TreeMap<>();
    new Explorer(new Side(witnesses.lexer.rules(), witnesses.lexer.minimal(), mode), alone)
        .exploreEachLeftContext(CodePointSet.ALL, state -> mayOverlap(state, spec))
        .forEach(
            (bySide, examples) -> {
              Winner won = bySide.get(0);
              Winner lost = bySide.get(1);
              boolean sameLength =
                  (won.endsAtMark() && lost.endsAtMark())
                      || (won.reachesMark() && lost.reachesMark());
              if (lost.rule() != Dfa.NONE
                  && won.rule() != loser
                  && (sameLength || hasCloser(witnesses, loser))) {
                winners.computeIfAbsent(won.rule(), unused -> new ArrayList<>()).addAll(examples);
              }
            });
    return winners;
  }

  /** Returns whether more text can still lead to an overlap. The loser is the second side. */
  private static boolean mayOverlap(ProductState state, RuleSpec loser) {
    Winner lost = state.winners().get(1);
    if (!loser.until().isEmpty()) {
      return !state.isMarked() && (state.isReading(1) || lost.rule() != Dfa.NONE);
    }
    boolean mayReachMark = !state.isMarked() || !loser.followedBy().isEmpty();
    return lost.endsAtMark() || lost.reachesMark() || (mayReachMark && state.isReading(1));
  }

  private static Optional<Overlap> confirm(
      Witnesses witnesses, int mode, int winner, int loser, List<Example> examples) {
    return witnesses
        .find(
            mode,
            Candidates.shortestFirst(examples).stream()
                .flatMap(match -> witnesses.closers.closed(winner, match)),
            step -> witnesses.isMatchOf(winner, step) && overlaps(witnesses, step, loser))
        .map(
            step ->
                new Overlap(
                    winner,
                    loser,
                    requireNonNull(witnesses.explain(step).of(loser)).reason(),
                    step));
  }

  private static boolean overlaps(Witnesses witnesses, Step step, int loser) {
    Explanation explanation = witnesses.explain(step);
    Match won = explanation.matches().get(0);
    Match lost = explanation.of(loser);
    return lost != null
        && (hasCloser(witnesses, loser)
            || won.length() == lost.length()
            || witnesses.lengthWithoutContext(won, step)
                == witnesses.lengthWithoutContext(lost, step));
  }

  private static boolean hasCloser(Witnesses witnesses, int rule) {
    return !witnesses.lexer.rules().rules().get(rule).spec().until().isEmpty();
  }
}

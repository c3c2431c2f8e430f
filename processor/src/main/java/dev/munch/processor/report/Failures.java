package dev.munch.processor.report;

import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.report.Candidates.Gap;
import dev.munch.processor.report.Replay.Step;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The ways in which a scan can come to its first error, each with an input that does. */
final class Failures {
  enum Cause {
    /** No rule matches at any of a set of characters, whatever surrounds it. */
    NEVER_MATCHED,
    /** No rule matches at a character, although in another text one may. */
    NOT_MATCHED,
    /** An opener's closer never comes. */
    UNCLOSED,
    /** A {@code recover} regex wins. */
    RECOVERED,
    /** A rule pops while no mode is saved. */
    NOTHING_TO_POP,
    /** The input ends after the match of a {@code more} rule. */
    UNFINISHED
  }

  /**
   * One row of the report.
   *
   * @param mode the mode in which the rule matches, or in which none does
   * @param rule the rule that causes the error, or {@link Matches#NONE}
   * @param first the characters that the row stands for, if it has no rule
   * @param error the scanner's first error on the row's input
   */
  record Failure(int mode, Cause cause, int rule, CodePointSet first, Step error) {}

  private final Witnesses witnesses;
  private final List<Failure> rows = new ArrayList<>();
  private boolean isComplete = true;

  Failures(Witnesses witnesses) {
    this.witnesses = witnesses;
    Set<Integer> withEmptyStack = witnesses.modesReachedBy(Set.of(ModeChange.GO_TO));
    for (int index = 0; index < witnesses.lexer.rules().modes().size(); index++) {
      int mode = index;
      Candidates candidates = witnesses.candidates(mode);
      isComplete &= candidates.isComplete();
      candidates.gaps().forEach(gap -> addGap(mode, gap));
      candidates
          .wins()
          .forEach((rule, wins) -> addRule(mode, rule, wins, withEmptyStack.contains(mode)));
    }
  }

  List<Failure> rows() {
    return rows;
  }

  /** Returns whether it is proved that the first error of any text is of a kind that has a row. */
  boolean isComplete() {
    return isComplete;
  }

  private void addGap(int mode, Gap gap) {
    Cause cause = gap.always() ? Cause.NEVER_MATCHED : Cause.NOT_MATCHED;
    Predicate<Step> test =
        step ->
            step.isError()
                && gap.first().contains(step.input().text().codePointAt(step.start()))
                && witnesses.explain(step).matches().isEmpty();
    add(mode, cause, Matches.NONE, gap.first(), gap.examples().stream(), test);
  }

  private void addRule(int mode, int rule, List<Example> wins, boolean stackMayBeEmpty) {
    RuleSpec spec = witnesses.lexer.rules().rules().get(rule).spec();
    CloserSamples closers = witnesses.closers;
    Predicate<Step> fails = step -> step.isError() && witnesses.winnerAt(step) == rule;
    Predicate<Step> cannotPop =
        step -> spec.action().modeChange() == ModeChange.POP && step.depth() == 0;
    if (wins.stream().anyMatch(match -> closers.unclosed(rule, match).findAny().isPresent())) {
      add(
          mode,
          Cause.UNCLOSED,
          rule,
          wins.stream().flatMap(match -> closers.unclosed(rule, match)),
          fails.and(cannotPop.negate()));
    }
    if (spec.isRecovery()) {
      add(mode, Cause.RECOVERED, rule, wins.stream(), fails.and(cannotPop.negate()));
    }
    if (spec.action().modeChange() == ModeChange.POP && stackMayBeEmpty) {
      // An unclosed token would take all of the input. Text left over shows that this one closed.
      String rest = spec.until().isEmpty() ? "" : "\n";
      add(
          mode,
          Cause.NOTHING_TO_POP,
          rule,
          wins.stream()
              .flatMap(match -> closers.closed(rule, match))
              .map(match -> new Example(match.before(), match.text() + rest)),
          fails
              .and(cannotPop)
              .and(step -> step.end() + rest.length() <= step.input().text().length()));
    }
    if (spec.action().outcome() == Action.Outcome.MORE) {
      add(
          mode,
          Cause.UNFINISHED,
          rule,
          wins.stream().flatMap(match -> closers.closed(rule, match)),
          step -> step.rule() == rule && isLastBeforeError(step));
    }
  }

  private boolean isLastBeforeError(Step step) {
    List<Step> steps = witnesses.replay.steps(step.input());
    return steps.get(steps.size() - 1).equals(step)
        && witnesses.replay.firstError(step.input()).isPresent();
  }

  private void add(int mode, Cause cause, int rule, Stream<Example> texts, Predicate<Step> test) {
    add(mode, cause, rule, CodePointSet.EMPTY, texts, test);
  }

  private void add(
      int mode,
      Cause cause,
      int rule,
      CodePointSet first,
      Stream<Example> texts,
      Predicate<Step> test) {
    Optional<Step> error =
        witnesses
            .find(mode, texts, test)
            .flatMap(step -> witnesses.replay.firstError(step.input()));
    error.ifPresent(step -> rows.add(new Failure(mode, cause, rule, first, step)));
    isComplete &= error.isPresent();
  }
}

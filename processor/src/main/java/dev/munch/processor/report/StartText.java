package dev.munch.processor.report;

import dev.munch.processor.analysis.Explorer.Example;
import dev.munch.processor.report.Replay.Input;
import dev.munch.processor.report.Replay.Step;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Strings samples of the rules together, into the text that the page's text area starts with. */
final class StartText {
  private static final int MAX_TOKENS = 30;
  private static final int MAX_LITERALS_PER_MODE = 8;
  private static final int MAX_SAMPLE_LENGTH = 40;
  private static final int MAX_SAMPLES_PER_RULE = 6;

  private record RuleSamples(int rule, ModeChange change, boolean runsOn, List<String> texts) {}

  private final Witnesses witnesses;

  /** The samples of each mode, in the order in which they are tried. */
  private final List<List<RuleSamples>> samples = new ArrayList<>();

  StartText(Witnesses witnesses) {
    this.witnesses = witnesses;
    for (int mode = 0; mode < witnesses.lexer.rules().modes().size(); mode++) {
      samples.add(samplesOf(mode));
    }
  }

  /** Returns a text that has no error if the scanner starts in the given mode. */
  String of(int startMode) {
    Input input = new Input(startMode, "");
    List<Integer> used = new ArrayList<>();
    for (boolean grew = true; grew && used.size() < MAX_TOKENS; ) {
      grew = false;
      for (RuleSamples sample : samples.get(modeAfter(input))) {
        Optional<Input> longer =
            used.contains(sample.rule) ? Optional.empty() : append(input, sample);
        if (longer.isPresent()) {
          input = longer.get();
          used.add(sample.rule);
          grew = true;
          break;
        }
      }
    }
    return input.text();
  }

  private Optional<Input> append(Input input, RuleSamples sample) {
    return (input.text().isEmpty() ? Stream.of("", " ") : Stream.of(" ", "\n", ""))
        .map(input::append)
        .flatMap(
            head ->
                sample.texts.stream()
                    .map(head::append)
                    .filter(longer -> hasToken(longer, sample.rule, head.text().length())))
        .filter(longer -> witnesses.replay.firstError(longer).isEmpty())
        .findFirst();
  }

  private boolean hasToken(Input input, int rule, int start) {
    return witnesses.replay.steps(input).stream()
        .anyMatch(step -> step.rule() == rule && step.start() == start);
  }

  /** The step that takes one more char shows the mode in which an input ends. */
  private int modeAfter(Input input) {
    List<Step> steps = witnesses.replay.steps(input.append(" "));
    return steps.isEmpty() ? input.mode() : steps.get(steps.size() - 1).mode();
  }

  private List<RuleSamples> samplesOf(int mode) {
    List<RuleSamples> found = new ArrayList<>();
    int literals = 0;
    for (var wins : witnesses.candidates(mode).wins().entrySet()) {
      int rule = wins.getKey();
      RuleSpec spec = spec(rule);
      ModeChange change = spec.action().modeChange();
      if (spec.action().outcome() == Action.Outcome.TOKEN
          && (!spec.literal() || change != ModeChange.NONE || literals++ < MAX_LITERALS_PER_MODE)) {
        List<String> texts =
            wins.getValue().stream()
                .flatMap(match -> witnesses.closers.closed(rule, match))
                .map(Example::text)
                .filter(text -> !text.isEmpty() && text.length() <= MAX_SAMPLE_LENGTH)
                .distinct()
                .limit(MAX_SAMPLES_PER_RULE)
                .toList();
        found.add(new RuleSamples(rule, change, runsOn(mode, texts), texts));
      }
    }
    // The first sample that fits is taken, so a mode's own tokens come before those that leave it.
    found.sort(
        Comparator.comparing((RuleSamples sample) -> sample.change != ModeChange.NONE)
            .thenComparing(sample -> sample.change == ModeChange.POP)
            .thenComparing(RuleSamples::runsOn)
            .thenComparing(sample -> spec(sample.rule).action().kind()));
    return found;
  }

  /** Returns whether a token would swallow the next line, as an unclosed comment may. */
  private boolean runsOn(int mode, List<String> texts) {
    return texts.stream()
        .limit(1)
        .anyMatch(
            text ->
                witnesses.replay.steps(new Input(mode, text + "\na")).stream()
                    .anyMatch(step -> step.start() == 0 && step.end() == text.length() + 2));
  }

  private RuleSpec spec(int rule) {
    return witnesses.lexer.rules().rules().get(rule).spec();
  }
}

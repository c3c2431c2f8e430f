package dev.munch.processor.report;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A shortest match of each rule, from which the page puts together the first text of its box. */
final class SampleTokens {
  private static final int MAX_LITERALS = 8;
  private static final int MAX_SAMPLES = 60;
  private static final int MAX_LENGTH = 40;

  private record Sample(RuleSpec rule, String text) {
    boolean changesMode() {
      return rule.action().modeChange() != Action.ModeChange.NONE;
    }
  }

  private SampleTokens() {}

  /** Returns JSON: for each sample an array of its kind and then its code points. */
  static String json(CompiledLexer lexer) {
    Dfa dfa = lexer.minimal();
    Samples samples = new Samples(dfa, lexer.rules().modes().size());
    Map<Integer, Integer> firstStates = new TreeMap<>();
    samples
        .states()
        .filter(state -> dfa.rule(state) >= 0)
        .forEach(state -> firstStates.putIfAbsent(dfa.rule(state), state));
    List<Sample> chosen = new ArrayList<>();
    int literals = 0;
    for (Map.Entry<Integer, Integer> first : firstStates.entrySet()) {
      RuleSpec rule = lexer.rules().rules().get(first.getKey()).spec();
      Sample sample = new Sample(rule, samples.of(first.getValue()));
      if (rule.action().outcome() == Action.Outcome.TOKEN
          && sample.text().length() <= MAX_LENGTH
          && (!rule.literal() || sample.changesMode() || literals++ < MAX_LITERALS)) {
        chosen.add(sample);
      }
    }
    // The page takes the first that fits, so it shows a mode's tokens before it leaves the mode.
    return chosen.stream()
        .limit(MAX_SAMPLES)
        .sorted(
            Comparator.comparing(Sample::changesMode)
                .thenComparing(
                    sample -> sample.rule().action().modeChange() == Action.ModeChange.POP)
                .thenComparing(sample -> sample.rule().action().kind()))
        .map(SampleTokens::json)
        .collect(joining(",", "[", "]"));
  }

  private static String json(Sample sample) {
    String codePoints = sample.text().codePoints().mapToObj(c -> "," + c).collect(joining());
    return "[" + sample.rule().action().kind() + codePoints + "]";
  }
}

package dev.munch.processor.traps;

import dev.munch.processor.analysis.SkipAdvice;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.unicode.Notation;
import org.jspecify.annotations.Nullable;

/** Finds a rule like {@code ^ *#}, whose indentation a skip rule takes with the line end before. */
final class SkippedMargins {
  private SkippedMargins() {}

  static @Nullable Finding find(Rule rule, Probe probe) {
    for (Regex branch : rule.body().branches()) {
      Regex first = branch.flatten().stream().findFirst().orElse(branch);
      String text =
          first instanceof Regex.Anchor anchor && anchor.lineStart()
              ? Examples.shortest(branch)
              : null;
      if (text == null) {
        continue;
      }
      for (int mode : rule.modes()) {
        Finding finding = inspect(rule, probe, mode, " " + text + (text.isBlank() ? "a" : ""));
        if (finding != null) {
          return finding;
        }
      }
    }
    return null;
  }

  private static @Nullable Finding inspect(Rule rule, Probe probe, int mode, String indented) {
    Match atLineStart = probe.match(mode, "\n", indented);
    Match atLineEnd = probe.match(mode, "a", "\n" + indented);
    if (atLineStart == null
        || atLineEnd == null
        || !Probe.same(atLineStart.rule(), rule)
        || atLineEnd.length() < 2
        || Probe.same(atLineEnd.rule(), rule)
        || atLineEnd.rule().spec().action().outcome() != Outcome.SKIP) {
      return null;
    }
    return Finding.warning(
        Warning.SKIPPED_MARGIN,
        rule.spec().textSite(),
        "%s is lost in %s: %s takes the margin along with the line end."
            .formatted(rule.name(), Notation.quote("\n" + indented), atLineEnd.rule().name()),
        SkipAdvice.TO_SPARE_MARGINS);
  }
}

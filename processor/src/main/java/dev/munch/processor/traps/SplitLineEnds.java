package dev.munch.processor.traps;

import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.traps.Probe.Sample;
import dev.munch.processor.unicode.Notation;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a rule like {@code ;[^\n]*}, which takes the CR of a CRLF that another rule is for. */
final class SplitLineEnds {
  private SplitLineEnds() {}

  static @Nullable Finding find(Rule rule, Probe probe) {
    boolean hasCloser = !rule.spec().until().isEmpty();
    for (Sample sample : probe.samplesOf(rule)) {
      // A lazy rule that has passed its last assertion reads no further, but may before that.
      if (hasCloser || probe.mayContinue(sample, '\r') || rule.body().hasLazyQuantifier()) {
        for (int mode : rule.modes()) {
          String line = sample.text() + "a";
          boolean splits =
              splits(rule, probe, mode, line) && splits(rule, probe, mode, line + "aaaa");
          Rule lineEnd = splits ? harmedAfter(rule, probe, mode) : null;
          if (lineEnd != null) {
            return Finding.warning(
                Warning.SPLIT_CRLF,
                hasCloser ? rule.spec().site().attribute("until") : rule.spec().textSite(),
                "%s takes the CR of %s, and leaves only the LF for %s."
                    .formatted(rule.name(), Notation.quote(line + "\r\n"), lineEnd.name()),
                remedy(rule));
          }
        }
      }
    }
    return null;
  }

  private static String remedy(Rule rule) {
    if (!rule.spec().until().isEmpty()) {
      return "Write until = \"$\" to stop before any line end.";
    }
    return rule.body().hasLazyQuantifier()
        ? "End it with $ to stop before any line end."
        : "Keep it from matching \\r too, as [^\\r\\n] does.";
  }

  private static boolean splits(Rule rule, Probe probe, int mode, String line) {
    Match token = probe.token(mode, line + "\r\n");
    return token != null && Probe.same(token.rule(), rule) && token.length() == line.length() + 1;
  }

  private static @Nullable Rule harmedAfter(Rule rule, Probe probe, int mode) {
    int next = probe.modeAfter(rule, mode);
    Set<Integer> modes = next == Probe.UNKNOWN_MODE ? probe.modesThatPush(mode) : Set.of(next);
    return modes.stream()
        .flatMap(each -> Stream.ofNullable(harmed(rule, probe, each)))
        .findFirst()
        .orElse(null);
  }

  /** Returns the rule for a CRLF, unless it is for any white space or loses nothing that shows. */
  private static @Nullable Rule harmed(Rule rule, Probe probe, int next) {
    Rule crlf = probe.ruleFor(next, "\r\n");
    if (crlf == null || probe.matches(crlf, next, " ") || probe.matches(crlf, next, "a")) {
      return null;
    }
    Rule lf = probe.ruleFor(next, "\n");
    boolean harmless =
        rule.spec().action().outcome() == Outcome.SKIP
            && lf != null
            && lf.spec().action().equals(crlf.spec().action());
    return harmless ? null : crlf;
  }
}

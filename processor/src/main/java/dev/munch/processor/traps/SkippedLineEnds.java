package dev.munch.processor.traps;

import dev.munch.processor.analysis.SkipAdvice;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a skip rule that takes the line end after a space or a comment, though a line end is a
 * token. A line end after a backslash or within a block comment is skipped on purpose.
 */
final class SkippedLineEnds {
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "\n\n");

  private final RuleSet lexer;
  private final Probe probe;
  private final Set<Integer> told = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private SkippedLineEnds(RuleSet lexer, Probe probe) {
    this.lexer = lexer;
    this.probe = probe;
  }

  static List<Finding> find(RuleSet lexer, Probe probe) {
    SkippedLineEnds check = new SkippedLineEnds(lexer, probe);
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      for (String lineEnd : LINE_ENDS) {
        Rule token = check.tokenFor(mode, lineEnd);
        if (token != null) {
          check.inspect(mode, token, lineEnd);
        }
      }
    }
    return check.findings;
  }

  /** A rule that takes any character, or none, is not about line ends. */
  private @Nullable Rule tokenFor(int mode, String lineEnd) {
    for (int winner : probe.winners(mode, lineEnd)) {
      Rule rule = winner < 0 ? null : lexer.rules().get(winner);
      if (rule != null && rule.spec().action().outcome() == Outcome.TOKEN) {
        String shortest = Examples.shortest(rule.body());
        if ((shortest != null && shortest.isBlank()) || isSeparator(rule)) {
          return rule;
        }
      }
    }
    return null;
  }

  /** As in {@code [;\n]}. */
  private boolean isSeparator(Rule rule) {
    return rule.body().all(Regex.Chars.class).stream().noneMatch(c -> c.set().contains('\1'));
  }

  private void inspect(int mode, Rule token, String lineEnd) {
    for (String space : List.of(" ", "\t")) {
      report(mode, token, space + lineEnd, SkipAdvice.toSpare(token, lineEnd));
    }
    for (Rule rule : lexer.rules()) {
      String opener = isSkipped(rule) && rule.modes().contains(mode) ? commentOpener(rule) : null;
      if (opener != null) {
        report(
            mode,
            token,
            opener + "a" + lineEnd,
            "End the skip rule before the line end, as //.* does.");
      }
    }
  }

  /** Returns the text before a loop over words, unless the rule is for whole lines. */
  private static @Nullable String commentOpener(Rule rule) {
    List<Regex> items = rule.body().flatten();
    for (int i = 1; i < items.size() && !(items.get(0) instanceof Regex.Assertion); i++) {
      if (items.get(i) instanceof Regex.Repeat loop
          && loop.body() instanceof Regex.Chars chars
          && chars.set().contains('a')
          && (loop.lazy() || !chars.set().contains('\n'))) {
        return Examples.shortest(items.subList(0, i));
      }
    }
    return null;
  }

  private void report(int mode, Rule token, String sample, String remedy) {
    Set<Integer> winners = probe.winners(mode, sample);
    int winner = winners.iterator().next();
    if (winners.size() == 1
        && winner >= 0
        && isSkipped(lexer.rules().get(winner))
        && told.add(winner)) {
      Rule skip = lexer.rules().get(winner);
      findings.add(
          Finding.warning(
              Finding.Warning.SKIPPED_LINE_END,
              skip.spec().textSite(),
              "%s is lost in %s: %s takes it all, as the longer match."
                  .formatted(token.name(), Notation.quote(sample), skip.name()),
              remedy));
    }
  }

  private static boolean isSkipped(Rule rule) {
    return rule.spec().action().outcome() == Outcome.SKIP;
  }
}

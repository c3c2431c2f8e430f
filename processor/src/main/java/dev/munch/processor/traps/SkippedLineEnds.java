package dev.munch.processor.traps;

import dev.munch.processor.analysis.SkipAdvice;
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
 * Finds a skip rule that takes the line end after a space, though a line end is a token. A line end
 * after a backslash or a comment is often skipped on purpose, and gets no warning.
 */
final class SkippedLineEnds {
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "\n\n");

  private final RuleSet lexer;
  private final Probe probe;
  private final Set<Integer> reported = new HashSet<>();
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
          check.inspect(mode, token, " ", lineEnd);
          check.inspect(mode, token, "\t", lineEnd);
        }
      }
    }
    return check.findings;
  }

  /** Returns a rule like {@code \n} or {@code [;\n]}. A catch-all is not about line ends. */
  private @Nullable Rule tokenFor(int mode, String lineEnd) {
    for (int winner : probe.possibleWinners(mode, lineEnd)) {
      Rule rule = winner < 0 ? null : lexer.rules().get(winner);
      if (rule != null && rule.spec().action().outcome() == Outcome.TOKEN) {
        String shortest = Examples.shortest(rule.body());
        if ((shortest != null && shortest.isBlank()) || !Leaf.matchesAnyCharacter(rule.body())) {
          return rule;
        }
      }
    }
    return null;
  }

  private void inspect(int mode, Rule token, String space, String lineEnd) {
    String sample = space + lineEnd;
    Set<Integer> winners = probe.possibleWinners(mode, sample);
    int winner = winners.iterator().next();
    if (winners.size() == 1
        && winner >= 0
        && isSkipped(lexer.rules().get(winner))
        && reported.add(winner)) {
      Rule skip = lexer.rules().get(winner);
      findings.add(
          Finding.warning(
              Finding.Warning.SKIPPED_LINE_END,
              skip.spec().textSite(),
              "%s is lost in %s: %s takes it all, as the longer match."
                  .formatted(token.name(), Notation.quote(sample), skip.name()),
              SkipAdvice.toSpare(token, lineEnd)));
    }
  }

  private static boolean isSkipped(Rule rule) {
    return rule.spec().action().outcome() == Outcome.SKIP;
  }
}

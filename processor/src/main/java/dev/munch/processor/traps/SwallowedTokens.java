package dev.munch.processor.traps;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.traps.Probe.Sample;
import dev.munch.processor.unicode.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@code recover} that takes another rule's token and the separator after it, as that of a
 * regex literal may take the division in {@code a / b}.
 */
final class SwallowedTokens {
  private SwallowedTokens() {}

  static @Nullable Finding find(Rule rule, RuleSet lexer, Probe probe) {
    for (Rule other : lexer.rules()) {
      // A catch-all is for errors too, and the sample of a rule with until is only its opener.
      if (Probe.same(other, rule)
          || !other.spec().until().isEmpty()
          || StolenPrefixes.isCatchAll(other, probe)) {
        continue;
      }
      List<Sample> samples = other.spec().literal() ? List.of() : probe.samplesOf(other);
      String token = samples.isEmpty() ? other.spec().text() : samples.get(0).text();
      for (int mode : rule.modes()) {
        String text =
            Probe.same(probe.ruleFor(mode, token), other)
                ? swallowed(rule, other, token, mode, probe)
                : null;
        if (text != null) {
          return Finding.warning(
              Warning.GREEDY_RECOVER,
              rule.spec().site().attribute("recover"),
              "%s's recover reads past the %s %s, and so turns the valid text %s into an error."
                  .formatted(
                      rule.name(), other.name(), Notation.quote(token), Notation.quote(text)),
              "Keep it from matching %s."
                  .formatted(Notation.quote(text.substring(0, token.length() + 1))));
        }
      }
    }
    return null;
  }

  /** Returns a valid text that starts with the token, and that the rule's recover wins. */
  private static @Nullable String swallowed(
      Rule rule, Rule other, String token, int mode, Probe probe) {
    int nextMode = probe.modeAfter(other, mode);
    if (nextMode == Probe.UNKNOWN_MODE
        || token.isEmpty()
        || !probe.canStartWith(rule, mode, token.substring(0, 1))) {
      return null;
    }
    for (char next : Overruns.SEPARATORS.toCharArray()) {
      for (String rest : List.of(next + "b", next + "", next + token)) {
        Match match = probe.matchOrRecovery(mode, "", token + rest);
        if (match != null
            && match.rule().spec().equals(rule.spec().recovery())
            && !probe.canStartWith(rule, mode, token + next)
            && probe.tokenize(nextMode, rest) != null) {
          return token + rest;
        }
      }
    }
    return null;
  }
}

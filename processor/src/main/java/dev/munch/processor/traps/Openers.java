package dev.munch.processor.traps;

import dev.munch.processor.analysis.OpenerAdvice;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.unicode.Notation;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what outruns a rule with {@code until}. That happens easily, as only its opener competes.
 */
final class Openers {
  private Openers() {}

  /** Returns a warning if another rule takes the start of an ordinary token of this one. */
  static @Nullable Finding outrunByRule(Rule rule, Probe probe) {
    String closer =
        rule.ending() instanceof Ending.Closer plain ? Examples.shortest(plain.closer()) : "";
    for (Regex branch : rule.body().branches()) {
      String opener = Examples.shortest(branch);
      if (opener == null) {
        continue;
      }
      String text = opener + " a " + (closer == null ? "" : closer);
      for (int mode : rule.modes()) {
        Match match = probe.match(mode, "", text);
        if (match != null
            && match.length() >= opener.length() + 2
            && !Probe.same(match.rule(), rule)
            && probe.canWin(rule, opener)) {
          return Finding.warning(
              Warning.OUTRUN_OPENER,
              rule.spec().textSite(),
              "%s is lost in %s: %s matches more than its opener."
                  .formatted(rule.name(), Notation.quote(text), match.rule().name()),
              OpenerAdvice.toSpare(rule, match.rule().spec()));
        }
      }
    }
    return null;
  }

  /** Returns an error if the recover of the rule at an index wins any text after its opener. */
  static @Nullable Finding outrunByRecover(int index, RuleSet lexer, Dfa minimal) {
    Rule rule = lexer.rules().get(index);
    if (rule.spec().recover().isEmpty()) {
      return null;
    }
    int[] opened =
        IntStream.range(0, minimal.size()).filter(state -> minimal.rule(state) == index).toArray();
    if (minimal.reachableFrom(opened).stream()
        .map(minimal::rule)
        .filter(winner -> winner >= 0)
        .distinct()
        .noneMatch(winner -> lexer.rules().get(winner).spec().equals(rule.spec().recovery()))) {
      return null;
    }
    return Finding.error(
        rule.spec().site().attribute("recover"),
        "%s's recover reads past the opener, and so turns valid tokens into errors."
            .formatted(rule.name()),
        "Let it match only a malformed opener, or remove it: an opener whose closer never comes is"
            + " one piece of unmatched text already.");
  }
}

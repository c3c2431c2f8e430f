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
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds what outruns a rule with {@code until}. Only its opener competes, so that is easy. */
final class Openers {
  private Openers() {}

  /** Returns a warning if another rule takes the start of an ordinary token of this one. */
  static @Nullable Finding outrunByRule(Rule rule, Probe probe) {
    String closer =
        rule.ending() instanceof Ending.Closer plain ? Examples.shortest(plain.closer()) : "";
    for (Regex branch : Branches.of(rule.body())) {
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
    if (rule.spec().recover().isEmpty()
        || longerWinners(index, minimal).stream()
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

  /** Returns the rules that win some text which starts with a match that {@code rule} won. */
  private static BitSet longerWinners(int rule, Dfa dfa) {
    Deque<Integer> pending = new ArrayDeque<>();
    for (int state = 0; state < dfa.size(); state++) {
      if (dfa.rule(state) == rule) {
        pending.add(state);
      }
    }
    BitSet seen = new BitSet();
    BitSet winners = new BitSet();
    while (!pending.isEmpty()) {
      for (int next : dfa.row(pending.remove())) {
        if (next != Dfa.DEAD && !seen.get(next)) {
          seen.set(next);
          pending.add(next);
          if (dfa.rule(next) >= 0) {
            winners.set(dfa.rule(next));
          }
        }
      }
    }
    return winners;
  }
}

package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the rules that match nothing, and those that always lose. */
public final class UselessRules {
  /** The name with which {@code SuppressWarnings} lets a rule that never wins through. */
  private static final String UNREACHABLE = "munch:unreachable";

  private static final int MAX_NAMED_WINNERS = 4;
  private static final String KEEP = Finding.howToSuppress(UNREACHABLE);

  private UselessRules() {}

  /** Returns an error for each rule that can never produce a match. */
  public static List<Finding> find(RuleSet lexer, Subsets subsets, Dfa minimal) {
    BitSet winners = new BitSet();
    for (int state = 0; state < minimal.size(); state++) {
      if (minimal.rule(state) >= 0) {
        winners.set(minimal.rule(state));
      }
    }
    List<Finding> findings = new ArrayList<>();
    Ties ties = null;
    int start = lexer.startOfSearches();
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      boolean neverEnds = false;
      for (int left = rule.ending().searches().size(); left > 0; left--) {
        neverEnds |= minimal.start(start++) == Dfa.DEAD;
      }
      if (neverEnds && !rule.spec().until().isEmpty()) {
        findings.add(
            Finding.error(
                rule.spec().site().attribute("until"),
                "The until of " + rule.name() + " matches nothing, so the token would never end.",
                "Look for a class with no member, such as [^\\s\\S] or [a&&b]."));
      } else if (hasImpossibleGuard(rule, lexer, minimal) && !isSuppressed(rule)) {
        findings.add(matchesNothing(rule, "Its look-ahead fails whatever follows: correct it."));
      } else if (!winners.get(index) && !isSuppressed(rule)) {
        if (ties == null) {
          ties = new Ties(subsets, lexer.modes().size());
        }
        List<Ties.Tie> lost = ties.lostBy(index);
        findings.add(lost.isEmpty() ? matchesNothing(rule, hint(rule)) : shadowed(lexer, lost));
      }
    }
    return findings;
  }

  private static boolean isSuppressed(Rule rule) {
    return rule.spec().site().suppresses(UNREACHABLE);
  }

  private static boolean hasImpossibleGuard(Rule rule, RuleSet lexer, Dfa minimal) {
    for (Regex item : rule.body().flatten()) {
      if (item instanceof Regex.LookAhead ahead) {
        int start = minimal.start(lexer.startOfCondition(lexer.conditions().askedBy(ahead)));
        if (ahead.negated() ? minimal.accepts(start) : start == Dfa.DEAD) {
          return true;
        }
      }
    }
    return false;
  }

  private static String hint(Rule rule) {
    if (!rule.spec().except().isEmpty()) {
      return "Narrow its except, which removes all its strings, or remove the rule.";
    }
    if (!rule.body().all(Regex.Difference.class).isEmpty()) {
      return "Look for a definition whose except removes all its strings, or remove the rule.";
    }
    return "Look for a class with no member, such as [^\\s\\S] or [a&&b]%s, or remove the rule."
        .formatted(rule.body().hasAssertion() ? ", or assertions that contradict" : "");
  }

  private static Finding matchesNothing(Rule rule, String remedy) {
    return Finding.error(rule.spec().textSite(), rule.name() + " matches nothing.", remedy + KEEP);
  }

  private static Finding shadowed(RuleSet lexer, List<Ties.Tie> lost) {
    RuleSpec loser = lexer.rules().get(lost.get(0).loser()).spec();
    List<RuleSpec> winners =
        lost.stream().map(tie -> lexer.rules().get(tie.winner()).spec()).toList();
    List<String> names = winners.stream().map(RuleSpec::name).distinct().toList();
    String sample = Notation.quote(lost.get(0).sample(), 200);
    if (names.equals(List.of(loser.name()))) {
      return Finding.error(
          loser.textSite(),
          "This rule of %s can never match: another of its rules wins every string, such as %s."
              .formatted(loser.name(), sample),
          "Remove this rule, or give it a higher priority." + KEEP);
    }
    boolean hasSiblings =
        lexer.rules().stream().filter(rule -> rule.name().equals(loser.name())).count() > 1;
    String problem =
        "%s can never match: %s every string that it matches, such as %s."
            .formatted(
                (hasSiblings ? "This rule of " : "") + loser.name(),
                whoWins(names, loser.name()),
                sample);
    String remedy = remedy(lexer.rules().get(lost.get(0).loser()), winners, lost.get(0).sample());
    // Each of the two lexers is valid by itself, so a clash between them must not stop the build.
    return loser.site().isInOtherLexer()
            || winners.stream().anyMatch(w -> w.site().isInOtherLexer())
        ? Finding.warning(Finding.Warning.INHERITED_CLASH, loser.textSite(), problem, remedy)
        : Finding.error(loser.textSite(), problem, remedy + KEEP);
  }

  private static String whoWins(List<String> winners, String loser) {
    List<String> names =
        winners.stream()
            .map(name -> name.equals(loser) ? "another rule of " + name : name)
            .toList();
    if (names.size() == 1) {
      return names.get(0) + " wins";
    }
    int last = Math.min(names.size() - 1, MAX_NAMED_WINNERS);
    return "%s and %s win"
        .formatted(
            String.join(", ", names.subList(0, last)),
            last == names.size() - 1 ? names.get(last) : "others");
  }

  /** The remedy must let the loser beat every winner, and not only the first. */
  private static String remedy(Rule rule, List<RuleSpec> winners, String sample) {
    RuleSpec loser = rule.spec();
    RuleSpec first = winners.get(0);
    if (loser.isRecovery()) {
      return "It loses every tie: loosen it to match a malformed token, or remove it.";
    }
    if (first.literal() == loser.literal() && first.text().equals(loser.text())) {
      return "The two rules have the same text: remove one, or put them in different modes.";
    }
    if (!loser.until().isEmpty() && first.until().isEmpty() && !first.literal()) {
      return OpenerAdvice.toSpare(rule, first);
    }
    boolean skipped = first.action().outcome() == Action.Outcome.SKIP;
    if (skipped && !sample.isEmpty() && sample.isBlank()) {
      return SkipAdvice.toSpare(rule, sample);
    }
    int highest = winners.stream().mapToInt(RuleSpec::priority).max().orElseThrow();
    if (skipped) {
      return "Give %s a priority above %s, and let it match as far as the skip rule does: the longer match wins first."
          .formatted(loser.name(), highest);
    }
    boolean orderDecides =
        highest == loser.priority()
            && winners.stream()
                .allMatch(w -> w.literal() == loser.literal() && !w.action().isLexerSkip());
    if (orderDecides) {
      RuleSpec earliest = Collections.min(winners, Comparator.comparing(w -> w.action().kind()));
      return "Declare %s before %s, or give it a higher priority."
          .formatted(loser.name(), earliest.name());
    }
    return "Give %s a priority above %s, or narrow %s."
        .formatted(loser.name(), highest, first.name());
  }
}

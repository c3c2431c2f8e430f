package dev.munch.processor.traps;

import dev.munch.processor.analysis.OpenerAdvice;
import dev.munch.processor.analysis.SkipAdvice;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rule that is sound alone, but takes text from another or loses it to one. Each check puts
 * a match of the rule into ordinary surroundings, and asks who wins there.
 */
final class Rivals {
  private static final Pattern PHRASE = Pattern.compile("(?:\\p{L}+\\s+)+(\\p{L}{2,})");

  private final Probe probe;
  private final Rule rule;
  private final int mode;

  private Rivals(Probe probe, Rule rule, int mode) {
    this.probe = probe;
    this.rule = rule;
    this.mode = mode;
  }

  static List<Finding> find(RuleSet lexer, Probe probe) {
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : lexer.rules()) {
      Finding finding = null;
      for (Regex branch : Branches.of(rule.body())) {
        String match = finding == null ? Examples.shortest(branch) : null;
        for (int mode : rule.modes()) {
          if (finding == null && match != null) {
            finding = new Rivals(probe, rule, mode).inspect(branch, match);
          }
        }
      }
      if (finding != null) {
        findings.add(finding);
      }
    }
    return findings;
  }

  private @Nullable Finding inspect(Regex branch, String match) {
    if (!rule.spec().until().isEmpty()) {
      return outrunOpener(match);
    }
    if (branch.flatten().stream().findFirst().orElse(branch) instanceof Regex.Anchor anchor
        && anchor.lineStart()) {
      return skippedMargin(match);
    }
    // A rule with room for any text ends at a closer, and that is no phrase.
    return match.indexOf(' ') > 0
            && branch.all(Regex.Chars.class).stream().noneMatch(each -> each.set().contains('\1'))
        ? stolenPrefix(match)
        : null;
  }

  private @Nullable Finding outrunOpener(String opener) {
    String closer =
        rule.ending() instanceof Ending.Closer plain ? Examples.shortest(plain.closer()) : "";
    String text = opener + " a " + (closer == null ? "" : closer);
    Probe.Win win = probe.win(mode, "", text);
    if (win == null
        || win.length() < opener.length() + 2
        || Probe.same(win.rule(), rule)
        || !probe.canWin(rule, opener)) {
      return null;
    }
    return Finding.warning(
        Warning.OUTRUN_OPENER,
        rule.spec().textSite(),
        "%s is lost in %s: %s matches more than its opener."
            .formatted(rule.name(), Notation.quote(text), win.rule().name()),
        OpenerAdvice.toSpare(rule, win.rule().spec()));
  }

  private @Nullable Finding stolenPrefix(String phrase) {
    Matcher words = PHRASE.matcher(phrase);
    if (!words.matches()) {
      return null;
    }
    String name =
        words.group(1) + (Character.isUpperCase(phrase.charAt(phrase.length() - 1)) ? "X" : "x");
    String text = phrase.substring(0, words.start(1)) + name;
    Probe.Win win = probe.win(mode, "", text);
    Rule names = probe.takerOf(mode, name);
    if (win == null
        || names == null
        || !Probe.same(win.rule(), rule)
        || win.length() != phrase.length()) {
      return null;
    }
    return Finding.warning(
        Warning.STOLEN_PREFIX,
        rule.spec().textSite(),
        "%s takes %s from %s, and so cuts the %s %s in two."
            .formatted(
                rule.name(),
                Notation.quote(phrase),
                Notation.quote(text),
                names.name(),
                Notation.quote(name)),
        rule.spec().literal() ? "Make it a regex, and end that with \\b." : "End it with \\b.");
  }

  private @Nullable Finding skippedMargin(String match) {
    String indented = " " + match + (match.isBlank() ? "a" : "");
    Probe.Win atLineStart = probe.win(mode, "\n", indented);
    Probe.Win before = probe.win(mode, "a", "\n" + indented);
    if (atLineStart == null
        || before == null
        || !Probe.same(atLineStart.rule(), rule)
        || before.length() < 2
        || Probe.same(before.rule(), rule)
        || before.rule().spec().action().outcome() != Outcome.SKIP) {
      return null;
    }
    return Finding.warning(
        Warning.SKIPPED_MARGIN,
        rule.spec().textSite(),
        "%s is lost in %s: %s takes the margin along with the line end."
            .formatted(rule.name(), Notation.quote("\n" + indented), before.rule().name()),
        SkipAdvice.TO_SPARE_MARGINS);
  }
}

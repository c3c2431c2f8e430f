package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds strings and comments that end in the wrong place, however their rules are written. Where a
 * mode takes an ordinary string or comment as one token, it tries a case that is easy to forget.
 */
final class Delimiters {
  private static final List<String> QUOTES = List.of("\"", "'", "`", "\"\"\"", "'''");
  private static final List<String> BLOCKS = List.of("/**/", "(**)", "{--}", "#||#");
  private static final List<String> LINE_OPENERS = List.of("//", "#", "--", ";", "%");

  private record Report(Warning warning, RuleSpec rule) {}

  private final Probe probe;
  private final Set<Report> reported = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private Delimiters(Probe probe) {
    this.probe = probe;
  }

  static List<Finding> find(RuleSet lexer, Probe probe) {
    Delimiters check = new Delimiters(probe);
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      for (String quote : QUOTES) {
        check.string(mode, quote, quote);
      }
      for (String block : BLOCKS) {
        check.block(mode, block.substring(0, 2), block.substring(2));
      }
      for (String opener : LINE_OPENERS) {
        check.line(mode, opener);
      }
    }
    for (Rule rule : lexer.rules()) {
      if (hasCloser(rule)) {
        check.ownString(rule, Examples.shortest(rule.body()), closerOf(rule));
      } else if (!rule.spec().literal()) {
        for (Regex branch : rule.body().branches()) {
          check.aroundFirstLoop(rule, branch.flatten());
        }
      }
    }
    return check.findings;
  }

  /** Takes what stands around a loop for delimiters, as the slashes of {@code /([^/]|\\/)+/}. */
  private void aroundFirstLoop(Rule rule, List<Regex> items) {
    for (int i = 1; i < items.size() - 1; i++) {
      if (items.get(i) instanceof Regex.Repeat loop
          && loop.max() == Regex.Repeat.UNBOUNDED
          && Leaf.matchesAnyCharacter(loop)) {
        ownString(
            rule,
            Examples.shortest(items.subList(0, i)),
            Examples.shortest(items.subList(i + 1, items.size())));
        return;
      }
    }
  }

  private void ownString(Rule rule, @Nullable String opener, @Nullable String closer) {
    if (opener != null && closer != null && !closer.isBlank()) {
      for (int mode : rule.modes()) {
        string(mode, opener, closer);
      }
    }
  }

  private static @Nullable String closerOf(Rule rule) {
    if (rule.ending() instanceof Ending.BackReferenceCloser closer) {
      String before = Examples.shortest(closer.before());
      String repeated = Examples.repeatedBy(closer, rule);
      String after = Examples.shortest(closer.after());
      return before == null || repeated == null || after == null ? null : before + repeated + after;
    }
    return rule.ending() instanceof Ending.Closer plain ? Examples.shortest(plain.closer()) : null;
  }

  private void string(int mode, String opener, String closer) {
    String rest = " " + opener + "b" + closer;
    Rule rule = endingAt(mode, opener + "a" + closer, rest);
    String text = opener + "a\\\\" + closer;
    String otherSign = closer.contains("/") ? "~" : "/";
    if (rule == null
        || !Probe.same(endingAt(mode, opener + "a\\" + closer + "b" + closer, ""), rule)
        // A closer such as ^END fails after any sign, and not because a backslash escapes it.
        || (hasCloser(rule) && endingAt(mode, opener + "a" + otherSign + closer, rest) == null)
        || endingAt(mode, text, rest) != null) {
      return;
    }
    Match token = probe.token(mode, text + rest);
    boolean runsOn =
        token != null && token.length() > text.length() && Probe.same(token.rule(), rule);
    String problem =
        runsOn || hasCloser(rule)
            ? "%s takes the closing delimiter of %s as escaped, though the backslash before it is escaped itself."
            : "%s allows an escaped delimiter, but not the escaped backslash of %s.";
    String remedy;
    if (hasCloser(rule)) {
      remedy =
          "Let an even number of backslashes precede the closer, as in (?<!\\\\)(\\\\\\\\)*%s."
              .formatted(escaped(closer));
    } else {
      String example =
          closer.length() == 1 ? "%1$s([^%2$s\\\\]|\\\\.)*%2$s" : "(?s)%1$s([^\\\\]|\\\\.)*?%2$s";
      remedy =
          "Let each backslash take the character after it, as in %s."
              .formatted(example.formatted(escaped(opener), escaped(closer)));
    }
    warn(Warning.ESCAPED_BACKSLASH, rule, problem.formatted(rule.name(), text), remedy);
  }

  private void block(int mode, String opener, String closer) {
    String rest = " b " + opener + " c " + closer;
    Rule rule = endingAt(mode, opener + " a " + closer, rest);
    String text = opener + " a " + closer.charAt(0) + closer;
    if (rule != null && endingAt(mode, text, rest) == null) {
      warn(
          Warning.MISSED_CLOSER,
          rule,
          "%s misses the end of %s.".formatted(rule.name(), Notation.quote(text)),
          hasCloser(rule)
              ? "Let until be just the closer: " + escaped(closer)
              : "Use a lazy loop: (?s)%s.*?%s".formatted(escaped(opener), escaped(closer)));
    }
  }

  private void line(int mode, String opener) {
    String text = opener + " a b";
    Rule rule = wholeToken(mode, text + "\n");
    if (rule != null
        && wholeToken(mode, text) == null
        && !Probe.same(wholeToken(mode, "a b\n"), rule)) {
      warn(
          Warning.LAST_LINE,
          rule,
          "%s needs its line break, and so misses %s at the end of a file."
              .formatted(rule.name(), Notation.quote(text)),
          "Let the end of the input do as well: write (\\n|\\z) for \\n.");
    }
  }

  private @Nullable Rule wholeToken(int mode, String input) {
    Match token = probe.token(mode, input);
    return token != null && token.length() == input.length() ? token.rule() : null;
  }

  /** Returns the rule that makes exactly {@code text} one token when {@code rest} follows it. */
  private @Nullable Rule endingAt(int mode, String text, String rest) {
    Match token = probe.token(mode, text + rest);
    return token != null
            && token.length() == text.length()
            && !(token.rule().ending() instanceof Ending.TrailingContext)
            && token.rule().spec().action().outcome() != Outcome.MORE
        ? token.rule()
        : null;
  }

  /** A rule gets each warning once, however many modes and delimiters it has. */
  private void warn(Warning warning, Rule rule, String problem, String remedy) {
    Site site = hasCloser(rule) ? rule.spec().site().attribute("until") : rule.spec().textSite();
    if (reported.add(new Report(warning, rule.spec()))) {
      findings.add(Finding.warning(warning, site, problem, remedy));
    }
  }

  private static boolean hasCloser(Rule rule) {
    return !rule.spec().until().isEmpty();
  }

  private static String escaped(String delimiter) {
    return delimiter.replaceAll("[*+?.^$(){}|\\[\\\\]", "\\\\$0");
  }
}

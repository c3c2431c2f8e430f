package dev.munch.processor.traps;

import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds strings and comments that end in the wrong place. It reads no regex. If a mode takes a
 * usual form as one token, it is asked about the form that is easy to forget.
 */
final class Delimiters {
  private static final List<String> QUOTES = List.of("\"", "'", "`");
  private static final List<String> BLOCKS = List.of("/**/", "(**)", "{--}", "#||#");
  private static final List<String> LINE_OPENERS = List.of("//", "#", "--", ";", "%");

  private final Probe probe;
  private final List<Finding> findings = new ArrayList<>();

  private Delimiters(Probe probe) {
    this.probe = probe;
  }

  static List<Finding> find(RuleSet lexer, Probe probe) {
    Delimiters check = new Delimiters(probe);
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      for (String quote : QUOTES) {
        check.string(mode, quote);
      }
      for (String block : BLOCKS) {
        check.block(mode, block.substring(0, 2), block.substring(2));
      }
      for (String opener : LINE_OPENERS) {
        check.line(mode, opener);
      }
    }
    return check.findings;
  }

  private void string(int mode, String quote) {
    String rest = " " + quote + "b" + quote;
    Rule rule = endingAt(mode, quote + "a" + quote, rest);
    String escaped = quote + "a\\" + quote + "b" + quote;
    String text = quote + "a\\\\" + quote;
    if (rule != null
        && Probe.same(probe.takerOf(mode, escaped), rule)
        && endingAt(mode, text, rest) == null) {
      Probe.Win win = probe.win(mode, "", text + rest);
      String problem =
          win != null && win.length() > text.length() && Probe.same(win.rule(), rule)
              ? "%s takes the last quote of %s as escaped, though the backslash before it is escaped itself."
              : "%s allows an escaped quote, but not the escaped backslash of %s.";
      warn(
          Warning.ESCAPED_BACKSLASH,
          rule,
          problem.formatted(rule.name(), text),
          "Let each backslash take the character after it, as in %1$s([^%1$s\\\\]|\\\\.)*%1$s."
              .formatted(quote));
    }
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
          "Use a lazy loop: (?s)%s.*?%s".formatted(escaped(opener), escaped(closer)));
    }
  }

  private void line(int mode, String opener) {
    String text = opener + " a b";
    Rule rule = probe.takerOf(mode, text + "\n");
    if (rule != null
        && probe.takerOf(mode, text) == null
        && !Probe.same(probe.takerOf(mode, "a b\n"), rule)) {
      warn(
          Warning.LAST_LINE,
          rule,
          "%s needs its line break, and so misses %s at the end of a file."
              .formatted(rule.name(), Notation.quote(text)),
          "Let the end of the input do as well: write (\\n|\\z) for \\n.");
    }
  }

  /** Returns the rule that makes a text one token, in spite of what follows. */
  private @Nullable Rule endingAt(int mode, String text, String rest) {
    Probe.Win win = probe.win(mode, "", text + rest);
    boolean isWhole =
        win != null
            && win.length() == text.length()
            && win.rule().ending() instanceof Ending.AtMatch
            && win.rule().spec().action().outcome() != Outcome.MORE;
    return win != null && isWhole ? win.rule() : null;
  }

  /** A rule is told once, however many modes have it. */
  private void warn(Warning warning, Rule rule, String problem, String remedy) {
    Finding finding = Finding.warning(warning, rule.spec().textSite(), problem, remedy);
    if (findings.stream().noneMatch(told -> told.message().equals(finding.message()))) {
      findings.add(finding);
    }
  }

  private static String escaped(String delimiter) {
    return delimiter.replaceAll("[*(){}|]", "\\\\$0");
  }
}

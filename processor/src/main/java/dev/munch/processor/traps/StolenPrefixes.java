package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.unicode.Notation;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rule that ends in a word and takes the start of a name, as {@code not in} and {@code !in}
 * do in {@code not inside} and {@code !inside}. The longest match protects a name only from a rule
 * that starts where the name does.
 */
final class StolenPrefixes {
  private StolenPrefixes() {}

  static @Nullable Finding find(Rule rule, Probe probe) {
    for (Regex branch : rule.body().branches()) {
      String text = Examples.shortest(branch);
      int word = text == null ? 0 : startOfLastWord(text);
      // A branch with room for any text is something like a comment, and its word is a closer.
      if (text != null && word > 0 && !Leaf.matchesAnyCharacter(branch)) {
        for (int mode : rule.modes()) {
          Finding finding = inspect(rule, probe, mode, text, word);
          if (finding != null) {
            return finding;
          }
        }
      }
    }
    return null;
  }

  /** Returns where a final word of two letters or more starts, or 0 if there is none. */
  private static int startOfLastWord(String text) {
    int start = text.length();
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    char before = start == 0 ? '_' : text.charAt(start - 1);
    return text.length() - start < 2 || before == '_' || Character.isDigit(before) ? 0 : start;
  }

  private static @Nullable Finding inspect(
      Rule rule, Probe probe, int mode, String text, int word) {
    char last = text.charAt(text.length() - 1);
    String input = text + (Character.isUpperCase(last) ? "X" : "x");
    String name = input.substring(word);
    Match match = probe.match(mode, "", input);
    if (match == null || !Probe.same(match.rule(), rule) || match.length() != text.length()) {
      return null;
    }
    Rule names = probe.ruleFor(mode, name);
    // If the next letter would do as well, the rule ends in a class, as #[a-f]{6} does.
    String respelled = text.substring(0, text.length() - 1) + (char) (last + 1);
    if (names == null
        || probe.canStartWith(names, mode, name + " " + name)
        || probe.canWin(rule, respelled)
        || !isValidAlone(probe, mode, text.substring(0, word))) {
      return null;
    }
    return Finding.warning(
        Warning.STOLEN_PREFIX,
        rule.spec().textSite(),
        "%s takes %s from %s, and so cuts the %s %s in two."
            .formatted(
                rule.name(),
                Notation.quote(text),
                Notation.quote(input),
                names.name(),
                Notation.quote(name)),
        rule.spec().literal() ? "Make it a regex, and end that with \\b." : "End it with \\b.");
  }

  /** Where {@code #} is no token, {@code #if} cannot take a name from any valid input. */
  private static boolean isValidAlone(Probe probe, int mode, String prefix) {
    for (StringTokenizer parts = new StringTokenizer(prefix); parts.hasMoreTokens(); ) {
      List<Rule> tokens = probe.tokenize(mode, parts.nextToken());
      if (tokens == null || tokens.stream().anyMatch(each -> isCatchAll(each, probe))) {
        return false;
      }
    }
    return true;
  }

  static boolean isCatchAll(Rule rule, Probe probe) {
    return probe.canWin(rule, "\1") && !probe.canWin(rule, "\1\1");
  }
}

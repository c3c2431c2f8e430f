package dev.munch.processor.traps;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Finds a mode that no rule enters and whose name looks like a typo of one in use. Being never
 * entered is no fault by itself, since a parser may enter the mode.
 */
final class MistypedModes {
  /** What flex, JFlex and ANTLR call the default mode. */
  private static final Set<String> OTHER_DEFAULTS = Set.of("INITIAL", "YYINITIAL", "DEFAULT_MODE");

  private final Set<String> used = new LinkedHashSet<>(List.of(RuleSpec.DEFAULT_MODE));
  private final Set<String> unchecked;

  /** How many rules name each mode. A typo is rarer than the name that was meant. */
  private final Map<String, Integer> uses = new HashMap<>();

  private final List<Finding> findings = new ArrayList<>();

  private MistypedModes(List<String> modes) {
    unchecked = new HashSet<>(modes);
  }

  static List<Finding> find(LexerSpec spec, List<String> modes) {
    MistypedModes check = new MistypedModes(modes);
    for (RuleSpec rule : spec.rules()) {
      check.used.add(rule.action().mode());
      for (String mode : rule.modes()) {
        check.uses.merge(mode, 1, Integer::sum);
      }
    }
    for (LexerSpec.Inheritance inheritance : spec.inheritances()) {
      check.used.add(inheritance.from());
    }
    // A target that is no mode has its own error, which names the nearest.
    check.used.retainAll(check.unchecked);
    check.unchecked.removeAll(check.used);
    for (RuleSpec rule : spec.rules()) {
      for (String mode : rule.modes()) {
        if (check.unchecked.remove(mode)) {
          check.compare(mode, rule.name(), rule.site().attribute("in"));
        }
      }
    }
    for (LexerSpec.Inheritance inheritance : spec.inheritances()) {
      if (check.unchecked.remove(inheritance.mode())) {
        check.compare(inheritance.mode(), "@Inherit", inheritance.site().attribute("mode"));
      }
    }
    return check.findings;
  }

  private void compare(String mode, String owner, Site site) {
    for (String other : used) {
      boolean rarer = uses.getOrDefault(mode, 0) < Math.max(2, uses.getOrDefault(other, 0));
      if ((rarer && isTypo(mode.toUpperCase(Locale.ROOT), other.toUpperCase(Locale.ROOT)))
          || (OTHER_DEFAULTS.contains(mode) && other.equals(RuleSpec.DEFAULT_MODE))) {
        findings.add(
            Finding.warning(
                Finding.Warning.MISTYPED_MODE,
                site,
                "%s: no rule enters the mode %s, so its rules do not apply in %s."
                    .formatted(owner, Notation.quote(mode), Notation.quote(other)),
                "Write %s in its place.".formatted(Notation.quote(other))));
        return;
      }
    }
  }

  /**
   * Returns whether one letter is added, dropped or replaced, or two are swapped. A digit or the
   * first letter of a word does not count, since STRING2, FSTRING and IN_SQ differ so on purpose.
   */
  private static boolean isTypo(String a, String b) {
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    if (at < 0) {
      return true;
    }
    String restOfA = a.substring(at);
    String restOfB = b.substring(at);
    if (restOfA.length() > 1
        && restOfB.equals("" + a.charAt(at + 1) + a.charAt(at) + a.substring(at + 2))) {
      return a.length() > 2;
    }
    if (at == 0 || a.charAt(at - 1) == '_' || isDigit(restOfA) || isDigit(restOfB)) {
      return false;
    }
    boolean replaced =
        !restOfA.isEmpty() && !restOfB.isEmpty() && tail(restOfA).equals(tail(restOfB));
    return replaced
        ? a.length() > 3 && restOfA.length() > 1
        : b.length() > 2 && (tail(restOfA).equals(restOfB) || restOfA.equals(tail(restOfB)));
  }

  private static boolean isDigit(String rest) {
    return !rest.isEmpty() && Character.isDigit(rest.charAt(0));
  }

  private static String tail(String text) {
    return text.isEmpty() ? text : text.substring(1);
  }
}

package dev.munch.processor.rules;

import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The modes of a lexer: the default one, and each that a rule is {@code in}. */
final class Modes {
  private static final String ALL = "*";

  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final List<Finding> findings;

  Modes(List<RuleSpec> rules, List<Finding> findings) {
    this.findings = findings;
    indexes.put(RuleSpec.DEFAULT_MODE, 0);
    for (RuleSpec rule : rules) {
      for (String mode : rule.modes()) {
        if (!indexes.containsKey(mode) && isName(mode)) {
          indexes.put(mode, indexes.size());
        }
      }
    }
  }

  List<String> names() {
    return List.copyOf(indexes.keySet());
  }

  /** Returns the modes in which the rule applies, and reports each bad name among them. */
  Set<Integer> of(RuleSpec rule) {
    Site site = rule.site().attribute("in");
    if (rule.modes().isEmpty()) {
      findings.add(
          Finding.error(
              site,
              rule.name() + " is in no mode.",
              "Name a mode, or remove \"in\" for the default one."));
    }
    Set<Integer> modes = new HashSet<>();
    for (String mode : rule.modes()) {
      Integer index = indexes.get(mode);
      if (index != null) {
        modes.add(index);
      } else if (mode.equals(ALL)) {
        modes.addAll(indexes.values());
      } else {
        findings.add(
            Finding.error(
                site,
                rule.name() + ": " + Notation.quote(mode) + " cannot name a mode.",
                "A mode becomes an enum constant, so use a Java identifier. For several modes,"
                    + " write in = {\"A\", \"B\"}."));
      }
    }
    return modes;
  }

  /** Reports a rule that enters a mode that does not exist. */
  void checkTarget(RuleSpec rule) {
    String target = rule.action().mode();
    if (!target.isEmpty() && !indexes.containsKey(target)) {
      boolean push = rule.action().modeChange() == Action.ModeChange.PUSH;
      findings.add(
          Finding.error(
              rule.site().attribute(push ? "push" : "goTo"),
              rule.name() + " enters the unknown mode " + Notation.quote(target) + ".",
              "Did you mean %s? A mode exists once a rule names it with \"in\"."
                  .formatted(Notation.quote(Spelling.nearest(target, names()).orElseThrow()))));
    }
  }

  private static boolean isName(String mode) {
    for (int codePoint : CodePointSet.codePoints(mode)) {
      if (Character.isIdentifierIgnorable(codePoint)) {
        return false;
      }
    }
    return SourceVersion.isIdentifier(mode) && !SourceVersion.isKeyword(mode);
  }
}

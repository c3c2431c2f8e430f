package dev.munch.processor.rules;

import dev.munch.processor.regex.Suggestions;
import dev.munch.processor.rules.LexerSpec.Inheritance;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * The modes of a lexer: the default one, each that a rule is {@code in}, and each that inherits.
 */
final class Modes {
  private static final String ALL = "*";

  private final Map<String, Integer> indexes = new LinkedHashMap<>();

  /** For each mode, the modes that inherit from it directly. */
  private final Map<Integer, List<Integer>> inheritors = new HashMap<>();

  private final List<Finding> findings;

  Modes(LexerSpec lexer, List<Finding> findings) {
    this.findings = findings;
    declare(RuleSpec.DEFAULT_MODE);
    for (RuleSpec rule : lexer.rules()) {
      for (String mode : rule.modes()) {
        declare(mode);
      }
    }
    for (Inheritance inheritance : lexer.inheritances()) {
      declare(inheritance.mode());
    }
    for (Inheritance inheritance : lexer.inheritances()) {
      inherit(inheritance);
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
    for (Deque<Integer> pending = new ArrayDeque<>(modes); !pending.isEmpty(); ) {
      for (int inheritor : inheritors.getOrDefault(pending.pop(), List.of())) {
        if (modes.add(inheritor)) {
          pending.push(inheritor);
        }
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
              suggest(target)));
    }
  }

  private void declare(String mode) {
    if (!indexes.containsKey(mode) && isName(mode)) {
      indexes.put(mode, indexes.size());
    }
  }

  private void inherit(Inheritance inheritance) {
    Integer inheritor = indexes.get(inheritance.mode());
    Integer from = indexes.get(inheritance.from());
    String mode = Notation.quote(inheritance.mode());
    if (inheritor == null) {
      findings.add(
          Finding.error(
              inheritance.site().attribute("mode"),
              mode + " cannot name a mode.",
              "A mode becomes an enum constant, so use a Java identifier. For several modes,"
                  + " repeat @Inherit."));
    } else if (from == null) {
      findings.add(
          Finding.error(
              inheritance.site().attribute("from"),
              mode + " inherits from the unknown mode " + Notation.quote(inheritance.from()) + ".",
              suggest(inheritance.from())));
    } else if (inheritor.equals(from)) {
      findings.add(
          Finding.error(
              inheritance.site().attribute("from"),
              mode + " inherits from itself.",
              "Name the mode whose rules it should gain, or remove this @Inherit."));
    } else {
      inheritors.computeIfAbsent(from, unused -> new ArrayList<>()).add(inheritor);
    }
  }

  private String suggest(String unknown) {
    return "Did you mean %s? A mode exists once a rule names it with \"in\"."
        .formatted(Notation.quote(Suggestions.nearest(unknown, names()).orElseThrow()));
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

package dev.munch.processor.analysis;

import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;

/** Says how to stop a rule from matching another's opener. A priority cannot, as length wins. */
public final class OpenerAdvice {
  private OpenerAdvice() {}

  /** Returns the remedy for a rule with an {@code until}, whose opener a rival's regex takes. */
  public static String toSpare(Rule opener, RuleSpec rival) {
    String regex = rival.text().contains("|") ? "(?:" + rival.text() + ")" : rival.text();
    return "Only the opener competes, so keep %s from it: (?!%s)%s"
        .formatted(rival.name(), RegexPrinter.print(opener.body()), Notation.visible(regex));
  }
}

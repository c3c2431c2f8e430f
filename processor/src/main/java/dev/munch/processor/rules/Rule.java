package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked rule. Its trees are plain: they hold no reference, anchor or look-ahead.
 *
 * @param spec the rule as declared
 * @param before what must hold where the match starts
 * @param body what the rule consumes
 * @param after what must hold where the match ends
 * @param except the strings to leave out, if any
 * @param modes the indexes of the modes in which it applies
 */
public record Rule(
    RuleSpec spec,
    List<Guard> before,
    Regex body,
    List<Guard> after,
    @Nullable Regex except,
    Set<Integer> modes) {

  /** A demand that the lexer's condition with this index comes out as {@code expected}. */
  public record Guard(int condition, boolean expected) {}

  /** Returns what messages call the rule. */
  public String name() {
    return spec.name();
  }
}

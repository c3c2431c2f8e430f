package dev.munch.processor.rules;

import java.util.List;

/**
 * What the annotations of one lexer say, unchecked.
 *
 * @param rules the rules, as declared
 * @param definitions the definitions, as declared
 * @param limits how large the automaton may grow
 */
public record LexerSpec(List<RuleSpec> rules, List<Definition> definitions, Limits limits) {
  /** One {@code @Define}. */
  public record Definition(String name, String regex, Site site) {}
}

package dev.munch.processor.rules;

import java.util.List;

/**
 * What the annotations of one lexer say, unchecked.
 *
 * @param rules the rules, as declared
 * @param definitions the definitions, as declared
 * @param inheritances which modes take the rules of others
 * @param limits how large the automaton may grow
 * @param skipByteOrderMark whether a leading U+FEFF is passed over
 */
public record LexerSpec(
    List<RuleSpec> rules,
    List<Definition> definitions,
    List<Inheritance> inheritances,
    Limits limits,
    boolean skipByteOrderMark) {

  /** Makes a lexer that passes over a leading U+FEFF. */
  public LexerSpec(
      List<RuleSpec> rules,
      List<Definition> definitions,
      List<Inheritance> inheritances,
      Limits limits) {
    this(rules, definitions, inheritances, limits, /* skipByteOrderMark= */ true);
  }

  /**
   * One {@code @Define}.
   *
   * @param name what stands between the braces
   * @param regex what that stands for
   * @param except the regex of strings to leave out, or ""
   * @param shared whether it comes from another type, so that this lexer need not use it
   * @param site the annotation
   */
  public record Definition(String name, String regex, String except, boolean shared, Site site) {}

  /** One {@code @Inherit}. */
  public record Inheritance(String mode, String from, Site site) {}
}

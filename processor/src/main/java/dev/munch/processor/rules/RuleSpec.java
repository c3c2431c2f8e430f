package dev.munch.processor.rules;

import java.util.List;

/**
 * One {@code @Token}, or one regex of {@code @Lexer(skip)}, unchecked.
 *
 * @param name what messages call the rule
 * @param text the regex or the literal
 * @param literal whether the text is a literal
 * @param except the regex of strings to leave out, or ""
 * @param ignoreCase whether to fold case
 * @param priority breaks ties
 * @param modes the names of the modes in which the rule applies
 * @param action what a match does
 * @param site the annotation
 */
public record RuleSpec(
    String name,
    String text,
    boolean literal,
    String except,
    boolean ignoreCase,
    int priority,
    List<String> modes,
    Action action,
    Site site) {

  /** The mode in which every scanner starts. */
  public static final String DEFAULT_MODE = "DEFAULT";

  /** Returns a rule of the default mode with no option set. */
  public static RuleSpec plain(String name, String regex, Action action, Site site) {
    return new RuleSpec(name, regex, false, "", false, 0, List.of(DEFAULT_MODE), action, site);
  }

  /** Returns where the regex or the literal was written. */
  public Site textSite() {
    return site.attribute(literal ? "literal" : "value");
  }
}

package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A rule for the annotated enum constant, interface method, record or static factory of a record.
 * Give either a regex or a {@link #literal}, and repeat the annotation for several rules.
 *
 * <p>The longest match wins; then the higher {@link #priority}; then a literal over a regex; then
 * the rule declared first.
 */
@Documented
@Repeatable(Token.List.class)
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface Token {
  /**
   * What the rule matches. {@code {NAME}} stands for a {@link Define definition}. Only a rule that
   * changes the mode may match the empty string.
   *
   * @return a regex in the syntax of {@link java.util.regex.Pattern}
   */
  @RegexSyntax
  String value() default "";

  /**
   * What the rule matches, with no character special.
   *
   * @return the exact text
   */
  String literal() default "";

  /**
   * Breaks ties between matches of the same length.
   *
   * @return a number; the higher one wins
   */
  int priority() default 0;

  /**
   * Makes literals and classes ignore case. If not given, {@link Lexer#ignoreCase} applies.
   *
   * @return whether to apply Unicode simple case folding
   */
  boolean ignoreCase() default false;

  /**
   * Passes over the match instead of returning it. A mode change still happens.
   *
   * @return whether to drop the match
   */
  boolean skip() default false;

  /**
   * Removes strings from the rule.
   *
   * @return a regex whose strings the rule does not match
   */
  @RegexSyntax
  String except() default "";

  /**
   * Context that must follow. It counts toward the longest match, and is then given back.
   *
   * @return a regex
   */
  @RegexSyntax
  String followedBy() default "";

  /**
   * Makes the rule an opener. Once it has won, the token runs on through the match of this regex
   * that ends first. If there is none, the rest of the input is unmatched; end the regex in {@code
   * |\z} to let the token end with the input instead.
   *
   * @return a regex, which may refer to the opener's groups as {@code \1} or {@code \k<name>}
   */
  @RegexSyntax
  String until() default "";

  /**
   * What a botched token of this rule looks like, such as a string with a bad escape. It competes
   * by length, and loses a tie to every ordinary rule. Its match is one piece of {@link Unmatched
   * unmatched} text, whose problem names this rule and the place where it went wrong. The rule's
   * mode change still happens.
   *
   * @return a regex that is looser than the rule's own
   */
  @RegexSyntax
  String recover() default "";

  /**
   * What {@link TokenScanner#describe} and all messages call the kind. It is enough on one of the
   * kind's rules.
   *
   * @return a phrase such as {@code "a number"}
   */
  String label() default "";

  /**
   * The modes in which the rule applies. Naming a mode here declares it.
   *
   * @return mode names, or {@code "*"} for all modes
   */
  String[] in() default "DEFAULT";

  /**
   * After the match, saves the current mode on the stack and enters another.
   *
   * @return a mode name
   */
  String push() default "";

  /**
   * After the match, returns to the mode that the latest {@link #push} saved.
   *
   * @return whether to pop the mode stack
   */
  boolean pop() default false;

  /**
   * After the match, replaces the current mode and leaves the stack as it is.
   *
   * @return a mode name
   */
  String goTo() default "";

  /**
   * Makes the match the start of the next token instead of a token.
   *
   * @return whether to keep the text and go on
   */
  boolean more() default false;

  /** Holds repeated rules. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the rules, as declared
     */
    Token[] value();
  }
}

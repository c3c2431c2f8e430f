package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a lexer: an enum whose constants are the tokens, an interface whose methods are, or a
 * sealed interface whose records and enum constants are. For a type {@code Calc} the processor
 * generates {@code CalcScanner} in the same package, and for an interface the enum {@code CalcKind}
 * too.
 *
 * <pre>
 * &#64;Lexer(skip = "\\s+")
 * enum Calc {
 *   &#64;Token("[0-9]+") NUMBER,
 *   &#64;Token(literal = "+") PLUS
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lexer {
  /**
   * The simple name of the generated scanner.
   *
   * @return by default {@code CalcScanner} for {@code Calc}, and {@code Outer_CalcScanner} for
   *     {@code Outer.Calc}
   */
  String name() default "";

  /**
   * Text to pass over in the default mode. These rules count as declared before all others.
   *
   * @return regexes
   */
  @RegexSyntax
  String[] skip() default {};

  /**
   * Other types whose {@link Define definitions} the rules may use.
   *
   * @return types, from source or from a jar
   */
  Class<?>[] definitions() default {};

  /**
   * Makes every rule ignore case, except those that set {@link Token#ignoreCase} themselves.
   *
   * @return whether to apply Unicode simple case folding
   */
  boolean ignoreCase() default false;

  /**
   * Passes over a U+FEFF at the very start of the input. Turn it off if the tokens must add up to
   * the whole text, or if the language forbids the mark.
   *
   * @return false to make a leading U+FEFF text like any other
   */
  boolean skipByteOrderMark() default true;

  /**
   * Bounds the automaton, and with it the time and memory that compiling may take.
   *
   * @return the most states the automaton may have before it is minimized
   */
  int maxStates() default 100_000;
}

package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a regex for the rules of the annotated {@link Lexer}, or of each lexer that lists the
 * annotated type in {@link Lexer#definitions}. They use it as {@code {NAME}}, which acts as a group
 * and takes the flags in force where it stands.
 */
@Documented
@Repeatable(Define.List.class)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Define {
  /**
   * The name to write between braces.
   *
   * @return ASCII letters, digits and underscores, not starting with a digit
   */
  String name();

  /**
   * What the name stands for.
   *
   * @return a regex, which may use other definitions
   */
  @RegexSyntax
  String regex();

  /**
   * Removes strings from the definition.
   *
   * @return a regex whose strings the name does not stand for
   */
  @RegexSyntax
  String except() default "";

  /** Holds repeated definitions. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the definitions, as declared
     */
    Define[] value();
  }
}

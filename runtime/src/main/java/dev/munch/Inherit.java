package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives one mode of the annotated {@link Lexer} the rules of another, as if each of those rules
 * named it in {@link Token#in} too. That includes the rules which the other mode inherits.
 */
@Documented
@Repeatable(Inherit.List.class)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Inherit {
  /**
   * The mode that gains the rules. Naming a mode here declares it.
   *
   * @return a mode name
   */
  String mode();

  /**
   * The mode whose rules it gains. Those of {@code "DEFAULT"} include {@link Lexer#skip}.
   *
   * @return a mode name
   */
  String from();

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the annotations, as declared
     */
    Inherit[] value();
  }
}

package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a faster subclass of an ANTLR 4 lexer, which gives the same tokens and errors provided
 * that its predicates have no side effects. {@code @Accelerate(QueryLexer.class)} generates {@code
 * FastQueryLexer}, with the same constructors, in the package where the annotation stands.
 *
 * <p>The processor path needs {@code dev.munch:munch-antlr} and your version of ANTLR's runtime.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Accelerate {
  /**
   * The lexer to extend.
   *
   * @return a lexer that ANTLR generated, or a subclass of one
   */
  Class<?> value();
}

package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the kind given to a code point that no rule matches, to a {@code pop} with nothing to pop,
 * to {@code more} text left at the end of the input, to an opener whose {@code until} never comes,
 * and to a match of a {@link Token#recover recover}. A lexer without one throws {@link
 * LexException} in these cases.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface Unmatched {}

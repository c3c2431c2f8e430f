package dev.munch;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Fills a parameter of a token's method, or a component of its record, from a named group of the
 * rule instead of the whole text. If the group took no part in the match, a {@code String} gets
 * {@code null} and a number is a {@link LexException}.
 *
 * <pre>
 * &#64;Token("(?&lt;n&gt;[0-9]+)(?&lt;unit&gt;[a-z]+)?")
 * record Size(&#64;Group("n") int n, &#64;Group("unit") String unit) implements Css {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
// No @Target, since Java 8 cannot name record components. The processor checks the place.
public @interface Group {
  /**
   * The group to read.
   *
   * @return the name in {@code (?<name>...)}
   */
  String value();
}

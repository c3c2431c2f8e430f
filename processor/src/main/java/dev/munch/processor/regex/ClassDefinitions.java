package dev.munch.processor.regex;

import dev.munch.processor.unicode.CodePointSet;
import org.jspecify.annotations.Nullable;

/** The definitions that may stand inside a class, as {@code digit} does in {@code [a-f{digit}]}. */
@FunctionalInterface
public interface ClassDefinitions {
  /** Has no definition, so that braces in a class are plain characters. */
  ClassDefinitions NONE = (name, flags) -> null;

  /** Returns the members of a definition, or null if it does not exist or is not one class. */
  @Nullable CodePointSet find(String name, Flags flags);
}

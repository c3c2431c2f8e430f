package dev.munch.processor.rules;

/** Where something was declared, for the compiler to point at. */
public interface Site {
  /** The site of a rule that was declared in no source. */
  Site NOWHERE = new Site() {};

  /** Returns the site of one attribute of this annotation, or this site if it was not given. */
  default Site attribute(String name) {
    return this;
  }

  /** Returns whether this is in a method that the lexer inherits from another lexer. */
  default boolean isInOtherLexer() {
    return false;
  }

  /** Returns whether a {@code SuppressWarnings} at or around this site has the name. */
  default boolean suppresses(String name) {
    return false;
  }
}

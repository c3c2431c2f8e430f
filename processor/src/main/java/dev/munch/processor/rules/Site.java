package dev.munch.processor.rules;

/** Where something was declared, for the compiler to point at. */
public interface Site {
  /** Returns the site of one attribute of this annotation, or this site if it was not given. */
  Site attribute(String name);
}

package dev.munch.processor.declaration;

import dev.munch.processor.rules.Finding;
import java.util.ArrayList;
import java.util.List;

/** Collects what a lexer names that does not exist yet. Another processor may still generate it. */
final class Unresolved {
  private final List<Finding> errors = new ArrayList<>();
  private boolean suspected;

  /** Notes something that is missing, with the error to report if it never appears. */
  void add(Finding error) {
    errors.add(error);
  }

  /** Notes a value that may be real, or may be the compiler's placeholder for a missing one. */
  void suspect() {
    suspected = true;
  }

  List<Finding> errors() {
    return List.copyOf(errors);
  }

  /** Returns whether a later round may read the lexer differently. */
  boolean mayChange() {
    return suspected || !errors.isEmpty();
  }
}

package dev.munch.processor.regex;

import static java.util.Objects.requireNonNull;

/** A fault in a regex, with its span and its remedy. */
public final class RegexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes the fault. The problem is a clause without a full stop; the remedy is a sentence. */
  public RegexException(Span span, String problem, String remedy) {
    super(problem + ".\n" + span.underlined() + "\n" + remedy, null, false, false);
  }

  /** Returns the problem, the regex, a line of carets and the remedy, on four lines. */
  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}

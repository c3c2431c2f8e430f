package dev.munch.processor.nfa;

/** Thrown when an automaton outgrows its {@link Limits}. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int rule;

  /** Makes the exception, with a clause that says which limit was passed. */
  public LimitException(int rule, String clause) {
    super(clause, null, false, false);
    this.rule = rule;
  }

  /** Returns the index of the rule that contributed most. */
  public int rule() {
    return rule;
  }
}

package dev.munch.processor.rules;

/**
 * Bounds on the work of building an automaton. They all follow from one number, so that a user has
 * only one setting to raise. At its default they keep a build within seconds and a few hundred
 * megabytes.
 *
 * @param maxStates the most states of the subset DFA
 */
public record Limits(int maxStates) {
  /** The limits of a lexer that sets none. */
  public static final Limits DEFAULT = new Limits(100_000);

  /** Returns the most regex nodes after definitions are expanded, and the most NFA states. */
  public long maxNodes() {
    return 10 * scale();
  }

  /** Returns the most ints in the DFA's rows and sets together. They are indexed by an int. */
  public long maxCells() {
    return Math.min(200 * scale(), Integer.MAX_VALUE / 2);
  }

  /** Returns the most visits to NFA states during the subset construction. */
  public long maxSteps() {
    return 1000 * scale();
  }

  private long scale() {
    return Math.max(maxStates, DEFAULT.maxStates);
  }
}

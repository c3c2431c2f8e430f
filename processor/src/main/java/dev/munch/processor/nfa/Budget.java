package dev.munch.processor.nfa;

import dev.munch.processor.rules.Limits;

/** Counts the work of building an NFA, rule by rule, so that an error can name the largest. */
final class Budget {
  private final Limits limits;
  private final long[] workByRule;
  private long work;

  Budget(int rules, Limits limits) {
    this.limits = limits;
    this.workByRule = new long[rules];
  }

  /**
   * Notes work, in units of about one state.
   *
   * @throws LimitException if it is too much
   */
  void spend(int rule, int units) {
    workByRule[rule] += units;
    work += units;
    if (work > limits.maxNodes()) {
      int largest = 0;
      for (int other = 0; other < workByRule.length; other++) {
        largest = workByRule[other] > workByRule[largest] ? other : largest;
      }
      throw new LimitException(
          largest,
          "with its repeats written out, it is too large for maxStates = " + limits.maxStates());
    }
  }
}

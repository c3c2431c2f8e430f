package dev.munch.processor.analysis;

import dev.munch.processor.rules.Condition;

/** Answers the conditions that the two code points around a place decide. */
final class Assertions {
  /** Stands for a code point before the input's start or after its end. */
  static final int EDGE = -1;

  private Assertions() {}

  /** The condition must not be a look-ahead. */
  static boolean holds(Condition condition, int before, int after) {
    if (condition instanceof Condition.LineStart line) {
      return before == EDGE
          || before == '\n'
          || (!line.unixLines() && before == '\r' && after != '\n');
    }
    if (condition instanceof Condition.LineEnd line) {
      return after == EDGE
          || (line.unixLines()
              ? after == '\n'
              : after == '\r' || (after == '\n' && before != '\r'));
    }
    return before != EDGE && ((Condition.LookBehind) condition).set().contains(before);
  }
}

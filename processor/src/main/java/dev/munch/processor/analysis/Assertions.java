package dev.munch.processor.analysis;

import dev.munch.processor.rules.Condition;

/** Evaluates the assertions that depend only on the two code points around a position. */
final class Assertions {
  /** Stands for the missing code point before the input's start or after its end. */
  static final int EDGE = -1;

  private Assertions() {}

  /** Returns whether a condition other than a look-ahead holds between two code points. */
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

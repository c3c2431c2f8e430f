package dev.munch;

import java.util.TreeMap;

/** The open marks of one input. A stream holds its text from the oldest, within its limit. */
final class Marks {
  private final ScannerInput input;

  /** By offset, how many marks that hold text start there. Text in memory needs none. */
  private final TreeMap<Long, Integer> holding = new TreeMap<>();

  /** Whether {@code next} has thrown for the oldest mark, so that it may now give that up. */
  boolean overdue;

  Marks(ScannerInput input) {
    this.input = input;
  }

  long oldest() {
    return holding.isEmpty() ? ScannerInput.NEVER : holding.firstKey();
  }

  /** Returns whether the text of an open mark is gone. */
  boolean isLost(long start) {
    return input.text == null && start < oldest();
  }

  /** Counts one mark more, or with -1 one less. */
  void count(long start, int change) {
    if (input.text == null && (change > 0 || !isLost(start))) {
      int count = holding.getOrDefault(start, 0) + change;
      overdue &= count > 0 || start != oldest();
      holding.put(start, count);
      holding.remove(start, 0);
    }
  }

  /** Returns whether a mark keeps a match from starting at an offset, unless it is overdue. */
  boolean block(long offset) {
    boolean blocks = offset - oldest() > input.maxLength;
    if (blocks && overdue) {
      holding.headMap(offset - input.maxLength).clear();
      overdue = false;
      return false;
    }
    return blocks;
  }
}

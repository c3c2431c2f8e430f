package dev.munch;

import java.util.Arrays;

/** The modes that were saved by a push. Changes can be undone, at a cost in proportion to them. */
final class ModeStack {
  private int[] modes = new int[8];
  private int depth;

  /** Since the mark, the entries below this depth were not touched. 0 if there is no mark. */
  private int untouched;

  /** The entries that the mark saw and that were popped since, the topmost first. */
  private int[] popped = new int[0];

  private int poppedCount;

  int depth() {
    return depth;
  }

  void push(int mode) {
    if (depth == modes.length) {
      modes = Arrays.copyOf(modes, 2 * depth);
    }
    modes[depth++] = mode;
  }

  int pop() {
    int mode = modes[--depth];
    if (depth < untouched) {
      untouched = depth;
      if (poppedCount == popped.length) {
        popped = Arrays.copyOf(popped, 2 * poppedCount + 4);
      }
      popped[poppedCount++] = mode;
    }
    return mode;
  }

  void mark() {
    untouched = depth;
  }

  /** Puts the stack back as it was at the mark. */
  void undo() {
    depth = untouched;
    untouched = 0;
    while (poppedCount > 0) {
      push(popped[--poppedCount]);
    }
  }
}

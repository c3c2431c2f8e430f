package dev.munch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The current mode, on top of those that were saved by a push. Changes can be undone, at a cost in
 * proportion to them.
 */
final class ModeStack {
  /** Lies under the first mode, so that a pop too many can never seem to be right. */
  private static final int FLOOR = -1;

  /** How many modes may be saved. */
  private int maxDepth = 1_000_000;

  /** Never longer than the limit allows, so that whatever fits is allowed. */
  private int[] modes = {FLOOR, 0};

  private int top = 1;

  /** Since the mark, the entries up to this index were not touched. 0 if there is no mark. */
  private int untouched;

  /** The entries that the mark saw above that index, the topmost first. */
  private int @Nullable [] saved;

  private int savedCount;

  int current() {
    return modes[top];
  }

  /** Returns how many modes are saved. */
  int depth() {
    return top - 1;
  }

  /** Returns the mode that this many pops would lead to. */
  int below(int pops) {
    return modes[top - pops];
  }

  int maxDepth() {
    return maxDepth;
  }

  void setMaxDepth(int depth) {
    maxDepth = depth;
    modes = Arrays.copyOf(modes, top + 1);
  }

  void set(int mode) {
    saveTop();
    modes[top] = mode;
  }

  /** Returns false if the stack is as deep as it may be. */
  boolean push(int mode) {
    if (top > maxDepth) {
      return false;
    }
    if (top + 1 == modes.length) {
      modes = Arrays.copyOf(modes, Math.min(4 * top + 4, maxDepth) + 2);
    }
    modes[++top] = mode;
    return true;
  }

  /** Returns false if there is nothing to pop. */
  boolean pop() {
    if (top == 1) {
      return false;
    }
    saveTop();
    top--;
    return true;
  }

  /**
   * Makes any change without a branch that depends on which it is. Does nothing and returns false
   * if a push needs room, or a pop does not lead to {@code mode}. Not for use after a mark.
   *
   * @param step 1 for a push, -1 for a pop, else 0
   */
  boolean follow(int step, int mode) {
    int[] stack = modes;
    int newTop = top + step;
    if (newTop >= stack.length || ((stack[newTop] ^ mode) & (step >> 1)) != 0) {
      return false;
    }
    stack[newTop] = mode;
    top = newTop;
    return true;
  }

  void mark() {
    untouched = top;
  }

  /** Puts the stack back as it was at the mark. */
  void undo() {
    top = untouched;
    untouched = 0;
    while (savedCount > 0) {
      modes[++top] = requireNonNull(saved)[--savedCount];
    }
  }

  private void saveTop() {
    if (top == untouched) {
      if (saved == null || savedCount == saved.length) {
        saved = saved == null ? new int[4] : Arrays.copyOf(saved, 2 * savedCount);
      }
      saved[savedCount++] = modes[untouched--];
    }
  }
}

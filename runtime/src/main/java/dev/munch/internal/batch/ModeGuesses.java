package dev.munch.internal.batch;

import dev.munch.internal.tables.Automaton;

/**
 * Mode stacks for the fused table to follow, so that it knows where a pop leads. Each stack costs a
 * copy of its mode's states, so only the shallowest are told apart. A wrong guess costs only time.
 */
final class ModeGuesses {
  // In place of a parent: the stack was not reached yet, or has nothing under it.
  private static final int NONE = -1;
  private static final int ROOT = -2;

  private static final int MAX_STACKS = 32;
  private static final int STATES_TO_SPEND = 4096;

  private final Automaton automaton;

  // By stack. Stack m, for each mode m, is the first that was found to end in that mode.
  private final int[] modes;
  private final int[] parents;
  private int count;

  ModeGuesses(Automaton automaton) {
    this.automaton = automaton;
    count = automaton.modeStarts.length;
    int states = automaton.rows.length / automaton.rowLength;
    modes = new int[count + Math.min(MAX_STACKS, STATES_TO_SPEND / states)];
    parents = new int[modes.length];
    for (int mode = 0; mode < count; mode++) {
      modes[mode] = mode;
      parents[mode] = mode == 0 ? ROOT : NONE;
    }
  }

  int count() {
    return count;
  }

  int mode(int stack) {
    return modes[stack];
  }

  /** Returns the stack after a rule has matched. */
  int after(int rule, int stack) {
    return switch (automaton.modeChanges[rule]) {
      case Automaton.STAY -> stack;
      case Automaton.POP -> Math.max(0, parents[stack]);
      case Automaton.PUSH -> find(automaton.targetModes[rule], stack);
      default -> find(automaton.targetModes[rule], parents[stack]);
    };
  }

  /** Returns the stack that is most like a scanner's, of which the latest saved modes are known. */
  int of(int mode, int[] saved, int count) {
    int stack = count == 0 ? mode : saved[count - 1];
    for (int i = count - 1; i >= 0; i--) {
      stack = nearest(i == 0 ? mode : saved[i - 1], stack);
    }
    return stack;
  }

  /** Returns the stack of a mode on top of a parent, or else the deepest one in that mode. */
  private int nearest(int mode, int parent) {
    int deepest = mode;
    for (int stack = 0; stack < count; stack++) {
      if (modes[stack] == mode && parents[stack] == parent) {
        return stack;
      }
      deepest = modes[stack] == mode ? stack : deepest;
    }
    return deepest;
  }

  private int find(int mode, int parent) {
    if (parents[mode] == NONE) {
      parents[mode] = parent;
    }
    int nearest = nearest(mode, parent);
    if (parents[nearest] == parent || count == modes.length) {
      return nearest;
    }
    modes[count] = mode;
    parents[count] = parent;
    return count++;
  }
}

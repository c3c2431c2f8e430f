package dev.munch.internal.fused;

import dev.munch.internal.tables.Automaton;
import java.util.Arrays;

/** Numbers the stacks of modes that a {@link FusedTable} tells apart, as its rules come to them. */
final class Nestings {
  /** How many there may be beside the modes themselves. */
  static final int MAX_STACKED = 24;

  private static final int NONE = -1;

  private final int modeCount;
  private final int[] modes;

  /** By nesting, the one that is saved under it. */
  private final int[] saved;

  /** By mode, the nesting that a pop is taken to lead to if none is saved: the first to push it. */
  private final int[] likely;

  /** By mode, whether rules push it. Then it is hardly ever at the bottom of a stack. */
  private final boolean[] pushed;

  private int size;

  Nestings(Automaton automaton) {
    modeCount = automaton.modeStarts.length;
    pushed = new boolean[modeCount];
    for (int rule = 0; rule < automaton.kinds.length; rule++) {
      int target = automaton.targetModes[rule];
      pushed[target] |= automaton.modeChanges[rule] == Automaton.PUSH && target != 0;
    }
    modes = new int[modeCount + MAX_STACKED];
    saved = new int[modes.length];
    likely = new int[modeCount];
    Arrays.fill(saved, NONE);
    Arrays.fill(likely, NONE);
    for (; size < modeCount; size++) {
      modes[size] = size;
    }
  }

  int size() {
    return size;
  }

  int mode(int nesting) {
    return modes[nesting];
  }

  int outermost(int nesting) {
    return saved[nesting] == NONE ? nesting : outermost(saved[nesting]);
  }

  /** Returns the nesting of a mode over a saved one, or else that of the mode alone. */
  int find(int mode, int under) {
    for (int nesting = modeCount; nesting < size; nesting++) {
      if (modes[nesting] == mode && saved[nesting] == under) {
        return nesting;
      }
    }
    return mode;
  }

  /** Returns the nesting after a change of mode. It is a new one only if {@code mayAdd}. */
  int after(int nesting, int change, int target, boolean mayAdd) {
    if (change == Automaton.STAY) {
      return nesting;
    }
    if (change == Automaton.POP) {
      return saved[nesting] != NONE ? saved[nesting] : Math.max(0, likely[modes[nesting]]);
    }
    int under = change == Automaton.PUSH ? nesting : saved[nesting];
    likely[target] = likely[target] == NONE ? under : likely[target];
    int found = find(target, under);
    if (found != target || under == NONE || !mayAdd || !hasRoomOver(under)) {
      return found;
    }
    modes[size] = target;
    saved[size] = under;
    return size++;
  }

  private boolean hasRoomOver(int nesting) {
    int depth = 1;
    for (int under = saved[nesting]; under != NONE; under = saved[under]) {
      depth++;
    }
    return size < modes.length && depth <= FusedTable.MAX_DEPTH && !pushed[outermost(nesting)];
  }
}

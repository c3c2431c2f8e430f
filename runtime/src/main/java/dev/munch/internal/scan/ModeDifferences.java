package dev.munch.internal.scan;

import static dev.munch.internal.tables.Automaton.DEAD;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * Tells how far two modes give the same tokens. Those that a parser switches between mostly differ
 * in a few rules, and so only where a match starts with one of a few chars.
 */
final class ModeDifferences {
  private final Automaton automaton;

  /** By mode and column, whether it differs from the mode that it was last compared with. */
  private final boolean[] @Nullable [] differs;

  /** By mode, that other mode and the level, as one number. */
  private final int[] comparedWith;

  ModeDifferences(Automaton automaton) {
    this.automaton = automaton;
    differs = new boolean[automaton.modeStarts.length][];
    comparedWith = new int[differs.length];
  }

  /** Returns the first offset up to {@code to} at which a match might differ in two modes. */
  long firstDifference(int mode, int other, int level, Input input, long from, long to) {
    boolean[] byColumn = differs[mode];
    if (byColumn == null || comparedWith[mode] != 4 * other + level) {
      byColumn = compare(automaton.modeStarts[mode], automaton.modeStarts[other], level);
      differs[mode] = byColumn;
      comparedWith[mode] = 4 * other + level;
    }
    char[] chars = input.chars();
    char[] columns = automaton.columns;
    int index = (int) (from - input.base());
    int last = index < 0 ? index : (int) Math.min(to - input.base(), input.limit());
    while (index < last && !byColumn[columns[chars[index]]]) {
      index++;
    }
    return input.base() + index;
  }

  private boolean[] compare(int start, int other, int level) {
    boolean[] byColumn = new boolean[automaton.rowLength];
    boolean mayBeEmpty = automaton.mayAccept(start) || automaton.mayAccept(other);
    for (int column = 0; column < byColumn.length; column++) {
      int state = automaton.rows[start + column];
      int twin = automaton.rows[other + column];
      byColumn[column] =
          state != twin
              ? column == Automaton.HEADER || !skipAlike(state, twin, level)
              : state < DEAD || (state == DEAD && mayBeEmpty);
    }
    return byColumn;
  }

  /** Returns whether two states are one skip rule written twice, as that for spaces often is. */
  private boolean skipAlike(int state, int twin, int level) {
    boolean alike = isHidden(state, level) && isHidden(twin, level);
    for (int column = Automaton.HEADER + 1; alike && column < automaton.rowLength; column++) {
      int cell = automaton.rows[state + column];
      alike = automaton.rows[twin + column] == (cell == state ? twin : cell);
    }
    return alike;
  }

  private boolean isHidden(int state, int level) {
    int rule = state > DEAD ? automaton.ruleAt(state, DEAD) : -1;
    return rule >= 0
        && Tokenizer.level(automaton, rule) > level
        && automaton.modeChanges[rule] == Automaton.STAY
        && automaton.ending(rule) == null;
  }
}

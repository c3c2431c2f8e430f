package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.tables.Assertions;
import dev.munch.internal.tables.Automaton;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which matches of one mode may not hold in another. Those that a parser switches between
 * mostly differ in a few rules, as JavaScript's do at a slash.
 *
 * <p>It walks the automaton from both starts until the states meet. Where only one accepts, or the
 * two accept different rules, the rule that the first mode has accepted last is in doubt.
 */
final class ModeDifferences {
  /** Modes whose walk takes more steps than this have too little in common. */
  private static final int MAX_STEPS = 256;

  /** What was found for a key. Its fields are final, so threads may share it without a lock. */
  static final class Found {
    final long key;

    /** By rule, whether it is in doubt; null if the matches that the level hides are too. */
    final boolean @Nullable [] inDoubt;

    private Found(long key, boolean @Nullable [] inDoubt) {
      this.key = key;
      this.inDoubt = inDoubt;
    }
  }

  private final Automaton automaton;
  private final int level;
  private final Set<List<Integer>> seen = new HashSet<>();
  private final boolean[] inDoubt;

  ModeDifferences(Automaton automaton, int level) {
    this.automaton = automaton;
    this.level = level;
    inDoubt = new boolean[automaton.kinds.length];
  }

  Found between(int mode, int other, long key) {
    boolean usable = walk(automaton.modeStarts[mode], automaton.modeStarts[other], -1);
    return new Found(key, usable ? inDoubt : null);
  }

  /** Returns false to give up. */
  private boolean walk(int state, int twin, int lastRule) {
    if (state == twin || !seen.add(Arrays.asList(state, twin, lastRule))) {
      return true;
    }
    if (seen.size() > MAX_STEPS) {
      return false;
    }
    if (automaton.asks(state) || automaton.asks(twin)) {
      int asked = condition(automaton.asks(state) ? state : twin);
      return walk(answer(state, asked, true), answer(twin, asked, true), lastRule)
          && walk(answer(state, asked, false), answer(twin, asked, false), lastRule);
    }
    int rule = automaton.ruleAt(state, Automaton.DEAD);
    int last = rule >= 0 ? rule : lastRule;
    if (last >= 0 && !areAlike(rule, automaton.ruleAt(twin, Automaton.DEAD))) {
      if (isHidden(last)) {
        return false;
      }
      inDoubt[last] = true;
    }
    for (int column = Automaton.HEADER + 1; column < automaton.rowLength; column++) {
      if (!walk(automaton.rows[state + column], automaton.rows[twin + column], last)) {
        return false;
      }
    }
    return true;
  }

  /** Two modes often have a rule each for what they skip. */
  private boolean areAlike(int rule, int twin) {
    if (rule < 0 || twin < 0) {
      return rule < 0 && twin < 0;
    }
    return rule == twin || (isPlainlyHidden(rule) && isPlainlyHidden(twin));
  }

  private boolean isPlainlyHidden(int rule) {
    return isHidden(rule) && automaton.ending(rule) == null;
  }

  private boolean isHidden(int rule) {
    return Tokenizer.level(automaton, rule) > level
        && automaton.modeChanges[rule] == Automaton.STAY;
  }

  private int condition(int state) {
    return requireNonNull(automaton.assertions).condition(automaton.rows[state + Automaton.HEADER]);
  }

  private int answer(int state, int condition, boolean holds) {
    Assertions assertions = requireNonNull(automaton.assertions);
    return automaton.asks(state) && condition(state) == condition
        ? assertions.target(automaton.rows[state + Automaton.HEADER], holds)
        : state;
  }
}

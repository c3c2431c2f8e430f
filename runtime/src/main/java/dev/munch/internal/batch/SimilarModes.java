package dev.munch.internal.batch;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.HEADER;
import static java.util.Objects.requireNonNull;

import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Questions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The modes between which a parser can switch without spoiling the queue, as one for JavaScript
 * does for the sake of {@code /}.
 *
 * <p>It walks the automaton from the starts of two modes at once. Where they differ on what has
 * matched, the rules that either may end up with are noted, and never queued again. Nor are their
 * twins, since a family may hold two modes that were compared only by way of a third.
 */
final class SimilarModes {
  /** Modes whose walk takes more pairs of states than this are not similar. */
  private static final int MAX_PAIRS = 1024;

  /** By mode, a number that it shares with those that were found similar. */
  final int[] families;

  /**
   * By rule, a number that it shares with those that another mode was seen to have in its place.
   */
  private final int[] twins;

  private final Automaton automaton;
  private final BitSet tried = new BitSet();
  private final BitSet differing = new BitSet();

  SimilarModes(Automaton automaton) {
    this.automaton = automaton;
    families = new int[automaton.modeStarts.length];
    twins = new int[automaton.kinds.length];
    for (int mode = 0; mode < families.length; mode++) {
      families[mode] = mode;
    }
    for (int rule = 0; rule < twins.length; rule++) {
      twins[rule] = rule;
    }
  }

  /** Compares two modes of different families, once. Returns whether that has joined these. */
  boolean join(int one, int other) {
    int pair = Math.min(one, other) * families.length + Math.max(one, other);
    if (tried.get(pair)) {
      return false;
    }
    tried.set(pair);
    BitSet rules = new BitSet();
    boolean similar = compare(automaton.modeStarts[one], automaton.modeStarts[other], rules);
    if (similar) {
      differing.or(rules);
      merge(families, one, other);
    }
    return similar;
  }

  /** Returns templates in which the rules that differ are unsure. */
  long[] restrict(long[] templates) {
    BitSet unsure = new BitSet();
    for (int rule = differing.nextSetBit(0); rule >= 0; rule = differing.nextSetBit(rule + 1)) {
      unsure.set(twins[rule]);
    }
    long[] restricted = Arrays.copyOf(templates, templates.length);
    for (int i = 0; i < restricted.length; i++) {
      int rule = Batch.rule(restricted[i]);
      restricted[i] = rule >= 0 && unsure.get(twins[rule]) ? Batch.UNSURE : restricted[i];
    }
    return restricted;
  }

  /** Collects the rules that differ, and returns whether a queue can do without them. */
  private boolean compare(int firstStart, int secondStart, BitSet rules) {
    Set<List<Integer>> seen = new HashSet<>();
    Deque<List<Integer>> pending = new ArrayDeque<>();
    pending.add(pair(firstStart, secondStart, DEAD, DEAD));
    while (!pending.isEmpty() && seen.size() < MAX_PAIRS) {
      List<Integer> pair = pending.remove();
      int first = pair.get(0);
      int second = pair.get(1);
      if (first == second || !seen.add(pair)) {
        continue;
      }
      if (automaton.asks(first) || automaton.asks(second)) {
        pending.add(answered(pair, true));
        pending.add(answered(pair, false));
        continue;
      }
      boolean alike = actAlike(rule(first), rule(second));
      for (int state : pair) {
        if (!alike && rule(state) >= 0) {
          rules.set(rule(state));
          if (automaton.outcomes[rule(state)] == Automaton.SKIP) {
            return false;
          }
        }
      }
      boolean matched = alike && automaton.accepts(first);
      if (matched) {
        merge(twins, rule(first), rule(second));
      }
      for (int column = HEADER + 1; column < automaton.rowLength; column++) {
        pending.add(
            pair(
                automaton.rows[first + column],
                automaton.rows[second + column],
                matched ? first : pair.get(2),
                matched ? second : pair.get(3)));
      }
    }
    return pending.isEmpty();
  }

  /** Gives all that share a number with the other index that of the one. */
  private static void merge(int[] numbers, int one, int other) {
    int merged = numbers[other];
    for (int i = 0; i < numbers.length && merged != numbers[one]; i++) {
      numbers[i] = numbers[i] == merged ? numbers[one] : numbers[i];
    }
  }

  /**
   * Returns two states that the same text leads to, and the last two on the way that accepted
   * alike. Linking a record's {@code hashCode} would take longer than scanning a large file.
   */
  private static List<Integer> pair(int first, int second, int firstMatched, int secondMatched) {
    return Arrays.asList(first, second, firstMatched, secondMatched);
  }

  /** Answers the first question of a pair, in both states if both ask it. */
  private List<Integer> answered(List<Integer> pair, boolean holds) {
    Questions questions = requireNonNull(automaton.questions);
    int[] states = {pair.get(0), pair.get(1)};
    int asked = -1;
    for (int i = 0; i < states.length; i++) {
      int header = automaton.rows[states[i] + HEADER];
      if (automaton.asks(states[i]) && (asked < 0 || asked == questions.condition(header))) {
        asked = questions.condition(header);
        states[i] = questions.target(header, holds);
      }
    }
    return pair(states[0], states[1], pair.get(2), pair.get(3));
  }

  /** Two modes often have a rule each for the same thing, above all for what they skip. */
  private boolean actAlike(int one, int other) {
    return one == other || (isPlain(one) && isPlain(other) && effect(one) == effect(other));
  }

  private boolean isPlain(int rule) {
    return rule >= 0
        && automaton.modeChanges[rule] == Automaton.STAY
        && automaton.ending(rule) == null
        && automaton.appendix().program(rule) == null;
  }

  private int effect(int rule) {
    return automaton.outcomes[rule] == Automaton.TOKEN
        ? automaton.kinds[rule]
        : -automaton.outcomes[rule];
  }

  private int rule(int state) {
    return automaton.accepts(state) ? Automaton.rule(automaton.rows[state + HEADER]) : -1;
  }
}

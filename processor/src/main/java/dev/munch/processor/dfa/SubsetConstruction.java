package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Nfa.Purpose;
import dev.munch.processor.nfa.Nfa.Role;
import dev.munch.processor.rules.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction, over equivalence classes of code points. A closure that stops at a guard
 * becomes a state that asks, and each answer leads to the same closure taken again with that
 * answer.
 */
public final class SubsetConstruction {
  /** An array of NFA states as a key. */
  private static final class StateSet {
    final int[] states;

    StateSet(int[] states) {
      this.states = states;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof StateSet set && Arrays.equals(states, set.states);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int state : states) {
        hash = (hash + state + 1) * 0x9E3779B1;
      }
      return hash;
    }
  }

  /** The NFA states after the last code point, and the answers that have been given since. */
  private record Pending(StateSet seeds, Answers answers) {}

  private final Nfa nfa;
  private final Answers noAnswers;
  private final Limits limits;
  private final Alphabet alphabet;
  private final Closure closure;
  private final int[][] classesOfLabel;
  private final IntList[] moves;
  private final List<int[]> sets = new ArrayList<>();
  private final Map<StateSet, Integer> bySet = new HashMap<>();

  /** Saves computing a closure again where many edges lead to the same NFA states. */
  private final Map<StateSet, Integer> bySeeds = new HashMap<>();

  /** An entry for each DFA state with a guard that more of its rule follows. */
  private final Map<Integer, Pending> pending = new HashMap<>();

  private long cells;
  private long steps;

  private SubsetConstruction(Nfa nfa, Limits limits, boolean wholeClosures) {
    this.nfa = nfa;
    this.limits = limits;
    noAnswers = Answers.none(nfa.conditions());
    alphabet = new Alphabet(nfa.labels());
    closure = new Closure(nfa, wholeClosures);
    classesOfLabel = new int[nfa.labels().size()][];
    for (int label = 0; label < classesOfLabel.length; label++) {
      classesOfLabel[label] = alphabet.classesOf(nfa.labels().get(label));
    }
    moves = new IntList[alphabet.size()];
    for (int symbol = 0; symbol < moves.length; symbol++) {
      moves[symbol] = new IntList();
    }
  }

  /**
   * Builds a DFA whose states are told apart only by the NFA states that read, ask or accept.
   *
   * @throws LimitException if it is too large
   */
  public static Subsets determinize(Nfa nfa, Limits limits) {
    return new SubsetConstruction(nfa, limits, false).run();
  }

  /**
   * Builds the DFA of the textbooks, whose states are whole epsilon closures. It may be larger.
   *
   * @throws LimitException if it is too large
   */
  public static Subsets determinizeWithWholeClosures(Nfa nfa, Limits limits) {
    return new SubsetConstruction(nfa, limits, true).run();
  }

  private Subsets run() {
    int[] starts = nfa.starts();
    for (int i = 0; i < starts.length; i++) {
      starts[i] = stateOf(new int[] {starts[i]});
    }
    Dfa.Builder dfa = new Dfa.Builder(alphabet);
    for (int state = 0; state < sets.size(); state++) {
      int[] set = sets.get(state);
      int condition = conditionToAsk(set);
      if (condition == Dfa.NONE) {
        fillRow(dfa.addState(winner(set), Dfa.NONE), set);
      } else {
        int[] row = dfa.addState(Dfa.NONE, condition);
        row[alphabet.size()] = answered(state, condition, true);
        row[alphabet.size() + 1] = answered(state, condition, false);
        pending.remove(state);
      }
    }
    return new Subsets(nfa, dfa.build(starts), sets);
  }

  private void fillRow(int[] row, int[] set) {
    for (int state : set) {
      for (int edge = nfa.firstEdge(state); edge != Nfa.NO_EDGE; edge = nfa.nextEdge(edge)) {
        if (nfa.label(edge) != Nfa.EPSILON) {
          int target = closure.shortcut(nfa.target(edge));
          for (int symbol : classesOfLabel[nfa.label(edge)]) {
            moves[symbol].add(target);
          }
        }
      }
    }
    int[] seeds = {};
    int target = Dfa.DEAD;
    for (int symbol = 0; symbol < moves.length; symbol++) {
      if (moves[symbol].isEmpty()) {
        continue;
      }
      // Neighbouring classes mostly move alike, as the letters do after a keyword's prefix.
      if (moves[symbol].holds(seeds)) {
        steps += seeds.length;
      } else {
        seeds = moves[symbol].toArray();
        target = stateOf(seeds);
      }
      row[symbol] = target;
      moves[symbol].truncate(0);
    }
  }

  private int winner(int[] set) {
    for (int state : set) {
      Nfa.Part part = nfa.part(state);
      if (nfa.role(state) == Role.ACCEPT && part.purpose() != Purpose.EXCEPT) {
        return part.auxiliary() ? Dfa.LOOK_AHEAD : part.rule();
      }
    }
    return Dfa.NONE;
  }

  /** A greedy rule that would lose here anyway is not asked about, which saves many states. */
  private int conditionToAsk(int[] set) {
    int inner = innerCondition(set);
    if (inner != Dfa.NONE) {
      return inner;
    }
    int winner = winner(set);
    for (int state : set) {
      if (nfa.isGuard(state)) {
        Nfa.Part part = nfa.part(state);
        if (winner == Dfa.NONE || part.rule() < winner || part.purpose() == Purpose.LAZY) {
          return nfa.operand(state);
        }
      }
    }
    return Dfa.NONE;
  }

  /** Returns the condition of the first guard that does more than end its rule's match. */
  private int innerCondition(int[] set) {
    for (int state : set) {
      if (nfa.isGuard(state) && !nfa.endsMatch(state)) {
        return nfa.operand(state);
      }
    }
    return Dfa.NONE;
  }

  /** Guards that only end a match cannot be met again, so earlier answers may be forgotten. */
  private int answered(int state, int condition, boolean holds) {
    Pending origin = pending.get(state);
    int target =
        origin == null
            ? stateOf(sets.get(state), noAnswers.withOnly(condition, holds))
            : stateOf(origin.seeds().states, origin.answers().with(condition, holds));
    checkLimits();
    return target;
  }

  private int stateOf(int[] seeds) {
    steps += seeds.length;
    StateSet key = new StateSet(seeds);
    Integer state = bySeeds.get(key);
    if (state == null) {
      state = stateOf(seeds, noAnswers);
      bySeeds.put(key, state);
      // The entry, its key and its array have the size of this many more ints.
      cells += seeds.length + 20;
    }
    checkLimits();
    return state;
  }

  private int stateOf(int[] seeds, Answers answers) {
    int[] set = closure.of(seeds, answers);
    if (set.length == 0) {
      return Dfa.DEAD;
    }
    if (!nfa.conditions().isEmpty() && innerCondition(set) != Dfa.NONE) {
      pending.put(sets.size(), new Pending(new StateSet(seeds), answers));
      // An entry of a map has the size of this many ints.
      cells += 10L * answers.size();
    } else {
      Integer known = bySet.putIfAbsent(new StateSet(set), sets.size());
      if (known != null) {
        return known;
      }
    }
    sets.add(set);
    cells += set.length + alphabet.size();
    return sets.size() - 1;
  }

  private void checkLimits() {
    if (sets.size() > limits.maxStates()) {
      throw new LimitException(
          largestRule(),
          "its automaton needs more than maxStates = " + limits.maxStates() + " states");
    }
    if (cells > limits.maxCells() || steps + closure.steps() > limits.maxSteps()) {
      throw new LimitException(
          largestRule(),
          "its automaton takes more %s to build than maxStates = %s allows"
              .formatted(cells > limits.maxCells() ? "memory" : "work", limits.maxStates()));
    }
  }

  /** Returns the rule whose own NFA states occur in the most, and the largest, distinct subsets. */
  private int largestRule() {
    Map<Integer, Long> weights = new TreeMap<>();
    Set<StateSet> seen = new HashSet<>();
    for (int[] set : sets) {
      for (int from = 0, to = 0; from < set.length; from = to) {
        int rule = nfa.part(set[from]).rule();
        while (to < set.length && nfa.part(set[to]).rule() == rule) {
          to++;
        }
        if (seen.add(new StateSet(Arrays.copyOfRange(set, from, to)))) {
          weights.merge(rule, (long) to - from, Long::sum);
        }
      }
    }
    return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}

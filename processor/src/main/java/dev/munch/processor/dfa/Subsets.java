package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import dev.munch.processor.nfa.Nfa;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** The outcome of the subset construction: a DFA, and the NFA states behind each of its states. */
public final class Subsets {
  private final Nfa nfa;
  private final Dfa dfa;
  private final List<int[]> sets;

  Subsets(Nfa nfa, Dfa dfa, List<int[]> sets) {
    this.nfa = nfa;
    this.dfa = dfa;
    this.sets = sets;
  }

  /** Returns the automaton. It may have states that lead to no match. */
  public Dfa dfa() {
    return dfa;
  }

  /** Returns the NFA states that a DFA state stands for. */
  public int[] nfaStates(int state) {
    return sets.get(state).clone();
  }

  /** Returns the rules that lose in an accepting state, though they match or, if asked, might. */
  public Set<Integer> losers(int state) {
    Set<Integer> losers = new TreeSet<>();
    for (int member : sets.get(state)) {
      if (nfa.endsMatch(member) && nfa.part(member).rule() != dfa.rule(state)) {
        losers.add(nfa.part(member).rule());
      }
    }
    return losers;
  }

  /** Returns the rules that are still alive in a state: its text is a prefix of a match. */
  public BitSet reading(int state) {
    BitSet rules = new BitSet();
    for (int member : sets.get(state)) {
      if (nfa.part(member).purpose() != Nfa.Purpose.EXCEPT) {
        rules.set(nfa.part(member).rule());
      }
    }
    return rules;
  }

  /**
   * Returns the rules that match in a state that does not ask, the winner first. The DFA does not
   * test the final guards of a rule that would lose anyway, so they are tested here.
   */
  public int[] matching(int state, IntPredicate holds) {
    IntList rules = new IntList();
    int last = Dfa.NONE;
    for (int member : sets.get(state)) {
      if (nfa.endsMatch(member) && nfa.part(member).rule() != last && passes(member, holds)) {
        last = nfa.part(member).rule();
        rules.add(last);
      }
    }
    return rules.toArray();
  }

  /** Returns whether some path through the guards that end a match is open. */
  private boolean passes(int first, IntPredicate holds) {
    if (nfa.role(first) == Nfa.Role.ACCEPT) {
      return true;
    }
    // These edges all lead to higher states, so taking the lowest first visits each once.
    TreeSet<Integer> open = new TreeSet<>(Set.of(first));
    for (Integer state; (state = open.pollFirst()) != null; ) {
      Nfa.Role role = nfa.role(state);
      if (role == Nfa.Role.ACCEPT) {
        return true;
      }
      if (!nfa.isGuard(state) || holds.test(nfa.operand(state)) == (role == Nfa.Role.IF)) {
        for (int edge = nfa.firstEdge(state); edge != Nfa.NO_EDGE; edge = nfa.nextEdge(edge)) {
          open.add(nfa.target(edge));
        }
      }
    }
    return false;
  }
}

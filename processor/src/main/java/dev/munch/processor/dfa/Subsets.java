package dev.munch.processor.dfa;

import dev.munch.processor.nfa.Nfa;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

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
}

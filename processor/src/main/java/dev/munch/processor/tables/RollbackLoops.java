package dev.munch.processor.tables;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.IncomingEdges;
import dev.munch.processor.nfa.IntList;
import java.util.BitSet;

/**
 * Finds the states in which a scanner can read on without bound and still not have matched. Only
 * there does the runtime need to remember failures to stay linear.
 */
final class RollbackLoops {
  private RollbackLoops() {}

  /** Returns the states from which an endless path avoids every accepting state. */
  static BitSet find(Dfa dfa) {
    // Peels off the states that accept, and then those whose every edge leads to a peeled state.
    int[] edgesLeft = new int[dfa.size()];
    BitSet accepting = new BitSet();
    IntList peeled = new IntList();
    for (int state = 0; state < dfa.size(); state++) {
      if (dfa.accepts(state)) {
        accepting.set(state);
        peeled.add(state);
      } else {
        for (int target : dfa.row(state)) {
          edgesLeft[state] += target == Dfa.DEAD ? 0 : 1;
        }
      }
    }
    BitSet looping = new BitSet();
    looping.set(0, dfa.size());
    looping.andNot(accepting);
    IncomingEdges incoming = new IncomingEdges(dfa, accepting);
    while (!peeled.isEmpty()) {
      int state = peeled.removeLast();
      for (int edge = incoming.first(state); edge < incoming.first(state + 1); edge++) {
        int source = incoming.source(edge);
        if (--edgesLeft[source] == 0) {
          looping.clear(source);
          peeled.add(source);
        }
      }
    }
    return looping;
  }
}

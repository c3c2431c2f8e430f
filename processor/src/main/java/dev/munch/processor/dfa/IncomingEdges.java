package dev.munch.processor.dfa;

import java.util.BitSet;

/** The live edges of an automaton, numbered so that those into one state form a run. */
public final class IncomingEdges {
  private final int symbols;
  private final int[] firsts;

  /** The source times the number of symbols, plus the symbol. */
  private final int[] cells;

  /** Indexes the edges of {@code dfa}. */
  IncomingEdges(Dfa dfa) {
    this(dfa, new BitSet());
  }

  /** Indexes the edges of {@code dfa}, but not those that come from an {@code ignored} state. */
  public IncomingEdges(Dfa dfa, BitSet ignored) {
    int size = dfa.size();
    symbols = dfa.symbolCount();
    firsts = new int[size + 1];
    for (int state = ignored.nextClearBit(0);
        state < size;
        state = ignored.nextClearBit(state + 1)) {
      count(dfa.row(state));
    }
    for (int state = 1; state <= size; state++) {
      firsts[state] += firsts[state - 1];
    }
    cells = new int[firsts[size]];
    for (int state = ignored.nextClearBit(0);
        state < size;
        state = ignored.nextClearBit(state + 1)) {
      file(state, dfa.row(state));
    }
  }

  private void count(int[] row) {
    for (int target : row) {
      if (target != Dfa.DEAD) {
        firsts[target]++;
      }
    }
  }

  private void file(int source, int[] row) {
    for (int symbol = 0; symbol < row.length; symbol++) {
      if (row[symbol] != Dfa.DEAD) {
        cells[--firsts[row[symbol]]] = source * symbols + symbol;
      }
    }
  }

  /**
   * Returns the first edge into a state. The edges into it stop before {@code first(state + 1)}.
   */
  public int first(int state) {
    return firsts[state];
  }

  /** Returns the state that an edge comes from. */
  public int source(int edge) {
    return cells[edge] / symbols;
  }

  int symbol(int edge) {
    return cells[edge] % symbols;
  }
}

package dev.munch.processor.dfa;

/** The live edges of an automaton, numbered so that those into one state form a run. */
public final class IncomingEdges {
  private final int symbols;
  private final int[] firsts;

  /** The source times the number of symbols, plus the symbol. */
  private final int[] cells;

  /** Indexes the edges of {@code dfa}. */
  public IncomingEdges(Dfa dfa) {
    symbols = dfa.symbolCount();
    firsts = new int[dfa.size() + 1];
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (dfa.next(state, symbol) != Dfa.DEAD) {
          firsts[dfa.next(state, symbol)]++;
        }
      }
    }
    for (int state = 1; state <= dfa.size(); state++) {
      firsts[state] += firsts[state - 1];
    }
    cells = new int[firsts[dfa.size()]];
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (dfa.next(state, symbol) != Dfa.DEAD) {
          cells[--firsts[dfa.next(state, symbol)]] = state * symbols + symbol;
        }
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

package dev.munch;

/**
 * A plain DFA over code points, for a lexer that reads from another tool's stream of characters.
 * Threads may share it. For generated code only.
 */
public final class Transitions {
  private final ScannerTables<Object> tables;
  private final int[] cells;

  /** Unpacks the automaton, as {@link ScannerTables} does. */
  public Transitions(int format, String... packed) {
    tables = new ScannerTables<>(format, new Object[0], packed);
    cells = tables.cells;
  }

  /** {@return the start state with this index, or 0 if nothing matches from there} */
  public int start(int index) {
    return tables.starts[index];
  }

  /** {@return the state after a code point, or 0 if no match goes on that way or it is none} */
  public int next(int state, int codePoint) {
    return Character.isValidCodePoint(codePoint) ? cells[state + tables.column(codePoint)] : 0;
  }

  /**
   * {@return whether a code point is known to lead a state back to itself} Unlike {@link #next} it
   * calls nothing, so the JIT can keep a loop over it in registers.
   */
  public boolean loops(int state, int codePoint) {
    char[] columns = tables.columns;
    return codePoint >= 0
        && codePoint < columns.length
        && cells[state + columns[codePoint]] == state;
  }

  /** {@return the number of the rule that matches in a state, or -1} */
  public int accepted(int state) {
    return cells[state + ScannerTables.ACTION] - 1;
  }
}

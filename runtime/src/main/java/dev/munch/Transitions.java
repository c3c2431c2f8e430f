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

  /** {@return the state after a code point, or 0 if no match goes on that way} */
  public int next(int state, int codePoint) {
    return cells[state + tables.column(codePoint)];
  }

  /** {@return the number of the rule that matches in a state, or -1} */
  public int accepted(int state) {
    return cells[state + ScannerTables.ACTION] - 1;
  }
}

package dev.munch;

import java.util.Arrays;

/**
 * The alphabet of the fast path, in which each unit of input is one byte. ASCII stands for itself,
 * so that most text becomes symbols by a bulk copy. Any other code point is the symbol of its
 * class, followed by {@link #CONTINUATION} for each further unit, so that indexes stay offsets.
 */
final class Symbols {
  /** Leaves every state as it is. */
  static final int CONTINUATION = Automaton.ASCII;

  /** Malformed or cut-off input, or a class for which no symbol was left. */
  static final int UNKNOWN = CONTINUATION + 1;

  private static final int MAX_COUNT = 256;

  private final Automaton automaton;
  private final byte[] byColumn;
  private final int[] columns = new int[MAX_COUNT];
  private int count = UNKNOWN + 1;

  /** The symbol of each char. Surrogates are unknown here, since they may be half of a pair. */
  final byte[] byChar = new byte[Character.MAX_VALUE + 1];

  Symbols(Automaton automaton) {
    this.automaton = automaton;
    byColumn = new byte[automaton.rowLength];
    int[] starts = automaton.ranges().starts;
    for (int range = 0; range < starts.length; range++) {
      int end = range + 1 < starts.length ? starts[range + 1] : Character.MAX_CODE_POINT + 1;
      if (end > Automaton.ASCII) {
        byte symbol = assign(automaton.ranges().columns[range]);
        Arrays.fill(
            byChar, Math.min(starts[range], byChar.length), Math.min(end, byChar.length), symbol);
      }
    }
    for (int ascii = 0; ascii < Automaton.ASCII; ascii++) {
      byChar[ascii] = (byte) ascii;
      columns[ascii] = automaton.column(ascii);
    }
    Arrays.fill(byChar, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (byte) UNKNOWN);
  }

  int count() {
    return count;
  }

  /** Returns the automaton's column for a symbol that stands for code points. */
  int column(int symbol) {
    return columns[symbol];
  }

  /** Returns the symbol of a code point beyond ASCII. */
  byte of(int codePoint) {
    return byColumn[automaton.column(codePoint)];
  }

  private byte assign(int column) {
    if (byColumn[column] == 0 && count == MAX_COUNT) {
      byColumn[column] = (byte) UNKNOWN;
    } else if (byColumn[column] == 0) {
      columns[count] = column;
      byColumn[column] = (byte) count++;
    }
    return byColumn[column];
  }
}

package dev.munch.internal.fused;

import dev.munch.internal.tables.Automaton;
import java.util.Arrays;

/**
 * What a {@link FusedTable} reads. An ASCII char is its own symbol, so that most text needs no
 * look-up. Any other has that of an ASCII char of its column, or else one that the column has
 * alone.
 */
final class Symbols {
  /** The symbol of a char that needs a closer look. */
  static final char UNKNOWN = 128;

  /** The symbol of the second half of a surrogate pair. The first has that of the code point. */
  static final char SECOND_HALF = 129;

  /** The symbol of the end of input. Its column is the header's. */
  static final char END = 130;

  /** By symbol, its column in the automaton. */
  final int[] columns;

  /** By char, its symbol. */
  final char[] ofChar = new char[Character.MAX_VALUE + 1];

  private final Automaton automaton;
  private final char[] ofColumn;

  Symbols(Automaton automaton) {
    this.automaton = automaton;
    int[] bySymbol = new int[END + automaton.rowLength];
    bySymbol[END] = Automaton.HEADER;
    ofColumn = new char[automaton.rowLength];
    Arrays.fill(ofColumn, UNKNOWN);
    for (char ascii = 0; ascii < UNKNOWN; ascii++) {
      bySymbol[ascii] = automaton.columns[ascii];
      ofColumn[automaton.columns[ascii]] = ascii;
      ofChar[ascii] = ascii;
    }
    char count = END + 1;
    for (int column = Automaton.HEADER + 1; column < ofColumn.length; column++) {
      if (ofColumn[column] == UNKNOWN) {
        bySymbol[count] = column;
        ofColumn[column] = count++;
      }
    }
    columns = Arrays.copyOf(bySymbol, count);
    for (int unit = UNKNOWN; unit < ofChar.length; unit++) {
      boolean isWhole = !Character.isSurrogate((char) unit) && unit != '\uFFFD';
      ofChar[unit] = isWhole ? ofColumn[automaton.column(unit)] : UNKNOWN;
    }
  }

  /** Writes a row's cells by symbol, given those by column. A second half stays in the row. */
  void spread(int[] byColumn, int[] cells, int row) {
    for (int symbol = 0; symbol < columns.length; symbol++) {
      cells[row + symbol] = byColumn[columns[symbol]];
    }
    cells[row + SECOND_HALF] = row;
  }

  /** Replaces the chars in a range by their symbols. */
  void translate(char[] text, int from, int to) {
    for (int index = translateWhole(text, from, to); index < to; ) {
      if (index + 1 < to && Character.isSurrogatePair(text[index], text[index + 1])) {
        int codePoint = Character.toCodePoint(text[index], text[index + 1]);
        text[index++] = ofColumn[automaton.column(codePoint)];
        text[index++] = SECOND_HALF;
      } else if (ofChar[text[index]] == UNKNOWN) {
        text[index++] = UNKNOWN;
      } else {
        index = translateWhole(text, index, to);
      }
    }
  }

  /** Stops at a char that has no symbol by itself, and returns where. */
  private int translateWhole(char[] text, int from, int to) {
    char[] ofChar = this.ofChar;
    for (int index = from; index < to; index++) {
      char symbol = ofChar[text[index]];
      if (symbol == UNKNOWN) {
        return index;
      }
      text[index] = symbol;
    }
    return to;
  }
}

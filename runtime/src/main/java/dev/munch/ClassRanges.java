package dev.munch;

import java.util.Arrays;

/** The column of every code point. Most of a lexer's packed text is this, and ASCII needs none. */
final class ClassRanges {
  /** The first code point of each range that lies within one class, and that class's column. */
  final int[] starts;

  final int[] columns;

  /** Unpacks a list of ranges. */
  ClassRanges(byte[] digits) {
    int[] cursor = {0};
    starts = new int[Automaton.read(digits, cursor)];
    columns = new int[starts.length];
    for (int range = 0, codePoint = 0; range < starts.length; range++) {
      starts[range] = codePoint;
      codePoint += Automaton.read(digits, cursor);
      columns[range] = 1 + Automaton.read(digits, cursor);
    }
  }

  int column(int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return columns[found >= 0 ? found : -found - 2];
  }
}

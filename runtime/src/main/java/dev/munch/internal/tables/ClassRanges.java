package dev.munch.internal.tables;

import java.util.Arrays;

/** The column of every code point. Most of a lexer's packed text is this, and ASCII needs none. */
final class ClassRanges {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  /** The first code point of each range that lies within one class, and that class's column. */
  private final int[] starts;

  private final int[] columns;

  ClassRanges(PackedText packed) {
    starts = new int[packed.number()];
    columns = new int[starts.length];
    for (int range = 0, codePoint = 0; range < starts.length; range++) {
      starts[range] = codePoint;
      codePoint += packed.number();
      columns[range] = Automaton.FIRST_CLASS + packed.number();
    }
  }

  /**
   * Returns the column of a code point. If that is a char beyond ASCII which always stands for
   * itself, it also writes that column for all such chars of its range.
   */
  int column(int codePoint, char[] byChar) {
    int found = Arrays.binarySearch(starts, codePoint);
    int range = found >= 0 ? found : -found - 2;
    boolean low = codePoint < Character.MIN_SURROGATE;
    int end = range + 1 < starts.length ? starts[range + 1] : Integer.MAX_VALUE;
    int from = Math.max(starts[range], low ? Automaton.ASCII : Character.MAX_SURROGATE + 1);
    int to = Math.min(end, low ? Character.MIN_SURROGATE : REPLACEMENT_CHARACTER);
    if (codePoint >= from && codePoint < to) {
      Arrays.fill(byChar, from, to, (char) columns[range]);
    }
    return columns[range];
  }
}

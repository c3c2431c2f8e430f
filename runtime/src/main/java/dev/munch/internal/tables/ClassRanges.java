package dev.munch.internal.tables;

import java.util.Arrays;

/** The column of every code point. Most of a lexer's packed text is this, and ASCII needs none. */
final class ClassRanges {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  /** The first code point of each range that lies within one class, and then the end of all. */
  private final int[] starts;

  private final int[] columns;

  /** The range that was found last, as the letters of a script share one. Threads may race. */
  private int latest;

  ClassRanges(PackedText packed) {
    columns = new int[packed.number()];
    starts = new int[columns.length + 1];
    starts[columns.length] = Character.MAX_CODE_POINT + 1;
    for (int range = 0, codePoint = 0; range < columns.length; range++) {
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
    int range = latest;
    if (codePoint < starts[range] || codePoint >= starts[range + 1]) {
      int found = Arrays.binarySearch(starts, codePoint);
      range = found >= 0 ? found : -found - 2;
      latest = range;
    }
    boolean low = codePoint < Character.MIN_SURROGATE;
    int from = Math.max(starts[range], low ? Automaton.ASCII : Character.MAX_SURROGATE + 1);
    int to = Math.min(starts[range + 1], low ? Character.MIN_SURROGATE : REPLACEMENT_CHARACTER);
    if (codePoint >= from && codePoint < to) {
      Arrays.fill(byChar, from, to, (char) columns[range]);
    }
    return columns[range];
  }
}

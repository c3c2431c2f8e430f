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

  int column(int codePoint) {
    return columns[rangeOf(codePoint)];
  }

  /** Writes the columns of the chars, from {@code first} on, that always stand for themselves. */
  void fill(char[] byChar, int first) {
    fill(byChar, first, Character.MIN_SURROGATE);
    fill(byChar, Character.MAX_SURROGATE + 1, REPLACEMENT_CHARACTER);
  }

  private void fill(char[] byChar, int from, int to) {
    for (int range = rangeOf(from), start = from; start < to; range++) {
      int end = range + 1 < starts.length ? Math.min(starts[range + 1], to) : to;
      Arrays.fill(byChar, start, end, (char) columns[range]);
      start = end;
    }
  }

  private int rangeOf(int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return found >= 0 ? found : -found - 2;
  }
}

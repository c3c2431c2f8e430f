package dev.munch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A plain DFA over code points, for a lexer that reads from another tool's stream of characters.
 * Threads may share it. For generated code only.
 */
public final class Transitions {
  private static final int FORMAT = 4;

  private final byte[] digits;
  private int position;

  private final int[] rangeStarts;
  private final int[] rangeClasses;
  private final char[] classes = new char[Character.MAX_VALUE + 1];
  private final int[] starts;
  private final int[] cells;

  /**
   * Unpacks the automaton.
   *
   * @param format the version of the table format
   * @param packed the packed table, in pieces that each fit a string constant
   * @throws LinkageError if the format is not that of this runtime
   */
  public Transitions(int format, String... packed) {
    if (format != FORMAT) {
      throw new LinkageError("This lexer is from another version of Munch. Generate it again.");
    }
    digits = String.join("", packed).getBytes(StandardCharsets.ISO_8859_1);
    int width = 1 + number();
    rangeClasses = new int[number()];
    rangeStarts = new int[rangeClasses.length + 1];
    for (int range = 0; range < rangeClasses.length; range++) {
      rangeStarts[range + 1] = rangeStarts[range] + number();
      rangeClasses[range] = 1 + number();
    }
    starts = new int[number()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = number() * width;
    }
    cells = new int[(1 + number()) * width];
    for (int row = width; row < cells.length; row += width) {
      int accepted = number();
      System.arraycopy(cells, number() * width, cells, row, width);
      cells[row] = accepted;
      for (int runs = number(), at = row + 1; runs > 0; runs--) {
        int from = at + number();
        at = from + number();
        Arrays.fill(cells, from, at, number() * width);
      }
    }
  }

  /**
   * Finds a start state.
   *
   * @param index its index, such as a mode
   * @return the state, or 0 if nothing matches from there
   */
  public int start(int index) {
    return starts[index];
  }

  /**
   * Takes a step.
   *
   * @param state where from
   * @param codePoint what is read, from 0 to U+10FFFF
   * @return the next state, or 0 if no match goes on this way
   */
  public int next(int state, int codePoint) {
    int known = codePoint < classes.length ? classes[codePoint] : 0;
    return cells[state + (known != 0 ? known : lookUp(codePoint))];
  }

  /**
   * Tells what matches in a state.
   *
   * @param state a state, or 0
   * @return the number of the rule, or -1
   */
  public int accepted(int state) {
    return cells[state] - 1;
  }

  private int lookUp(int codePoint) {
    int found = Arrays.binarySearch(rangeStarts, codePoint);
    int value = rangeClasses[found >= 0 ? found : -found - 2];
    if (codePoint < classes.length) {
      classes[codePoint] = (char) value;
    }
    return value;
  }

  private int number() {
    int high = 0;
    int digit;
    while ((digit = digits[position++]) >= ']') {
      high = (high + digit - ']') << 5;
    }
    return high + digit - '0';
  }
}

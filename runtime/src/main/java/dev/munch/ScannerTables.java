package dev.munch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one lexer, which all its scanners share. For generated code only. The processor has
 * finished them, so this class only unpacks; docs/table-format.md says what each cell means.
 *
 * @param <K> the enum of token kinds
 */
public final class ScannerTables<K> {
  private static final int FORMAT = 4;

  // A state is the index of its row in the cells. A row has these columns, and then one with the
  // next state for each class of code points. State 0 is the dead end.
  static final int UNCLASSIFIED = 0;
  static final int ACTION = 1;
  static final int AT_EDGE = 2;
  static final int HEADER = 3;
  static final int IF_TRUE = 4;
  static final int IF_FALSE = 5;
  static final int DEAD = 0;

  // The low bits of an action say that its match is a plain token or skip. Above them are the code
  // points to give back, and then the rule plus 1. Without a rule, the Matcher must decide.
  static final int TOKENS = 1;
  static final int SKIPPED_KINDS = 2;
  static final int SKIPPED = 4;
  private static final int CUT_SHIFT = 3;
  static final int MAX_CUT = 7;
  static final int RULE_SHIFT = 6;

  // A rule's effect is its outcome, above that its change of mode, and then the mode to enter.
  static final int OUTCOME = 3;
  static final int SKIP = 1;
  static final int MORE = 2;
  static final int RECOVER = 3;
  static final int CHANGE = 3 << 2;
  static final int PUSH = 1 << 2;
  static final int POP = 2 << 2;
  static final int GO_TO = 3 << 2;
  static final int MODE_SHIFT = 4;

  private static final int ASCII = 128;

  final int[] cells;

  /**
   * The column of each char. Beyond ASCII it is {@link #UNCLASSIFIED} until {@link #column} has
   * filled it in, and for surrogates and U+FFFD always. Threads that race write the same values.
   */
  final char[] columns = new char[Character.MAX_VALUE + 1];

  /** The number of cells in a row. */
  final int width;

  /** By mode, its start state, or the complement of a row that has one for each char before. */
  final int[] starts;

  /** The kinds by ordinal, and then a null for {@link #noKind}. */
  final @Nullable K[] kinds;

  final int noKind;
  final int unmatchedKind;
  final int endKind;
  final boolean skipsByteOrderMark;

  // By rule.
  final int[] ruleKinds;
  final int[] effects;

  // For the Lanes: about how many chars the scanners have read, and the fused tables.
  long scanned;
  final Map<Integer, int[]> fused = new HashMap<>();

  /** The range that was found last, as the letters of a script share one. Threads may race. */
  private int latestRange;

  // The packed text, of which the ranges and the appendix are read on first use, under the lock.
  private final byte[] digits;
  private int position;
  private final int rangesAt;
  private final int appendixAt;
  private volatile int @Nullable [][] ranges;
  private @Nullable Appendix appendix;

  /**
   * Unpacks the tables, which come in pieces that each fit a string constant.
   *
   * @throws LinkageError if another version of Munch has packed them, or the kinds have changed
   */
  public ScannerTables(int format, K[] kinds, String... packed) {
    if (format != FORMAT) {
      throw new LinkageError(Messages.otherFormat(format, FORMAT));
    }
    digits = String.join("", packed).getBytes(StandardCharsets.ISO_8859_1);
    width = number();
    int rangeDigits = number();
    rangesAt = position;
    number();
    for (int unit = 0; unit < ASCII; ) {
      int end = Math.min(ASCII, unit + number());
      for (char column = (char) number(); unit < end; unit++) {
        columns[unit] = column;
      }
    }
    position = rangesAt + rangeDigits;
    starts = new int[number()];
    for (int mode = 0; mode < starts.length; mode++) {
      starts[mode] = number() ^ -number();
    }
    cells = new int[number() * width];
    cells[UNCLASSIFIED] = -1;
    for (int row = width; row < cells.length; row += width) {
      readRow(row);
    }

    int hash = number();
    if (hash != 0 && hash != hashOfNames(kinds)) {
      throw new IncompatibleClassChangeError(
          Messages.stale(kinds.getClass().getComponentType().getName()));
    }
    this.kinds = Arrays.copyOf(kinds, kinds.length + 1);
    noKind = kinds.length;
    unmatchedKind = kind();
    endKind = kind();
    skipsByteOrderMark = number() != 0;
    ruleKinds = new int[number()];
    effects = new int[ruleKinds.length];
    for (int rule = 0; rule < effects.length; rule++) {
      ruleKinds[rule] = kind();
      effects[rule] = number();
    }
    appendixAt = position;
  }

  /**
   * Matches once in an array, if the table alone can tell a plain token. It is for the classes of
   * {@code munch import --drop-in}, which keep their own text and run the actions themselves. So a
   * rule's {@code goTo} is left to the caller.
   *
   * @param limit where the known text ends
   * @param ends whether the input ends there too
   * @return the end of the match, and in the upper half the ordinal of its kind. Or, if it takes
   *     more text or a scanner, the complement of where reading stopped.
   */
  public long match(int mode, char[] text, int from, int limit, boolean ends) {
    int row = starts[mode] < 0 ? cells[~starts[mode] + UNCLASSIFIED] : starts[mode];
    int at = from;
    int cell;
    while ((cell = cells[row + (at < limit ? columns[text[at]] : UNCLASSIFIED)]) > DEAD) {
      row = cell;
      at++;
    }
    int action =
        cell == DEAD ? cells[row + ACTION] : at >= limit && ends ? cells[row + AT_EDGE] : 0;
    int rule = (action >> RULE_SHIFT) - 1;
    boolean isToken =
        rule >= 0 && ((effects[rule] & (OUTCOME | CHANGE)) == GO_TO || effects[rule] == 0);
    return isToken ? ((long) ruleKinds[rule] << Integer.SIZE) | (at - cut(action)) : ~at;
  }

  /** Returns how many code points an action gives back. */
  static int cut(int action) {
    return (action >> CUT_SHIFT) & MAX_CUT;
  }

  /** Returns the start state of a mode at an index of a window, where 0 is the input's start. */
  int start(int mode, char[] chars, int at) {
    int start = starts[mode];
    return start >= 0 ? start : cells[~start + (at == 0 ? AT_EDGE : columns[chars[at - 1]])];
  }

  /** Returns the first index from {@code at} on whose char does not lead a state back to itself. */
  int stay(int state, char[] chars, int at) {
    int index = at;
    while (cells[state + columns[chars[index]]] == state) {
      index++;
    }
    return index;
  }

  /** Returns the column of any code point. */
  int column(int codePoint) {
    int known = codePoint < columns.length ? columns[codePoint] : UNCLASSIFIED;
    return known != UNCLASSIFIED ? known : classify(codePoint);
  }

  /** Looks a code point up, and notes the column for the other chars of its range too. */
  private int classify(int codePoint) {
    int[][] known = ranges();
    int range = latestRange;
    if (codePoint < known[0][range] || codePoint >= known[0][range + 1]) {
      int found = Arrays.binarySearch(known[0], codePoint);
      range = found >= 0 ? found : -found - 2;
      latestRange = range;
    }
    boolean low = codePoint < Character.MIN_SURROGATE;
    int from = Math.max(known[0][range], low ? ASCII : Character.MAX_SURROGATE + 1);
    int to = Math.min(known[0][range + 1], low ? Character.MIN_SURROGATE : ScannerInput.SENTINEL);
    if (codePoint >= from && codePoint < to) {
      Arrays.fill(columns, from, to, (char) known[1][range]);
    }
    return known[1][range];
  }

  /** Returns the rising bounds of the ranges of code points, and the column of each range. */
  int[][] ranges() {
    int[][] known = ranges;
    if (known == null) {
      synchronized (this) {
        position = rangesAt;
        int count = number();
        known = new int[][] {new int[count + 1], new int[count]};
        for (int range = 0; range < count; range++) {
          known[0][range + 1] = known[0][range] + number();
          known[1][range] = number();
        }
        ranges = known;
      }
    }
    return known;
  }

  synchronized Appendix appendix() {
    if (appendix == null) {
      position = appendixAt;
      appendix = new Appendix(this);
    }
    return appendix;
  }

  int number() {
    int high = 0;
    int digit;
    while ((digit = digits[position++]) >= ']') {
      high = (high + digit - ']') << 5;
    }
    return high + digit - '0';
  }

  private int kind() {
    int ordinal = number() - 1;
    return ordinal < 0 ? noKind : ordinal;
  }

  /** A row is packed as an earlier one, and the runs of cells in which it differs. */
  private void readRow(int row) {
    System.arraycopy(cells, number() * width, cells, row, width);
    for (int runs = number(), at = row; runs > 0; runs--) {
      at += number();
      int end = at + number();
      for (int cell = number() - 1; at < end; at++) {
        cells[at] = cell;
      }
    }
  }

  private static int hashOfNames(Object[] kinds) {
    int hash = 0;
    for (Object kind : kinds) {
      hash = 31 * hash + ((Enum<?>) kind).name().hashCode();
    }
    return hash & Integer.MAX_VALUE;
  }
}

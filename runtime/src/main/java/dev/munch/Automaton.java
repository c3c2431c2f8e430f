package dev.munch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A lexer's DFA and actions, unpacked from the format that docs/table-format.md defines.
 *
 * <p>A state is the index of its row in {@link #rows}. The row's first cell is the state's header,
 * and each other cell the target for one class of code points. A state that asks about a condition
 * has its two targets at {@link #IF_TRUE} and {@link #IF_FALSE} instead.
 */
final class Automaton {
  static final int DEAD = 0;
  static final int IF_TRUE = 1;
  static final int IF_FALSE = 2;

  // Headers. A positive one accepts; see rule(). One below LOOPS asks; see condition().
  static final int READS = 0;

  /** The state does not accept, and may go on not accepting for ever. */
  static final int LOOPS = -1;

  /** Set in an accepting header if the state has no edge, so that nothing more need be read. */
  static final int FINAL = 1;

  // Types of condition.
  static final int LINE_START = 0;
  static final int UNIX_LINE_START = 1;
  static final int LINE_END = 2;
  static final int UNIX_LINE_END = 3;
  static final int FOLLOWED_BY = 4;

  // Outcomes of a rule.
  static final int TOKEN = 0;
  static final int SKIP = 1;
  static final int MORE = 2;

  // Mode changes of a rule.
  static final int STAY = 0;
  static final int PUSH = 1;
  static final int POP = 2;
  static final int GO_TO = 3;

  static final int ASCII = 128;

  private static final int DEMAND_TO_FUSE = 200;

  /** The kind that stands for null: one past the last ordinal. */
  final int noKind;

  final int unmatchedKind;
  final int endKind;

  final int rowLength;
  final int[] rows;

  final String[] modeNames;
  final int[] modeStarts;
  final int[] conditionTypes;
  final int[] conditionStarts;

  // By rule.
  final int[] kinds;
  final int[] outcomes;
  final int[] modeChanges;
  final int[] targetModes;

  /** Whether any rule changes the mode. */
  final boolean changesModes;

  /** The first code point of each range that lies within one class, and that class's column. */
  final int[] rangeStarts;

  final int[] rangeColumns;
  private final int[] asciiColumns = new int[ASCII];

  private volatile @Nullable FusedTable fused;

  /** How many tokens the fast path could have scanned so far. A lost update only delays it. */
  private int demand;

  // Used only while unpacking. That runs once, in the JVM's interpreter, so it makes few calls.
  private int[] numbers;
  private int position;

  Automaton(String text, int kindCount) {
    numbers = decode(text.getBytes(StandardCharsets.ISO_8859_1));
    noKind = kindCount;
    unmatchedKind = readOptionalKind();
    endKind = readOptionalKind();

    rowLength = Math.max(1 + read(), 1 + IF_FALSE);
    rangeStarts = new int[read()];
    rangeColumns = new int[rangeStarts.length];
    readRanges();

    modeNames = new String[read()];
    modeStarts = new int[modeNames.length];
    for (int mode = 0; mode < modeNames.length; mode++) {
      modeNames[mode] = readName();
      modeStarts[mode] = readState();
    }

    conditionTypes = new int[read()];
    conditionStarts = new int[conditionTypes.length];
    for (int condition = 0; condition < conditionTypes.length; condition++) {
      conditionTypes[condition] = read();
      conditionStarts[condition] = readState();
    }

    kinds = new int[read()];
    outcomes = new int[kinds.length];
    modeChanges = new int[kinds.length];
    targetModes = new int[kinds.length];
    boolean anyChange = false;
    for (int rule = 0; rule < kinds.length; rule++) {
      kinds[rule] = read();
      outcomes[rule] = read();
      modeChanges[rule] = read();
      targetModes[rule] = read();
      anyChange |= modeChanges[rule] != STAY;
    }
    changesModes = anyChange;

    rows = new int[(1 + read()) * rowLength];
    for (int state = rowLength; state < rows.length; state += rowLength) {
      readRow(state);
    }
    numbers = new int[0];
  }

  /** Returns the rule of an accepting header. A look-ahead accepts with one past the last rule. */
  static int rule(int header) {
    return (header >> 1) - 1;
  }

  /** Returns the condition of a header that asks. */
  static int condition(int header) {
    return LOOPS - 1 - header;
  }

  /** Returns the index, within a row, of the target for a code point. */
  int column(int codePoint) {
    if (codePoint < ASCII) {
      return asciiColumns[codePoint];
    }
    int found = Arrays.binarySearch(rangeStarts, codePoint);
    return rangeColumns[found >= 0 ? found : -found - 2];
  }

  /**
   * Returns the fast path's table, once it has been wanted often enough to repay building it.
   * Threads that race here build equal tables, so any of them may win.
   */
  @Nullable FusedTable fused() {
    if (fused == null && demand++ >= DEMAND_TO_FUSE && modeStarts.length <= QueuedToken.MAX_MODES) {
      fused = new FusedTable(this);
    }
    return fused;
  }

  private void readRanges() {
    int[] source = numbers;
    int at = position;
    int codePoint = 0;
    for (int range = 0; range < rangeStarts.length; range++) {
      int end = codePoint + source[at++];
      rangeStarts[range] = codePoint;
      rangeColumns[range] = 1 + source[at++];
      while (codePoint < ASCII && codePoint < end) {
        asciiColumns[codePoint++] = rangeColumns[range];
      }
      codePoint = end;
    }
    position = at;
  }

  private void readRow(int state) {
    int type = read();
    if (type == 4) {
      rows[state] = LOOPS - 1 - read();
      rows[state + IF_TRUE] = readState();
      rows[state + IF_FALSE] = readState();
      return;
    }
    int header =
        switch (type) {
          case 0 -> READS;
          case 1 -> LOOPS;
          case 2 -> (kinds.length + 1) << 1;
          default -> (read() + 1) << 1;
        };
    int template = readState();
    int runs = read();
    System.arraycopy(rows, template, rows, state, rowLength);
    rows[state] = header > 0 && template == DEAD && runs == 0 ? header | FINAL : header;
    int cell = state + 1;
    for (int run = 0; run < runs; run++) {
      cell += read();
      int end = cell + read();
      int target = readState();
      while (cell < end) {
        rows[cell++] = target;
      }
    }
  }

  private int readOptionalKind() {
    int kind = read();
    return kind == 0 ? noKind : kind - 1;
  }

  private String readName() {
    char[] name = new char[read()];
    for (int i = 0; i < name.length; i++) {
      name[i] = (char) read();
    }
    return new String(name);
  }

  private int readState() {
    return numbers[position++] * rowLength;
  }

  private int read() {
    return numbers[position++];
  }

  private static int[] decode(byte[] digits) {
    int[] decoded = new int[digits.length];
    int count = 0;
    int high = 0;
    for (int digit : digits) {
      if (digit >= ']') {
        high = (high + digit - ']') << 5;
      } else {
        decoded[count++] = high + digit - '0';
        high = 0;
      }
    }
    return decoded;
  }
}

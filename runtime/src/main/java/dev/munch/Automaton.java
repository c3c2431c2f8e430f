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

  // Types of packed state. The one between the last two accepts.
  private static final int PACKED_READS = 0;
  private static final int PACKED_LOOPS = 1;
  private static final int PACKED_LOOK_AHEAD_MATCHED = 2;
  private static final int PACKED_ASKS = 4;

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

  private final byte[] packedRanges;

  /** Unpacked on first use. Its fields are final, so threads may race to set it. */
  private @Nullable ClassRanges ranges;

  private final int[] asciiColumns = new int[ASCII];

  private volatile @Nullable FusedTable fused;

  /** How many tokens the fast path could have scanned so far. A lost update only delays it. */
  private int demand;

  Automaton(String text, int kindCount) {
    byte[] digits = text.getBytes(StandardCharsets.ISO_8859_1);
    int[] cursor = {0};
    noKind = kindCount;
    unmatchedKind = kindOrNone(read(digits, cursor));
    endKind = kindOrNone(read(digits, cursor));

    rowLength = Math.max(1 + read(digits, cursor), 1 + IF_FALSE);
    int rangeDigits = read(digits, cursor);
    packedRanges = Arrays.copyOfRange(digits, cursor[0], cursor[0] + rangeDigits);
    cursor[0] += rangeDigits;
    readAsciiColumns();

    modeNames = new String[read(digits, cursor)];
    modeStarts = new int[modeNames.length];
    for (int mode = 0; mode < modeNames.length; mode++) {
      char[] name = new char[read(digits, cursor)];
      for (int i = 0; i < name.length; i++) {
        name[i] = (char) read(digits, cursor);
      }
      modeNames[mode] = new String(name);
      modeStarts[mode] = read(digits, cursor) * rowLength;
    }

    conditionTypes = new int[read(digits, cursor)];
    conditionStarts = new int[conditionTypes.length];
    for (int condition = 0; condition < conditionTypes.length; condition++) {
      conditionTypes[condition] = read(digits, cursor);
      conditionStarts[condition] = read(digits, cursor) * rowLength;
    }

    kinds = new int[read(digits, cursor)];
    outcomes = new int[kinds.length];
    modeChanges = new int[kinds.length];
    targetModes = new int[kinds.length];
    boolean anyChange = false;
    for (int rule = 0; rule < kinds.length; rule++) {
      kinds[rule] = read(digits, cursor);
      outcomes[rule] = read(digits, cursor);
      modeChanges[rule] = read(digits, cursor);
      targetModes[rule] = read(digits, cursor);
      anyChange |= modeChanges[rule] != STAY;
    }
    changesModes = anyChange;

    rows = new int[(1 + read(digits, cursor)) * rowLength];
    for (int state = rowLength; state < rows.length; state += rowLength) {
      readRow(state, digits, cursor);
    }
  }

  /** Reads the number at {@code cursor[0]}. A class for this would cost the first token 1 ms. */
  static int read(byte[] digits, int[] cursor) {
    int high = 0;
    int digit;
    while ((digit = digits[cursor[0]++]) >= ']') {
      high = (high + digit - ']') << 5;
    }
    return high + digit - '0';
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
    return codePoint < ASCII ? asciiColumns[codePoint] : ranges().column(codePoint);
  }

  ClassRanges ranges() {
    ClassRanges unpacked = ranges;
    if (unpacked == null) {
      unpacked = new ClassRanges(packedRanges);
      ranges = unpacked;
    }
    return unpacked;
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

  private void readAsciiColumns() {
    int[] cursor = {0};
    read(packedRanges, cursor);
    for (int codePoint = 0; codePoint < ASCII; ) {
      int end = Math.min(ASCII, codePoint + read(packedRanges, cursor));
      int column = 1 + read(packedRanges, cursor);
      while (codePoint < end) {
        asciiColumns[codePoint++] = column;
      }
    }
  }

  private void readRow(int state, byte[] digits, int[] cursor) {
    int type = read(digits, cursor);
    if (type == PACKED_ASKS) {
      rows[state] = LOOPS - 1 - read(digits, cursor);
      rows[state + IF_TRUE] = read(digits, cursor) * rowLength;
      rows[state + IF_FALSE] = read(digits, cursor) * rowLength;
      return;
    }
    int header =
        switch (type) {
          case PACKED_READS -> READS;
          case PACKED_LOOPS -> LOOPS;
          case PACKED_LOOK_AHEAD_MATCHED -> (kinds.length + 1) << 1;
          default -> (read(digits, cursor) + 1) << 1;
        };
    int template = read(digits, cursor) * rowLength;
    int runs = read(digits, cursor);
    System.arraycopy(rows, template, rows, state, rowLength);
    rows[state] = header > 0 && template == DEAD && runs == 0 ? header | FINAL : header;
    int cell = state + 1;
    for (int run = 0; run < runs; run++) {
      cell += read(digits, cursor);
      int end = cell + read(digits, cursor);
      int target = read(digits, cursor) * rowLength;
      while (cell < end) {
        rows[cell++] = target;
      }
    }
  }

  private int kindOrNone(int packed) {
    return packed == 0 ? noKind : packed - 1;
  }
}

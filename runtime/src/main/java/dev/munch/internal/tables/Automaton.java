package dev.munch.internal.tables;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A lexer's DFA and actions, unpacked from the formats that docs/table-format.md defines. All its
 * scanners share it.
 *
 * <p>A state is the index of its row in {@link #rows}. A row has a {@link #HEADER}, and a cell with
 * the target for each column of code points. A state that asks about a condition has no targets of
 * its own: its cells are {@link Assertions#deriveCells derived}, as a shortcut.
 */
public final class Automaton {
  /** The state, and the cell, that leads to no match. */
  public static final int DEAD = 0;

  /**
   * A cell that the next char alone cannot fill. One below it ends a match: see {@link #ruleAt}.
   */
  public static final int UNSURE = -1;

  /** The column of a char that needs a closer look. Its cells are {@link #UNSURE}. */
  public static final int NO_COLUMN = 0;

  /** Where in its row a state's header is. A positive header accepts: see {@link #rule}. */
  public static final int HEADER = 1;

  // The line ends have columns of their own, whatever their class, because anchors tell them apart.
  static final int LINE_FEED = 2;
  static final int CARRIAGE_RETURN = 3;
  static final int FIRST_CLASS = 4;

  /** The header of a state that may go on not accepting for ever. One below it asks. */
  public static final int LOOPS = -1;

  /** Set in an accepting header if the state has no edge, so that nothing more need be read. */
  public static final int FINAL = 1;

  /** The outcome of a rule that gives a token. */
  public static final int TOKEN = 0;

  /** The outcome of a rule whose match is dropped. */
  public static final int SKIP = 1;

  /** The outcome of a rule whose match starts the next token. */
  public static final int MORE = 2;

  /** The outcome of a rule whose match is a botched token, and so unmatched text. */
  public static final int RECOVER = 3;

  /** The mode change of a rule that has none. */
  public static final int STAY = 0;

  /** The mode change that saves the mode and enters another. */
  public static final int PUSH = 1;

  /** The mode change that returns to the mode saved last. */
  public static final int POP = 2;

  /** The mode change that replaces the mode. */
  public static final int GO_TO = 3;

  // Types of packed state. Type 0 reads, and so has the header 0; type 3 accepts.
  private static final int PACKED_LOOPS = 1;
  private static final int PACKED_HELPER_MATCHED = 2;
  private static final int PACKED_ACCEPTS = 3;
  private static final int PACKED_ASKS = 4;

  /** In place of the type of an ending: the rule recovers. */
  private static final int PACKED_STRICT = 4;

  static final int ASCII = 128;

  /** Whether a U+FEFF at the start of the input is passed over. */
  public final boolean skipsByteOrderMark;

  /** The hash of the names that the kinds had when the tables were made; 0 if not known. */
  public final int kindsHash;

  /** The kind that stands for null: one past the last ordinal. */
  public final int noKind;

  /** The kind of unmatched text, or {@link #noKind}. */
  public final int unmatchedKind;

  /** The kind of the end of input, or {@link #noKind}. */
  public final int endKind;

  /** The number of cells in a row. */
  public final int rowLength;

  /** The rows, one after another. */
  public final int[] rows;

  /**
   * The column of each char. Beyond ASCII it is {@link #NO_COLUMN} until {@link #column} has filled
   * it in, and for surrogates and U+FFFD always. Threads that race write the same values.
   */
  public final char[] columns = new char[Character.MAX_VALUE + 1];

  /** By mode, its name. */
  public final String[] modeNames;

  /** By mode, its start state. */
  public final int[] modeStarts;

  /** What the states that ask need to know; null if none does. */
  public final @Nullable Assertions assertions;

  /** By rule, its kind, or {@link #noKind}. */
  public final int[] kinds;

  /** By rule, what becomes of its text. */
  public final int[] outcomes;

  /** By rule, what becomes of the mode. */
  public final int[] modeChanges;

  /** By rule, the mode that it enters. */
  public final int[] targetModes;

  /** By rule that recovers, the start state of the automaton that its match has failed. */
  public final int[] strictStarts;

  private final int format;

  /** By rule; null if every rule's token ends where its match does. */
  private @Nullable Ending @Nullable [] endings;

  private final PackedText packedRanges;
  private final PackedText packedAppendix;

  // Unpacked on first use. Their fields are final, so threads may race to set them.
  private @Nullable ClassRanges ranges;
  private @Nullable Appendix appendix;

  /** Unpacks the tables of a lexer with {@code kindCount} kinds. */
  public Automaton(int format, String text, int kindCount) {
    PackedText packed = new PackedText(text.getBytes(StandardCharsets.ISO_8859_1), 0);
    this.format = format;
    noKind = kindCount;
    unmatchedKind = kindOrNone(packed.number());
    endKind = kindOrNone(packed.number());
    skipsByteOrderMark = format < 3 || packed.number() == 0;
    kindsHash = format < 3 ? 0 : packed.number();

    rowLength = FIRST_CLASS + packed.number();
    int rangeDigits = packed.number();
    packedRanges = packed.fork();
    packed.skip(rangeDigits);
    readAsciiColumns(packedRanges.fork());

    modeNames = new String[packed.number()];
    modeStarts = new int[modeNames.length];
    for (int mode = 0; mode < modeNames.length; mode++) {
      modeNames[mode] = packed.text();
      modeStarts[mode] = packed.number() * rowLength;
    }

    int conditions = packed.number();
    assertions = conditions == 0 ? null : new Assertions(conditions, packed, rowLength);

    kinds = new int[packed.number()];
    outcomes = new int[kinds.length];
    modeChanges = new int[kinds.length];
    targetModes = new int[kinds.length];
    strictStarts = new int[kinds.length];
    for (int rule = 0; rule < kinds.length; rule++) {
      readRule(rule, packed);
    }

    rows = new int[(1 + packed.number()) * rowLength];
    rows[DEAD + NO_COLUMN] = UNSURE;
    for (int state = rowLength; state < rows.length; state += rowLength) {
      readRow(state, packed);
    }
    columns['\n'] = LINE_FEED;
    columns['\r'] = CARRIAGE_RETURN;
    if (assertions != null) {
      assertions.deriveCells(rows, rowLength);
    }
    packedAppendix = packed;
  }

  /**
   * Returns the rule of a header, or a negative number if it does not accept. A look-ahead, and any
   * other automaton that only helps a rule, accepts with one past the last rule.
   */
  public static int rule(int header) {
    return (header >> 1) - 1;
  }

  /** Returns the rule that matches where a state has a cell that is no state; negative if none. */
  public int ruleAt(int state, int cell) {
    return cell == DEAD ? rule(rows[state + HEADER]) : UNSURE - 1 - cell;
  }

  /**
   * Reads from a start state until a char ends the match, and returns that char's index. Above it
   * is the last state: were it the rule, the next match would have to wait for that.
   *
   * @param chars text that ends in a char without a column
   */
  public static long matchPlainly(int[] rows, char[] columns, char[] chars, int start, int from) {
    int index = from;
    int state = start;
    int cell = rows[state + columns[chars[index]]];
    while (cell > DEAD) {
      state = cell;
      // While a state steps to itself, no step has to wait for the one before.
      do {
        cell = rows[state + columns[chars[++index]]];
      } while (cell == state);
    }
    return (long) state << Integer.SIZE | index;
  }

  /** Returns a mode's start state, past all that it asks and the char before answers alone. */
  public int startAfter(int mode, char before) {
    int start = modeStarts[mode];
    return assertions == null ? start : assertions.settle(rows, start, columns[before]);
  }

  /** Returns whether a state asks about a condition instead of reading. */
  public boolean asks(int state) {
    return rows[state + HEADER] < LOOPS;
  }

  /** Returns whether something matches in a state. */
  public boolean accepts(int state) {
    return rows[state + HEADER] > 0;
  }

  /** Returns whether something matches in a state, if its assertions turn out so. */
  public boolean mayAccept(int state) {
    int header = rows[state + HEADER];
    return assertions == null ? header > 0 : assertions.mayAccept(header);
  }

  /** Returns the column of any code point. */
  public int column(int codePoint) {
    int known = codePoint < columns.length ? columns[codePoint] : NO_COLUMN;
    return known != NO_COLUMN ? known : classColumn(codePoint);
  }

  /** Returns how a rule's token ends, or null if that is where its match does. */
  public @Nullable Ending ending(int rule) {
    return endings == null ? null : endings[rule];
  }

  /** Returns what only some parsers ask for. */
  public Appendix appendix() {
    Appendix unpacked = appendix;
    if (unpacked == null) {
      unpacked = new Appendix(format, packedAppendix.fork(), this);
      appendix = unpacked;
    }
    return unpacked;
  }

  private void readAsciiColumns(PackedText packed) {
    packed.number();
    for (int codePoint = 0; codePoint < ASCII; ) {
      int end = Math.min(ASCII, codePoint + packed.number());
      // Classes are numbered by their lowest members, so these fit.
      char column = (char) (FIRST_CLASS + packed.number());
      while (codePoint < end) {
        columns[codePoint++] = column;
      }
    }
  }

  private void readRule(int rule, PackedText packed) {
    int kind = packed.number();
    outcomes[rule] = packed.number();
    modeChanges[rule] = packed.number();
    targetModes[rule] = packed.number();
    if (format == 1) {
      // That format gives the first kind to the skip rules that have none.
      kinds[rule] = kind == 0 && outcomes[rule] == SKIP ? noKind : kind;
      return;
    }
    kinds[rule] = kindOrNone(kind);
    int ending = packed.number();
    if (ending == PACKED_STRICT) {
      strictStarts[rule] = packed.number() * rowLength;
    } else if (ending != 0) {
      // The last is for the automata that only help a rule.
      endings = endings == null ? new Ending[kinds.length + 1] : endings;
      endings[rule] = Ending.read(ending, packed, rowLength);
    }
  }

  private void readRow(int state, PackedText packed) {
    int type = packed.number();
    if (type == PACKED_ASKS && assertions != null) {
      rows[state + HEADER] = assertions.readState(packed, rowLength);
      return;
    }
    int header = type == PACKED_LOOPS ? LOOPS : 0;
    if (type == PACKED_ACCEPTS || type == PACKED_HELPER_MATCHED) {
      header = ((type == PACKED_ACCEPTS ? packed.number() : kinds.length) + 1) << 1;
    }
    int template = packed.number() * rowLength;
    int runs = packed.number();
    System.arraycopy(rows, template, rows, state, rowLength);
    rows[state + HEADER] = header > 0 && template == DEAD && runs == 0 ? header | FINAL : header;
    int cell = state + FIRST_CLASS;
    for (int run = 0; run < runs; run++) {
      cell += packed.number();
      int end = cell + packed.number();
      int target = packed.number() * rowLength;
      while (cell < end) {
        rows[cell++] = target;
      }
    }
    rows[state + LINE_FEED] = rows[state + columns['\n']];
    rows[state + CARRIAGE_RETURN] = rows[state + columns['\r']];
  }

  private int kindOrNone(int packed) {
    return packed == 0 ? noKind : packed - 1;
  }

  /** Returns the column that a code point's class has in the packed tables. */
  int classColumn(int codePoint) {
    ClassRanges unpacked = ranges;
    if (unpacked == null) {
      unpacked = new ClassRanges(packedRanges.fork());
      ranges = unpacked;
    }
    return unpacked.column(codePoint, columns);
  }
}

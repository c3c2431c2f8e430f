package dev.munch;

import static dev.munch.ScannerTables.DEAD;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * A cache of tokens for very long runs. The fast loop waits for each load and mispredicts at each
 * token's end. This walks six stretches of a block of the window in step, without a branch.
 *
 * <p>What it finds are facts: <em>from this offset, in this mode, the next token has this start,
 * end and rule.</em> A lane that starts inside a comment finds facts that nobody asks for, but no
 * false ones. So steering, errors and changes of mode need no code here: they just miss.
 */
final class Lanes {
  /** Compiling this class takes about the time that it saves on so many chars of one lexer. */
  static final long CHARS_PER_LEXER = 100_000_000;

  /** The same for the buffers of one scanner. */
  static final int CHARS_PER_SCANNER = 1 << 16;

  /** A shorter block is not worth the lanes. */
  static final int MIN_BLOCK = 512;

  private static final int COUNT = 6;
  private static final int LANE = 43 * Long.SIZE;

  // A fact that is used saves about the time that the lanes take for so many chars. A miss wastes
  // that of several facts.
  private static final int CHARS_PER_FACT = 32;
  private static final int FACTS_PER_MISS = 6;

  /** The fused tables of one lexer and filter take no more cells than this. */
  private static final int MAX_CELLS = 1 << 21;

  private static final int MAX_PAUSE = 1 << 22;

  private static final int[] NONE = {};

  // A char's event says that a match ENDS before it, and that the cursor STOPS there, as it does
  // for all but a plain skip. Above those bits is the rule plus 1, if the match is a plain token.
  private static final int ENDS = 1;
  private static final int STOPS = 2;
  private static final int RULE_SHIFT = 2;

  // A fused cell has a state, and above that an event.
  private static final int STATE_BITS = 19;
  private static final int MAX_RULES = 1 << (Integer.SIZE - STATE_BITS - RULE_SHIFT);

  /** The lanes of text, at constant distances to spare registers, and afterwards their events. */
  private final char[] events = new char[COUNT * LANE];

  // The low byte of each event, and those of one lane by eights.
  private final byte[] flags = new byte[COUNT * LANE];
  private final LongBuffer flagsAsLongs =
      ByteBuffer.wrap(flags).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  private final long[] eights = new long[LANE / Long.BYTES];

  /** The loop need not ask for a fact before this offset. */
  long idleUntil;

  // The block.
  private long origin;
  private int laneLength;
  int mode;
  int filter;

  /** The facts that the block's earlier lanes have given, less those that it has wasted. */
  private int gain;

  // After a block without gain, chars are left to the loop: twice as many each time in a row.
  private int pause;
  private int backOff;

  /**
   * For each stop of one lane: its index, above that its match's start, and then its rule or -1.
   */
  final long[] facts = new long[LANE + 1];

  private int lane;

  /** The offset that index 0 of the events would have, by that lane. */
  long base;

  // The next fact, and the offset from which it holds, or -1.
  int next;
  long from = -1;

  /** Drops all facts, as the window has turned to other text. */
  void clear() {
    if (laneLength > 0) {
      boolean wasted = gain + next < COUNT * (laneLength / CHARS_PER_FACT - FACTS_PER_MISS);
      pause = backOff = wasted ? Math.min(2 * backOff + COUNT * laneLength, MAX_PAUSE) : 0;
    }
    origin = idleUntil = laneLength = gain = next = 0;
    from = -1;
  }

  /** Looks for the fact at a token's end, and passes those that the loop has overtaken. */
  boolean catchUp(Cursor token, int wanted) {
    if (token.end - origin >= (long) COUNT * laneLength) {
      fill(token, wanted);
    }
    if (laneLength == 0 || token.end < origin) {
      return false;
    }
    gain -= FACTS_PER_MISS;
    int reached = (int) (token.end - origin) / laneLength;
    if (reached > lane) {
      gather(reached);
    }
    int index = (int) (token.end - base);
    if (reached < lane || events[index] == 0 || (next > 0 && (char) facts[next - 1] > index)) {
      return false;
    }
    for (; (char) facts[next] <= index; next++) {
      gain--;
    }
    from = token.end;
    return facts[next] >= 0 && token.mode == mode && (wanted & Cursor.EVERY_MATCH) == filter;
  }

  /** Walks a block from a token's end on, unless there is too little to gain. */
  private void fill(Cursor token, int wanted) {
    clear();
    ScannerInput input = token.input;
    int first = (int) (token.end - input.base);
    int length = Math.min(LANE - 1, (input.limit - first) / COUNT);
    origin = token.end;
    mode = token.mode;
    filter = wanted & Cursor.EVERY_MATCH;
    int[] fused = pause > 0 || COUNT * length < MIN_BLOCK ? NONE : fused(token.tables);
    if (fused.length == 0) {
      idleUntil = origin + COUNT * (length + 1L);
      pause = Math.max(0, pause - COUNT * length);
      return;
    }
    laneLength = length;
    lane = -1;
    for (int each = 0; each < COUNT; each++) {
      System.arraycopy(input.chars, first + each * length, events, each * LANE, length);
    }
    walk(fused, token.tables.columns, token.tables.starts[mode], length);
  }

  private void walk(int[] fused, char[] columns, int start, int length) {
    int a = start;
    int b = start;
    int c = start;
    int d = start;
    int e = start;
    int f = start;
    for (int i = 0; i < length; i++) {
      a = step(fused, columns, a, i);
      b = step(fused, columns, b, LANE + i);
      c = step(fused, columns, c, 2 * LANE + i);
      d = step(fused, columns, d, 3 * LANE + i);
      e = step(fused, columns, e, 4 * LANE + i);
      f = step(fused, columns, f, 5 * LANE + i);
    }
  }

  private int step(int[] fused, char[] columns, int cell, int index) {
    // The mask drops the event, and also spares the compiler a check of the index.
    int next = fused[(cell + columns[events[index]]) & (fused.length - 1)];
    putEvent(index, next >>> STATE_BITS);
    return next;
  }

  private void putEvent(int index, int event) {
    events[index] = (char) event;
    flags[index] = (byte) event;
  }

  /** Lists the facts of a lane. With 64 events at once, there is one branch to mispredict. */
  private void gather(int reached) {
    int first = reached * LANE;
    lane = reached;
    base = origin - (long) reached * (LANE - laneLength);
    from = -1;
    gain += next;
    next = 0;
    putEvent(first, ENDS);
    putEvent(first + laneLength, ENDS | STOPS);
    ((Buffer) flagsAsLongs).position(first / Long.BYTES);
    flagsAsLongs.get(eights, 0, (laneLength / Long.SIZE + 1) * Long.BYTES);
    for (int at = 0, count = 0, last = 0; at <= laneLength; at += Long.SIZE) {
      long ends = 0;
      for (int i = 0; i < Long.BYTES; i++) {
        // The product moves the lowest bit of each byte to the top.
        ends |=
            ((eights[(at >> 3) + i] & 0x0101_0101_0101_0101L) * 0x0102_0408_1020_4080L)
                >>> 56
                << (i * Byte.SIZE);
      }
      for (; ends != 0; ends &= ends - 1) {
        int index = first + at + Long.numberOfTrailingZeros(ends);
        int event = events[index];
        facts[count] =
            (((event >> RULE_SHIFT) - 1L) << Integer.SIZE) | (last << Character.SIZE) | index;
        count += (event & STOPS) / STOPS;
        last = index;
      }
    }
  }

  /**
   * Returns a table in which the edge that ends a match is also the next one's first. A char
   * without a class leads to the dead end, whose match is no fact. There is none for a mode that
   * looks behind, or whose cells or rules would be too many.
   */
  private int[] fused(ScannerTables<?> tables) {
    int[] cells = tables.cells;
    int start = tables.starts[mode];
    int size = 2 * Integer.highestOneBit(cells.length);
    if (start < 0
        || size > (1 << STATE_BITS)
        || size > MAX_CELLS / (mode + 1)
        || tables.effects.length >= MAX_RULES) {
      return NONE;
    }
    int key = mode * (Cursor.EVERY_MATCH + 1) + filter;
    synchronized (tables.fused) {
      int[] fused = tables.fused.get(key);
      if (fused == null) {
        fused = new int[size];
        for (int index = 0; index < cells.length; index++) {
          int column = index % tables.width;
          int action = cells[index - column + ScannerTables.ACTION];
          int rule = (action & filter) == 0 ? 0 : action >> ScannerTables.RULE_SHIFT;
          boolean skips = (action & Cursor.EVERY_MATCH & ~filter) != 0;
          int event = skips ? ENDS : ENDS | STOPS | (rule << RULE_SHIFT);
          boolean ends = cells[index] == DEAD;
          fused[index] =
              (ends ? event << STATE_BITS : 0)
                  + Math.max(DEAD, cells[ends ? start + column : index]);
        }
        tables.fused.put(key, fused);
      }
      return fused;
    }
  }
}

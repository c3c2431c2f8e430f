package dev.munch.internal.batch;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Words;

/**
 * The events of the fused table over one window of input, from which matches are queued without a
 * branch for each. Where the events are unsure, the plain interpreter takes over until they are
 * right again.
 *
 * <p>Tracing is paid for out of a credit that only progress earns. So it stands back when a lexer
 * or a parser keeps defeating it, and it can add only a fixed share to the work.
 */
final class Trace {
  /** Less input than this does not repay a trace. */
  static final int MIN_LENGTH = 192;

  /** By how many entries a queue may pass the wanted size, with its ends. */
  static final int OVERRUN = Long.SIZE + 5;

  // Costs and gains, in which a char that is scanned plainly earns 1.
  private static final int COST_PER_CHAR = 32;
  private static final int GAIN_PER_CHAR = 2 * COST_PER_CHAR;
  private static final int COST_PER_DETOUR = 6 * COST_PER_CHAR;
  private static final int MAX_CREDIT = 4 * COST_PER_CHAR * Lanes.MAX_LENGTH;

  /** After this many chars without a usable event, a new trace with the true modes is cheaper. */
  private static final int PATIENCE = Lanes.MAX_LENGTH / 8;

  /** The offset of the window. */
  long base;

  /** The index of the last event, or 0 if there is no trace. */
  int length;

  /** By event, its entry without a place. */
  long[] templates;

  private final FusedTable table;
  private final Input input;
  private final Lanes lanes;

  private long credit = MAX_CREDIT;

  /** The chars that the last queue took from events. They earn only as far as they are used. */
  private int offered;

  /** Where the events were last of use. */
  private int usedTo;

  Trace(FusedTable table, Input input) {
    this.table = table;
    this.templates = table.templates;
    this.input = input;
    input.words = new Words();
    this.lanes = new Lanes(table, input.words);
  }

  void forget() {
    length = 0;
  }

  /** Traces from an offset if that is due and affordable. Returns whether the trace covers it. */
  boolean prepare(Batch batch, long offset, long progress) {
    credit = Math.min(credit + progress + GAIN_PER_CHAR * Math.min(progress, offered), MAX_CREDIT);
    offered = 0;
    long index = offset - base;
    boolean covers = index >= 0 && index < length;
    if (credit <= 0 || (covers && index - usedTo < PATIENCE)) {
      return covers;
    }
    int count = input.available(offset, Lanes.MAX_LENGTH);
    if (count < MIN_LENGTH) {
      return covers;
    }
    credit -= (long) COST_PER_CHAR * count;
    base = offset;
    usedTo = 0;
    int before = input.codePointBefore(offset);
    length =
        lanes.trace(
            input,
            (int) (offset - input.base),
            count,
            table.begin(batch, before),
            table.beginByGuess(batch),
            FusedTable.unsureEvent(batch.mode));
    return length > 0;
  }

  /** Adds to a queue whose base is that of the trace, up to a size. */
  void fill(Batch batch, int wanted, int last) {
    while (batch.size < wanted && batch.next < length) {
      credit -= COST_PER_DETOUR;
      if (follow(batch, wanted)) {
        return;
      }
      boolean lost = batch.next - usedTo >= PATIENCE;
      if (!batch.matchPlainly(lost ? wanted : 0, last) || lost) {
        return;
      }
    }
  }

  /**
   * Queues matches from the events, and returns false if these are unsure before there are enough.
   * A match that is left out is written too, and then overwritten.
   *
   * <p>Keep this over 325 bytes, which HotSpot never inlines, and free of other loops: both spill.
   */
  private boolean follow(Batch batch, int wanted) {
    long[] queue = batch.queue;
    long[] templates = this.templates;
    long[] marks = lanes.marks;
    char[] events = lanes.window;
    int start = batch.next;
    if (lanes.event(start) == 0
        || !batch.areAlike(table.nextModes[lanes.event(start)], batch.mode)) {
      return false;
    }
    int size = batch.size;
    // An entry's start and end. Shifted, the one's end is the next one's start.
    int place = start;
    int block = start & -Long.SIZE;
    long ends = marks[block / Long.SIZE] & (-2L << start);
    while (true) {
      for (; ends != 0; ends &= ends - 1) {
        int end = block + Long.numberOfTrailingZeros(ends);
        long template = templates[events[end] & (templates.length - 1)];
        if (Batch.isUnsure(template)) {
          break;
        }
        place = (place << Batch.START) | end;
        queue[size] = template + place;
        size += Batch.kept(template);
      }
      if (ends != 0 || size >= wanted || block + Long.SIZE > length) {
        break;
      }
      block += Long.SIZE;
      ends = marks[block >> 6];
    }
    start = (char) place;
    int event = lanes.event(start);
    if (ends != 0) {
      // The table may know that the match ends one char before the unsure event.
      int stop = block + Long.numberOfTrailingZeros(ends);
      long template = templates[lanes.event(stop)] ^ Batch.ONE_BACK;
      if (!Batch.isUnsure(template)) {
        queue[size] = Batch.place(template, start, stop - 1);
        size += Batch.kept(template);
        start = stop - 1;
        event = lanes.event(stop);
      }
    }
    offered += start - batch.next;
    usedTo = start;
    batch.size = size;
    batch.next = start;
    batch.mode = table.nextModes[event];
    return ends == 0;
  }

  /**
   * Queues the rest of a window that is too short for lanes, by one walk that writes an entry for
   * every char and keeps few. Returns whether it got anywhere.
   */
  boolean fillShort(Batch batch, int last) {
    long left = input.base + input.limit - (batch.base + batch.next);
    if (left <= 0 || left >= Math.min(MIN_LENGTH, last - batch.next)) {
      return false;
    }
    int entry = table.begin(batch, input.codePointBefore(batch.base + batch.next));
    long[] queue = batch.queue;
    long[] templates = this.templates;
    int[] entries = table.entries;
    char[] chars = input.chars;
    int toWindow = (int) (batch.base - input.base);
    int size = batch.size;
    int start = batch.next;
    for (int index = start, end = input.limit - toWindow; index <= end; index++) {
      int symbol =
          index == end && input.ended ? FusedTable.END_SYMBOL : entries[chars[toWindow + index]];
      entry = entries[(entry + symbol) & (entries.length - 1)];
      long template = templates[FusedTable.event(entry) & (templates.length - 1)];
      if (Batch.isUnsure(template)) {
        break;
      }
      queue[size] = Batch.place(template, start, index);
      size += Batch.kept(template);
      start += (index - start) & (-FusedTable.event(entry) >> 31);
    }
    boolean progressed = start > batch.next;
    batch.size = size;
    batch.next = start;
    return progressed;
  }
}

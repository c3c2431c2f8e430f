package dev.munch;

import java.util.Arrays;

/**
 * The fast path: finds the tokens of a whole window of input at once, and queues them. It changes
 * nothing in the scanner, which takes tokens from it only while the two agree on where a token
 * starts and in which mode (see {@link FusedTable}), and otherwise falls back on {@link
 * LongestMatch}.
 */
final class Batch {
  /** Less input than this does not repay the buffers. */
  static final int MIN_WINDOW = 256;

  /** Scanning this much plainly costs about as much as a new window, with a corrected guess. */
  private static final int PATIENCE = Lanes.MAX_WINDOW / 8;

  private static final int QUEUE_LENGTH = 512;

  private final FusedTable table;
  private final ScannerInput input;
  private final Translator translator;
  private final int capacity;

  private final Lanes lanes = new Lanes();
  private final byte[] window = lanes.window;

  /** A bit for each symbol, set if it has an event. */
  private final long[] marks = new long[Lanes.MAX_WINDOW / Long.SIZE];

  /** The offset of the window. */
  long base;

  private int count;

  /** The events before this index have been queued. A multiple of 64. */
  private int queuedTo;

  /** Holds {@link QueuedToken}s, and then an end whose start is that of the token after them. */
  final long[] queue = new long[QUEUE_LENGTH];

  int cursor;

  Batch(FusedTable table, ScannerInput input, int maxTokenLength) {
    this.table = table;
    this.input = input;
    // No token in a window can be over the limit.
    capacity = Math.min(Lanes.MAX_WINDOW, maxTokenLength);
    translator = new Translator(table.symbols, window);
    restartQueue(0);
  }

  /** Returns the rule of a queued token, or {@link FusedTable#UNKNOWN}. */
  int rule(long token) {
    return table.rules[QueuedToken.event(token)];
  }

  /** Returns whether the queue now holds the true tokens from an offset on, in a mode. */
  boolean seek(long offset, int mode) {
    long index = offset - base;
    if (index < 0 || index >= count) {
      return false;
    }
    int event = window[Lanes.EVENTS + (int) index] & 0xFF;
    if (event == 0 || table.nextModes[event] != mode) {
      return false;
    }
    while (QueuedToken.start(queue[cursor]) < index) {
      if (QueuedToken.endsQueue(queue[cursor])) {
        restartQueue((int) index);
      } else {
        cursor++;
      }
    }
    return true;
  }

  /** Returns the token at the cursor, queueing more as needed, or the end of the queue. */
  long upcoming() {
    if (QueuedToken.endsQueue(queue[cursor]) && queuedTo < count) {
      fillQueue(QueuedToken.start(queue[cursor]));
    }
    return queue[cursor];
  }

  /**
   * Moves the window to an offset if it has nothing more to give from there, and returns whether it
   * did. It takes only input that was read already, so a scanner never waits for more than it
   * needs.
   */
  boolean moveTo(long offset, ModeStack modes) {
    if (offset < base + count && !isSpent(offset - base)) {
      return false;
    }
    int available = (int) Math.min(capacity, input.wellFormedEnd(offset) - offset);
    if (available < MIN_WINDOW) {
      return false;
    }
    base = offset;
    count = available - available % Lanes.COUNT;
    translator.translate(input, offset, count);
    if (input.countsLines()) {
      input.lines().index(offset, window, count);
    }
    lanes.trace(table.entries, table.begin(modes), table.beginByGuess(modes), count);
    window[Lanes.EVENTS] = (byte) FusedTable.unknownEvent(modes.current());
    Arrays.fill(window, Lanes.EVENTS + count, Lanes.EVENTS + count + Long.SIZE, (byte) 0);
    markEvents();
    restartQueue(0);
    return true;
  }

  /**
   * Returns whether an index is the last event, or far past the last token that was of use. The
   * event at 0 does not count: a token that fills a whole window is left to the plain interpreter.
   * So of two moves in a row, one gains a fixed share of a window, and the work stays linear.
   */
  private boolean isSpent(long index) {
    long token = queue[cursor];
    long beyond = index - QueuedToken.start(token);
    return beyond >= PATIENCE
        || (beyond == 0 && index > 0 && queuedTo >= count && QueuedToken.endsQueue(token));
  }

  private void restartQueue(int start) {
    queuedTo = start & -Long.SIZE;
    cursor = 0;
    queue[0] = QueuedToken.place(QueuedToken.END_OF_QUEUE, start, 0);
  }

  private void markEvents() {
    for (int block = 0; block < count; block += Long.SIZE) {
      marks[block / Long.SIZE] = Swar.differing(window, Lanes.EVENTS + block, 0);
    }
  }

  /** Queues the tokens from an event on. A skipped one is written too, and then overwritten. */
  private void fillQueue(int firstStart) {
    long[] queue = this.queue;
    long[] templates = table.templates;
    byte[] window = this.window;
    int start = firstStart;
    int size = 0;
    int block = queuedTo;
    if (start >= block) {
      marks[block / Long.SIZE] &= -2L << start;
    }
    for (; block < count && size + Long.SIZE < QUEUE_LENGTH; block += Long.SIZE) {
      for (long ends = marks[block >> 6]; ends != 0; ends &= ends - 1) {
        int end = block + Long.numberOfTrailingZeros(ends);
        long template = templates[window[Lanes.EVENTS + end] & 0xFF];
        queue[size] = QueuedToken.place(template, start, end);
        size += QueuedToken.kept(template);
        start = end;
      }
    }
    queuedTo = block;
    cursor = 0;
    queue[size] = QueuedToken.place(QueuedToken.END_OF_QUEUE, start, 0);
  }
}

package dev.munch;

import java.util.Arrays;

/**
 * The fast path: finds the tokens of a whole window of input at once, and queues them. It changes
 * nothing in the scanner, which takes tokens from it only while the two agree on where a token
 * starts and in which mode (see {@link FusedTable}), and otherwise falls back on {@link
 * LongestMatch}.
 *
 * <p>A queued token is one long: from the top, a sign bit that is set unless the token only needs
 * handing over, the kind, the event, a bit that is clear if it is skipped, and its start and end
 * within the window.
 */
final class Batch {
  /** Less input than this does not repay the buffers. */
  static final int MIN_WINDOW = 256;

  private static final int QUEUE_LENGTH = 256;

  private static final int START_SHIFT = 16;
  private static final int KEEP_SHIFT = 32;
  private static final int EVENT_SHIFT = 33;
  private static final int KIND_SHIFT = EVENT_SHIFT + FusedTable.EVENT_BITS;

  /** Ends the queue. Its event is 0, and its start is that of the first token not yet queued. */
  private static final long END_OF_QUEUE = Long.MIN_VALUE;

  private final FusedTable table;
  private final ScannerInput input;
  private final Translator translator;
  private final int capacity;

  /** The symbols, and from {@link Lanes#EVENTS} on their events. */
  private final byte[] window;

  /** The offset of the window. */
  long base;

  private int count;

  /** The events before this index have been queued. A multiple of 64. */
  private int queuedTo;

  final long[] queue = new long[QUEUE_LENGTH + 1];
  int cursor;

  Batch(FusedTable table, ScannerInput input, int maxTokenLength) {
    this.table = table;
    this.input = input;
    // No token in a window can be over the limit.
    capacity = (int) Math.min(Math.min(Lanes.MAX_WINDOW, maxTokenLength), input.maxLength());
    window = new byte[Lanes.EVENTS + capacity + Long.SIZE];
    translator = new Translator(table.symbols, window);
    restartQueue(0);
  }

  /** Returns the part of a queued token that depends only on its event. */
  static long template(Automaton automaton, int rule, int event) {
    long kept = (1L << KEEP_SHIFT) | ((long) event << EVENT_SHIFT);
    if (rule == FusedTable.UNKNOWN
        || automaton.modeChanges[rule] != Automaton.STAY
        || automaton.outcomes[rule] == Automaton.MORE) {
      return kept | Long.MIN_VALUE;
    }
    return automaton.outcomes[rule] == Automaton.SKIP
        ? 0
        : kept | ((long) automaton.kinds[rule] << KIND_SHIFT);
  }

  static boolean isEndOfQueue(long token) {
    return event(token) == 0;
  }

  static int kind(long token) {
    return (int) (token >>> KIND_SHIFT);
  }

  long start(long token) {
    return base + startIndex(token);
  }

  long end(long token) {
    return base + (char) token;
  }

  /** Returns the rule of a queued token, or {@link FusedTable#UNKNOWN}. */
  int rule(long token) {
    return isEndOfQueue(token) ? FusedTable.UNKNOWN : table.rules[event(token)];
  }

  /** Returns the mode that the queue takes to follow a token. */
  int modeAfter(long token) {
    return table.nextModes[event(token)];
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
    while (startIndex(queue[cursor]) < index) {
      if (isEndOfQueue(queue[cursor])) {
        restartQueue((int) index);
      } else {
        cursor++;
      }
    }
    return true;
  }

  /** Returns the token at the cursor, queueing more as needed, or the end of the queue. */
  long upcoming() {
    if (isEndOfQueue(queue[cursor]) && queuedTo < count) {
      fillQueue(startIndex(queue[cursor]));
    }
    return queue[cursor];
  }

  /**
   * Moves the window to an offset if it has nothing more to give from there, and returns whether it
   * did. It takes only input that was read already, so a scanner never waits for more than it
   * needs.
   */
  boolean moveTo(long offset, int mode) {
    // A token that fills a whole window is left to the plain interpreter. So each move either
    // passes the old window or is followed by one that does, and the work stays linear.
    boolean usedUp =
        offset > base
            && queuedTo >= count
            && isEndOfQueue(queue[cursor])
            && offset == start(queue[cursor]);
    if (offset < base + count && !usedUp) {
      return false;
    }
    int available = (int) Math.min(capacity, input.wellFormedEnd(offset) - offset);
    if (available < MIN_WINDOW) {
      return false;
    }
    base = offset;
    count = available;
    translator.translate(input, offset, count);
    if (input.countsLines()) {
      input.lines().index(offset, window, count);
    }
    Lanes.trace(table.entries, table.begin(mode), window, count);
    window[Lanes.EVENTS] = (byte) FusedTable.unknownEvent(mode);
    Arrays.fill(window, Lanes.EVENTS + count, Lanes.EVENTS + count + Long.SIZE, (byte) 0);
    restartQueue(0);
    return true;
  }

  private void restartQueue(int start) {
    queuedTo = start & -Long.SIZE;
    cursor = 0;
    queue[0] = END_OF_QUEUE | ((long) start << START_SHIFT);
  }

  /** Queues the tokens from an event on. A skipped one is written too, and then overwritten. */
  private void fillQueue(int firstStart) {
    long[] queue = this.queue;
    long[] templates = table.templates;
    byte[] window = this.window;
    int start = firstStart;
    int size = 0;
    int block = queuedTo;
    long unseen = start < block ? -1L : -2L << (start - block);
    for (; block < count && size <= QUEUE_LENGTH - Long.SIZE; block += Long.SIZE, unseen = -1L) {
      for (long ends = Swar.differing(window, Lanes.EVENTS + block, 0) & unseen;
          ends != 0;
          ends &= ends - 1) {
        int end = block + Long.numberOfTrailingZeros(ends);
        long template = templates[window[Lanes.EVENTS + end] & 0xFF];
        queue[size] = template | ((start << START_SHIFT) | end);
        size += (int) (template >>> KEEP_SHIFT) & 1;
        start = end;
      }
    }
    queuedTo = block;
    cursor = 0;
    queue[size] = END_OF_QUEUE | ((long) start << START_SHIFT);
  }

  private static int startIndex(long token) {
    return (int) token >>> START_SHIFT;
  }

  private static int event(long token) {
    return (int) (token >>> EVENT_SHIFT) & (FusedTable.EVENTS - 1);
  }
}

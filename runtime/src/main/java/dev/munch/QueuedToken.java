package dev.munch;

/**
 * A token in the fast path's queue, packed in a long. From the lowest bit:
 *
 * <pre>
 * 16  end, within the window       8  event, or 0 for the end of the queue
 * 16  start, within the window     6  the mode after the token
 *  1  clear if it is left out      2  the step of the mode stack, plus 1
 *                                 14  kind
 * </pre>
 *
 * The sign bit is set if it takes more than these fields to hand the token over.
 */
final class QueuedToken {
  static final long END_OF_QUEUE = Long.MIN_VALUE;

  private static final int START = 16;
  private static final int KEPT = 32;
  private static final int EVENT = 33;
  private static final int MODE = 41;
  private static final int STEP = 47;
  private static final int KIND = 49;

  static final int MAX_MODES = 1 << (STEP - MODE);

  private QueuedToken() {}

  /** Returns the fields that depend only on the event. A class file cannot hold 2^14 kinds. */
  static long template(Automaton automaton, int event, int rule, int nextMode) {
    long fields = (1L << KEPT) | ((long) event << EVENT) | ((long) nextMode << MODE);
    if (rule == FusedTable.UNKNOWN) {
      return fields | Long.MIN_VALUE;
    }
    int change = automaton.modeChanges[rule];
    if (automaton.outcomes[rule] != Automaton.TOKEN) {
      boolean leftOut = automaton.outcomes[rule] == Automaton.SKIP && change == Automaton.STAY;
      return leftOut ? 0 : fields | Long.MIN_VALUE;
    }
    long step = change == Automaton.PUSH ? 1 : change == Automaton.POP ? -1 : 0;
    return fields | ((step + 1) << STEP) | ((long) automaton.kinds[rule] << KIND);
  }

  static long place(long template, int start, int end) {
    return template | ((start << START) | end);
  }

  static int end(long token) {
    return (char) token;
  }

  static int start(long token) {
    return (int) token >>> START;
  }

  /** Returns 1 if the token belongs in the queue, else 0. */
  static int kept(long token) {
    return (int) (token >>> KEPT) & 1;
  }

  static int event(long token) {
    return (int) (token >>> EVENT) & (FusedTable.EVENTS - 1);
  }

  static boolean endsQueue(long token) {
    return event(token) == 0;
  }

  static int nextMode(long token) {
    return (int) (token >>> MODE) & (MAX_MODES - 1);
  }

  static int step(long token) {
    return ((int) (token >>> STEP) & 3) - 1;
  }

  static int kind(long token) {
    return (int) (token >>> KIND);
  }
}

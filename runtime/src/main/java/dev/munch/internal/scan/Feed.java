package dev.munch.internal.scan;

import dev.munch.internal.batch.Batch;
import dev.munch.internal.input.Input;

/**
 * Advances a {@link Cursor} as its {@link Tokenizer} would, but takes the matches from the fast
 * path's queue wherever that has them. The queue follows the last cursor that was advanced; whoever
 * wants to go on from elsewhere must {@link #drop} it.
 */
final class Feed {
  /** The queue holds at most this share of what a parser has lately taken without steering. */
  private static final int CAUTION = 4;

  private final Tokenizer tokenizer;
  private final Input input;
  private final Batch batch;

  // The batch's fields of these names. They are copied here because take is bound by its loads.
  private long[] queue;
  private long base;

  /** The index of the next entry. */
  private int index;

  /** How many entries earlier queues have given since the parser last steered. */
  private int streak = CAUTION * CAUTION;

  Feed(Lexicon lexicon, Input input, Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
    this.input = input;
    batch = new Batch(lexicon.fusion, input, tokenizer.matcher);
    queue = batch.queue;
  }

  /**
   * Advances if the next entry is a plain token. It is small, so as to be inlined in the parser.
   */
  boolean take(Cursor token) {
    long entry = queue[index];
    if (entry < 0) {
      return false;
    }
    index++;
    token.status = Cursor.MATCHED;
    token.kind = Batch.kind(entry);
    token.rule = Batch.rule(entry);
    token.matchStart = token.start = base + Batch.start(entry);
    token.matchEnd = token.end = base + Batch.end(entry);
    return true;
  }

  /** Returns the kind of the nth token after a cursor if they are all plain, or else -1. */
  int peek(Cursor token, int n) {
    int plain = countPlain(n);
    if (plain < n && n <= CAUTION && Batch.rule(queue[index + plain]) < 0 && token.end > 0) {
      fill(token, n);
      plain = countPlain(n);
    }
    return plain < n ? -1 : Batch.kind(queue[index + n - 1]);
  }

  /** As {@link Tokenizer#advance}, for a goal that leaves skipped text out. */
  int advance(Cursor token, int goal) {
    if (streak < CAUTION) {
      streak++;
      return tokenizer.advance(token, goal);
    }
    int result = Tokenizer.GOING_ON;
    while (result == Tokenizer.GOING_ON) {
      boolean joining = token.status == Cursor.JOINING;
      if (!joining && take(token)) {
        return Tokenizer.FINISHED;
      }
      long entry = queue[index];
      long start = base + Batch.start(entry);
      int rule = Batch.rule(entry);
      if (joining && Math.max(start, base + Batch.end(entry)) - token.start > input.maxLength) {
        result = step(token, goal);
        continue;
      }
      if (start > token.end) {
        // What was left out was skipped, and so is any text that was joined before it.
        token.status = Cursor.SKIPPED;
        token.end = start;
      }
      if (rule < 0) {
        boolean started = token.end > 0 || (!joining && tokenizer.passByteOrderMark(token));
        result =
            started && !input.endsAt(token.end) && fill(token, 1)
                ? Tokenizer.GOING_ON
                : step(token, goal);
        continue;
      }
      index++;
      tokenizer.beginMatch(token);
      result = tokenizer.apply(token, rule, base + Batch.end(entry), goal);
      if (entry < 0 && (token.mode != Batch.nextMode(entry) || token.status > Cursor.JOINING)) {
        clear();
      }
    }
    return result;
  }

  /** Drops the queue, because the parser has steered. */
  void drop() {
    clear();
    streak = 0;
  }

  /** Drops the queue if it may reach beyond an offset. */
  void dropBeyond(long offset) {
    if (base + Batch.MAX_REACH > offset) {
      clear();
    }
  }

  void reset(long offset) {
    clear();
    batch.reset(offset);
  }

  private int step(Cursor token, int goal) {
    clear();
    return tokenizer.step(token, goal);
  }

  private boolean fill(Cursor token, int atLeast) {
    clear();
    streak = Math.max(streak, CAUTION);
    int wanted = Math.max(atLeast, Math.min(1 + streak / CAUTION, Batch.MAX_ENTRIES));
    boolean filled = batch.fill(token.end, token.mode, token.saved, wanted, tokenizer.horizon);
    if (queue != batch.queue) {
      queue = batch.queue;
    }
    base = batch.base;
    return filled;
  }

  private void clear() {
    streak = Math.min(streak + index, CAUTION * Batch.MAX_ENTRIES);
    queue[0] = Batch.END;
    index = 0;
    base = 0;
  }

  private int countPlain(int most) {
    int count = 0;
    while (count < Math.min(most, CAUTION) && queue[index + count] >= 0) {
      count++;
    }
    return count;
  }
}

package dev.munch.internal.scan;

import dev.munch.internal.batch.Batch;
import dev.munch.internal.input.Input;

/**
 * Advances a {@link Cursor} as its {@link Tokenizer} would, but takes the matches from the fast
 * path's queue wherever that has them. One cursor at a time has a place in the queue.
 */
final class Feed {
  /** The queue holds at most this share of what a parser has lately taken without steering. */
  private static final int CAUTION = 4;

  private final Tokenizer tokenizer;
  private final Input input;
  private final Batch batch;

  /** How many tokens were taken since the parser last steered, not counting the present queue. */
  private int streak = CAUTION * CAUTION;

  Feed(Lexicon lexicon, Input input, Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
    this.input = input;
    batch = new Batch(lexicon.fusion, input, tokenizer.matcher);
  }

  /** Returns the kind of the nth token after a cursor if they are all plain, or else -1. */
  int peek(Cursor token, int n) {
    if (n > CAUTION || token.status != Cursor.MATCHED) {
      return -1;
    }
    int plain = countPlain(token, n);
    if (plain < n && streak >= CAUTION && Batch.rule(token.queue[token.index + plain]) < 0) {
      fill(token, n);
      plain = countPlain(token, n);
    }
    return plain < n ? -1 : Batch.kind(token.queue[token.index + n - 1]);
  }

  /**
   * As {@link Tokenizer#advance}, for a goal that leaves skipped text out.
   *
   * <p>Keep this over 325 bytes. HotSpot would otherwise inline it into a scanner's {@code next},
   * which would then be too large to inline into a parser.
   */
  int advance(Cursor token, int goal) {
    int result = Tokenizer.GOING_ON;
    if (streak < CAUTION) {
      streak++;
      result = tokenizer.advance(token, goal);
    }
    while (result == Tokenizer.GOING_ON) {
      long entry = token.queue[token.index];
      long start = token.base + Batch.start(entry);
      long end = token.base + Batch.end(entry);
      boolean joining = token.status == Cursor.JOINING;
      if (!joining && token.takeQueued() >= 0) {
        token.status = Cursor.MATCHED;
        result = Tokenizer.FINISHED;
        break;
      }
      if (joining && !tokenizer.matcher.isClearOfLimit(token.start, Math.max(start, end))) {
        result = step(token, goal);
        continue;
      }
      // What was left out was skipped, and so is any text that was joined before it.
      token.status = joining && start <= token.end ? Cursor.JOINING : Cursor.NONE;
      token.end = Math.max(start, token.end);
      int rule = Batch.rule(entry);
      if (rule < 0) {
        boolean started = token.end > 0 || (!joining && tokenizer.passByteOrderMark(token));
        boolean hopeless = !started || (token.index > 0 && batch.stuck) || input.endsAt(token.end);
        result = !hopeless && fill(token, 1) ? Tokenizer.GOING_ON : step(token, goal);
        continue;
      }
      token.settled = ++token.index;
      tokenizer.beginMatch(token);
      result = tokenizer.apply(token, rule, end, goal);
      if (entry < 0 && (token.mode != Batch.nextMode(entry) || token.status > Cursor.JOINING)) {
        leave(token);
      }
    }
    if (token.status != Cursor.MATCHED) {
      leave(token);
    }
    token.findSkews();
    return result;
  }

  /** Returns whether the queue stays right if the parser replaces one mode by another. */
  boolean survives(int from, int to) {
    if (batch.areAlike(from, to)) {
      return true;
    }
    batch.noteSwitch(from, to);
    return false;
  }

  /** Takes a cursor off the queue, because the parser has steered. */
  void drop(Cursor token) {
    token.leaveQueue();
    batch.fills++;
    streak = 0;
  }

  /** Has a mark note the cursor's place in the queue. */
  void mark(Mark mark, Cursor token) {
    mark.fill = token.index == 0 ? -1 : batch.fills;
    mark.index = token.index;
  }

  /**
   * Puts a cursor that has gone back to a mark at its place in the queue, if that is still there.
   */
  void rewind(Mark mark, Cursor token) {
    if (mark.fill == batch.fills && streak >= CAUTION) {
      token.enterQueue(batch.queue, batch.base, mark.index);
      keepWithinHorizon(token);
    } else {
      drop(token);
    }
  }

  /** Takes a cursor off the queue if that may reach beyond the horizon. */
  void keepWithinHorizon(Cursor token) {
    if (token.base + Batch.MAX_REACH > tokenizer.horizon) {
      leave(token);
    }
  }

  void reset(Cursor token, long offset) {
    leave(token);
    batch.reset(offset);
  }

  private int step(Cursor token, int goal) {
    leave(token);
    return tokenizer.step(token, goal);
  }

  private boolean fill(Cursor token, int atLeast) {
    leave(token);
    if (token.end < tokenizer.matcher.carefulUntil()) {
      return false;
    }
    int wanted = Math.max(atLeast, Math.min(1 + streak / CAUTION, Batch.MAX_ENTRIES));
    batch.savedCount = token.saved.copyTo(batch.saved);
    boolean filled = batch.fill(token.end, token.mode, wanted, tokenizer.horizon);
    token.enterQueue(batch.queue, batch.base, Batch.FIRST);
    token.skewVaries = !input.hasOneSkew(token.start, batch.end());
    return filled;
  }

  private void leave(Cursor token) {
    streak = Math.min(streak + token.index, CAUTION * Batch.MAX_ENTRIES);
    token.leaveQueue();
  }

  private static int countPlain(Cursor token, int most) {
    int count = 0;
    while (count < most && token.queue[token.index + count] >= 0) {
      count++;
    }
    return count;
  }
}

package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * The tokens after the current one that have been scanned already.
 *
 * <p>A stream holds their text, and all that lies between them, since the parser may yet change how
 * it is to be read. Only a run of skipped text has no bound. When one passes the token limit, the
 * tokens before it get a {@link Input#freeze frozen} input, and the stream goes on without them.
 */
final class Lookahead {
  /** Holding this much skipped text does no harm, however low the limit. */
  private static final int MIN_SKIPPED = 1 << 16;

  private final Scan scan;
  private final Input input;

  /** A ring whose length is a power of two. It keeps its tokens for use again. */
  private @Nullable Cursor[] ring = new Cursor[2];

  private int first;
  private int count;

  /** Whether the slot after the last token holds progress toward the next. */
  private boolean scouting;

  /** Progress toward the next match, skipped or not, if that had to wait. */
  private @Nullable Cursor skipScout;

  /** The tokens that start before this offset are frozen. */
  private long liveFrom;

  Lookahead(Scan scan, Input input) {
    this.scan = scan;
    this.input = input;
  }

  int count() {
    return count;
  }

  boolean isEmpty() {
    return count == 0 && !isScouting();
  }

  boolean isScouting() {
    return scouting || skipScout != null;
  }

  void clear() {
    count = 0;
    scouting = false;
    skipScout = null;
    liveFrom = 0;
  }

  /** Returns the nth token ahead, from 1, or the last if there are fewer. */
  Cursor get(int n) {
    return slot(Math.min(n, count) - 1);
  }

  /** Makes the first token ahead the current one, and returns how looking for it ended. */
  int take() {
    int result = extendTo(1);
    if (result == Tokenizer.FINISHED) {
      scan.token.copyFrom(slot(0));
      skipScout = null;
      first++;
      count--;
    }
    return result;
  }

  /** As {@link #take}. The ring has no skipped text, so that is scanned again. */
  int takeWithSkipped() {
    Cursor scout = skipScout;
    if (scout == null) {
      scout = new Cursor(scan.lexicon, input);
      scout.copyFrom(scan.token);
      skipScout = scout;
    }
    int result = scan.run(scout, Tokenizer.EVERYTHING, scan.token.start, Input.NEVER);
    if (result == Tokenizer.FINISHED) {
      scan.token.copyFrom(scout);
      skipScout = null;
      if (count == 0) {
        clear();
      } else if (scan.tokenizer.shows(scan.level, scout)) {
        first++;
        count--;
      }
    }
    return result;
  }

  /** Scans until there are {@code n} tokens, or one that none follows. Returns how that ended. */
  int extendTo(int n) {
    while (count < n) {
      Cursor last = count == 0 ? scan.token : slot(count - 1);
      if (count > 0 && (last.isEnd() || scan.isFault(last))) {
        break;
      }
      int result = scout(last);
      if (result != Tokenizer.FINISHED) {
        return result;
      }
      scouting = false;
      count++;
    }
    return Tokenizer.FINISHED;
  }

  private int scout(Cursor last) {
    Cursor scout = slot(count);
    if (!scouting) {
      scout.copyFrom(last);
      scouting = true;
    }
    if (last.input == input) {
      long horizon = last.end + Math.max(input.maxLength(), MIN_SKIPPED);
      int result = scan.run(scout, scan.level, Math.max(scan.token.start, liveFrom), horizon);
      if (result != Tokenizer.AT_HORIZON || scout.end <= horizon) {
        return result;
      }
      freeze(scout);
    }
    int result = scan.run(scout, scan.level, Input.NEVER, Input.NEVER);
    liveFrom = scout.start;
    return result;
  }

  private void freeze(Cursor scout) {
    input.beginToken(scout.start);
    scan.holdForMarks();
    Input frozen = input.freeze();
    skipScout = null;
    for (int i = -1; i < count; i++) {
      Cursor token = i < 0 ? scan.token : slot(i);
      token.input = token.input == input ? frozen : token.input;
    }
  }

  private Cursor slot(int index) {
    if (index == ring.length) {
      Cursor[] longer = new Cursor[2 * index];
      for (int i = 0; i < index; i++) {
        longer[i] = requireNonNull(ring[(first + i) & (index - 1)]);
      }
      ring = longer;
      first = 0;
    }
    int slot = (first + index) & (ring.length - 1);
    Cursor token = ring[slot];
    if (token == null) {
      token = new Cursor(scan.lexicon, input);
      ring[slot] = token;
    }
    return token;
  }
}

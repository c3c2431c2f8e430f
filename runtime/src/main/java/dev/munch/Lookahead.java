package dev.munch;

import org.jspecify.annotations.Nullable;

/**
 * The tokens after the current one that have been scanned already. A {@link PushInput} gets all its
 * tokens this way, so that a call which has to wait leaves the current token as it is.
 */
final class Lookahead {
  private final Cursor token;

  /** A ring whose length is a power of two. It keeps its cursors for use again. */
  private Cursor[] ring;

  private int first;
  int count;

  /** Whether the slot after the last token holds progress toward the next. */
  private boolean isAdvancing;

  /** Progress under another filter than that of the ring, if it had to wait. */
  private @Nullable Cursor other;

  private int otherFilter;

  Lookahead(Cursor token) {
    this.token = token;
    ring = new Cursor[] {new Cursor(token.tables, token.input)};
  }

  void clear() {
    count = 0;
    isAdvancing = false;
    otherFilter = 0;
  }

  boolean isEmpty() {
    return count == 0 && !isAdvancing && otherFilter == 0;
  }

  /** Returns the nth token ahead, from 1, or the last if there are fewer. */
  Cursor get(int n) {
    return slot(Math.min(n, count) - 1);
  }

  /** Scans until there are {@code n} tokens or one that none follows. Returns as a step does. */
  int extendTo(int n, int filter) {
    while (count < n && (count == 0 || !(get(count).isEnd() || get(count).isFault()))) {
      if (count == ring.length) {
        grow();
      }
      Cursor ahead = slot(count);
      int result = advance(ahead, count == 0 ? token : get(count), isAdvancing, filter);
      isAdvancing = result < Cursor.FAULT;
      if (isAdvancing) {
        return result;
      }
      if (++count == n) { // The usual peek, which need not look its token up again.
        return result;
      }
    }
    return get(n).result();
  }

  /** Advances the current token under a filter, which may differ from the ring's. */
  int take(int filter, int ringFilter) {
    if (filter == ringFilter) {
      int result = count > 0 ? slot(0).result() : extendTo(1, filter);
      if (result >= Cursor.FAULT) {
        token.copyFrom(slot(0));
        drop();
      }
      return result;
    }
    other = other == null ? new Cursor(token.tables, token.input) : other;
    int result = advance(other, token, otherFilter == filter, filter);
    otherFilter = result < Cursor.FAULT ? filter : 0;
    if (result >= Cursor.FAULT) {
      token.copyFrom(other);
      // A skipped match lies before the ring's first token, and any other match is that token.
      if ((filter & Cursor.FIND) != 0 || (count == 0 && slot(0).start <= token.end)) {
        clear();
      } else if (count > 0 && token.isStopOf(ringFilter)) {
        drop();
      }
    }
    return result;
  }

  private int advance(Cursor ahead, Cursor last, boolean goesOn, int filter) {
    while (count == 0 && (token.status == Cursor.TOO_LONG || token.status == Cursor.PASSING)) {
      // The current token must let go of its text, or no cursor could get past it.
      int result = token.input.tokenizer().step(token, filter);
      ahead.copyFrom(token);
      if (result < Cursor.FAULT) {
        return result;
      }
    }
    int result = (goesOn ? ahead : ahead.copyFrom(last)).advance(filter);
    while (result == Cursor.TOO_FAR_AHEAD && (filter & Cursor.PEEK) == 0) {
      // Only a peek has promised to keep the current token at any price.
      token.moveTo(ahead.start, ahead.mode, ahead.saved);
      clear();
      result = ahead.advance(filter);
    }
    return result;
  }

  private void drop() {
    first++;
    count--;
    otherFilter = 0;
  }

  private Cursor slot(int index) {
    return ring[(first + index) & (ring.length - 1)];
  }

  private void grow() {
    Cursor[] longer = new Cursor[2 * count];
    for (int i = 0; i < longer.length; i++) {
      longer[i] = i < count ? slot(i) : new Cursor(token.tables, token.input);
    }
    ring = longer;
    first = 0;
  }
}

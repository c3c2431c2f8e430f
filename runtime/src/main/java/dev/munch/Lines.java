package dev.munch;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts lines and columns, only when asked and only forward, so that all the questions about one
 * input take linear time together. It stands on a <em>stretch</em> of one line in which each char
 * is one column, so that any offset in the stretch has its place at once.
 */
final class Lines {
  /** Where questions come out of order, a counter is kept every so many chars. */
  private static final int FAR = 1 << 10;

  private final ScannerInput input;

  // The first and last offset of the stretch. The char at the last one is not yet counted.
  private long from;
  private long until;

  private long line = 1;

  /** In the units that users see, since the window may have passed it when they ask. */
  private long lineStart;

  /** The offset that column 1 would have, if the whole line were like the stretch. */
  private long origin;

  // The input's own counter never passes the current token's start, and leaves the rest to these.
  private @Nullable Lines ahead;
  private @Nullable NavigableMap<Long, Lines> far;

  /** Counters by offset, once a scanner has resumed in the same text before its count. */
  private @Nullable NavigableMap<Long, Lines> checkpoints;

  Lines(ScannerInput input) {
    this.input = input;
  }

  int line() {
    return (int) Math.min(line, Integer.MAX_VALUE);
  }

  int column(long offset) {
    return (int) Math.min(Math.max(0, offset - origin) + 1, Integer.MAX_VALUE);
  }

  /** Returns where the line starts of an offset, which may be before a byte-order mark. */
  long lineStart(long offset) {
    return offset == 0 ? 0 : lineStart;
  }

  /** Moves on to the stretch of an offset. After a CR, it reads on to see if an LF follows. */
  Lines at(long offset) {
    if (offset > until && count(offset).until < offset) {
      if (input.unitAt(offset) == ScannerInput.WAITING) {
        throw Messages.notFed();
      }
      count(offset);
    }
    return this;
  }

  /** Returns a counter at an offset from the current token's start on, until the next question. */
  Lines ahead(long tokenStart, long offset) {
    if (offset <= at(tokenStart).until) {
      return this;
    }
    ahead = ahead == null ? new Lines(input) : ahead;
    if (ahead.from > offset || ahead.until < until) {
      ahead.copyFrom(this);
    }
    if (offset - ahead.until < FAR) {
      return ahead.at(offset);
    }
    far = far == null ? new TreeMap<>() : far;
    far.headMap(tokenStart).clear();
    ahead.skipToward(offset, far);
    for (long next; (next = ahead.until + FAR) <= offset; ) {
      far.put(next, new Lines(input).copyFrom(ahead.at(next)));
    }
    return ahead.at(offset);
  }

  Lines copyFrom(Lines other) {
    from = other.from;
    until = other.until;
    line = other.line;
    lineStart = other.lineStart;
    origin = other.origin;
    return this;
  }

  private void skipToward(long offset, NavigableMap<Long, Lines> counters) {
    Map.Entry<Long, Lines> nearest = counters.floorEntry(offset);
    if (nearest != null && nearest.getValue().until > until) {
      copyFrom(nearest.getValue());
    }
  }

  /** Starts over, or in the same text goes to the last known place before an offset. */
  void restart(int resumedAt) {
    // The text may have ended after the CR of a CRLF, which was then taken for a line end.
    if (from > resumedAt || (from > 0 && input.knownUnitAt(from - 1) == '\r')) {
      line = 1;
      startLine(0);
      checkpoints = resumedAt < 0 ? null : checkpoints == null ? new TreeMap<>() : checkpoints;
    }
    if (checkpoints != null) {
      skipToward(resumedAt, checkpoints);
    }
    until = Math.max(from, Math.min(until, resumedAt - 1));
    far = null;
    if (ahead != null) {
      ahead.copyFrom(this);
    }
  }

  /** As {@link #at}, but reads nothing, and so stops before a CR that is the last char to come. */
  Lines count(long offset) {
    if (until == 0 && offset > 0 && input.startsWithMark()) {
      startLine(1);
    }
    // Text in memory is not counted as the window passes it, since nobody may ask.
    char[] passed = null;
    while (until <= input.base && until < offset && input.base > 0 && input.text != null) {
      int first = (int) Math.max(0, until - 1);
      int length = (int) Math.min(4 * FAR, input.base + 2 - first);
      passed = passed == null ? new char[length + 1] : passed;
      ScannerInput.copy(input.text, first, length, passed, 0);
      count(passed, first, length, offset);
      if (checkpoints != null && checkpoints.subMap(until - FAR, until + 1).isEmpty()) {
        checkpoints.put(until, new Lines(input).copyFrom(this));
      }
    }
    if (until < offset) {
      count(input.chars, input.base, input.limit, offset);
    }
    return this;
  }

  private void count(char[] chars, long base, int limit, long offset) {
    for (int index = (int) (until - base); ; ) {
      index = skipOrdinary(chars, index, limit);
      until = base + index;
      if (until >= offset || index == limit) {
        return;
      }
      char unit = chars[index++];
      int next = index < limit || unit != '\r' ? chars[index] : input.knownUnitAt(base + index);
      if (next == ScannerInput.WAITING) {
        return;
      }
      if (unit == '\n' || (unit == '\r' && next != '\n')) {
        line++;
        startLine(base + index);
      } else if (index > 1 && Character.isSurrogatePair(chars[index - 2], unit)) {
        origin++;
        from = base + index;
      }
    }
  }

  /** Returns the next index of a line end, or of a char that may be half of a pair. */
  private static int skipOrdinary(char[] chars, int from, int limit) {
    for (int index = from; index < limit; index++) {
      // One test for both, which only the other control chars pass as well.
      if ((char) (chars[index] - Character.MIN_SURROGATE) <= (char) ('\r' - Character.MIN_SURROGATE)
          && chars[index] != '\t') {
        return index;
      }
    }
    return limit;
  }

  private void startLine(long offset) {
    from = until = origin = offset;
    lineStart = offset == 0 ? 0 : input.toUnits(offset);
  }
}

package dev.munch.internal.input;

/**
 * A stretch of one line in which each char is one column, so that any offset in it has its line and
 * column at once. It moves only forward.
 */
public final class Place {
  /** The first offset of the stretch. */
  long from;

  /** The last offset of the stretch. The char there is the first that was not counted. */
  long until;

  private long line = 1;
  private long lineStart;

  /** The offset that column 1 would have, if the whole line were like the stretch. */
  private long origin;

  Place() {}

  /** Returns the line, up to {@link Integer#MAX_VALUE}. */
  public int line() {
    return saturate(line);
  }

  /** Returns the column of an offset in the stretch, up to {@link Integer#MAX_VALUE}. */
  public int column(long offset) {
    return saturate(Math.max(0, offset - origin) + 1);
  }

  /** Returns where the line starts of an offset in the stretch, which may be before a mark. */
  public long lineStart(long offset) {
    return Math.min(offset, lineStart);
  }

  Place copyFrom(Place other) {
    from = other.from;
    until = other.until;
    line = other.line;
    lineStart = other.lineStart;
    origin = other.origin;
    return this;
  }

  /**
   * Moves on to the stretch of an offset, without reading a stream. It stops one short if a CR is
   * the last char that has come, since an LF may follow.
   */
  void moveTo(Input input, long offset) {
    if (until == 0 && offset > 0 && input.startsWithMark()) {
      startLine(1);
    }
    while (until < offset && input.knownUnitAt(until) >= 0) {
      countWindow(input, offset);
      if (until < offset && !countRare(input)) {
        return;
      }
    }
  }

  /** Counts ordinary chars and line ends, up to the end of the offset's stretch. */
  private void countWindow(Input input, long offset) {
    char[] chars = input.chars;
    long base = input.base;
    int target = (int) Math.min(offset - base, input.limit);
    int index = (int) (until - base);
    while (true) {
      index = skipOrdinary(chars, index, input.limit);
      int width = chars[index] == '\r' && chars[index + 1] == '\n' ? 2 : 1;
      if (index + width > target || chars[index + width - 1] != '\n') {
        until = base + index;
        return;
      }
      index += width;
      line++;
      startLine(base + index);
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

  /** Counts the one char at {@link #until}, whatever it is. Returns false if it cannot yet. */
  private boolean countRare(Input input) {
    int unit = input.knownUnitAt(until);
    int next = unit == '\r' ? input.knownUnitAt(until + 1) : 0;
    if (next == Input.WAITING) {
      return false;
    }
    if (unit == '\n' || (unit == '\r' && next != '\n')) {
      line++;
      startLine(until + 1);
    } else if (Character.isLowSurrogate((char) unit) && input.splitsPair(until)) {
      origin++;
      from = ++until;
    } else {
      until++;
    }
    return true;
  }

  private void startLine(long offset) {
    from = offset;
    until = offset;
    lineStart = offset;
    origin = offset;
  }

  private static int saturate(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}

package dev.munch.internal.input;

/**
 * The line ends of a block of text as bits, which give the place of any offset without a branch.
 */
final class LineIndex {
  /** Less text than this is counted sooner than it is indexed. */
  private static final int MIN_LENGTH = 4 * Long.SIZE;

  /** The lines of a block that starts in this one still fit an int. */
  private static final int MAX_LINE = Integer.MAX_VALUE - Words.CAPACITY - Long.SIZE;

  /** The offset at the end of a block is in a group of its own. */
  private static final int GROUPS = Words.CAPACITY / Long.SIZE + 1;

  // By group of 64 chars: a bit for each that ends a line, and the line and origin of the first.
  private final long[] ends = new long[GROUPS];
  private final int[] lines = new int[GROUPS];
  private final long[] origins = new long[GROUPS];

  private final long[] returns = new long[GROUPS];

  private long from;

  /** The offset after the block, or 0 if there is none. */
  long to;

  /** The same if each char of the block is one column, or else 0. */
  private long exactTo;

  void forget() {
    to = 0;
    exactTo = 0;
  }

  /** Indexes the text after a place, if that is new and the window has enough. Returns whether. */
  boolean build(Input input, Words words, Place place) {
    long first = place.until - input.base;
    int count = (int) Math.min(Words.CAPACITY, input.limit - first - 1) & -Long.SIZE;
    if (place.until < to || first < 0 || count < MIN_LENGTH || place.line > MAX_LINE) {
      return false;
    }
    words.load(input.chars, (int) first, count);
    words.flagLineEnds();
    int found = words.gather(Words.LINE_FEED, ends);
    if ((found & Words.RETURN) != 0) {
      words.gather(Words.RETURN, returns);
      for (int group = 0; group < count >> 6; group++) {
        long next = input.chars[(int) first + (group + 1) * Long.SIZE] == '\n' ? Long.MIN_VALUE : 0;
        ends[group] |= returns[group] & ~(ends[group] >>> 1 | next);
      }
    }
    from = place.until;
    to = from + count;
    exactTo = (found & Words.SURROGATE) == 0 ? to : 0;
    int line = (int) place.line;
    long origin = place.origin;
    for (int group = 0; group <= count >> 6; group++) {
      lines[group] = line;
      origins[group] = origin;
      line += Long.bitCount(ends[group]);
      origin = afterLast(ends[group], from + (group + 1L) * Long.SIZE, origin);
    }
    return true;
  }

  /** Returns whether the index has both the line and the origin of an offset. */
  boolean knows(long offset) {
    return offset >= from && offset < exactTo;
  }

  int line(long offset) {
    int index = (int) (offset - from);
    return lines[index >> 6] + Long.bitCount(endsBefore(index));
  }

  /** As {@link Place#origin}. */
  long origin(long offset) {
    int index = (int) (offset - from);
    return afterLast(endsBefore(index), offset, origins[index >> 6]);
  }

  /** Moves a place in the block as far toward an offset as the index can tell. */
  void advance(Place place, long offset) {
    long target = Math.min(offset, to);
    if (place.until >= from && place.until < target) {
      if (line(target) > place.line) {
        place.line = line(target);
        place.startLine(origin(target));
      }
      place.until = target <= exactTo ? target : place.until;
    }
  }

  /** Returns the ends before an index in its group, with the char just before it as the top bit. */
  private long endsBefore(int index) {
    return ends[index >> 6] << ~index << 1;
  }

  /** Returns the offset after the last of the ends before an offset, if there is one. */
  private static long afterLast(long ends, long offset, long otherwise) {
    long distance = Long.numberOfLeadingZeros(ends);
    long none = -(distance >> 6);
    return ((offset - distance) & ~none) | (otherwise & none);
  }
}

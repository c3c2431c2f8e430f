package dev.munch;

/** The line ends of the fast path's window as bits, which gives any line without a branch. */
final class LineIndex {
  private final long[] lineEnds = new long[Lanes.MAX_WINDOW / Long.SIZE + 1];
  private final int[] linesBefore = new int[lineEnds.length];

  /** Reads a window. Whether its last symbol ends a line is left open, since LF may follow CR. */
  void build(byte[] symbols, int count) {
    boolean hasReturns = Swar.contains(symbols, 0, count, '\r');
    int lines = 0;
    for (int block = 0; block < count; block += Long.SIZE) {
      long ends = ~Swar.differing(symbols, block, '\n');
      if (hasReturns) {
        long beforeFeed = (ends >>> 1) | (symbols[block + Long.SIZE] == '\n' ? Long.MIN_VALUE : 0);
        ends |= ~Swar.differing(symbols, block, '\r') & ~beforeFeed;
      }
      lineEnds[block / Long.SIZE] = ends;
      linesBefore[block / Long.SIZE] = lines;
      lines += Long.bitCount(ends);
    }
  }

  /** Returns how many lines end before an index within the window. */
  int linesBefore(int index) {
    return linesBefore[index >> 6] + Long.bitCount(lineEnds[index >> 6] & ((1L << index) - 1));
  }
}

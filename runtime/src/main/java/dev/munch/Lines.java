package dev.munch;

/**
 * Counts lines and columns, only when asked and only forward, so that all the questions about one
 * input take linear time together.
 */
final class Lines {
  private final ScannerInput input;
  private long line = 1;
  private long lineStart;

  /** No line ends between {@link #lineStart} and here. */
  private long searched;

  /** The column of the offset {@link #counted}, valid if that is on the current line. */
  private long column = 1;

  private long counted;

  Lines(ScannerInput input) {
    this.input = input;
    lineStart = input.contentStart;
    searched = lineStart;
    counted = lineStart;
  }

  static boolean isBreak(int unit) {
    return unit <= '\r' && (unit == '\n' || unit == '\r');
  }

  /** Returns a counter that can go ahead without taking this one along. */
  Lines fork() {
    Lines fork = new Lines(input);
    fork.line = line;
    fork.lineStart = lineStart;
    fork.searched = searched;
    fork.column = column;
    fork.counted = counted;
    return fork;
  }

  /** Returns the line of an offset that is not before any asked about earlier. */
  int line(long offset) {
    if (offset > searched) {
      advance(offset);
    }
    return saturate(line);
  }

  /** Returns the column of an offset that is not before any asked about earlier. */
  int column(long offset) {
    releaseBefore(offset);
    return saturate(column);
  }

  /** Returns where the line of the latest offset starts. */
  long lineStart() {
    return lineStart;
  }

  /** Counts all that is before an offset, so that the input need not keep it. */
  void releaseBefore(long offset) {
    advance(offset);
    if (counted < lineStart) {
      counted = lineStart;
      column = 1;
    }
    while (counted < offset) {
      counted += input.widthAt(counted);
      column++;
    }
  }

  private void advance(long offset) {
    while (searched < offset) {
      int unit = input.unitAt(searched++);
      if (unit == '\n' || (unit == '\r' && !isLineFeed(searched))) {
        line++;
        lineStart = searched;
      }
      searched = input.nextLineBreak(searched);
    }
  }

  private boolean isLineFeed(long offset) {
    return offset < input.readEnd() && input.unitAt(offset) == '\n';
  }

  private static int saturate(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}

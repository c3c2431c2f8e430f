package dev.munch;

import org.jspecify.annotations.Nullable;

/**
 * Counts lines and columns, only when asked and only forward, so that all the questions about one
 * input take linear time together.
 */
final class Lines {
  private final ScannerInput input;

  /** The line of the offset {@link #lineAt}. */
  private long line = 1;

  private long lineAt;

  /** The column of the offset {@link #columnAt}. */
  private long column = 1;

  private long columnAt;

  /** Covers the offsets from {@link #indexStart}, which is on {@link #indexLine}, to lineAt. */
  private @Nullable LineIndex index;

  private long indexStart;
  private long indexEnd;
  private long indexLine;

  Lines(ScannerInput input) {
    this.input = input;
    lineAt = input.contentStart;
    columnAt = input.contentStart;
  }

  static boolean isBreak(int unit) {
    return unit == '\n' || unit == '\r';
  }

  /** Returns a counter at {@code offset} that can go ahead without taking this one along. */
  Lines forkAt(long offset) {
    Lines fork = new Lines(input);
    fork.line = line(offset);
    fork.column = column(offset);
    fork.lineAt = offset;
    fork.columnAt = offset;
    return fork;
  }

  /** Takes the help of a window of symbols. No offset before it will be asked about any more. */
  void index(long start, byte[] symbols, int count) {
    indexLine = line(start);
    if (index == null) {
      index = new LineIndex();
    }
    index.build(symbols, count);
    indexStart = start;
    indexEnd = start + count;
    lineAt = indexEnd - 1;
    line = indexLine + index.linesBefore(count - 1);
  }

  /** Returns the line of an offset that is not before any asked about earlier. */
  long line(long offset) {
    LineIndex window = index;
    if (offset < indexEnd && window != null) {
      return indexLine + window.linesBefore((int) (offset - indexStart));
    }
    countLinesTo(offset);
    return line;
  }

  /** Returns the column of an offset that is not before any asked about earlier. */
  long column(long offset) {
    long from = lineStart(offset, columnAt);
    column = from > columnAt ? 1 : column;
    for (columnAt = Math.max(from, columnAt);
        columnAt < offset;
        columnAt += input.widthAt(columnAt)) {
      column++;
    }
    return column;
  }

  /** Returns where the line of an offset starts, or {@code earliest} if that is later. */
  long lineStart(long offset, long earliest) {
    long start = offset;
    while (start > earliest && !endsLine(start - 1)) {
      start--;
    }
    return start;
  }

  /** Counts all that is before an offset, so that the input need not keep it. */
  void releaseBefore(long offset) {
    countLinesTo(offset);
    column(offset);
  }

  static int saturate(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  private void countLinesTo(long offset) {
    for (; lineAt < offset; lineAt++) {
      line += endsLine(lineAt) ? 1 : 0;
    }
  }

  private boolean endsLine(long offset) {
    int unit = input.unitAt(offset);
    return unit == '\n'
        || (unit == '\r' && (offset + 1 == input.readEnd() || input.unitAt(offset + 1) != '\n'));
  }
}

package dev.munch;

/**
 * A token that its scanner can {@link TokenScanner#rewind rewind} to, any number of times, until
 * the mark is closed or the scanner is reset. A stream keeps its text from the oldest open mark.
 */
public final class ScannerMark implements AutoCloseable {
  private final Cursor token;
  private final Lines lines;
  private final Marks marks;
  private boolean closed;

  ScannerMark(Cursor current) {
    ScannerInput input = current.input;
    token = new Cursor(current.tables, input).copyFrom(current);
    lines = new Lines(input).copyFrom(input.lines().at(token.start));
    marks = input.marks == null ? new Marks(input) : input.marks;
    input.marks = marks;
    marks.count(token.start, 1);
  }

  /** Gives the mark up, and leaves the scanner where it is. A second call does nothing. */
  @Override
  public void close() {
    if (!closed && marks.equals(token.input.marks)) {
      marks.count(token.start, -1);
    }
    closed = true;
  }

  /** Makes the marked token the current one. Returns false if a stream has lost its text. */
  boolean restore(Cursor current) {
    ScannerInput input = current.input;
    if (!input.equals(token.input)) {
      throw new IllegalArgumentException("This mark belongs to another scanner.");
    }
    if (closed || !marks.equals(input.marks)) {
      throw new IllegalStateException(
          closed ? "This mark is closed." : "This mark is from before a reset.");
    }
    if (marks.isLost(token.start)) {
      return false;
    }
    marks.overdue = false;
    current.copyFrom(token);
    input.tokenStart = token.start;
    boolean hasMargin = input.base == 0 || token.start - input.base >= ScannerInput.MARGIN;
    if (input.text != null && !(hasMargin && token.start - input.base <= input.limit)) {
      input.seek(token.start);
    }
    if (token.end > token.start) {
      input.unitAt(token.end - 1);
    }
    input.lines().copyFrom(lines);
    return true;
  }
}

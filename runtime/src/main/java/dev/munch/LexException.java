package dev.munch;

/**
 * Input that a scanner cannot turn into a token, or that a parser {@link TokenScanner#error
 * refuses}. The message gives the file if there is one, the place, the problem, and the line with a
 * caret. The scanner stays usable, and goes on after the faulty text.
 */
public final class LexException extends RuntimeException {
  private static final long serialVersionUID = 2;

  private final String problem;
  private final long offset;
  private final long faultOffset;
  private final long endOffset;
  private final int line;
  private final int column;

  LexException(
      String message,
      String problem,
      long offset,
      long faultOffset,
      long endOffset,
      int line,
      int column) {
    super(message);
    this.problem = problem;
    this.offset = offset;
    this.faultOffset = faultOffset;
    this.endOffset = endOffset;
    this.line = line;
    this.column = column;
  }

  /** {@return the message without the place and the line, for a tool that shows those itself} */
  public String problem() {
    return problem;
  }

  /** {@return where the faulty text starts, in the units of {@link TokenScanner#start}} */
  public long offset() {
    return offset;
  }

  /** {@return where a token that was begun went wrong, or else {@link #offset}} */
  public long faultOffset() {
    return faultOffset;
  }

  /** {@return where the faulty text ends, or the range that the error was made for} */
  public long endOffset() {
    return endOffset;
  }

  /** {@return the line of {@link #offset}, from 1} */
  public int line() {
    return line;
  }

  /** {@return the column of {@link #offset}, in code points from 1} */
  public int column() {
    return column;
  }
}

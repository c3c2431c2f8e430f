package dev.munch;

/**
 * Input that a scanner cannot turn into a token. The message gives the place, the fault, and the
 * line with a caret. The scanner stays usable, and goes on after the faulty text.
 */
public final class LexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The offset of the fault. */
  private final long offset;

  /** The line of the fault. */
  private final int line;

  /** The column of the fault. */
  private final int column;

  LexException(String message, long offset, int line, int column) {
    super(message);
    this.offset = offset;
    this.line = line;
    this.column = column;
  }

  /**
   * Tells where the fault is.
   *
   * @return its offset, in the units of {@link TokenScanner#start}
   */
  public long offset() {
    return offset;
  }

  /**
   * Tells where the fault is.
   *
   * @return its line, from 1
   */
  public int line() {
    return line;
  }

  /**
   * Tells where the fault is.
   *
   * @return its column, in code points from 1
   */
  public int column() {
    return column;
  }
}

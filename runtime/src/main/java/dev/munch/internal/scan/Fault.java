package dev.munch.internal.scan;

/** What a {@code LexException} says. Offsets are in the units that users see. */
public final class Fault {
  /** The place, the problem, and the line with a caret. */
  public final String message;

  /** The problem alone. */
  public final String problem;

  /** Where the fault is. */
  public final long offset;

  /** Where the faulty text ends. */
  public final long endOffset;

  /** The line of the offset. */
  public final int line;

  /** The column of the offset. */
  public final int column;

  Fault(String message, String problem, long offset, long endOffset, int line, int column) {
    this.message = message;
    this.problem = problem;
    this.offset = offset;
    this.endOffset = endOffset;
    this.line = line;
    this.column = column;
  }
}

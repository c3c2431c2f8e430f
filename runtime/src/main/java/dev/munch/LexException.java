package dev.munch;

import dev.munch.internal.scan.Fault;
import java.util.function.Function;

/**
 * Input that a scanner cannot turn into a token, or that a parser {@link TokenScanner#error
 * refuses}. The message gives the file if there is one, the place, the problem, and the line with a
 * caret. The scanner stays usable, and goes on after the faulty text.
 */
public final class LexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The offset of the fault. */
  private final long offset;

  /** Where the faulty text ends. */
  private final long endOffset;

  /** The line of the fault. */
  private final int line;

  /** The column of the fault. */
  private final int column;

  /** What is wrong. */
  private final String problem;

  /** How the packages below make this exception. A lambda would cost a cold JVM milliseconds. */
  static final class Maker implements Function<Fault, LexException> {
    static final Function<Fault, LexException> INSTANCE = new Maker();

    @Override
    public LexException apply(Fault fault) {
      return new LexException(fault);
    }
  }

  LexException(Fault fault) {
    super(fault.message);
    offset = fault.offset;
    endOffset = fault.endOffset;
    line = fault.line;
    column = fault.column;
    problem = fault.problem;
  }

  /**
   * Tells what is wrong, for a tool that shows the place itself.
   *
   * @return the message without the place and the line
   */
  public String problem() {
    return problem;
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
   * Tells where the faulty text ends: the token, or the range that the error was made for.
   *
   * @return the offset after its last unit, and never less than {@link #offset}
   */
  public long endOffset() {
    // An exception that was serialized without this field has 0.
    return Math.max(offset, endOffset);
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

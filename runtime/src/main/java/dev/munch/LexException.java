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

  /** The line of the fault. */
  private final int line;

  /** The column of the fault. */
  private final int column;

  /** What is wrong. */
  private final String problem;

  /** How the floors below make this exception. A lambda would cost a cold JVM milliseconds. */
  static final class Maker implements Function<Fault, RuntimeException> {
    static final Function<Fault, RuntimeException> INSTANCE = new Maker();

    @Override
    public LexException apply(Fault fault) {
      return new LexException(fault);
    }
  }

  LexException(Fault fault) {
    super(fault.message());
    offset = fault.offset();
    line = fault.line();
    column = fault.column();
    problem = fault.problem();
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

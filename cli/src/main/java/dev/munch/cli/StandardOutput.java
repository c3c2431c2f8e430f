package dev.munch.cli;

import java.io.IOException;
import java.io.Writer;

/** Ends the command when a write fails, which a {@link java.io.PrintWriter} would keep quiet. */
final class StandardOutput extends Writer {
  /** A write that failed. No command catches this. */
  static final class WriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(String.valueOf(cause.getMessage()), cause);
    }
  }

  private final Writer out;

  StandardOutput(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    try {
      out.write(chars, offset, length);
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }

  @Override
  public void close() {
    flush();
  }
}

package dev.munch;

import dev.munch.internal.scan.Mark;

/**
 * A token that its scanner can {@link TokenScanner#rewind rewind} to, any number of times, until
 * the mark is closed or the scanner is reset. A stream keeps its text from the oldest open mark.
 */
public final class ScannerMark implements AutoCloseable {
  final Mark mark;

  ScannerMark(Mark mark) {
    this.mark = mark;
  }

  /** Gives the mark up, and leaves the scanner where it is. A second call does nothing. */
  @Override
  public void close() {
    mark.close();
  }
}

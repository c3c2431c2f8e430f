package dev.munch;

/** Builds a {@link LexException} that shows the faulty line, or the part of it near the fault. */
final class Excerpt {
  /** How many units to show on each side of the fault. A stream keeps that many behind it. */
  static final int CONTEXT = 80;

  private Excerpt() {}

  /**
   * Returns the exception for a fault at {@code offset}. The text from {@code current}, the start
   * of the current token, may still be asked about. The result is typed so that verifying a caller
   * need not load {@link LexException}.
   */
  static RuntimeException exception(ScannerInput input, long current, long offset, String problem) {
    input.readAheadTo(offset + CONTEXT + 1);
    Lines lines = input.lines().forkAt(Math.max(current, input.contentStart));
    int line = Lines.saturate(lines.line(offset));
    int column = Lines.saturate(lines.column(offset));

    long from = lines.lineStart(offset, Math.max(input.contentStart, offset - CONTEXT));
    boolean cut = from == offset - CONTEXT && from > input.contentStart;
    while (cut && from < offset && input.isInsideCodePoint(from)) {
      from++;
    }
    long to = offset;
    while (to < offset + CONTEXT && continuesLine(input, to)) {
      to += input.widthAt(to);
    }
    String before = (cut ? "..." : "") + printable(input.text(from, offset));
    String after = printable(input.text(offset, to)) + (continuesLine(input, to) ? "..." : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    return new LexException(
        line + ":" + column + ": " + problem + "\n" + before + after + "\n" + caret,
        offset,
        line,
        column);
  }

  private static boolean continuesLine(ScannerInput input, long offset) {
    return offset < input.readEnd() && !Lines.isBreak(input.unitAt(offset));
  }

  /** One column for each code point, and nothing that could steer a terminal. */
  private static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints().forEach(c -> shown.appendCodePoint(Messages.isPrintable(c) ? c : ' '));
    return shown.toString();
  }
}

package dev.munch;

/** Shows the line of a fault, or the part of it near the fault, and carets under it. */
final class Excerpt {
  /** How many chars to show on each side of the fault. It is less than the window's margin. */
  static final int CONTEXT = 80;

  private Excerpt() {}

  /** Returns whether an input still has a text at an offset. */
  static boolean holds(ScannerInput input, long offset, String text) {
    boolean holds = offset >= 0 && input.knownUnitAt(offset) != ScannerInput.WAITING;
    for (int i = 0; holds && i < Math.min(text.length(), CONTEXT); i++) {
      holds = input.knownUnitAt(offset + i) == text.charAt(i);
    }
    return holds;
  }

  /** Returns whether it also has all that is to be shown around that text. */
  static boolean holdsLine(ScannerInput input, long offset, String text) {
    return holds(input, offset, text)
        && input.knownUnitAt(Math.max(0, offset - CONTEXT - 1)) != ScannerInput.WAITING
        && input.knownUnitAt(offset + CONTEXT + 1) != ScannerInput.WAITING;
  }

  /** Shows the line of an offset, and underlines so many chars from there. */
  static String of(ScannerInput input, long at, long underlined) {
    input.readAhead(at + CONTEXT + 1);
    long offset = at;
    // The empty line after a file's last line end would show nothing.
    if (input.knownUnitAt(at) == ScannerInput.END) {
      offset -= offset > 0 && input.knownUnitAt(offset - 1) == '\n' ? 1 : 0;
      offset -= offset > 0 && input.knownUnitAt(offset - 1) == '\r' ? 1 : 0;
    }
    long from = offset;
    while (from > offset - CONTEXT && continuesLine(input, from - 1)) {
      from--;
    }
    boolean lost = from > 0 && input.knownUnitAt(from - 1) == ScannerInput.WAITING;
    boolean cut = lost || continuesLine(input, from - 1);
    from +=
        cut && from < offset && Character.isLowSurrogate((char) input.knownUnitAt(from)) ? 1 : 0;
    long to = offset;
    while (to < offset + CONTEXT && continuesLine(input, to)) {
      to++;
    }
    to += Character.isLowSurrogate((char) input.knownUnitAt(to)) ? 1 : 0;
    String before = (cut ? "..." : "") + text(input, from, offset);
    return withCaret(
        before, text(input, offset, to), underlined, continuesLine(input, to) ? "..." : "");
  }

  /** Shows a token whose line is gone. */
  static String of(String text, long underlined) {
    int to = 0;
    while (to < Math.min(text.length(), CONTEXT) && !isBreak(text.charAt(to))) {
      to += Character.charCount(text.codePointAt(to));
    }
    return withCaret("...", text.substring(0, to), underlined, "...");
  }

  private static String text(ScannerInput input, long from, long to) {
    StringBuilder text = new StringBuilder();
    for (long offset = from; offset < to; offset++) {
      text.append((char) input.knownUnitAt(offset));
    }
    return text.toString();
  }

  private static String withCaret(String before, String after, long underlined, String rest) {
    StringBuilder shown = new StringBuilder(Messages.printable(before + after + rest)).append('\n');
    for (int i = cells(before); i > 0; i--) {
      shown.append(' ');
    }
    int length = (int) Math.max(0, Math.min(underlined, after.length()));
    for (int i = Math.max(1, cells(after.substring(0, length))); i > 0; i--) {
      shown.append('^');
    }
    return shown.toString();
  }

  private static int cells(String text) {
    return TerminalWidth.of(Messages.printable(text));
  }

  private static boolean continuesLine(ScannerInput input, long offset) {
    int unit = offset < 0 ? ScannerInput.END : input.knownUnitAt(offset);
    return unit >= 0 && !isBreak(unit) && (offset > 0 || !input.startsWithMark());
  }

  private static boolean isBreak(int unit) {
    return unit == '\n' || unit == '\r';
  }
}

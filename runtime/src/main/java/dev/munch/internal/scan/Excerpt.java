package dev.munch.internal.scan;

import dev.munch.internal.input.Input;

/** Shows the line of a fault, or the part of it near the fault, and carets under it. */
final class Excerpt {
  /** How many chars to show on each side of the fault. It is less than a stream's margin. */
  private static final int CONTEXT = 80;

  /** So many units, be they bytes, hold all the chars that are shown after a fault. */
  static final int MAX_UNITS = 4 * CONTEXT;

  private Excerpt() {}

  /** Returns whether an input still has a text at an offset. */
  static boolean holds(Input input, long offset, String text) {
    boolean holds = offset >= 0 && input.knownUnitAt(offset) >= Input.END;
    for (int i = 0; holds && i < Math.min(text.length(), CONTEXT); i++) {
      holds = input.knownUnitAt(offset + i) == text.charAt(i);
    }
    return holds;
  }

  /** Returns whether it also has all that is to be shown around that text. */
  static boolean holdsLine(Input input, long offset, String text) {
    return holds(input, offset, text)
        && input.knownUnitAt(Math.max(0, offset - CONTEXT - 1)) != Input.WAITING
        && input.knownUnitAt(offset + CONTEXT + 1) != Input.WAITING;
  }

  /** Shows the line of an offset, and underlines it from there to {@code end}. */
  static String of(Input input, long offset, long end) {
    input.source().readAhead(input, offset + CONTEXT + 1);
    long from = offset;
    while (from > offset - CONTEXT && continuesLine(input, from - 1)) {
      from--;
    }
    boolean lost = from > 0 && input.knownUnitAt(from - 1) == Input.WAITING;
    boolean cut = lost || continuesLine(input, from - 1);
    from += cut && from < offset && input.splitsPair(from) ? 1 : 0;
    long to = offset;
    while (to < offset + CONTEXT && continuesLine(input, to)) {
      to++;
    }
    to += continuesLine(input, to) && input.splitsPair(to) ? 1 : 0;
    return withCaret(
        (cut ? "..." : "") + input.text(from, offset),
        input.text(offset, to),
        end - offset,
        continuesLine(input, to) ? "..." : "");
  }

  /** Shows a token whose line is gone. */
  static String of(String text, long underlined) {
    int to = 0;
    while (to < Math.min(text.length(), CONTEXT) && !isBreak(text.charAt(to))) {
      to += Character.charCount(text.codePointAt(to));
    }
    return withCaret("...", text.substring(0, to), underlined, "...");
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

  private static boolean continuesLine(Input input, long offset) {
    int unit = offset < 0 ? Input.END : input.knownUnitAt(offset);
    return unit >= 0 && !isBreak(unit) && (offset > 0 || input.contentStart() == 0);
  }

  private static boolean isBreak(int unit) {
    return unit == '\n' || unit == '\r';
  }
}

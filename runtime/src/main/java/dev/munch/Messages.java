package dev.munch;

import java.util.Locale;

/** The wording of faults in the input. */
final class Messages {
  static final int MAX_QUOTED = 40;

  private static final int ASCII = 128;

  // The invisible characters that texts often have by mistake, and their names.
  private static final String NAMED = "\0\t\f\r\u001B\u00A0\u00AD\u200B\uFEFF";
  private static final String[] NAMES = {
    "a null character",
    "a tab",
    "a form feed",
    "a carriage return",
    "an escape character",
    "a no-break space",
    "a soft hyphen",
    "a zero-width space",
    "a byte-order mark"
  };

  private Messages() {}

  /** Returns what a parser's message calls a kind: its label, its one literal, or its name. */
  static String describe(Appendix appendix, int kind) {
    String literal = appendix.label(kind) == null ? appendix.literal(kind) : null;
    return literal == null ? appendix.name(kind) : showLiteral(literal);
  }

  static String showLiteral(String text) {
    return "'" + escape(text) + "'";
  }

  /** Returns the start of a text in double quotes, with escapes for what cannot be seen. */
  static String quote(String text) {
    int end = 0;
    for (int count = 0; count < MAX_QUOTED && end < text.length(); count++) {
      end += Character.charCount(text.codePointAt(end));
    }
    return '"' + escape(text.substring(0, end)) + (end < text.length() ? "...\"" : "\"");
  }

  static String show(int codePoint) {
    if (codePoint == '\n') {
      return "the end of the line";
    }
    String number = String.format(Locale.ROOT, " (U+%04X)", codePoint);
    int type = Character.getType(codePoint);
    if (NAMED.indexOf(codePoint) >= 0) {
      return NAMES[NAMED.indexOf(codePoint)] + number;
    }
    if (type == Character.CONTROL || type == Character.SURROGATE) {
      return (type == Character.CONTROL ? "a control character" : "half of a surrogate pair")
          + number;
    }
    if (!isPrintable(codePoint) || (type == Character.SPACE_SEPARATOR && codePoint != ' ')) {
      return (type == Character.FORMAT ? "an invisible character" : "a special space") + number;
    }
    String quote = codePoint == '\'' ? "\"" : "'";
    return quote
        + new String(Character.toChars(codePoint))
        + quote
        + (codePoint < ASCII ? "" : number);
  }

  static String otherFormat(int found, int known) {
    return String.format(
        Locale.ROOT,
        "This lexer has table format %d, but this munch-runtime reads format %d. Compile the lexer"
            + " again, with the munch-processor of the runtime's version.",
        found,
        known);
  }

  static String stale(String kinds) {
    return "The constants of "
        + kinds
        + " have changed since its scanner was generated. Please recompile it with"
        + " munch-processor; in an IDE, turn annotation processing on.";
  }

  static String tooLong(long limit) {
    return "this token, with its look-ahead, is longer than"
        + lengthLimit(limit, "Look for a missing closer");
  }

  static String markLost(long limit) {
    return "the stream has left this mark behind by more than"
        + lengthLimit(limit, "Close marks sooner");
  }

  static String tooDeep(int limit) {
    return "modes nest deeper than the limit of "
        + limit
        + advice(limit, "Look for missing closers", "setMaxModeDepth");
  }

  static String lengthLimit(long limit, String remedy) {
    return " the limit of " + limit + " chars" + advice(limit, remedy, "setMaxTokenLength");
  }

  private static String advice(long limit, String remedy, String setter) {
    return ". "
        + remedy
        + (limit < TokenScanner.HIGHEST_LIMIT ? ", or raise the limit with " + setter : "")
        + ".";
  }

  static RuntimeException notFed() {
    return new IllegalStateException("That needs a char which has not been fed yet.");
  }

  static RuntimeException noRange(int from, int to, int length) {
    return new IndexOutOfBoundsException(
        "From " + from + " to " + to + " is no range in a text of " + length + " chars.");
  }

  /** Has a space for all that could steer a terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      shown.appendCodePoint(isPrintable(text.codePointAt(i)) ? text.codePointAt(i) : ' ');
    }
    return shown.toString();
  }

  private static String escape(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int codePoint = text.codePointAt(i);
      int escape = "\n\r\t".indexOf(codePoint);
      if (isPrintable(codePoint)) {
        shown.appendCodePoint(codePoint);
      } else if (escape >= 0) {
        shown.append('\\').append("nrt".charAt(escape));
      } else {
        for (char unit : Character.toChars(codePoint)) {
          shown.append(String.format(Locale.ROOT, "\\u%04X", (int) unit));
        }
      }
    }
    return shown.toString();
  }

  private static boolean isPrintable(int codePoint) {
    int type = Character.getType(codePoint);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }
}

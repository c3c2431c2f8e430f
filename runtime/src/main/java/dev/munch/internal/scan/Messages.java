package dev.munch.internal.scan;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntFunction;

/** The wording of faults in the input. */
final class Messages {
  static final int MAX_QUOTED = 40;

  static final String PERHAPS_BINARY =
      "The input may be binary, or UTF-16 without a byte-order mark: name its charset.";

  static final String NOT_READY =
      "The next token needs more input. Call feed() or end() until ready() is true.";

  private static final int MAX_NAMED = 3;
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

  /** Returns a literal in single quotes, with escapes for what cannot be seen. */
  static String literal(String text) {
    return "'" + escape(text) + "'";
  }

  /** Returns the start of a text in double quotes, likewise. */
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
    return "'" + new String(Character.toChars(codePoint)) + "'" + (codePoint < ASCII ? "" : number);
  }

  static String oneOf(BitSet kinds, IntFunction<String> names) {
    if (kinds.isEmpty() || kinds.cardinality() > MAX_NAMED) {
      return "a token";
    }
    StringBuilder list = new StringBuilder();
    for (int kind = kinds.nextSetBit(0); kind >= 0; kind = kinds.nextSetBit(kind + 1)) {
      list.append(list.length() == 0 ? "" : " or ").append(names.apply(kind));
    }
    return list.toString();
  }

  static String stale(String kinds) {
    return "The constants of "
        + kinds
        + " have changed since its scanner was generated. Please recompile it with"
        + " munch-processor; in an IDE, turn annotation processing on.";
  }

  static String notAllowed(String quoted) {
    return quoted + " is not allowed here.";
  }

  static String nothingToPop(String quoted) {
    return quoted + " closes something that was never opened.";
  }

  static String unfinished(String quoted, String name) {
    return name + " starts here, but the input ends inside " + quoted + ".";
  }

  static String tooLong(long limit) {
    return "this token, with its look-ahead, is longer than the limit of "
        + limit
        + " chars. Look for a missing closer, or raise the limit with setMaxTokenLength.";
  }

  static String markTooOld(long limit) {
    return "an open mark lies further back than the limit of "
        + limit
        + " chars. Close marks sooner, or raise the limit with setMaxTokenLength.";
  }

  static String lost(String what, long limit) {
    return "the text after "
        + what
        + " cannot be scanned again, as the stream has gone on further than the limit of "
        + limit
        + " chars. Raise the limit with setMaxTokenLength.";
  }

  static String tooDeep(int limit) {
    return "modes nest deeper than the limit of "
        + limit
        + ". Look for missing closers, or raise the limit with setMaxModeDepth.";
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

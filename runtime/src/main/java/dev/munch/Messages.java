package dev.munch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;

/** The wording of faults in the input. */
final class Messages {
  private static final int MAX_QUOTED = 40;

  private Messages() {}

  static String unexpected(int codePoint, Automaton automaton, int mode) {
    String name = String.format(Locale.ROOT, "U+%04X", codePoint);
    String shown = isPrintable(codePoint) ? "'" + Character.toString(codePoint) + "'" : name;
    return "no rule matches at "
        + shown
        + (isPrintable(codePoint) && codePoint >= Automaton.ASCII ? " (" + name + ")" : "")
        + (mode == 0 ? "" : " in mode " + automaton.modeNames[mode])
        + (codePoint == 0
            ? ". The input may be binary, or UTF-16 without a byte-order mark: name its charset."
            : ".");
  }

  static String nothingToPop(String text) {
    return quote(text) + " closes something that was never opened.";
  }

  static String unfinished(String text) {
    return "the input ends inside " + quote(text) + ".";
  }

  static String tooLong(int limit) {
    return "this token, with its look-ahead, is longer than the limit of "
        + limit
        + " chars. Look for a missing closer, or raise the limit with setMaxTokenLength.";
  }

  static String tooDeep(int limit) {
    return "modes nest deeper than the limit of "
        + limit
        + ". Look for missing closers, or raise the limit with setMaxModeDepth.";
  }

  static String notANumber(String text, String type) {
    return quote(text) + " is not a decimal number in the range of " + type + ".";
  }

  static String malformed(byte[] faulty, Charset charset, boolean cutShort) {
    String hex = HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase().formatHex(faulty);
    String fault = hex + " is not valid " + charset.name() + ". ";
    if (!charset.equals(UTF_8)) {
      return fault
          + (cutShort ? "The input is cut short, or" : "The input is damaged, or")
          + " in another encoding: name its real charset.";
    }
    boolean likeUtf16Mark = (faulty[0] & 0xFF) >= 0xFE;
    return fault
        + (cutShort ? "The input is cut short, or" : "The input is probably")
        + (likeUtf16Mark ? " in UTF-16, or" : "")
        + " in a legacy encoding such as windows-1252: name its charset, or save it as UTF-8.";
  }

  static boolean isPrintable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(MAX_QUOTED)
        .forEach(c -> quoted.appendCodePoint(isPrintable(c) ? c : ' '));
    return quoted + (text.codePointCount(0, text.length()) > MAX_QUOTED ? "...\"" : "\"");
  }
}

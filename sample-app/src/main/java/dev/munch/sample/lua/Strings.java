package dev.munch.sample.lua;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.Lexer;
import dev.munch.Token;

/** Finds the bytes that the inside of a string stands for. */
final class Strings {
  private static final String ESCAPES = "abfnrtv\\\"'";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\\"'";

  /** The string's own rule has checked all but the ranges of the numbers. */
  @Lexer(name = "PieceScanner", skipByteOrderMark = false)
  enum Piece {
    @Token("[^\\\\]+")
    PLAIN,
    @Token("\\\\[abfnrtv\\\\\"']")
    LETTER,
    @Token("\\\\(\\r\\n?|\\n\\r?)")
    LINE_BREAK,
    @Token("\\\\[0-9]{1,3}")
    DECIMAL,
    @Token("\\\\x\\p{XDigit}{2}")
    HEXADECIMAL,
    @Token("\\\\u\\{\\p{XDigit}+}")
    UNICODE,
    @Token(value = "\\\\z\\s*", skip = true)
    GAP
  }

  private Strings() {}

  /** Throws {@link IllegalArgumentException} at a number that is too large. */
  static String unescape(String inside) {
    StringBuilder bytes = new StringBuilder();
    PieceScanner pieces = PieceScanner.of(inside);
    for (Piece piece; (piece = pieces.next()) != null; ) {
      String text = pieces.text();
      switch (piece) {
        case LETTER -> bytes.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(1))));
        case LINE_BREAK -> bytes.append('\n');
        case DECIMAL -> bytes.append((char) number(text, text.substring(1), 10, 0xFF));
        case HEXADECIMAL -> bytes.append((char) Integer.parseInt(text.substring(2), 16));
        case UNICODE ->
            appendUtf8(
                number(text, text.substring(3, text.length() - 1), 16, Integer.MAX_VALUE), bytes);
        default -> bytes.append(utf8(text));
      }
    }
    return bytes.toString();
  }

  /** In long brackets every line break is an LF, and one at the start does not count. */
  static String ofLines(String inside) {
    return utf8(inside.replaceAll("\r\n?|\n\r?", "\n").replaceFirst("\\A\n", ""));
  }

  private static int number(String escape, String digits, int radix, int most) {
    String significant = digits.replaceFirst("^0+(?=.)", "");
    if (significant.length() > 8 || Long.parseLong(significant, radix) > most) {
      throw new IllegalArgumentException("the escape " + escape + " is too large.");
    }
    return Integer.parseInt(significant, radix);
  }

  /** Lua goes on beyond Unicode, with up to six bytes. */
  private static void appendUtf8(int code, StringBuilder bytes) {
    int tail = code < 0x80 ? 0 : (Integer.SIZE - Integer.numberOfLeadingZeros(code) - 2) / 5;
    bytes.append((char) ((tail == 0 ? 0 : (0xFF80 >> tail) & 0xFF) | (code >> (6 * tail))));
    while (--tail >= 0) {
      bytes.append((char) (0x80 | ((code >> (6 * tail)) & 0x3F)));
    }
  }

  private static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}

package dev.munch.processor.regex;

import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import dev.munch.processor.unicode.Notation;
import dev.munch.processor.unicode.PropertyNames;
import java.util.HexFormat;

/** Parses what follows a backslash, inside a class or outside. */
final class EscapeParser {
  /** What an escape stands for. Only a single code point can bound a range or be case-folded. */
  sealed interface Escape {}

  record Single(int codePoint) implements Escape {}

  record Named(CodePointSet set) implements Escape {}

  private static final CodePointSet NOT_CLOSING_BRACE = CodePointSet.of('}').complement();

  private final RegexCursor cursor;

  EscapeParser(RegexCursor cursor) {
    this.cursor = cursor;
  }

  /** Parses the next code point or escape. */
  Escape literalOrEscape() {
    int from = cursor.start();
    if (!cursor.accept('\\')) {
      return new Single(cursor.takeRaw());
    }
    int letter = cursor.takeRaw();
    NamedClasses classes = cursor.flags().classes();
    CodePointSet named =
        switch (letter) {
          case 'd', 'D' -> classes.digit();
          case 's', 'S' -> classes.space();
          case 'w', 'W' -> classes.word();
          case 'h', 'H' -> NamedClasses.HORIZONTAL_SPACE;
          case 'v', 'V' -> NamedClasses.VERTICAL_SPACE;
          case 'p', 'P' -> property(from);
          default -> null;
        };
    if (named == null) {
      return new Single(codePoint(letter, from));
    }
    return new Named(letter < 'a' ? named.complement() : named);
  }

  private int codePoint(int letter, int from) {
    return switch (letter) {
      case 't' -> '\t';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 'f' -> '\f';
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case '0' -> octal(from);
      case 'x' -> cursor.peekRaw() == '{' ? bracedHex(from) : hex(2, from);
      case 'u' -> utf16(from);
      case 'c' -> control(from);
      case 'N' -> byName(from);
      default -> {
        if (letter == RegexCursor.END
            || RegexCursor.isLetter(letter)
            || RegexCursor.isDigit(letter)) {
          throw refusal(letter, from);
        }
        yield letter;
      }
    };
  }

  private RegexException refusal(int letter, int from) {
    String escape = cursor.span(from).text();
    return switch (letter) {
      case RegexCursor.END ->
          cursor.error(from, "the regex ends with a backslash", "Write \\\\ to match a backslash.");
      case 'b', 'B', 'A', 'z', 'Z' ->
          cursor.error(
              from,
              escape + " matches no character, so it cannot stand in a class",
              letter == 'b'
                  ? "Write (?:[...]|\\b) for the word boundary, or \\x08 for a backspace."
                  : "Make it an alternative, as in (?:[...]|" + escape + ").");
      case 'G' ->
          cursor.error(
              from,
              "the anchor \\G is not supported",
              "Remove it: every rule starts where the last token ended.");
      case 'X' ->
          cursor.error(
              from,
              "the grapheme cluster \\X is not supported",
              "Write \\P{M}\\p{M}* for a character with its combining marks.");
      case 'R' ->
          cursor.error(
              from,
              "\\R can match two characters, so it cannot stand in a class",
              "Write \\v for any one character that ends a line.");
      default ->
          cursor.error(from, escape + " is not an escape", "Remove the backslash, or double it.");
    };
  }

  private CodePointSet property(int from) {
    String name =
        cursor.peekRaw() >= 'A' && cursor.peekRaw() <= 'Z'
            ? Character.toString(cursor.takeRaw())
            : braced(from, "\\p{L}");
    CodePointSet set = cursor.flags().classes().property(name);
    if (set == null) {
      String shown = Notation.abbreviate(name, 40);
      String nearest = Suggestions.nearest(shown, PropertyNames.candidates(shown)).orElseThrow();
      throw cursor.error(
          from,
          "there is no Unicode property " + Notation.quote(shown),
          "Did you mean %s{%s}? Write a category as \\p{Lu}, a script as \\p{IsGreek} and a block as \\p{InArrows}."
              .formatted(cursor.span(from).text().substring(0, 2), nearest));
    }
    return set;
  }

  private int byName(int from) {
    String name = braced(from, "\\N{DEGREE SIGN}");
    try {
      return Character.codePointOf(name);
    } catch (IllegalArgumentException unknown) {
      throw cursor.error(
          from, "this JDK knows no character of that name", "Give its number, as in \\x{B0}.");
    }
  }

  private String braced(int from, String example) {
    boolean opened = cursor.acceptRaw("{");
    String content = opened ? cursor.takeRawWhile(NOT_CLOSING_BRACE) : "";
    if (!opened || !cursor.acceptRaw("}")) {
      throw cursor.error(
          from, "this escape needs a pair of braces", "Write it as in " + example + ".");
    }
    return content;
  }

  private int bracedHex(int from) {
    String digits = braced(from, "\\x{1F600}");
    if (!digits.matches("0*(10|\\p{XDigit})?\\p{XDigit}{1,4}")) {
      throw cursor.error(
          from, "this is no code point", "Give a hexadecimal number from 0 to 10FFFF.");
    }
    return Integer.parseInt(digits, 16);
  }

  private int hex(int digits, int from) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(cursor.peekRaw())) {
        throw cursor.error(
            from,
            "this escape needs " + digits + " hexadecimal digits",
            "Add the missing digits, or write the number as in \\x{A}.");
      }
      value = 16 * value + HexFormat.fromHexDigit(cursor.takeRaw());
    }
    return value;
  }

  /** Two escapes that form a surrogate pair are one code point. */
  private int utf16(int from) {
    char unit = (char) hex(4, from);
    int second = cursor.span(from).end();
    if (Character.isHighSurrogate(unit) && cursor.acceptRaw("\\u")) {
      char low = (char) hex(4, second);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
      cursor.rewind(second);
    }
    return unit;
  }

  private int octal(int from) {
    int value = 0;
    int digits = 0;
    while (digits < 3 && value < 040 && cursor.peekRaw() >= '0' && cursor.peekRaw() <= '7') {
      value = 8 * value + cursor.takeRaw() - '0';
      digits++;
    }
    if (digits == 0) {
      throw cursor.error(
          from, "\\0 needs octal digits after it", "Write \\x00 for the character NUL.");
    }
    return value;
  }

  private int control(int from) {
    if (cursor.peekRaw() <= ' ' || cursor.peekRaw() == '\\' || cursor.peekRaw() == '#') {
      throw cursor.error(
          from,
          "\\c needs a letter after it",
          "Write it as in \\cZ, or give its number as in \\x1A.");
    }
    return cursor.takeRaw() ^ 0x40;
  }
}

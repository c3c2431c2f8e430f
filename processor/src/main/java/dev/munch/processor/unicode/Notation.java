package dev.munch.processor.unicode;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Writes code points, sets and strings for people to read, with nothing invisible in them. */
public final class Notation {
  private static final String SPECIAL_IN_REGEX = "\\.[]{}()*+?|^$";
  private static final String SPECIAL_IN_CLASS = "\\[]^-&";

  /** The Hangul fillers and the empty Braille pattern are letters or symbols, but show nothing. */
  private static final String BLANKS = "\u115F\u1160\u2800\u3164\uFFA0";

  /** A smaller set reads better as a list, which also needs no data to be loaded. */
  private static final int MIN_NAMED_RANGES = 4;

  private Notation() {}

  /**
   * Returns a regex for exactly this set, which names a well-known class where that is shorter. It
   * holds no white space.
   */
  public static String of(CodePointSet set) {
    if (set.isSingle()) {
      return escape(set.first(0), SPECIAL_IN_REGEX);
    }
    if (set.isEmpty()) {
      return "[^\\s\\S]";
    }
    if (set.equals(CodePointSet.ALL)) {
      return "[\\s\\S]";
    }
    if (set.equals(NamedClasses.DOT)) {
      return ".";
    }
    boolean negate = set.contains(0) && set.contains(Character.MAX_CODE_POINT);
    CodePointSet listed = negate ? set.complement() : set;
    if (listed.rangeCount() < MIN_NAMED_RANGES || listed.last(listed.rangeCount() - 1) < 0x80) {
      return bracket(negate, members(listed));
    }
    return WellKnownSets.describe(listed)
        .map(description -> named(negate, description))
        .orElseGet(() -> bracket(negate, members(listed)));
  }

  private static String named(boolean negate, WellKnownSets.Description description) {
    String names = description.names().stream().map(name -> "\\p{" + name + "}").collect(joining());
    String added = members(description.added());
    String removed = members(description.removed());
    if (description.names().size() == 1 && added.isEmpty() && removed.isEmpty()) {
      return negate ? names.replace("\\p", "\\P") : names;
    }
    return bracket(
        negate, names + added + (removed.isEmpty() ? "" : "&&" + bracket(true, removed)));
  }

  private static String bracket(boolean negate, String members) {
    return (negate ? "[^" : "[") + members + "]";
  }

  /** Returns {@code text} in double quotes, with Java's escapes. */
  public static String quote(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Quotes a text, or its start if it is longer than {@code limit} code points. */
  public static String quote(String text, int limit) {
    return quote(abbreviate(text, limit));
  }

  /** Makes a text visible, or its start if it is longer than {@code limit} code points. */
  public static String visible(String text, int limit) {
    return visible(abbreviate(text, limit));
  }

  /** Returns {@code text} with each invisible character replaced by Java's escape for it. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int codePoint : CodePointSet.codePoints(text)) {
      if (codePoint == ' ' || isVisible(codePoint)) {
        shown.appendCodePoint(codePoint);
      } else {
        for (char unit : Character.toChars(codePoint)) {
          shown.append(shortEscape(unit).orElse(unicodeEscape(unit)));
        }
      }
    }
    return shown.toString();
  }

  /** Returns the start of {@code text} if it is longer than {@code limit} code points. */
  public static String abbreviate(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit)) + "...";
  }

  /** Returns Java's six-character escape for a UTF-16 unit. */
  public static String unicodeEscape(char unit) {
    return "\\u" + HexFormat.of().withUpperCase().toHexDigits(unit);
  }

  private static String members(CodePointSet set) {
    StringBuilder members = new StringBuilder();
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.first(range);
      int last = set.last(range);
      members.append(escape(first, SPECIAL_IN_CLASS));
      if (last > first) {
        members.append(last > first + 1 ? "-" : "").append(escape(last, SPECIAL_IN_CLASS));
      }
    }
    return members.toString();
  }

  private static String escape(int codePoint, String special) {
    if (isVisible(codePoint)) {
      return (special.indexOf(codePoint) >= 0 ? "\\" : "") + Character.toString(codePoint);
    }
    String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    return shortEscape(codePoint).orElse(hex.length() == 2 ? "\\x" + hex : "\\x{" + hex + "}");
  }

  private static Optional<String> shortEscape(int codePoint) {
    int index = "\t\n\f\r".indexOf(codePoint);
    return index < 0 ? Optional.empty() : Optional.of("\\" + "tnfr".charAt(index));
  }

  private static boolean isVisible(int codePoint) {
    return codePoint < 0x80
        ? codePoint > ' ' && codePoint < 0x7F
        : UnicodeData.categories("L N P S").contains(codePoint) && BLANKS.indexOf(codePoint) < 0;
  }
}

package dev.munch.testing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the regexes of {@link RandomRegex} on {@code java.util.regex}, with the manual's meaning.
 */
public final class JavaRegex {
  private static final Pattern LAZY = Pattern.compile("\\)([*+?]|\\{[0-9,]+})\\?");

  private JavaRegex() {}

  /**
   * Spells out where Java differs: its ^ fails at the end of the input, its \R may split a CRLF,
   * and before JDK 19 its \b did not go by \w.
   */
  public static Pattern compile(String regex) {
    return Pattern.compile(
        regex
            .replace("(?:^)", "(?:\\A|(?<=\\n)|(?<=\\r)(?!\\n))")
            .replace("(?d:^)", "(?:\\A|(?<=\\n))")
            .replace("\\R", "(?:\\r\\n|(?!\\r\\n)\\v)")
            .replace("\\b", "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))")
            .replace("\\B", "(?:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))"),
        Pattern.MULTILINE);
  }

  /** Returns a matcher for a part of a text, whose assertions see all of the text. */
  public static Matcher within(Pattern pattern, String text, int from, int to) {
    return pattern
        .matcher(text)
        .region(from, to)
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }

  public static boolean isLazy(String regex) {
    return LAZY.matcher(regex).find();
  }

  /** Returns the end of the longest match or, if it is lazy, of Java's own; or -1. */
  public static int matchEnd(Pattern pattern, String text, int from) {
    Matcher first = within(pattern, text, from, text.length());
    if (!first.lookingAt()) {
      return -1;
    }
    int end = isLazy(pattern.pattern()) ? first.end() : text.length();
    while (end > first.end() && !within(pattern, text, from, end).matches()) {
      end = text.offsetByCodePoints(end, -1);
    }
    return end;
  }
}

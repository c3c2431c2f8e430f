package dev.munch.processor.regex;

import dev.munch.processor.unicode.Notation;
import java.util.StringJoiner;

/** Writes a tree as a regex that parses back to the same language, with the fewest brackets. */
public final class RegexPrinter {
  private RegexPrinter() {}

  /**
   * Prints an expanded tree without groups. The empty string is {@code ()}. A difference, which has
   * no syntax, is put in words for people to read.
   */
  public static String print(Regex regex) {
    if (regex instanceof Regex.Chars chars) {
      return Notation.of(chars.set());
    }
    if (regex instanceof Regex.Repeat repeat) {
      Regex body = repeat.body();
      return (body instanceof Regex.Chars ? print(body) : grouped(body)) + quantifier(repeat);
    }
    if (regex instanceof Regex.Choice) {
      StringJoiner options = new StringJoiner("|");
      for (Regex option : regex.children()) {
        options.add(print(option));
      }
      return options.toString();
    }
    if (regex instanceof Regex.Assertion assertion) {
      return assertion(assertion);
    }
    if (regex instanceof Regex.Difference difference) {
      return "(" + print(difference.body()) + " except " + print(difference.except()) + ")";
    }
    if (!(regex instanceof Regex.Sequence)) {
      throw new IllegalArgumentException("not an expanded regex: " + regex.span().text());
    }
    StringBuilder text = new StringBuilder();
    for (Regex item : regex.children()) {
      text.append(item instanceof Regex.Choice ? grouped(item) : print(item));
    }
    return text.isEmpty() ? "()" : text.toString();
  }

  /** Returns the shortest way to write the counts of {@code repeat}. */
  public static String quantifier(Regex.Repeat repeat) {
    return quantifier(repeat.min(), repeat.max(), repeat.lazy());
  }

  /** Returns the shortest way to write a loop's counts. {@code max} may be unbounded. */
  public static String quantifier(int min, int max, boolean lazy) {
    String greedy;
    if (max == Regex.Repeat.UNBOUNDED) {
      greedy = min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    } else if (min == max) {
      greedy = "{" + min + "}";
    } else {
      greedy = max == 1 ? "?" : "{" + min + "," + max + "}";
    }
    return lazy ? greedy + "?" : greedy;
  }

  private static String assertion(Regex.Assertion assertion) {
    if (assertion instanceof Regex.Anchor anchor) {
      String symbol = anchor.lineStart() ? "^" : "$";
      return anchor.unixLines() ? "(?d:" + symbol + ")" : symbol;
    }
    return (assertion instanceof Regex.LookBehind ? "(?<" : "(?")
        + (assertion.negated() ? "!" : "=")
        + print(assertion.children().get(0))
        + ")";
  }

  private static String grouped(Regex regex) {
    return "(" + print(regex) + ")";
  }
}

package dev.munch.processor.regex;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a regex in Munch's syntax, with the fewest brackets and escapes. */
public final class RegexPrinter {
  private static final int MAX_LISTED_MARKS = 16;

  private RegexPrinter() {}

  /** Returns the regex, which starts with the flag {@code s} if it has a dot. */
  public static String print(Expr expr) {
    String dotAll = Expr.nodes(expr).anyMatch(Expr.ANY::equals) ? "s" : "";
    if (expr instanceof Expr.Group group && group.opener().equals("i:")) {
      return "(?i" + dotAll + ")" + text(group.body());
    }
    return (dotAll.isEmpty() ? "" : "(?s)") + text(expr);
  }

  /** Prints an expanded tree without groups. A difference has no syntax, and is put in words. */
  public static String print(Regex regex) {
    String text = text(toExpr(regex));
    return text.isEmpty() ? "()" : text;
  }

  /**
   * Returns the text of an optional attribute: "" if it is absent, and "()" for the empty regex.
   */
  public static String attribute(@Nullable Expr expr) {
    return expr == null ? "" : expr.equals(Expr.EMPTY) ? "()" : print(expr);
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

  private static Expr toExpr(Regex regex) {
    // Streams, here and below, would take too much of the compiler's stack for a deep regex.
    List<Expr> parts = new ArrayList<>();
    for (Regex child : regex.children()) {
      parts.add(toExpr(child));
    }
    if (regex instanceof Regex.Chars chars) {
      return new Expr.Atom(Notation.of(chars.set()));
    } else if (regex instanceof Regex.Repeat loop) {
      return new Expr.Repeat(parts.get(0), loop.min(), loop.max(), loop.lazy());
    } else if (regex instanceof Regex.Anchor anchor) {
      Expr sign = new Expr.Atom(anchor.lineStart() ? "^" : "$");
      return anchor.unixLines() ? new Expr.Group("d:", sign) : sign;
    } else if (regex instanceof Regex.Assertion look) {
      String behind = look instanceof Regex.LookBehind ? "<" : "";
      return new Expr.Group(behind + (look.negated() ? "!" : "="), parts.get(0));
    } else if (regex instanceof Regex.Difference) {
      return new Expr.Atom("(" + text(parts.get(0)) + " except " + text(parts.get(1)) + ")");
    }
    return regex instanceof Regex.Choice ? new Expr.Choice(parts) : Expr.sequence(parts);
  }

  private static String text(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return text.text().codePoints().mapToObj(RegexPrinter::character).collect(joining());
    } else if (expr instanceof Expr.Chars chars) {
      return chars.equals(Expr.ANY) ? "." : characterClass(chars);
    } else if (expr instanceof Expr.Atom atom) {
      return atom.regex();
    } else if (expr instanceof Expr.Reference reference) {
      return "{" + reference.name() + "}";
    } else if (expr instanceof Expr.Group group) {
      return "(?" + group.opener() + text(group.body()) + ")";
    } else if (expr instanceof Expr.Repeat repeat) {
      return (isUnit(repeat.body()) ? text(repeat.body()) : grouped(repeat.body()))
          + quantifier(repeat.min(), repeat.max(), repeat.lazy());
    }
    StringJoiner parts = new StringJoiner(expr instanceof Expr.Choice ? "|" : "");
    for (Expr part : Expr.children(expr)) {
      parts.add(
          expr instanceof Expr.Sequence && part instanceof Expr.Choice
              ? grouped(part)
              : text(part));
    }
    return parts.toString();
  }

  private static boolean isUnit(Expr expr) {
    return expr instanceof Expr.Text text
        ? text.text().codePointCount(0, text.text().length()) == 1
        : expr instanceof Expr.Group || Expr.children(expr).isEmpty();
  }

  private static String grouped(Expr expr) {
    return "(" + text(expr) + ")";
  }

  private static String character(int codePoint) {
    return codePoint == ' ' ? " " : Notation.of(CodePointSet.of(codePoint));
  }

  private static String characterClass(Expr.Chars chars) {
    CodePointSet set = chars.set();
    boolean negated = chars.negated();
    if (chars.properties().isEmpty()) {
      if (set.isEmpty() || set.equals(CodePointSet.ALL)) {
        return Notation.of(negated ? set.complement() : set);
      }
      if (set.contains(0) && set.contains(Character.MAX_CODE_POINT)) {
        set = set.complement();
        negated = !negated;
      }
    } else if (set.isEmpty() && chars.properties().size() == 1 && !negated) {
      return chars.properties().get(0);
    }
    StringBuilder members = new StringBuilder(negated ? "[^" : "[");
    for (int range = 0; range < set.rangeCount(); range++) {
      members.append(range(set.first(range), set.last(range)));
    }
    return members + String.join("", chars.properties()) + "]";
  }

  /** Few readers know the order of ASCII punctuation, so a short range of it is spelled out. */
  private static String range(int first, int last) {
    boolean isPrintable = first >= ' ' && last <= '~';
    long marks =
        isPrintable
            ? IntStream.rangeClosed(first, last).filter(c -> !Character.isLetterOrDigit(c)).count()
            : 0;
    if (marks == 0 || marks > MAX_LISTED_MARKS) {
      return member(first) + (last > first + 1 ? "-" : "") + (last > first ? member(last) : "");
    }
    int end = first;
    while (end < last && Character.isLetterOrDigit(end) && Character.isLetterOrDigit(end + 1)) {
      end++;
    }
    return (end == first ? member(first) : range(first, end))
        + (end < last ? range(end + 1, last) : "");
  }

  private static String member(int codePoint) {
    if ("\\[]^-".indexOf(codePoint) >= 0) {
      return "\\" + (char) codePoint;
    }
    // Members are distinct, so no ampersand stands beside another.
    if ((codePoint >= ' ' && codePoint < 0x7F) || isFamiliarLetter(codePoint)) {
      return Character.toString(codePoint);
    }
    return "\t\n\f\r".indexOf(codePoint) >= 0
        ? character(codePoint)
        : (codePoint <= 0xFF ? "\\x%02X" : "\\x{%04X}").formatted(codePoint);
  }

  /** Only Latin, Greek and Cyrillic letters are shown. Authors write the others as numbers. */
  private static boolean isFamiliarLetter(int codePoint) {
    return codePoint < 0x460
        && Character.isLetter(codePoint)
        && Normalizer.isNormalized(Character.toString(codePoint), Normalizer.Form.NFKC);
  }
}

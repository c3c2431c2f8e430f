package dev.munch.expr;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.text.Normalizer;
import java.util.stream.IntStream;

/** Writes an {@link Expr} in Munch's syntax, with the fewest brackets and escapes. */
public final class ExprPrinter {
  private static final int MAX_LISTED_MARKS = 16;

  private ExprPrinter() {}

  /** Returns the regex, which starts with the flag {@code s} if it has a dot. */
  public static String print(Expr expr) {
    String dotAll = Expr.nodes(expr).anyMatch(Expr.ANY::equals) ? "s" : "";
    if (expr instanceof Expr.Group group && group.opener().equals("i:")) {
      return "(?i" + dotAll + ")" + text(group.body());
    }
    return (dotAll.isEmpty() ? "" : "(?s)") + text(expr);
  }

  /** Returns the regex for an attribute. Any but {@code value} would take "" for not given. */
  public static String attribute(String name, Expr expr) {
    return expr.equals(Expr.EMPTY) && !name.equals("value") ? "()" : print(expr);
  }

  private static String text(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return text.text().codePoints().mapToObj(ExprPrinter::character).collect(joining());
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
          + RegexPrinter.quantifier(repeat.min(), repeat.max(), repeat.lazy());
    } else if (expr instanceof Expr.Choice) {
      return Expr.children(expr).stream().map(ExprPrinter::text).collect(joining("|"));
    }
    return Expr.children(expr).stream()
        .map(item -> item instanceof Expr.Choice ? grouped(item) : text(item))
        .collect(joining());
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

  /** Nobody knows which marks lie between two others, so a few of them are listed. */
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

  /** Beyond Latin, Greek and Cyrillic, the ends of a range are mostly chosen by their numbers. */
  private static boolean isFamiliarLetter(int codePoint) {
    return codePoint < 0x460
        && Character.isLetter(codePoint)
        && Normalizer.isNormalized(Character.toString(codePoint), Normalizer.Form.NFKC);
  }
}

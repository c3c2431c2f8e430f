package dev.munch.importer.antlr;

import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CaseFolding;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes rules that ignore case with words in place of classes, and with exactly ANTLR's meaning.
 * {@code ignoreCase} alone would not do: it also takes the Kelvin sign for k, and a long s for s.
 */
final class CaseFlags {
  private CaseFlags() {}

  /** Returns {@code (?i)if} for {@code [Ii][Ff]}, if the flag changes nothing else. */
  static Expr withFlag(Expr expr, Recursion rules) {
    Expr words = asWords(expr);
    return !words.equals(expr) && rules.allNodes(expr).allMatch(CaseFlags::ignoresAsciiCase)
        ? new Expr.Group("i:", words)
        : expr;
  }

  /** Returns a literal that ignores case as ANTLR does, or null if none can. */
  static @Nullable Patterns asLiteral(String text) {
    CodePointSet antlr = CodePointSet.EMPTY;
    CodePointSet extra = CodePointSet.EMPTY;
    for (int each : CodePointSet.codePoints(text)) {
      CodePointSet wanted = Classes.range(each, each, true);
      CodePointSet folded = CaseFolding.SIMPLE.close(each, each);
      if (!wanted.minus(folded).isEmpty()) {
        return null;
      }
      antlr = antlr.union(wanted);
      extra = extra.union(folded.minus(wanted));
    }
    Expr except =
        Expr.sequence(Expr.ANY_TEXT, new Expr.Group("-i:", Expr.chars(extra)), Expr.ANY_TEXT);
    return extra.intersect(antlr).isEmpty()
        ? new Patterns(new Expr.Text(text), extra.isEmpty() ? null : except, null, null, true)
        : null;
  }

  private static Expr asWords(Expr expr) {
    if (expr instanceof Expr.Chars chars && chars.set().rangeCount() == 2) {
      int lower = chars.set().last(1);
      CodePointSet pair = CaseFolding.ASCII.close(lower, lower);
      if (chars.equals(new Expr.Chars(pair, List.of(), false))) {
        return new Expr.Text(Character.toString(lower));
      }
    }
    return Expr.map(expr, CaseFlags::asWords);
  }

  private static boolean ignoresAsciiCase(Expr node) {
    if (node instanceof Expr.Text text) {
      return text.text().chars().noneMatch(c -> c < 0x80 && Character.isLetter(c));
    }
    if (!(node instanceof Expr.Chars chars)) {
      return true;
    }
    for (int lower = 'a'; lower <= 'z'; lower++) {
      if (chars.set().contains(lower) != chars.set().contains(Character.toUpperCase(lower))) {
        return false;
      }
    }
    return chars.properties().isEmpty();
  }
}

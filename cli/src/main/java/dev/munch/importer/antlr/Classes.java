package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.misc.EscapeSequenceParsing;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.unicode.UnicodeData;
import org.jspecify.annotations.Nullable;

/** ANTLR's character classes: their syntax, their way to ignore case and their properties. */
final class Classes {
  private static final NamedClasses NAMED = new NamedClasses(false, false);
  private static final CodePointSet LATIN_1 = CodePointSet.range(0, 0xFF);
  private static final CodePointSet UNASSIGNED = set(UnicodeData.getPropertyCodePoints("Cn"));

  /** A newer Unicode moves a few characters. More than one in this many is another property. */
  private static final int DRIFT = 50;

  private Classes() {}

  /** Returns a range. To ignore case, ANTLR maps only its ends, and only if they stay in step. */
  static CodePointSet range(int first, int last, boolean ignoreCase) {
    int lowerFirst = Character.toLowerCase(first);
    int lowerLast = Character.toLowerCase(last);
    int upperFirst = Character.toUpperCase(first);
    int upperLast = Character.toUpperCase(last);
    if (!ignoreCase
        || (lowerFirst == first) != (lowerLast == last)
        || lowerLast - lowerFirst != upperLast - upperFirst
        || (lowerFirst == upperFirst && lowerLast == upperLast)) {
      return CodePointSet.range(first, last);
    }
    return lowerLast < lowerFirst
        ? CodePointSet.EMPTY
        : CodePointSet.range(lowerFirst, lowerLast)
            .union(CodePointSet.range(upperFirst, upperLast));
  }

  /** Reads a class in square brackets that ANTLR has found sound. */
  static Expr.Chars parse(String source, boolean ignoreCase) {
    String text = source.substring(1, source.length() - 1);
    CodePointSet.Builder set = new CodePointSet.Builder();
    List<String> properties = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      EscapeSequenceParsing.Result first = member(text, at);
      int end = at + first.parseLength;
      if (first.type == EscapeSequenceParsing.Result.Type.PROPERTY) {
        CodePointSet members = set(first.propertyIntervalSet);
        String own = ownName(text.substring(at, end), members);
        if (own == null) {
          set.add(members);
        } else {
          properties.add(own);
        }
      } else {
        EscapeSequenceParsing.Result last = first;
        if (end + 1 < text.length() && text.charAt(end) == '-') {
          last = member(text, end + 1);
          end += 1 + last.parseLength;
        }
        set.add(range(first.codePoint, last.codePoint, ignoreCase));
      }
      at = end;
    }
    return new Expr.Chars(set.build(), properties, false);
  }

  /** Returns the code points of a class. */
  static CodePointSet members(Expr.Chars chars) {
    CodePointSet set = chars.set();
    for (String property : chars.properties()) {
      set = set.union(requireNonNull(property(property)));
    }
    return chars.negated() ? set.complement() : set;
  }

  private static EscapeSequenceParsing.Result member(String text, int at) {
    int codePoint = text.codePointAt(at);
    return codePoint == '\\'
        ? EscapeSequenceParsing.parseEscape(text, at)
        : new EscapeSequenceParsing.Result(
            EscapeSequenceParsing.Result.Type.CODE_POINT,
            codePoint,
            IntervalSet.EMPTY_SET,
            at,
            Character.charCount(codePoint));
  }

  /** Returns Munch's escape for one of ANTLR's. The same name may mean something else. */
  private static @Nullable String ownName(String escape, CodePointSet members) {
    for (String candidate : List.of(escape, escape.replace("{", "{Is"))) {
      CodePointSet own = property(candidate);
      if (own != null) {
        CodePointSet moved = own.minus(members).union(members.minus(own)).minus(UNASSIGNED);
        long smallerSide = Math.min(size(members), size(members.complement()));
        if (moved.intersect(LATIN_1).isEmpty() && size(moved) * DRIFT <= smallerSide) {
          return candidate;
        }
      }
    }
    return null;
  }

  private static @Nullable CodePointSet property(String escape) {
    CodePointSet set = NAMED.property(escape.substring("\\p{".length(), escape.length() - 1));
    return set != null && escape.startsWith("\\P") ? set.complement() : set;
  }

  private static long size(CodePointSet set) {
    return IntStream.range(0, set.rangeCount()).map(i -> set.last(i) - set.first(i) + 1).sum();
  }

  private static CodePointSet set(IntervalSet intervals) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    intervals.getIntervals().forEach(interval -> set.add(interval.a, interval.b));
    return set.build();
  }
}

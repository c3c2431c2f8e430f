package dev.munch.processor.regex;

import dev.munch.processor.regex.EscapeParser.Escape;
import dev.munch.processor.regex.EscapeParser.Named;
import dev.munch.processor.regex.EscapeParser.Single;
import dev.munch.processor.regex.RegexParser.NameInClass;
import dev.munch.processor.unicode.CaseFolding;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a bracketed class: ranges, then union, then intersection, then negation. */
final class ClassParser {
  private static final int VERTICAL_TAB = 0x0B;

  private final RegexCursor cursor;
  private final EscapeParser escapes;
  private final ClassDefinitions definitions;
  private final List<NameInClass> names = new ArrayList<>();
  private final List<Span> suspiciousRanges = new ArrayList<>();

  ClassParser(RegexCursor cursor, EscapeParser escapes, ClassDefinitions definitions) {
    this.cursor = cursor;
    this.escapes = escapes;
    this.definitions = definitions;
  }

  /** Returns the names in braces that the classes so far have held. */
  List<NameInClass> names() {
    return List.copyOf(names);
  }

  /** Returns the ranges so far that, like {@code A-z}, span punctuation by accident. */
  List<Span> suspiciousRanges() {
    return List.copyOf(suspiciousRanges);
  }

  /** Parses from an opening bracket through its closing one. */
  CodePointSet bracketed() {
    int opener = cursor.start();
    cursor.takeRaw();
    cursor.descend(opener);
    boolean negated = cursor.acceptRaw("^");
    CodePointSet set = union(opener, negated, /* startsClass= */ true);
    while (cursor.acceptRaw("&&")) {
      set = set.intersect(union(opener, negated, /* startsClass= */ false));
    }
    cursor.takeRaw();
    cursor.ascend();
    return negated ? set.complement() : set;
  }

  /** Stops at {@code &&} or at the closing bracket, which is a member only if it comes first. */
  private CodePointSet union(int opener, boolean negated, boolean startsClass) {
    CodePointSet.Builder members = new CodePointSet.Builder();
    boolean empty = true;
    while (!atIntersection() && (cursor.peek() != ']' || (empty && startsClass))) {
      if (cursor.peek() == RegexCursor.END) {
        throw cursor.unclosed(opener, ']');
      }
      members.add(cursor.peek() == '[' ? bracketed() : member(negated));
      empty = false;
    }
    if (empty || (atIntersection() && cursor.startsWith("&&&"))) {
      throw cursor.error(
          cursor.start(),
          "&& needs a class on each side",
          "Write it as in [a-z&&[^aeiou]], or write \\& for an ampersand.");
    }
    return members.build();
  }

  private boolean atIntersection() {
    return cursor.peek() == '&' && cursor.startsWith("&&");
  }

  private CodePointSet member(boolean negated) {
    int from = cursor.start();
    String name = acceptBracedName();
    if (name != null) {
      names.add(new NameInClass(name, negated, cursor.span(from)));
      CodePointSet defined = definitions.find(name, cursor.flags().forDefinition());
      if (defined != null) {
        if (acceptRangeDash()) {
          throw cursor.error(
              from,
              "a range cannot start with a definition",
              "Write \\- for a hyphen, or write the range with characters, as in a-z.");
        }
        return defined;
      }
      cursor.rewind(from);
    }
    Escape item = atVerticalTab() ? verticalTab() : escapes.literalOrEscape();
    if (item instanceof Named named) {
      return named.set();
    }
    int first = ((Single) item).codePoint();
    CaseFolding folding = cursor.flags().folding();
    return acceptRangeDash()
        ? folding.closeRange(first, rangeEnd(first, from))
        : folding.close(first, first);
  }

  private @Nullable String acceptBracedName() {
    int from = cursor.start();
    if (!cursor.atReference()) {
      return null;
    }
    cursor.takeRaw();
    String name = cursor.takeRawWhile(RegexParser.NAME);
    if (cursor.acceptRaw("}")) {
      return name;
    }
    cursor.rewind(from);
    return null;
  }

  private boolean acceptDefinition() {
    int from = cursor.start();
    String name = acceptBracedName();
    if (name == null) {
      return false;
    }
    boolean defined = definitions.find(name, cursor.flags().forDefinition()) != null;
    if (!defined) {
      cursor.rewind(from);
    }
    return defined;
  }

  /** Before a hyphen, Java reads \v as U+000B. If no valid range results, it stays a class. */
  private boolean atVerticalTab() {
    int from = cursor.start();
    if (cursor.peek() != '\\' || !cursor.acceptRaw("\\v")) {
      return false;
    }
    boolean single =
        cursor.startsWith("-")
            && (!acceptRangeDash()
                || (endOfRange() instanceof Single last && last.codePoint() >= VERTICAL_TAB));
    cursor.rewind(from);
    return single;
  }

  private Escape verticalTab() {
    cursor.acceptRaw("\\v");
    return new Single(VERTICAL_TAB);
  }

  private Escape endOfRange() {
    return cursor.peek() == '\\' && cursor.startsWith("\\v")
        ? verticalTab()
        : escapes.literalOrEscape();
  }

  private boolean acceptRangeDash() {
    int dash = cursor.start();
    if (!cursor.accept('-')) {
      return false;
    }
    if (cursor.peek() == ']' || cursor.peek() == '[' || cursor.peek() == RegexCursor.END) {
      cursor.rewind(dash);
      return false;
    }
    return true;
  }

  private int rangeEnd(int first, int from) {
    if (acceptDefinition() || !(endOfRange() instanceof Single last)) {
      throw cursor.error(from, "a range cannot end with a class", "Write \\- for a hyphen.");
    }
    if (last.codePoint() < first) {
      throw cursor.error(
          from, "this range runs backwards", "Swap its ends, or write \\- for a hyphen.");
    }
    boolean writtenPlainly = cursor.span(from).text().length() == 3;
    int firstRun = alphanumericRun(first);
    int lastRun = alphanumericRun(last.codePoint());
    if (writtenPlainly && firstRun != 0 && lastRun != 0 && firstRun != lastRun) {
      suspiciousRanges.add(cursor.span(from));
    }
    return last.codePoint();
  }

  /** Tells apart digits, capitals and small letters; 0 for anything else. */
  private static int alphanumericRun(int c) {
    if (RegexCursor.isLetter(c)) {
      return c < 'a' ? 'A' : 'a';
    }
    return RegexCursor.isDigit(c) ? '0' : 0;
  }
}

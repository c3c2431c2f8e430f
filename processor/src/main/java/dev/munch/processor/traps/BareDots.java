package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a dot that stands for any character where its position or its rule's name says "a dot". */
final class BareDots {
  private static final int MAX_TRIED = 8;
  private static final CodePointSet DIGITS = CodePointSet.range('0', '9');
  private static final CodePointSet PUNCTUATION =
      CodePointSet.anyOf(" !\"#%&'()*+,./:;<=>?@[\\]^`{|}~");

  /** The names that suggest a dot, in capitals and with an underscore between words. */
  private static final String NAMES =
      "(.*_)?((DOT)+S?|PERIOD|ELLIPSIS)(_.*)?|(DECIMAL_)?POINT|FULL_?STOP";

  private BareDots() {}

  static @Nullable Trap find(Subject subject, List<Leaf> leaves) {
    int tried = 0;
    for (Leaf leaf : leaves) {
      if (leaf.isWritten(".") && !leaf.repeated() && tried++ < MAX_TRIED) {
        String sample = isMeantLiterally(leaf, subject, leaves) ? sample(leaf, subject) : null;
        if (sample != null) {
          return new Trap(
              Warning.BARE_DOT,
              leaf.node().span(),
              "this dot matches any character, so %s %s."
                  .formatted(
                      subject.attribute() == Subject.Attribute.VALUE
                          ? "the rule takes"
                          : "the regex matches",
                      Notation.quote(sample)),
              "Write \\. for each dot that is meant as one.");
        }
      }
    }
    return null;
  }

  private static boolean isMeantLiterally(Leaf dot, Subject subject, List<Leaf> leaves) {
    CodePointSet before = dot.charsBefore();
    CodePointSet after = dot.charsAfter();
    if (before.contains('\\') || (before.isSingle() && before.equals(after) && !isWord(before))) {
      return false; // An escape, or a character between quotes.
    }
    boolean inNumber =
        (isDigits(before) && (isWord(after) || (after.isEmpty() && isNeeded(dot.before()))))
            || (isDigits(after) && (before.isEmpty() || isWord(before)));
    // One letter on each side, as in a.c, is how the wildcard is usually shown.
    boolean inName = isWord(after) && isWord(before) && subject.text().length() > 3;
    return inNumber
        || inName
        || subject.text().matches("\\.[a-zA-Z]{2,}|\\.{2,3}[=<]?")
        || isAmongSigns(subject.tree())
        || (subject.attribute() == Subject.Attribute.VALUE
            && isNamedAfterDots(subject.rule())
            && leaves.stream().noneMatch(BareDots::isRealDot));
  }

  /** As in {@code ,|;|.}, where a wildcard would make the others pointless. */
  private static boolean isAmongSigns(Regex tree) {
    if (!(tree instanceof Regex.Choice choice)) {
      return false;
    }
    boolean hasDot = false;
    boolean hasSign = false;
    for (Regex option : choice.children()) {
      hasDot |= option.span().text().equals(".");
      hasSign |= option instanceof Regex.Chars sign && sign.set().isWithin(PUNCTUATION);
    }
    return hasDot && hasSign;
  }

  private static boolean isNamedAfterDots(Rule rule) {
    String words = rule.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
    return !rule.spec().action().isLexerSkip() && words.matches(NAMES);
  }

  private static boolean isNeeded(@Nullable Regex item) {
    return item != null && !item.matchesEmpty();
  }

  private static boolean isRealDot(Leaf leaf) {
    return leaf.node() instanceof Regex.Chars chars && chars.set().equals(CodePointSet.of('.'));
  }

  private static boolean isDigits(CodePointSet set) {
    return isWord(set)
        && !set.intersect(DIGITS).isEmpty()
        && !set.contains('z')
        && !set.contains('Z');
  }

  /** Letters, digits and what joins them, such as a hyphen; or a number's sign. */
  private static boolean isWord(CodePointSet set) {
    CodePointSet rest = set.minus(CodePointSet.anyOf("+-"));
    return !set.isEmpty()
        && rest.intersect(PUNCTUATION).isEmpty()
        && !rest.contains('\n')
        && (!rest.isEmpty() || !set.isSingle() || set.contains('-'));
  }

  private static @Nullable String sample(Leaf dot, Subject subject) {
    for (String other : List.of("x", "#", "~", " ")) {
      String sample = Examples.through(subject.tree(), dot.node(), other);
      if (sample != null && subject.accepts().test(sample)) {
        return sample;
      }
    }
    return null;
  }
}

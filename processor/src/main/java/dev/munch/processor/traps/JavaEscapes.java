package dev.munch.processor.traps;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an escape that was meant for the regex, but that Java has taken for one of its own. */
final class JavaEscapes {
  private JavaEscapes() {}

  /** A backspace counts only beside a word, where a boundary makes sense. */
  static @Nullable Trap find(List<Leaf> leaves) {
    for (Leaf leaf : leaves) {
      if (leaf.isWritten("\b") && (isWord(leaf.charsBefore()) || isWord(leaf.charsAfter()))) {
        return new Trap(
            Warning.JAVA_ESCAPE,
            leaf.node().span(),
            "Java has turned \"\\b\" into a backspace, so the rule needs one in the input.",
            "Write \"\\\\b\" for a word boundary, or \"\\\\x08\" for a backspace.");
      }
    }
    return null;
  }

  /** To Java, a back-reference with one backslash is a character in octal. */
  static @Nullable Trap inCloser(Rule rule) {
    String closer = rule.spec().until();
    for (int i = 0; i < closer.length() && rule.spec().text().contains("("); i++) {
      int number = closer.charAt(i);
      if (number >= 1 && number <= 7) {
        return new Trap(
            Warning.JAVA_ESCAPE,
            new Span(closer, i, i + 1),
            "Java has turned \"\\%s\" in until into a control character.".formatted(number),
            "Write \"\\\\%s\" for the text of the group.".formatted(number));
      }
    }
    return null;
  }

  private static boolean isWord(CodePointSet set) {
    CodePointSet ascii = set.intersect(CodePointSet.range(0, 0x7F));
    boolean hasWordCharacter =
        ascii.isEmpty() ? !set.isEmpty() : Character.isLetterOrDigit(Samples.of(ascii).charAt(0));
    return hasWordCharacter && !set.contains(' ');
  }
}

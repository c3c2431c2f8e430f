package dev.munch.processor.traps;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an escape that was meant for the regex, but that Java has taken for one of its own. */
final class JavaEscapes {
  private JavaEscapes() {}

  /** A backspace counts only beside a word, where a boundary makes sense. */
  static @Nullable Trap find(Subject subject, List<Leaf> leaves) {
    boolean mayReferBack = subject.isInCloser() && subject.rule().spec().text().contains("(");
    for (Leaf leaf : leaves) {
      // To Java, a back-reference with one backslash is a character in octal.
      for (int group = 1; mayReferBack && group <= 7; group++) {
        if (leaf.isWritten(Character.toString(group))) {
          return new Trap(
              Warning.JAVA_ESCAPE,
              leaf.node().span(),
              "Java has turned \"\\%s\" in until into a control character.".formatted(group),
              "Write \"\\\\%s\" for the text of the group.".formatted(group));
        }
      }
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

  private static boolean isWord(CodePointSet set) {
    CodePointSet ascii = set.intersect(CodePointSet.range(0, 0x7F));
    boolean hasWordCharacter =
        ascii.isEmpty() ? !set.isEmpty() : Character.isLetterOrDigit(Samples.of(ascii).charAt(0));
    return hasWordCharacter && !set.contains(' ');
  }
}

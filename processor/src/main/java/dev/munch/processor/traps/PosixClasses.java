package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds {@code [:alpha:]} and its like, which in Java's syntax are classes of their letters. */
final class PosixClasses {
  private static final String NAMES =
      "Alnum Alpha ASCII Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit Word";

  private PosixClasses() {}

  static @Nullable Trap find(List<Leaf> leaves) {
    for (Leaf leaf : leaves) {
      if (leaf.node() instanceof Regex.Chars chars && chars.span().text().contains("[:")) {
        for (String name : NAMES.split(" ", -1)) {
          Trap trap = find(chars.span(), name, false);
          trap = trap != null ? trap : find(chars.span(), name, true);
          if (trap != null) {
            return trap;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Trap find(Span set, String name, boolean negated) {
    String members = (negated ? ":^" : ":") + name.toLowerCase(Locale.ROOT) + ":";
    int index = set.text().indexOf("[" + members + "]");
    if (index < 0) {
      return null;
    }
    String escape =
        name.equals("Word") ? (negated ? "\\W" : "\\w") : (negated ? "\\P{" : "\\p{") + name + "}";
    int start = set.start() + index;
    return new Trap(
        Warning.POSIX_CLASS,
        new Span(set.source(), start, start + members.length() + 2),
        "this is no POSIX class, and matches just the characters of \"" + members + "\".",
        "Write " + escape + " in its place.");
  }
}

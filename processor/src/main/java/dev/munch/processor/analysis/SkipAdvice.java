package dev.munch.processor.analysis;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;

/** Says how to stop a skip rule from taking a token of white space. A priority alone cannot. */
public final class SkipAdvice {
  /** The remedy for a skip rule that takes the start of a line along with the line end before. */
  public static final String TO_SPARE_MARGINS =
      "Skip a line end by itself, as \\R|[^\\S\\r\\n]+ does.";

  private SkipAdvice() {}

  /** Returns the remedy for a token that matches {@code sample}, which is blank. */
  public static String toSpare(Rule token, String sample) {
    if (!sample.contains("\n")
        && token.body().all(Regex.Anchor.class).stream().anyMatch(Regex.Anchor::lineStart)) {
      return "Give %s the higher priority. %s".formatted(token.name(), TO_SPARE_MARGINS);
    }
    if (sample.replace("\r\n", "\n").length() > 1) {
      // Its characters must still be skipped where they do not make up the token.
      return "Skip one character at a time, as \\s does, and let %s have the higher priority."
          .formatted(token.name());
    }
    CodePointSet.Builder used = new CodePointSet.Builder();
    for (Regex.Chars chars : token.body().all(Regex.Chars.class)) {
      used.add(chars.set());
    }
    boolean isLineEnd = sample.contains("\n") || sample.contains("\r");
    String spared = !isLineEnd ? sample : used.build().contains('\r') ? "\r\n" : "\n";
    return "Leave %s out of the skip rule, as [^\\S%s]+ does."
        .formatted(isLineEnd ? "line ends" : Notation.quote(sample), Notation.visible(spared));
  }
}

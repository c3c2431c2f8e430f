package dev.munch.workbench;

import java.util.regex.Pattern;

/** The ways in which books and courses write the empty string. */
final class EmptyString {
  /** The spellings of more than one character. They count only as words of their own. */
  static final String NAME = "(?i:\\\\?(?:eps|epsilon|varepsilon|lambda))|%empty|\"\"|''";

  /** Lambda, and what passes for epsilon. Each is also a character that a language may hold. */
  private static final String LOOK_ALIKES = "λΛϵɛєЄ∈∊𝜀𝜖𝜆";

  private static final Pattern ALWAYS = Pattern.compile("ε|" + NAME);

  private EmptyString() {}

  /** Returns whether a word is the empty string wherever it stands. */
  static boolean isAlways(String word) {
    return ALWAYS.matcher(word).matches();
  }

  /** Returns whether a word is the empty string when it is a whole alternative of a grammar. */
  static boolean isAlone(String word) {
    return isAlways(word) || word.equals("e") || isLookAlike(word);
  }

  static boolean isLookAlike(String word) {
    return word.codePointCount(0, word.length()) == 1
        && LOOK_ALIKES.codePoints().anyMatch(c -> c == word.codePointAt(0));
  }
}

package dev.munch.testing;

import java.util.List;
import java.util.Random;

/** Makes regexes and texts over a few characters of each UTF-8 width, so that they often match. */
public final class RandomRegex {
  private static final List<String> CHARACTERS =
      List.of("a", "a", "a", "b", "b", "c", "A", " ", "\n", "\r", "\r\n", "é", "É", "中", "😀");
  private static final List<String> RICH_ATOMS =
      List.of(
          "a",
          "a",
          "b",
          "b",
          "c",
          "é",
          "中",
          "😀",
          "\\n",
          "\\r",
          " ",
          ".",
          "(?s:.)",
          "(?d:.)",
          "[ab]",
          "[^a]",
          "[^\\s😀]",
          "[a-c&&[^b]]",
          "\\w",
          "\\W",
          "(?U:\\w)",
          "\\s",
          "\\S",
          "\\h",
          "\\v",
          "\\p{L}",
          "\\p{Lu}",
          "\\P{IsHan}",
          "\\x{1F600}",
          "(?i:a)",
          "(?iu:é)",
          "(?i:[^a])",
          "(?:\\Qab\\E)",
          "(?x: a b )",
          "()");
  private static final List<String> LOOKING_ATOMS =
      List.of(
          "(?:^)",
          "(?d:^)",
          "$",
          "(?d:$)",
          "\\A",
          "\\z",
          "\\Z",
          "(?d:\\Z)",
          "\\b",
          "\\B",
          "(?U:\\b)",
          "\\R",
          "(?<=a)",
          "(?<![ab])",
          "(?<=😀|é)",
          "(?<=\\A|\\s)",
          "(?<!b|\\b)");
  private static final List<String> PLAIN_ATOMS = List.of("a", "b", "c", "[ab]", "[b-c]");
  private static final List<String> QUANTIFIERS =
      List.of("*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}");

  private final Random random;
  private final List<String> atoms;
  private final boolean lazy;
  private final boolean looks;

  private RandomRegex(Random random, List<String> atoms, boolean lazy, boolean looks) {
    this.looks = looks;
    this.random = random;
    this.atoms = atoms;
    this.lazy = lazy;
  }

  /** Returns a regex over a, b and c in the syntax that all libraries share. */
  public static String plain(Random random, int depth) {
    return new RandomRegex(random, PLAIN_ATOMS, false, false).regex(depth);
  }

  /** Returns a regex with classes, escapes and flags, and perhaps with lazy quantifiers. */
  public static String rich(Random random, int depth, boolean lazy) {
    return new RandomRegex(random, RICH_ATOMS, lazy, false).regex(depth);
  }

  /** Returns a regex with assertions anywhere, over few characters or over many. */
  public static String looking(Random random, int depth, boolean lazy) {
    List<String> atoms = random.nextBoolean() ? RICH_ATOMS : PLAIN_ATOMS;
    return new RandomRegex(random, atoms, lazy, true).regex(depth);
  }

  /** Returns a text in which characters often come in runs. */
  public static String text(Random random, int pieces, int longestRun) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces; i++) {
      text.append(
          pick(random, CHARACTERS)
              .repeat(random.nextInt(12) == 0 ? 1 + random.nextInt(longestRun) : 1));
    }
    return text.toString();
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String regex(int depth) {
    if (looks && random.nextInt(depth == 0 ? 4 : 16) == 0) {
      return random.nextInt(3) > 0
          ? pick(random, LOOKING_ATOMS)
          : pick(random, List.of("(?=", "(?!"))
              + new RandomRegex(random, atoms, false, true).regex(random.nextInt(3))
              + ")";
    }
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> pick(random, atoms);
      case 1, 2, 3 -> regex(depth - 1) + regex(depth - 1);
      case 4 -> "(" + regex(depth - 1) + "|" + regex(depth - 1) + ")";
      default ->
          "("
              + regex(depth - 1)
              + ")"
              + pick(random, QUANTIFIERS)
              + (lazy && random.nextBoolean() ? "?" : "");
    };
  }
}

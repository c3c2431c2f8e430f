package dev.munch.benchmarks;

import static dev.munch.benchmarks.Tools.jflex;
import static dev.munch.benchmarks.Tools.munch;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Seeded short words, of which one in six is unusual: they show what leaving the loop costs. */
final class ShortWords {
  private static final int LENGTH = 2_000_000;
  private static final int DESERET_SMALL_LONG_I = 0x10428;

  static final List<Use> USES =
      List.of(
          use("short", "Short words", word -> word),
          use(
              "short-astral",
              "Short words, one in six outside the BMP",
              word -> shifted(word, DESERET_SMALL_LONG_I)),
          use(
              "short-until",
              "Short words, one in six ended by an `until` with a group",
              word -> "'" + word + "'"),
          use("short-unmatched", "Short words, one in six unmatched", word -> "#"));

  private ShortWords() {}

  private static Use use(String name, String title, UnaryOperator<String> unusual) {
    return new Use(
        name,
        title,
        () -> List.of(generate(unusual)),
        munch(ShortTokenScanner::of, Drain::munch),
        jflex(ShortFlex::new, Drain::jflex));
  }

  private static String generate(UnaryOperator<String> unusual) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    while (text.length() < LENGTH) {
      String word =
          random
              .ints(1 + random.nextInt(7), 'a', 'z' + 1)
              .mapToObj(Character::toString)
              .collect(joining());
      text.append(random.nextInt(6) == 0 ? unusual.apply(word) : word);
      text.append(random.nextInt(12) == 0 ? '\n' : ' ');
    }
    return text.toString();
  }

  private static String shifted(String word, int firstLetter) {
    return word.chars().mapToObj(c -> Character.toString(c - 'a' + firstLetter)).collect(joining());
  }
}

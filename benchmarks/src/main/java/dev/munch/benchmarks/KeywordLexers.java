package dev.munch.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The sources of lexers that have seeded random keywords beside a Unicode identifier rule. */
final class KeywordLexers {
  /** An enum holds only a few thousand constants, so more keywords share this many kinds. */
  private static final int KINDS = 1000;

  private KeywordLexers() {}

  /** Returns an enum called {@code name}, for a multiple of 1,000 keywords. */
  static String munch(String name, int count) {
    List<String> words = keywords(count);
    StringBuilder source = new StringBuilder("import dev.munch.*;\n@Lexer enum " + name + " {\n");
    for (int i = 0; i < count; i++) {
      source.append("@Token(literal = \"").append(words.get(i)).append("\") ");
      source.append((i + 1) % (count / KINDS) == 0 ? "K" + i + ",\n" : "");
    }
    return source.append("@Token(\"\\\\p{XID_Start}\\\\p{XID_Continue}*\") NAME }\n").toString();
  }

  /** Returns the same rules for JFlex, with ints for kinds. */
  static String jflex(String name, int count) {
    StringBuilder source = new StringBuilder("%%\n%class " + name + "\n%unicode\n%int\n%%\n");
    int kind = 0;
    for (String word : keywords(count)) {
      source.append('"').append(word).append("\" { return ").append(++kind).append("; }\n");
    }
    return source.append("\\p{XID_Start}\\p{XID_Continue}* { return 0; }\n").toString();
  }

  private static List<String> keywords(int count) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(3 + random.nextInt(8), 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(joining()))
        .distinct()
        .limit(count)
        .toList();
  }
}

package dev.munch.importer.antlr;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.munch.io.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A grammar that is imported without a note gives ANTLR's tokens. */
class RandomGrammarsTest {
  private static final int GRAMMARS = Integer.getInteger("munch.grammars", 30);
  private static final List<String> TEXTS = Both.texts(4, "a", "b", "c", "B");

  private final Random random = new Random(Long.getLong("munch.seed", 1));

  @Test
  void tokensAreAntlrs(@TempDir Path directory) throws IOException {
    int compared = 0;
    for (int i = 0; i < GRAMMARS; i++) {
      try {
        Both both = Both.of(directory, grammar());
        if (both.notes().isEmpty()) {
          both.assertAgreeOn(TEXTS);
          compared++;
        }
      } catch (BadInput refusedByAntlr) {
        assertThat(refusedByAntlr).hasMessageThat().contains("contains a closure");
      }
    }
    assertThat(compared).isAtLeast(GRAMMARS / 4);
  }

  private String grammar() {
    return pick("", "", "", "options { caseInsensitive = true; }\n")
        + "fragment F : %s ;\n".formatted(options(1, "'a'"))
        + "P : %s ;\n".formatted(options(2, "F"))
        + rule("Q")
        + rule("R")
        + "ANY : . ;\nmode M;\n"
        + rule("S")
        + rule("U");
  }

  private String rule(String name) {
    String commands =
        Stream.of(
                pick("", "", "", "", "skip", "more", "type(P)", "channel(HIDDEN)"),
                pick("", "", "", "pushMode(M)", "popMode", "mode(M)", "mode(DEFAULT_MODE)"),
                pick("", "", "", "", "", "", "", "", "pushMode(DEFAULT_MODE)", "popMode"))
            .filter(command -> !command.isEmpty())
            .collect(joining(", "));
    return "%s : (%s) %s ;\n"
        .formatted(name, options(2, pick("F", "P")), commands.isEmpty() ? "" : "-> " + commands);
  }

  private String options(int depth, String reference) {
    return Stream.generate(() -> sequence(depth, reference))
        .limit(1 + random.nextInt(2))
        .collect(joining(" | "));
  }

  private String sequence(int depth, String reference) {
    return Stream.generate(() -> element(depth, reference))
            .limit(1 + random.nextInt(3))
            .collect(joining(" "))
        + (depth == 2 ? pick("", "", "", "", "", "", " EOF", " ('c' | EOF)") : "");
  }

  private String element(int depth, String reference) {
    if (depth > 0 && random.nextInt(6) == 0) {
      return "(" + options(depth - 1, reference) + ")" + pick("", "", "?", "+", "??");
    }
    return pick("'a'", "'b'", "'c'", "'ab'", "[ab]", "~'a'", "'b'..'c'", ".", reference)
        + pick("", "", "", "", "", "", "?", "*", "+", "*?", "+?");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}

package dev.munch.commands;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.munch.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  private static final String SAME = "The same tokens on every input.\n";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          @Token("a") A, @Token("b+") B ~ @Token("bb*") B, @Token(literal = "a") A
          @Token("a|b") A ~ @Token("b") @Token("a") A
          @Token(value = " ", skip = true) S, @Token("a") A ~ @Token("a") A, @Token(value = " +", skip = true) T
          @Token(value = "[ab]", except = "b") A ~ @Token("a") A
          @Token("a(?=b)") A, @Token("b") B ~ @Token(value = "a", followedBy = "b") A, @Token("b") B
          @Token("(?<!a)b") B, @Token("a") A ~ @Token("(?<=[^a])b|\\\\Ab") B, @Token("a") A
          @Token(value = "<", until = ">|>") A ~ @Token(value = "<", until = "[>]") A
          @Token(value = "<(=*)<", until = ">\\\\1>") A ~ @Token(value = "<(=*)<", until = ">\\\\1>") A
          @Token(value = "1", recover = "1a+") A ~ @Token(value = "1", recover = "1aa*") A
          @Token(value = "<", push = "X") A, @Token(value = ">", in = "X", pop = true) B ~ @Token(value = ">", in = "Y", pop = true) B, @Token(value = "<", push = "Y") A
          """)
  void rulesRewrittenToTheSameEffectAreEqual(String old, String fresh) throws IOException {
    assertThat(Run.output("diff", java("Old", old), java("New", fresh))).isEqualTo(SAME);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          @Token("a+") A ~ @Token("a{1,3}") A ~ aaaa
          @Token("[ab]") A, @Token("[bc]") B ~ @Token("[bc]") B, @Token("[ab]") A ~ b
          @Token("a") A ~ @Token(value = "a", skip = true) A ~ a
          @Token("a") A, @Token("b") B ~ @Token(value = "a", more = true) A, @Token("b") B ~ a
          @Token("a$") A ~ @Token("a\\\\z") A ~ a\\n
          @Token("^a") A, @Token("b") B ~ @Token("a") A, @Token("b") B ~ aa
          @Token(value = "a", followedBy = "b") A, @Token("b") B ~ @Token("ab") A, @Token("b") B ~ ab
          @Token(value = "<", until = ">") A ~ @Token(value = "<", until = ">>") A ~ <>
          @Token("1") A ~ @Token(value = "1", recover = "1a") A ~ 1a
          @Token(value = "<", push = "X") A, @Token(value = ">", in = "X", pop = true) B ~ @Token(value = "<", goTo = "X") A, @Token(value = ">", in = "X", pop = true) B ~ <>
          """)
  void aShortestInputIsShown(String old, String fresh, String input) throws IOException {
    Run run = Run.of("diff", java("Old", old), java("New", fresh));

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out().lines().toList().get(1)).isEqualTo("  input: \"" + input + "\"");
  }

  @Test
  void aPortIsComparedWithItsSpec() throws IOException {
    String grammar = write("G.g4", "lexer grammar G;\nA: 'a'+;\nB: 'b' .*? 'b';\n");
    String port = java("New", "@Token(\"a+\") A, @Token(\"(?s)b.*?b\") B");

    assertThat(Run.output("diff", grammar, port)).isEqualTo(SAME);
  }

  @Test
  void codeIsNeverCalledEqual() throws IOException {
    String grammar = write("G.g4", "lexer grammar G;\nA: 'a' {strict}?;\n");

    Run run = Run.of("diff", grammar, java("New", "@Token(\"a\") A"));

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).containsMatch("Not decided: .*G.g4:2.*strict");
  }

  @Test
  void oneOfAThousandKeywordsIsFound() throws IOException {
    String keywords =
        IntStream.range(0, 1000)
            .mapToObj(i -> "@Token(\"k%s\") K%d, ".formatted(Integer.toString(i * 7919, 36), i))
            .collect(joining("", "", "@Token(\"\\\\w+\") NAME"));

    Run run =
        Run.of("diff", java("Old", keywords), java("New", keywords.replace("k63z\"", "k63y\"")));

    assertThat(run.out().lines().filter(line -> line.contains("input:")).toList())
        .containsExactly("  input: \"k63z\"", "  input: \"k63y\"");
  }

  @Test
  void tooLargeAProductIsRefused() throws IOException {
    String old = java("Old", "@Token(\"[ab]*a[ab]{11}\") A");
    String fresh = java("New", "@Token(\"(?:[ab]{997})+\") A");

    assertThat(Run.refusal("diff", old, fresh)).contains("too large to compare");
  }

  private String java(String name, String constants) throws IOException {
    return write(name + ".java", "import dev.munch.*;\n@Lexer enum T {" + constants + "}");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }
}

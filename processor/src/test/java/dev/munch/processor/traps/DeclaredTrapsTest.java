package dev.munch.processor.traps;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.processor.rules.Finding;
import dev.munch.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The warnings that need a compiler. */
class DeclaredTrapsTest {
  @Test
  void aNumberThatNoMatchCanFill() {
    String source =
        """
        @Lexer sealed interface T {
          @Token("#[0-9]+") record Issue(int n) implements T {}
          @Token("[0-9]+L") record Wide(long n) implements T {}
          @Token("[0-9]+%") record Share(double n) implements T {}
          @Token("[0-9]+") @Token(literal = "none") record Count(java.math.BigInteger n) implements T {}
          @Token("0x[0-9a-f]+") @Token("[+-]0b[01_]+") record Bits(int n) implements T {}
          @Token("[0-9]+f") @Token("NaN") @Token("0x1p-?[0-9]") record Real(double n) implements T {}
          @Token("[0-9]+e[0-9]+") record Exact(java.math.BigDecimal n) implements T {}
          @Token("\\\\?|[0-9]{2}_1\\\\b") record Sometimes(int n) implements T {}
          @Token(value = "[0-9]+", followedBy = "px") record Pixels(int n) implements T {}
          @Token("@(?<n>[0-9]+)") record At(String text, @Group("n") int n) implements T {}
          @Token(value = "!", skip = true) @Token("-7") record Skipped(int n) implements T {}
          @Token(value = "10", priority = 1) record Fixed(int n) implements T {}
          @Token(value = "-1", more = true, push = "M")
          @Token(value = "e5", in = "M", pop = true) record Joined(double n) implements T {}
        }""";
    assertThat(heads(source)).containsExactly("2: Issue", "3: Wide", "4: Share", "5: Count");
  }

  @Test
  void aMistakeInADefinitionIsToldOnceAndCanBeSuppressed() {
    String source =
        """
        @Define(name = "REAL", regex = "[0-9].[0-9]") @Lexer enum T {
          @SuppressWarnings("munch:bare-dot") @Token("{REAL}a") A,
          @Token("{REAL}b") B,
          @Token("{REAL}c") C
        }""";
    assertThat(heads(source)).containsExactly("3: B");
  }

  @Test
  void everyRegexOfARuleIsCheckedWhereItStands() {
    String source =
        """
        @Define(name = "LETTER", regex = "[[:alpha:]]") @Lexer enum T {
          @Token(literal = "a",
              followedBy = "[0-9].[0-9]") A,
          @Token(value = "x[0-9]+", followedBy = "y",
              except = "x[[:digit:]]") B,
          @Token(literal = "<",
              until = "[a-z|A-Z]") C,
          @Token("2[_{LETTER}]") D
        }""";
    assertThat(heads(source)).containsExactly("3: A", "5: B", "7: C", "8: D");
  }

  @Test
  void aLocalLexerIsToldOfEvenIfItIsTheOnlyOne() {
    String source =
        """
        class C {
          void method() { @Lexer enum Local { @Token("a") A } }
          Object field = new Object() { @Lexer interface Member { @Token("a") void a(); } };
          @SuppressWarnings("munch:local-lexer") void meant() { @Lexer enum Meant { @Token("a") A } }
          void other() { @Deprecated enum Plain { A } }
        }""";
    assertThat(heads(source)).containsExactly("2: Local", "3: Member");
  }

  @Test
  void andExplainsTheMissingScanner() {
    String source = "class C { void m() { @Lexer enum E { @Token(\"a\") A } EScanner.of(\"\"); } }";
    assertThat(String.join("\n", Javac.messages(Javac.compile(source))))
        .contains("E gets no scanner");
  }

  @Test
  void anOlderReleaseIsNoMistake() {
    String source = "@Lexer enum T { @Token(\"a\") A }";
    assertThat(Javac.messages(Javac.compile(source, "--release", "11"))).isEmpty();
  }

  @Test
  void theManualListsEachWarning() throws IOException {
    String page = Files.readString(Path.of("../docs/diagnostics.md"));
    for (Finding.Warning warning : Finding.Warning.values()) {
      assertThat(page).contains("| `" + warning.suppressionName() + "` |");
    }
  }

  /** Returns each message's line and first word. */
  private static List<String> heads(String source) {
    return Javac.messages(Javac.compile(source)).stream()
        .map(message -> message.replaceAll("(?s)(\\d+: \\w+).*", "$1"))
        .toList();
  }
}

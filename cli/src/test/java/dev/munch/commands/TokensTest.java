package dev.munch.commands;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.cli.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokensTest {
  @TempDir Path directory;
  private String lexer = "";

  @BeforeEach
  void writeLexer() throws IOException {
    lexer =
        write(
            "T.java",
            """
            import dev.munch.*;
            @Lexer(skip = " +")
            enum T {
              @Token("\\\\pL+") NAME,
              @Token(literal = "if") IF,
              @Token("[0-9]|[a-f]") DIGIT,
              @Token(value = "x|#", priority = 1) CROSS,
              @Token("'[^']*'") STRING,
              @Token(value = "\\\\n", skip = true) BREAK,
              @Token(value = ".", in = "RAW") ANY
            }
            """,
            UTF_8);
  }

  @Test
  void aTokenTakesOneLineWhateverItsText() throws IOException {
    assertThat(Run.output("tokens", lexer, input("if '\t\n\\\u001b'\né")))
        .isEqualTo("1:1\tIF\tif\n1:4\tSTRING\t'\\t\\n\\\\\\u001B'\n3:1\tNAME\té\n");
  }

  @Test
  void jsonHasAnObjectALine() throws IOException {
    assertThat(Run.output("tokens", "--json", lexer, input("\n '\"'")))
        .isEqualTo(
            """
            {"line":2,"column":2,"start":2,"end":5,"kind":"STRING","text":"'\\"'"}
            """);
  }

  @Test
  void skippedMatchesAndAModeCanBeAskedFor() throws IOException {
    assertThat(Run.output("tokens", "--skipped", lexer, input(" \n")))
        .isEqualTo("1:1\t(skipped)\t \n1:2\tBREAK\t\\n\n");
    assertThat(Run.output("tokens", "--mode", "RAW", lexer, input("if")))
        .isEqualTo("1:1\tANY\ti\n1:2\tANY\tf\n");
    assertThat(Run.refusal("tokens", "--mode", "raw", lexer, input(""))).contains("DEFAULT, RAW");
  }

  @Test
  void whyNamesWhatDecided() throws IOException {
    assertThat(Run.output("tokens", "--why", lexer, input("if a x ab")))
        .isEqualTo(
            """
            1:1\tIF\tif
            \tIF "if" matches "if" and wins.
            \tNAME /\\pL+/ matches "if", but the winner is a literal.
            1:4\tNAME\ta
            \tNAME /\\pL+/ matches "a" and wins.
            \tDIGIT /[0-9]|[a-f]/ matches "a", but the winner is declared first.
            1:6\tCROSS\tx
            \tCROSS /x|#/ matches "x" and wins.
            \tNAME /\\pL+/ matches "x", but the winner has a higher priority.
            1:8\tNAME\tab
            \tNAME /\\pL+/ matches "ab" and wins.
            \tDIGIT /[0-9]|[a-f]/ matches "a", but the winner is longer.
            """);
  }

  @Test
  void unmatchedTextGetsItsMessageAndTheScanGoesOn() throws IOException {
    Run run = Run.of("tokens", "--why", lexer, input("'zz"));

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("1:2\tNAME\tzz\n");
    assertThat(run.err()).containsMatch("in.txt:1:1: STRING starts here.*\\R'zz\\R\\^");
    assertThat(run.err()).contains("STRING /'[^']*'/ gets as far as \"'zz\".");
  }

  @Test
  void theEncodingIsTheMarksOrTheOptions() throws IOException {
    String expected = "1:1\tNAME\té\n";
    assertThat(Run.output("tokens", lexer, write("wide", "é", UTF_16))).isEqualTo(expected);
    String latin = write("latin", "é", ISO_8859_1);
    assertThat(Run.output("tokens", "--charset", "latin1", lexer, latin)).isEqualTo(expected);
    assertThat(Run.of("tokens", lexer, latin).exitCode()).isEqualTo(1);
  }

  @Test
  void specsAreLexersToo() throws IOException {
    String grammar = write("G.g4", "lexer grammar G;\nWORD: [a-z]+;\nS: ' ' -> skip;", UTF_8);
    String spec = write("s.flex", "%%\n%%\n[a-z]+ { return WORD; }\n\" \" {}\n", UTF_8);

    for (String each : new String[] {grammar, spec}) {
      assertThat(Run.output("tokens", each, input("a bc")))
          .isEqualTo("1:1\tWORD\ta\n1:3\tWORD\tbc\n");
    }
  }

  @Test
  void aLexerThatDoesNotCompileGetsTheProcessorsMessage() throws IOException {
    String bad =
        write("B.java", "@dev.munch.Lexer enum B {\n@dev.munch.Token(\"[z-a]\") A}", UTF_8);

    assertThat(Run.refusal("tokens", bad, input("")))
        .contains("B.java:2: error: A: this range runs backwards.");
    String typo =
        write("C.java", "@dev.munch.Lexer enum C {@dev.munch.Token(value=\"a\", x=1) A}", UTF_8);
    assertThat(Run.refusal("tokens", typo, input(""))).contains("cannot find symbol");
  }

  @Test
  void aJavaLexerMayHaveAnyNameAndAByteOrderMark() throws IOException {
    String source = "@dev.munch.Lexer public enum D {@dev.munch.Token(\"é\") A}";
    assertThat(Run.output("tokens", write("OLD.JAVA", source, UTF_16), input("é")))
        .isEqualTo("1:1\tA\té\n");
  }

  @Test
  void theCharsetIsAlsoThatOfALexerThatIsNotUtf8() throws IOException {
    String latin = write("latin", "é", ISO_8859_1);
    String grammar = "lexer grammar G;\nA: 'é';";
    write("Texts.java", "class Texts { static final String A = \"é\"; }", ISO_8859_1);
    String[] lexers = {
      write("G.g4", grammar, ISO_8859_1),
      write("s.flex", "%%\n%%\né { return A; }\n", ISO_8859_1),
      write("D.java", "@dev.munch.Lexer enum D {@dev.munch.Token(\"é\") A}", ISO_8859_1),
      write("E.java", "@dev.munch.Lexer enum E {@dev.munch.Token(Texts.A) A}", UTF_8)
    };

    for (String each : lexers) {
      assertThat(Run.refusal("tokens", each, latin)).contains("this is not UTF-8. Give");
      assertThat(Run.output("tokens", "--charset", "latin1", each, latin)).isEqualTo("1:1\tA\té\n");
    }
    assertThat(Run.output("tokens", "--charset", "latin1", write("G.g4", grammar, UTF_8), latin))
        .isEqualTo("1:1\tA\té\n");
  }

  @Test
  void theLexersWarningsComeFirst() throws IOException {
    String grammar = write("G.g4", "lexer grammar G;\nID: [a-z]+;\nIF: 'if';", UTF_8);
    Run run = Run.of("tokens", grammar, input("if"));

    assertThat(run.exitCode()).isEqualTo(0);
    assertThat(run.err()).contains("G.g4:3: warning: IF can never match");
  }

  @Test
  void aModeThatIsStillOpenIsShownAtItsOpenerAndAnErrorNamesItsMode() throws IOException {
    String grammar =
        write(
            "G.g4",
            """
            lexer grammar G;
            OPEN: '{' -> pushMode(CODE); NOTE: '<' -> more, pushMode(TAG); LF: '\\n';
            mode CODE; AGAIN: '{' -> pushMode(CODE); CLOSE: '}' -> popMode;
            mode TAG; END: '>' -> popMode;
            """,
            UTF_8);
    assertThat(Run.of("tokens", grammar, input("{{}}<>")).exitCode()).isEqualTo(0);

    Run open = Run.of("tokens", grammar, input("{}\n{{}"));
    assertThat(open.exitCode()).isEqualTo(1);
    assertThat(open.err())
        .matches(
            ".*in.txt:2:1: this pushes the mode CODE, which is still open.*\\R\\{\\{}\\R\\^\\R");

    assertThat(Run.of("tokens", grammar, input("{?}")).err()).contains(" (in mode CODE)\n");
    assertThat(Run.of("tokens", grammar, input("<?>")).err()).contains(" (in mode TAG)\n");
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    String deep = "(".repeat(30_000) + "'a'" + ")".repeat(30_000);
    String grammar = write("G.g4", "lexer grammar G; A: " + deep + ";", UTF_8);
    String spec = write("s.flex", "%%\n%%\n" + deep + " { return A; }\n", UTF_8);

    assertThat(Run.refusal("tokens", grammar, input(""))).contains("G.g4: a rule is nested");
    assertThat(Run.refusal("diff", spec, spec)).containsMatch("s.flex:.* nest");
  }

  private String input(String text) throws IOException {
    return write("in.txt", text, UTF_8);
  }

  private String write(String name, String text, Charset charset) throws IOException {
    return Files.write(directory.resolve(name), text.getBytes(charset)).toString();
  }
}

package dev.munch.importer;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.munch.cli.Run;
import dev.munch.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code import}, and the Java that it writes. */
class ImportTest {
  @TempDir Path directory;

  private String grammar(String text) throws IOException {
    return Files.writeString(directory.resolve("Any.g4"), text).toString();
  }

  private static List<String> messagesOfJavac(String name, String java) {
    return Javac.messages(Javac.compile(List.of(Javac.file(name, java))));
  }

  @Test
  void theEnumKeepsNamesOrderDefinitionsAndComments() throws IOException {
    String file =
        grammar(
            """
            /*
             * Words.
             */
            lexer grammar WordsLexer;
            options { language = Go; }
            // Wins over IF.
            WORD : LETTER+ ;
            IF : 'if' ; // Never seen.
            NOTE : '#' WORD? -> channel(HIDDEN) ;
            /** Not all of them. */
            fragment LETTER : 'a'..'z' | '_' ;
            """);
    assertThat(Run.output("import", file, "--package", "p"))
        .isEqualTo(
            """
            // Words.

            package p;

            import dev.munch.Define;
            import dev.munch.Lexer;
            import dev.munch.Token;

            @Define(name = "WORD", regex = "{LETTER}+")
            // Not all of them.
            @Define(name = "LETTER", regex = "[_a-z]")
            @Lexer
            public enum WordsToken {
              // Wins over IF.
              @Token(value = "{WORD}", priority = 1) WORD,

              // Never seen.
              @SuppressWarnings("munch:unreachable")
              @Token(literal = "if")
              IF,

              @Token("#{WORD}?") NOTE;

              /** Returns ANTLR's number for the token's channel: 0 is the parser's, and 1 is hidden. */
              public int channel() {
                return switch (this) {
                  case NOTE -> 1;
                  default -> 0;
                };
              }
            }
            """);
  }

  @Test
  void textStaysTextAndTheEnumCompilesQuietly() throws IOException {
    String file =
        grammar(
            """
            lexer grammar L;
            // \\u000A } */ \\\\u0022 C:\\users \u2028 $L
            A : '\\\\u0041"*/' {"\\u"; /* */} ;
            Token : [A-z] '/*' .* '*/' ;
            Größe : 'é' Maß '\\uD800' ;
            fragment Maß : [&\\-\\]^[] ;
            fragment UNUSED : 'x' ;
            mode class;
            B : '%s' ;
            """
                .formatted("long\\\\".repeat(40)));
    Run run = Run.of("import", file, "--name", "Token");
    assertThat(messagesOfJavac("Token", run.out())).isEmpty();
    assertThat(run.out()).contains("@dev.munch.Token(literal = \"\\\\u0041\\\"*/\")");
  }

  @Test
  void whatIsNotCarriedOverIsListedTwiceAndTheStatusSaysSo() throws IOException {
    String file = grammar("lexer grammar L;\nA : 'a' { go(); } ;");
    Path output = directory.resolve("Named.java");
    Run run = Run.of("import", file, "-o", output.toString());
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err().strip())
        .isEqualTo(file + ":2: not carried over: the action { go(); } of A.");
    assertThat(Files.readString(output)).contains("// - Any.g4:2: the action { go(); } of A.\n");
    assertThat(Files.readString(output)).contains("public enum Named {");
  }

  @Test
  void aRuleThatTheProcessorRefusesIsLeftOutAndListed() throws IOException {
    Run run =
        Run.of(
            "import",
            grammar(
                "lexer grammar L;\nX : 'x' ;\nA : -> mode(M) ;\nmode M; B : -> mode(DEFAULT_MODE) ; Y : 'y' ;"));
    assertThat(run.err()).contains("Any.g4:3: not carried over: a rule that Munch refuses.");
    assertThat(messagesOfJavac("LToken", run.out())).isEmpty();
  }

  @Test
  void filesAreReadAsWindowsSavesThem() throws IOException {
    String text = "lexer grammar L; // é\nA : 'é' ;\n";
    String file = grammar(text);
    String expected = Run.output("import", file);
    Files.writeString(Path.of(file), "\uFEFF" + text.replace("\n", "\r\n"), UTF_16LE);
    assertThat(Run.output("import", file)).isEqualTo(expected);
    Files.writeString(Path.of(file), text, ISO_8859_1);
    assertThat(Run.refusal("import", file)).contains("Any.g4:1: this is not UTF-8.");
    assertThat(Run.output("import", file, "--charset", "latin1")).isEqualTo(expected);
  }

  @Test
  void anAntlrDropInIsRefusedWithTheWayToAccelerate() throws IOException {
    assertThat(Run.refusal("import", grammar("lexer grammar L; A : 'a' ;"), "--drop-in"))
        .contains("@dev.munch.Accelerate(");
  }

  @Test
  void importsAndAVocabularyAreFoundInALibrary() throws IOException {
    Path library = Files.createDirectory(directory.resolve("lib"));
    Files.writeString(library.resolve("Part.g4"), "lexer grammar Part; B : 'b' ;");
    Files.writeString(library.resolve("Types.tokens"), "OTHER=7\n");
    String file =
        grammar(
            "lexer grammar L; options { tokenVocab = Types; } import Part; A : 'a' -> type(OTHER) ;");

    assertThat(Run.output("import", file, "--lib", library.toString()))
        .containsMatch("(?s)\"b\"\\) B.*\"a\"\\) OTHER");
    assertThat(Run.refusal("import", file, "--lib", "nowhere")).contains("no such directory");
  }

  @Test
  void badInputIsRefusedAndLosesNothing() throws IOException {
    Path output = Files.writeString(directory.resolve("T.java"), "kept");
    assertThat(Run.refusal("import", grammar(""), "-o", output.toString()))
        .contains("Any.g4:1: this file is empty.");
    assertThat(Files.readString(output)).isEqualTo("kept");
    assertThat(
            Run.refusal("import", grammar("parser grammar P; options { tokenVocab = L; } r : A ;")))
        .contains("Import its lexer, L.g4.");
    assertThat(Run.refusal("import", grammar("lexer grammar L; fragment A : 'a' ;")))
        .contains("only fragments");
    String deep = "(".repeat(20_000) + "'a'" + ")".repeat(20_000);
    assertThat(Run.refusal("import", grammar("lexer grammar L; A : " + deep + " ;")))
        .contains("nested too deeply");

    String file = grammar("lexer grammar L; A : 'a' ;");
    assertThat(Run.refusal("import", file, "-o", file)).contains("this is the input");
    assertThat(Run.refusal("import", file, "--name", "enum")).contains("cannot name a Java type");
    assertThat(Run.refusal("import", file, "--package", "a..b")).contains("is no package name");
    assertThat(Run.refusal("import", "missing.g4")).contains("missing.g4: no such file");
    assertThat(Run.refusal("import", output.toString())).contains("must end in .g4");
  }
}

package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.munch.Lexer;
import dev.munch.testing.Javac;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules and definitions that come from another mode, another type or a class file. */
class SharingTest {
  /** Returns the tokens of a text by the lexer T, which must compile without a word. */
  private static String scan(String source, String text) throws ReflectiveOperationException {
    String check =
        "class Check { static Object run() {"
            + " return dev.munch.testing.Lexers.drain(TScanner.of(\"%s\")); } }";
    return Javac.run(Javac.compile(source + check.formatted(text)), "p.Check");
  }

  @Test
  void aModeInheritsThroughOthersAndGetsTheSkipRules() throws Exception {
    String source =
        """
        @Inherit(mode = "INNER", from = "PLAIN") @Inherit(mode = "PLAIN", from = "DEFAULT")
        @Lexer(skip = " ") enum T {
          @Token("[a-z]+") NAME,
          @Token(literal = "[", push = "INNER") OPEN,
          @Token(literal = "]", in = "INNER", pop = true) CLOSE,
          @SuppressWarnings("munch:unreachable") @Token("[a-f]+") HEX }
        """;
    assertThat(scan(source, "[x [f]] ]"))
        .isEqualTo("OPEN([) NAME(x) OPEN([) NAME(f) CLOSE(]) CLOSE(]) !1:9");
  }

  @Test
  void definitionsComeFromListedTypesAndFromThoseThatTheyList() throws Exception {
    String source =
        """
        @Define(name = "DIGIT", regex = "[0-9]") @Define(name = "SPARE", regex = "_") class Basic {}
        @Define(name = "INT", regex = "{DIGIT}+")
        @Lexer(definitions = Basic.class) enum Other { @Token("{INT}") N }
        @Lexer(definitions = {Other.class, Basic.class}) enum T { @Token("-{INT}") NEGATIVE }
        """;
    assertThat(scan(source, "-12-3")).isEqualTo("NEGATIVE(-12) NEGATIVE(-3)");
  }

  @Test
  void aDefinitionThatIsOneClassStandsInAClass() throws Exception {
    String source =
        """
        @Define(name = "hex", regex = "[a-f{digit}]")
        @Define(name = "digit", regex = "([0-4])|{high}")
        @Define(name = "high", regex = "[4-9]", except = "7")
        @Lexer(skip = " ") enum T {
          @Token("#[{hex}-]+") HEX,
          @Token(value = "![^!{hex}]+", ignoreCase = true) OTHER,
          @Token("%[{hex}&&[^{digit}]]+") LETTERS,
          @Token(value = "<", until = "[>{digit}]") TAG,
          @Token("&[\\\\{hex}]+") BRACES,
          @Unmatched BAD }
        """;
    assertThat(scan(source, "#0a-97 !x{7}A %af1 <x5 &{hex}"))
        .isEqualTo(
            "HEX(#0a-9) BAD(7) OTHER(!x{7}) BAD(A) LETTERS(%af) BAD(1) TAG(<x5) BRACES(&{hex})");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "void name()                          ; name can never match: word wins ; WORD(a)",
        "int name()                           ; token word, which clashes with name ; NAME(a)",
        "void word(String text)               ; token word, which clashes with word ; WORD(a)",
        "void word(), @Unmatched void other() ; token bad, which clashes with other ; WORD(a)"
      })
  void aClashWithALexerThatIsExtendedIsOnlyAWarning(String own, String warning, String tokens)
      throws Exception {
    String source =
        "@Lexer interface Base { @Token(\"[a-z]+\") void word(); @Unmatched void bad(); }"
            + " %s @Lexer interface T extends Base { @Token(\"[a-z]+\") %s; }";
    String members = own.replace(',', ';');
    Compilation warned = Javac.compile(source.formatted("", members));
    assertThat(warned.errors()).isEmpty();
    assertThat(String.join("\n", Javac.messages(warned))).contains(warning);
    assertThat(scan(source.formatted("@SuppressWarnings(\"munch:inherited-clash\")", members), "a"))
        .isEqualTo(tokens);
  }

  @Test
  void inheritedMethodsComeFirstAndKeepTheirRulesUnlessOverriddenByAToken() throws Exception {
    String source =
        """
        @Define(name = "N", regex = "[0-9]+") interface Top<R, X extends Exception> {
          @Token("{N}") R number(int value) throws X;
          @Token("-") R sign();
          @Token("!") R bang();
        }
        interface Left<R> extends Top<R, java.io.IOException> { @Token("[+]") R sign(); }
        interface Right<R> extends Top<R, java.io.IOException> {}
        @Lexer interface T extends Left<String>, Right<String> {
          @Token("[0-9a-z]+") default String word(String text) { return text; }
          default String number(int value) { return "#" + value; }
          default String bang() { return "bang"; }
        }
        class Check {
          static Object run() throws java.io.IOException {
            TScanner scanner = TScanner.of("07+7a!");
            T handler = () -> "plus";
            String all = java.util.List.of(TKind.values()).toString();
            while (scanner.next() != null) {
              all += " " + scanner.accept(handler);
            }
            return all + " " + TScanner.of("-").find();
          }
        }
        """;
    assertThat(Javac.run(Javac.compile(source), "p.Check"))
        .isEqualTo("[NUMBER, BANG, SIGN, WORD] #7 plus 7a bang null");
  }

  @Test
  void aFaultInSharedSourceIsReportedWhereItStands() {
    String source =
        """
        @Define(name = "A", regex = "(") class Common {}
        interface Base { @Token("[z-a]") void x(); }
        @Lexer(definitions = Common.class) interface T extends Base { @Token("{A}") void y(); }
        """;
    assertThat(Javac.messages(Javac.compile(source)).stream().map(m -> m.substring(0, 5)).toList())
        .containsExactly("1: {A", "2: x:");
  }

  @Test
  void aFaultInAClassFileIsReportedOnTheLexer(@TempDir Path classes) throws Exception {
    Compilation library =
        Javac.compile(
            """
            @Define(name = "A", regex = "[A-z]") @Define(name = "B", regex = "b") class Common {}
            interface Base { @Token("{B}+") void many(); @Token("{B}") void one(); }
            """);
    Files.createDirectory(classes.resolve("p"));
    for (JavaFileObject file : library.generatedFiles()) {
      try (InputStream in = file.openInputStream()) {
        Files.copy(in, classes.resolve("p").resolve(new File(file.getName()).getName()));
      }
    }
    File runtime =
        new File(Lexer.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Compiler compiler = Compiler.javac().withClasspath(List.of(classes.toFile(), runtime));
    String source =
        "package p; %s\n@dev.munch.Lexer(\ndefinitions = Common.class) interface T extends Base {}";

    List<String> messages =
        Javac.messages(
            compiler
                .withProcessors(new MunchProcessor())
                .compile(Javac.file("p.T", source.formatted(""))));
    assertThat(messages.stream().map(m -> m.substring(0, 17)).toList())
        .containsExactly("3: {A}: the range", "2: one can never ");

    String suppression = "@SuppressWarnings({\"munch:unreachable\", \"munch:suspicious-range\"})";
    assertThat(
            Javac.messages(
                compiler
                    .withProcessors(new MunchProcessor())
                    .compile(Javac.file("p.T", source.formatted(suppression)))))
        .isEmpty();
  }
}

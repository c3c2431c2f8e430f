package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles lexers under the strictest options, and runs their scanners. */
class GenerationTest {
  /**
   * The lexers here share a file with other classes, which javac warns of wherever they are used.
   */
  private static final String[] STRICT = {
    "-Xlint:all,-auxiliaryclass", "-Werror", "-Xdoclint:all,-missing"
  };

  private static String run(String lexer, String body) throws ReflectiveOperationException {
    String check = " class Check {  static Object run() throws Exception { " + body + " } }";
    return Javac.run(Javac.compile(lexer + check, STRICT), "p.Check");
  }

  private static String tokens(String lexer, String input) throws ReflectiveOperationException {
    return run(
        lexer,
        "return dev.munch.testing.Lexers.drain(TScanner.of(" + Notation.quote(input) + "));");
  }

  @Test
  void tiesGoToPriorityThenLiteralThenOrder() throws Exception {
    String lexer =
        """
        @Lexer(skip = " +") enum T {
          @Token("[0-9a-f]+") HEX, @Token("[a-z]+") WORD, @Token(literal = "add") ADD, MADE_UP,
          @Token(value = "b.d", priority = 1) BID, @Token(literal = "!") BANG, @Unmatched BAD }
        """;
    assertThat(tokens(lexer, "add adder fade bad!😀"))
        .isEqualTo("ADD(add) WORD(adder) HEX(fade) BID(bad) BANG(!) BAD(😀)");
  }

  @Test
  void definitionsAreGroupsAndTakeTheFlagsWhereTheyAreUsed() throws Exception {
    String lexer =
        """
        @Define(name = "SIGN", regex = "\\\\+|-") @Define(name = "GAP", regex = "x y")
        @Lexer(ignoreCase = true) enum T {
          @Token("(?x) {SIGN}? {GAP}") A, @Token(literal = "öl") OIL, @Token(literal = "q", ignoreCase = false) Q }
        """;
    assertThat(tokens(lexer, "+X yÖLqQ")).isEqualTo("A(+X y) OIL(ÖL) Q(q) !1:8");
  }

  @Test
  void ruleTextAndNamesStayText() throws Exception {
    String lexer =
        """
        @Lexer enum T { @Token(literal = "*/") A, @Token(literal = "$L$") B$, @Token(literal = "\\\\u") Ç,
          @Token(literal = "\\"\\n\\r\u202E") D, @Token(value = "@x <b>", except = "\\\\\\\\u", push = "ALL") E, @Token(value = "z", in = "ALL") F }
        """;
    assertThat(tokens(lexer, "*/$L$\\u\"\n\r\u202E@x <b>z"))
        .isEqualTo("A(*/) B$($L$) Ç(\\u) D(\"\n\r\u202E) E(@x <b>) F(z)");
    JavaFileObject scanner = Javac.compile(lexer).generatedSourceFile("p.TScanner").orElseThrow();
    assertThat(scanner.getCharContent(true).toString()).matches("[\\n -~]*+");
  }

  @Test
  void methodsGetTypedArguments() throws Exception {
    String lexer =
        """
        @Lexer(skip = " ") interface T<R, X extends Exception> {
          @Token("[0-9]+") R number(int i, long l, double d, java.math.BigInteger b, java.math.BigDecimal e) throws X;
          @Token("[a-z]+") R XMLName(String text, Lexeme<TKind> token);
          @EndOfInput R end();
          void helper();
        }
        class Log implements T<String, RuntimeException> {
          String all = "";
          public String number(int i, long l, double d, java.math.BigInteger b, java.math.BigDecimal e) { return all += "" + i + l + d + b + e; }
          public String XMLName(String text, Lexeme<TKind> token) { return all += text + token.kind() + token.column(); }
          public String end() { return all += "."; }
          public void helper() {}
        }""";
    assertThat(
            run(lexer, "Log log = new Log(); TScanner.of(\"7 ab\").scanAll(log); return log.all;"))
        .isEqualTo("777.077abXML_NAME3.");
    assertThat(
            run(
                lexer,
                "try { TScanner.of(\" 2147483648\").scanAll(new Log()); return 0; } catch (LexException e) { return e.getMessage(); }"))
        .startsWith("1:2: \"2147483648\" is not a number in the range of int.");
  }

  @Test
  void recordsAreBuiltThroughNestedSealedInterfaces() throws Exception {
    String lexer =
        """
        @Lexer(skip = " ") sealed interface T {
          sealed interface Literal extends T {}
          @Token("[0-9e]+") record Real(double value) implements Literal {}
          @Token("[a-z]+") record Name(String text) implements T {}
          record MadeUp() implements T {}
        }
        @Token(literal = "+") record Plus() implements T {}""";
    String body =
        """
        TScanner s = TScanner.of("1e2 x + 1e999"); String all = java.util.Arrays.toString(TKind.values());
        try { while (s.next() != null) all += s.value(); } catch (LexException e) { all += e.column(); } return all;""";
    assertThat(run(lexer, body))
        .isEqualTo("[REAL, NAME, MADE_UP, PLUS]Real[value=100.0]Name[text=x]Plus[]9");
  }

  @Test
  void aParserSteersTheModes() throws Exception {
    String body =
        """
        TScanner s = TScanner.of("aaa"); String all = "" + s.next() + s.peek(); s.pushMode(TScanner.Mode.RAW);
        all += "" + s.mode() + s.next(); s.popMode(); return all + s.next();""";
    assertThat(
            run("@Lexer enum T { @Token(\"a\") A, @Token(value = \"a\", in = \"RAW\") B }", body))
        .isEqualTo("AARAWBA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Token",
        "Lexer",
        "Mode",
        "String",
        "Lexeme",
        "TokenScanner",
        "Path",
        "Integer",
        "SuppressWarnings"
      })
  void theUsersTypeMayHaveAnyName(String name) throws Exception {
    List<String> forms =
        List.of(
            "enum # { @dev.munch.Token(\"1\") A }",
            "interface # { @dev.munch.Token(\"1\") # a(int n, java.lang.String s); }",
            "sealed interface # { @dev.munch.Token(\"1\") record A(int n) implements # {} }");
    for (String prefix : List.of("", "p.")) {
      for (String form : forms) {
        String header = prefix.isEmpty() ? "" : "package p; ";
        String check =
            "class Check { static Object run() { return " + name + "Scanner.of(\"1\").next(); } }";
        Compilation compilation =
            Javac.compile(
                List.of(
                    Javac.file(
                        prefix + name, header + "@dev.munch.Lexer " + form.replace("#", name)),
                    Javac.file(prefix + "Check", header + check)),
                STRICT);
        assertThat(Javac.run(compilation, prefix + "Check")).isEqualTo("A");
      }
    }
  }

  @Test
  void aScannerIsAsVisibleAsItsLexerAndFullyDocumented() throws Exception {
    String source =
        """
        package p;
        /** Outer. */ public interface Outer {
          /** Calc. @param <R> result */ @Deprecated @dev.munch.Lexer interface Calc<R> { @dev.munch.Token("a") R a() throws java.io.IOException; }
          class Hidden { @dev.munch.Lexer(name = "Named") enum E { @dev.munch.Token("a") A } }
        }""";
    Compilation compilation =
        Javac.compile(
            List.of(Javac.file("p.Outer", source)), "-Xlint:all", "-Xdoclint:all/protected");
    assertThat(
            compilation.diagnostics().stream()
                .filter(d -> !d.getSource().getName().endsWith("Outer.java"))
                .toList())
        .isEmpty();
    Compilation quiet = Javac.compile(List.of(Javac.file("p.Outer", source)));
    assertThat(Javac.load(quiet, "p.Outer_CalcScanner").toGenericString())
        .startsWith("public final");
    assertThat(Javac.load(quiet, "p.Outer_CalcKind").toGenericString()).startsWith("public");
    assertThat(Javac.load(quiet, "p.Named").toGenericString()).startsWith("final");
  }

  @Test
  void tablesWorkPastSixteenBits() throws Exception {
    String lexer =
        "@Lexer(maxStates = 200_000) enum T { @Token(\"[ab]*a[ab]{16}\") X, @Token(\"[ab]\") ONE }";
    String body =
        "return TScanner.of(\"ba\" + \"b\".repeat(17)).stream().map(t -> t.kind() + \"@\" + t.end()).toList();";
    assertThat(run(lexer, body)).isEqualTo("[X@18, ONE@19]");
  }

  @Test
  void anAlternationOfTenThousandWordsIsOrdinary() throws Exception {
    Random random = new Random(11);
    List<String> words =
        Stream.generate(
                () -> random.ints(5, 'a', 'z' + 1).mapToObj(Character::toString).collect(joining()))
            .limit(10_000)
            .toList();
    String lexer =
        "@Lexer enum T { @Token(\""
            + String.join("|", words)
            + "\") KNOWN, @Token(\"\\\\p{L}+\") OTHER, @Token(\" \") GAP }";
    String input = String.join(" ", words.subList(9000, 10_000));
    assertThat(tokens(lexer, input + "s"))
        .isEqualTo(
            ("KNOWN(" + input.replace(" ", ") GAP( ) KNOWN(") + "s)")
                .replaceAll("KNOWN(\\(\\w{6})", "OTHER$1"));
  }

  @Test
  void callsThatOutgrowOneMethodAreSplit() throws Exception {
    String numbers = IntStream.range(0, 40).mapToObj(i -> "int n" + i).collect(joining(", "));
    String methods =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    "@Token(literal = \"%1$s\") default R k%1$s(%2$s) throws X { return of(n39 + %1$s); }"
                        .formatted(i, numbers))
            .collect(joining());
    String source =
        """
        @Lexer(skip = " ") interface T<R, X extends Exception> { R of(int sum); %s }
        class Check { static Object run() {
          TScanner scanner = TScanner.of("1 75 149"); String all = "";
          T<String, RuntimeException> handler = sum -> " " + sum;
          while (scanner.next() != null) all += scanner.accept(handler);
          return all; } }
        """;
    assertThat(Javac.run(Javac.compile(source.formatted(methods)), "p.Check"))
        .isEqualTo(" 2 150 298");
  }

  @Test
  void topLevelRecordsWithoutPermitsCountInSourceOrder() throws Exception {
    // javac 17 resolves Later first, because of the mention in the first line.
    String source =
        """
        abstract class User implements Comparable<Later.Inner> {}
        @Lexer sealed interface T {}
        @Token("[a-m]") record Early() implements T {}
        @Token("[h-z]") record Later() implements T { class Inner {} }
        class Check { static Object run() { return TScanner.of("h").next(); } }
        """;
    assertThat(Javac.run(Javac.compile(source), "p.Check")).isEqualTo("EARLY");
  }

  @Test
  void aRuleAndATypeMayComeFromALaterRound() throws Exception {
    Processor late =
        new AbstractProcessor() {
          private int round;

          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(
              Set<? extends TypeElement> annotations, RoundEnvironment environment) {
            if (round < 2) {
              String name = round++ == 0 ? "Early" : "Late";
              try (Writer out =
                  processingEnv.getFiler().createSourceFile("p." + name).openWriter()) {
                out.write(
                    "package p; class "
                        + name
                        + " { static final String RULE = \"[0-"
                        + round
                        + "]\"; static final int RANK = -1; }");
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
            return false;
          }
        };
    String source =
        """
        package p; import dev.munch.*;
        @Lexer(skip = {" ", Early.RULE}) enum T { @Token(value = Late.RULE, priority = Late.RANK) N, @Token("<error>") E }
        @Lexer interface U { @Token("u") java.util.List<Late> u(); }
        class Check { static Object run() { return dev.munch.testing.Lexers.drain(TScanner.of("2 1<error>")) + UScanner.of("u").next(); } }""";
    Compilation compilation =
        Compiler.javac()
            .withProcessors(late, new MunchProcessor())
            .compile(Javac.file("p.Source", source));
    assertThat(Javac.run(compilation, "p.Check")).isEqualTo("N(2) E(<error>)U");
  }
}

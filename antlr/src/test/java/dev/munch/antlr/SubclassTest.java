package dev.munch.antlr;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes that can be extended, and the errors for those that cannot. */
class SubclassTest {
  private static final String WORDS = "WORD : [a-z]+ ; SPACE : ' ' -> skip ;";

  private Build build;

  @BeforeEach
  void start(@TempDir Path directory) throws IOException {
    build = new Build(directory);
  }

  @Test
  void aLexerWithThousandsOfTokensIsReadFromItsClassFile() throws Exception {
    String keywords =
        IntStream.range(0, 2800).mapToObj("K%1$s : 'k%1$s' ;"::formatted).collect(joining("\n"));
    String source = build.antlr("Big", "@header { package lib; }" + keywords + WORDS);
    assertThat(source).contains("_serializedATNSegment1");
    build.file("lib.Big", source).compile();
    build.file("app.package-info", "@dev.munch.Accelerate(lib.Big.class) package app;").compile();
    assertAccelerates("app.FastBig", "lib.Big", "k7 k2799k28000 word");
  }

  @Test
  void theLexersOwnNamesDoNotClashWithThoseOfTheSubclass() throws Exception {
    build.accelerated(
        "Names",
        """
        @members { static class Transitions {} static class LexerAction {} int dev, org, mark; }
        TRANSITIONS : 'a' -> skip ; ACTIONS : 'b' ; Interval : 'c' ; CharStream : 'd' ;
        LexerATNSimulator : 'e' ; TableSimulator : 'f' ;
        """);
    build.compile();
    assertAccelerates("FastNames", "Names", "abcdef");
  }

  @Test
  void aSubclassKeepsItsConstructorsTypeVariablesAndAbstractness() throws Exception {
    build
        .source("Base", "abstract class Base extends Lexer { Base(CharStream in) { super(in); } }")
        .accelerated("Words", "options { superClass = Base; }" + WORDS)
        .source(
            "Mine",
            """
            @Accelerate(Mine.class)
            public abstract class Mine<T extends Number> extends Words {
              @SuppressWarnings("this-escape")
              public Mine(CharStream in) { super(in); setLine(7); }
              protected <E extends Exception> Mine(T t, E e, int... more) throws E { this(null); }
              private Mine() { this(null); }
            }""")
        .source(
            "Last",
            "public class Last extends FastMine<Long> { public Last(CharStream in) { super(in); } }")
        .compile();
    assertAccelerates("FastWords", "Words", "a b");
    Class<?> fast = build.load("FastMine");
    assertThat(Modifier.toString(fast.getModifiers())).isEqualTo("public abstract");
    assertThat(Stream.of(fast.getDeclaredConstructors()).map(c -> c.toGenericString()).toList())
        .containsExactly(
            "public FastMine(org.antlr.v4.runtime.CharStream)",
            "protected <E extends java.lang.Exception> FastMine(T,E,int...) throws E");
    Lexer last = build.lexer("Last", CharStreams.fromString("a"));
    assertThat(interpreterOf(last)).isEqualTo("TableSimulator");
    assertThat(last.nextToken().getLine()).isEqualTo(7);
  }

  @Test
  void aLexerKeepsAnInterpreterOfItsOwn() throws Exception {
    String members =
        """
        @members {
          class Tabs extends LexerATNSimulator {
            Tabs() { super(Own.this, _ATN, _decisionToDFA, _sharedContextCache); }
          }
          public Own(CharStream in, boolean tabs) { this(in); setInterpreter(new Tabs()); }
        }
        """;
    Class<?> fast = build.accelerated("Own", members + WORDS).compile().load("FastOwn");
    Object lexer = fast.getConstructor(CharStream.class, boolean.class).newInstance(null, true);
    assertThat(interpreterOf((Lexer) lexer)).isEqualTo("Tabs");
    assertAccelerates("FastOwn", "Own", "a b");
  }

  @Test
  void theTablesAreNotUsedOnceTheGrammarHasChanged() throws Exception {
    build.accelerated("Words", WORDS).compile();
    build.grammar("Words", "LETTER : [a-z] ;").compile();
    assertThat(build.lexer("FastWords", CharStreams.fromString("abc")).getAllTokens()).hasSize(3);
  }

  @Test
  void aLexerMayComeFromAnotherProcessor() throws Exception {
    String source = build.antlr("Late", WORDS);
    build.source("Use", "@Accelerate(Late.class) class Use {}").compile(new Generator(source));
    assertAccelerates("FastLate", "Late", "a b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String | | java.lang.String is not an ANTLR 4 lexer.
          int[]  | | int[] is not an ANTLR 4 lexer.
          Parser | | org.antlr.v4.runtime.Parser is not an ANTLR 4 lexer.
          Lexer  | | org.antlr.v4.runtime.Lexer has no constant _serializedATN.
          Absent | | cannot find symbol
          Use.L  | static final class L extends Words { L() { super(null); } } | Use.L cannot be extended.
          Use.L  | class L extends Words { L() { super(null); } }              | Use.L is an inner class.
          Use.L  | static class L extends Words { private L() { super(null); } } | Use.L has no constructor
          Use.L  | static class L extends Words { L() { super(null); } static final String _serializedATN = "\\3"; } | Put org.antlr:antlr4-runtime:4.
          """)
  void aClassThatCannotBeAcceleratedGetsOneErrorAtTheAnnotation(
      String type, String member, String message) throws Exception {
    String use = "\n\n@Accelerate(%s.class)\nclass Use { %s }";
    build.grammar("Words", WORDS).source("Use", use.formatted(type, member == null ? "" : member));
    List<String> messages = build.messages();
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).startsWith("3: ");
    assertThat(messages.get(0)).contains(message);
  }

  @Test
  void aSecondAnnotationForOneLexerIsAnError() throws Exception {
    build.accelerated("Words", WORDS).source("Again", "\n@Accelerate(Words.class) class Again {}");
    assertThat(String.join("\n", build.messages())).contains("2: Cannot write FastWords");
  }

  private void assertAccelerates(String fast, String plain, String text) throws Exception {
    Lexer lexer = build.lexer(fast, CharStreams.fromString(text));
    assertThat(interpreterOf(lexer)).isEqualTo("TableSimulator");
    assertThat(Trace.of(lexer, 100))
        .isEqualTo(Trace.of(build.lexer(plain, CharStreams.fromString(text)), 100));
  }

  private static String interpreterOf(Lexer lexer) {
    return lexer.getInterpreter().getClass().getSimpleName();
  }

  @SupportedAnnotationTypes("*")
  private static final class Generator extends AbstractProcessor {
    private final String source;
    private boolean written;

    Generator(String source) {
      this.source = source;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("Late").openWriter()) {
          out.write(source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}

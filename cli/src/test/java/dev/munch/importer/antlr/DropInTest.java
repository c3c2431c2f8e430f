package dev.munch.importer.antlr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.importer.DropIns;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.Javac;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaFileObject;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds drop-in classes to the classes that ANTLR generates. */
class DropInTest {
  private static final JavaFileObject BASE =
      Javac.file(
          "Base",
          """
          public abstract class Base extends org.antlr.v4.runtime.Lexer {
            boolean strict;
            Base(org.antlr.v4.runtime.CharStream input) { super(input); }
          }
          """);

  @TempDir Path directory;

  @Test
  void commandsModesAndErrorsAreAntlrs() throws Exception {
    compare(
        """
        tokens { EXTRA }
        channels { NOTES }
        AB : 'a' 'b'+ 'c' ;
        A : 'a' ;
        B : 'b' -> type(EXTRA) ;
        WIDE : '\\u{1F600}' -> channel(NOTES) ;
        SLASH : '\\\\\\'\\té' ;
        SPACE : [\\r\\n] -> skip ;
        OPEN : '"' -> more, pushMode(QUOTE) ;
        mode QUOTE;
        STRING : '"' -> popMode ;
        PART : ~["c] -> more ;
        """,
        "a",
        "b",
        "c",
        "\"",
        "\n",
        "\r",
        "😀",
        "\uFEFF");
  }

  @Test
  void membersActionsAndPredicatesRunAsTheyDid() throws Exception {
    compare(
        """
        options { superClass = Base; }
        @members { int depth; }
        FLIP : '!' { strict = !strict; } ;
        OPEN : '(' { setText("(" + ++depth + "@" + getCharPositionInLine()); } ;
        KEY : {strict}? 'aa' ;
        SHORT : 'a'+ {getText().length() < 3 && depth > 0}? ;
        HASH : {getCharPositionInLine() == 0}? '#' ;
        DOT : '.' {_input.LA(1) != '.'}? ;
        AFTER : {_input.LA(-1) == '.'}? 'a' { skip(); } ;
        OTHER : . ;
        """,
        "a",
        "!",
        "(",
        "#",
        ".",
        "\n");
  }

  @Test
  void placesAreAntlrsAfterAnActionHasMovedTheStream() throws Exception {
    compare(
        """
        BACK : '<' ~[<>]* '>' { _input.seek(_tokenStartCharIndex + 1); } ;
        ON : '+' { _input.seek(Math.min(_input.index() + 2, _input.size())); } ;
        LINES : [a\\n\\u{1F600}]+ ;
        OTHER : . ;
        """,
        "<",
        ">",
        "+",
        "a",
        "\n",
        "😀");
  }

  @Test
  void aCommentNestsAndALongAttemptFallsBack() throws Exception {
    compare(
        """
        COMMENT : '(' (COMMENT | ~[()])* ')' ;
        FAR : 'a'+ 'b' ;
        A : 'a' ;
        """,
        "(())",
        "(a()b)",
        "a",
        "a".repeat(70),
        "b");
  }

  /** Inside a comment ANTLR can take an opener for text, and else it falls back on a rival. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "C : '<' (C | .)*? '>' ;",
        "C : '(' (C | ~[()])* ')' ; OPEN : '(' ;",
        "C : '[' F ']' ; fragment F : '=' F '=' | '[' .*? ']' ; OPEN : '[' ;"
      })
  void anUnclosedBracketThatAntlrReadsOtherwiseIsNamed(String rules) throws Exception {
    DropIns result = DropIns.of(write(rules));

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.notes()).contains("L.g4:2: not carried over: how ANTLR reads an unclosed C");
  }

  @Test
  void aRuleThatIsRefusedIsNamedAndTheRestCompiles() throws Exception {
    Path file = write("A : 'a' -> mode(M) ;\nmode M;\nB : [ab]* 'a' " + "[ab] ".repeat(20) + ";");

    DropIns result = DropIns.of(file);

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.notes()).contains("L.g4:4: not carried over: a rule that Munch refuses.");
    Lexer lexer = lexer(Javac.load(Javac.compile(result.sources()), "L"), "a");
    assertThat(lexer.nextToken().getText()).isEqualTo("a");
  }

  private void compare(String rules, String... pieces) throws Exception {
    Path file = write(rules);
    Path generated = directory.resolve("generated");
    new Tool(new String[] {"-encoding", "UTF-8", "-o", generated.toString(), file.toString()})
        .processGrammarsOnCommandLine();
    DropIns result = DropIns.of(file);
    assertThat(result.notes()).isEmpty();
    Class<?> real = load(DropIns.sourcesIn(generated));
    Class<?> dropIn = load(result.sources());

    assertThat(constants(dropIn)).isEqualTo(constants(real));
    Lexer reused = lexer(dropIn, "");
    for (String text : Both.texts(5, pieces)) {
      List<String> expected = trace(lexer(real, text));
      assertWithMessage(Notation.quote(text)).that(trace(lexer(dropIn, text))).isEqualTo(expected);
      if (dropIn.getSuperclass() == Lexer.class) {
        reused.setInputStream(CharStreams.fromString(text));
        assertWithMessage(Notation.quote(text)).that(trace(reused)).isEqualTo(expected);
      }
    }
  }

  private static Class<?> load(List<JavaFileObject> sources) throws ClassNotFoundException {
    List<JavaFileObject> all = new ArrayList<>(sources);
    all.add(BASE);
    return Javac.load(Javac.compile(all), "L");
  }

  private static Lexer lexer(Class<?> type, String text) throws ReflectiveOperationException {
    return (Lexer) type.getConstructor(CharStream.class).newInstance(CharStreams.fromString(text));
  }

  private static Map<String, String> constants(Class<?> type) throws IllegalAccessException {
    Map<String, String> constants = new TreeMap<>();
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers())) {
        Object value = field.get(null);
        if (value instanceof Integer || value instanceof String[]) {
          constants.put(field.getName(), Arrays.deepToString(new Object[] {value}));
        }
      }
    }
    return constants;
  }

  private static List<String> trace(Lexer lexer) {
    List<String> trace = new ArrayList<>();
    lexer.removeErrorListeners();
    lexer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> by,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            trace.add(line + ":" + column + " " + message + " " + cause);
          }
        });
    lexer.getAllTokens().forEach(token -> trace.add(token.toString()));
    trace.add(lexer.getToken().toString());
    return trace;
  }

  private Path write(String rules) throws Exception {
    return Files.writeString(directory.resolve("L.g4"), "lexer grammar L;\n" + rules);
  }
}

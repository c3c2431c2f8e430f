package dev.munch.importer.antlr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.munch.TokenScanner;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each row of the manual's tables to the command and to ANTLR itself. */
class MigrationPageTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern LITERAL = Pattern.compile("'([^'\\\\ ]+)'");

  /** The code in the two cells of a row. */
  record Row(List<String> antlr, List<String> munch) {
    String rules() {
      return String.join("\n", antlr);
    }

    /** Returns texts made of the row's literals, and of a few characters that it does not name. */
    List<String> texts() {
      List<String> own =
          LITERAL.matcher(rules()).results().map(literal -> literal.group(1)).distinct().toList();
      Stream<String> all =
          Stream.concat(own.stream(), Stream.of("x", "K", "\u212A", "7", "\n", "😀"));
      return Stream.concat(
              Both.texts(3, all.toArray(String[]::new)).stream(),
              Both.texts(own.size() > 3 ? 4 : 5, own.toArray(String[]::new)).stream())
          .toList();
    }
  }

  @TempDir Path directory;

  static List<Row> carriedOver() throws IOException {
    return table("What the command writes");
  }

  private static List<Row> table(String heading) throws IOException {
    List<Row> rows =
        Files.readString(Path.of("../docs/from-antlr.md"))
            .split("## " + heading + "\n", -1)[1]
            .lines()
            .dropWhile(line -> !line.startsWith("|-"))
            .skip(1)
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.split("(?<!\\\\)\\|", -1))
            .map(cells -> new Row(code(cells[1]), code(cells[2])))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> code(String cell) {
    return CODE.matcher(cell.replace("\\|", "|")).results().map(code -> code.group(1)).toList();
  }

  @ParameterizedTest
  @MethodSource("carriedOver")
  void theCommandWritesWhatARowSaysAndThatGivesAntlrsTokens(Row row) throws IOException {
    Both both = Both.of(directory, row.rules());
    assertThat(both.notes()).isEmpty();
    String java = both.java().replaceAll("\\s+", " ").replace("( ", "(");
    assertThat(row.munch()).isNotEmpty();
    row.munch().forEach(assertThat(java)::contains);
    boolean nests = row.munch().toString().contains("followedBy");
    both.assertAgreeOn(
        row.texts().stream().filter(text -> !nests || !both.munch(text).contains("!")).toList());
  }

  /** These rows hold Java, so they need the lexers that ANTLR generates. */
  @Test
  void theAssertionsForPredicatesGiveAntlrsTokens() throws Exception {
    List<Row> rows = table("Predicates and actions");
    List<JavaFileObject> sources = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Path grammar = directory.resolve("L" + i + ".g4");
      Files.writeString(
          grammar, "lexer grammar L%s; %s ANY : . ;".formatted(i, rows.get(i).rules()));
      new Tool(new String[] {"-Xexact-output-dir", "-o", directory.toString(), grammar.toString()})
          .processGrammarsOnCommandLine();
      sources.add(Javac.file("L" + i, Files.readString(directory.resolve("L" + i + ".java"))));
      String constants = String.join(", ", rows.get(i).munch()) + ", @Token(\"(?s).\") ANY";
      sources.add(
          Javac.file(
              "T" + i,
              "import dev.munch.*; @Lexer public enum T%s { %s }".formatted(i, constants)));
    }
    Compilation compilation = Javac.compile(sources);
    for (int i = 0; i < rows.size(); i++) {
      Lexer lexer =
          (Lexer)
              Javac.load(compilation, "L" + i)
                  .getConstructor(CharStream.class)
                  .newInstance(CharStreams.fromString(""));
      TokenScanner<?> scanner =
          (TokenScanner<?>)
              Javac.load(compilation, "T" + i + "Scanner")
                  .getMethod("of", CharSequence.class)
                  .invoke(null, "");
      for (String text : rows.get(i).texts()) {
        scanner.reset(text);
        assertWithMessage("%s on %s", rows.get(i), text)
            .that(Both.tokens(scanner, Enum::name))
            .isEqualTo(
                Both.tokens(
                    lexer, text, token -> lexer.getVocabulary().getSymbolicName(token.getType())));
      }
    }
  }

  @Test
  void placesAndErrorsDifferAsThePageSays() throws IOException {
    Both both = Both.of(directory, "A : 'abc' ; B : [b\\r\\u{1F600}\\uFEFF] ;");
    String text = "😀\rb";
    Token third = both.antlrOn(text).getAllTokens().get(2);
    assertThat(
            List.of(
                third.getStartIndex(),
                third.getStopIndex(),
                third.getLine(),
                third.getCharPositionInLine()))
        .containsExactly(2, 2, 1, 2)
        .inOrder();
    var own = both.munchOn(text).stream().toList().get(2);
    assertThat(List.of((int) own.start(), (int) own.end(), own.line(), own.column()))
        .containsExactly(3, 4, 2, 1)
        .inOrder();

    assertThat(both.antlr("\uFEFFb")).hasSize(2);
    assertThat(both.munch("\uFEFFb")).hasSize(1);

    Lexer recovering = both.antlrOn("abb");
    recovering.removeErrorListeners();
    assertThat(recovering.getAllTokens()).isEmpty();
    assertThat(Lexers.drain(both.munchOn("abb"))).isEqualTo("!1:1 B(b) B(b)");

    Both unfinished = Both.of(directory, "A : 'a' -> more ; B : 'b' ;");
    assertThat(unfinished.antlrOn("a").getAllTokens()).isEmpty();
    assertThat(unfinished.munch("a")).containsExactly("!");

    Both atEnd = Both.of(directory, "B : 'b' | EOF ;");
    assertThat(atEnd.antlr("")).containsExactly("B/0()");
    assertThat(atEnd.munch("")).isEmpty();
  }
}

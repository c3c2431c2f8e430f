package dev.munch.importer.jflex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.importer.Enums;
import dev.munch.io.SourceFiles;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.Javac;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the manual says about JFlex to JFlex. */
class MigrationPageTest {
  /** Texts on which the obvious translation of some row goes wrong. */
  private static final List<String> TRAPS =
      List.of("a--x--b a---b", "aab\naa\r\naa", "\fa\r\n", "İF ıf ſelect 0XA 0Xa", "/*/ */ */");

  @TempDir Path directory;
  private String page = "";

  @BeforeEach
  void readThePage() throws Exception {
    page = Files.readString(Path.of("../docs/from-jflex.md")).replace("\r", "");
  }

  @Test
  void theExampleIsWhatTheCommandWrites() throws Exception {
    Path file = Files.writeString(directory.resolve("Settings.flex"), between("```flex\n", "```"));
    String java =
        Enums.source(JFlexReader.read(file, new SourceFiles(null, List.of())), "Settings");
    assertThat(java.replaceAll("import .*\n+", "")).isEqualTo(between("```imported\n", "```"));
  }

  /** Each row competes with two more rules, which show how far its match counts. */
  @Test
  void eachRuleMatchesWhatItsCounterpartDoes() throws Exception {
    List<String> rows =
        between("### Rules\n", "\n### ").lines().filter(l -> l.startsWith("| `")).toList();
    assertThat(rows.size()).isGreaterThan(20);
    Scanners scanners = new Scanners();
    List<RealJFlex> reals = new ArrayList<>();
    for (String row : rows) {
      String[] cells = row.split("(?<!\\\\)\\|", -1);
      List<String> jflex = code(cells[1]);
      List<String> munch = code(cells[2]);
      String spec =
          "%%%%\n%s\n%%%%\n[a][a][b] { return \"B\"; }\n%s { return \"A\"; }\n[^] { return \"C\"; }\n"
              .formatted(jflex.size() > 1 ? jflex.get(0) : "", jflex.get(jflex.size() - 1));
      int n = reals.size();
      reals.add(RealJFlex.of(Files.writeString(directory.resolve("t.flex"), spec), "Real" + n));
      scanners.add("Real" + n, reals.get(n).source());
      scanners.add(
          "Row" + n,
          """
          import dev.munch.*;
          @SuppressWarnings("munch:unreachable") %s @Lexer public enum Row%s {
            @Token(literal = "aab") B, %s A, @Token("(?s).") C
          }"""
              .formatted(munch.size() > 1 ? munch.get(0) : "", n, munch.get(munch.size() - 1)));
    }
    scanners.compile();
    for (int n = 0; n < rows.size(); n++) {
      List<String> texts = new ArrayList<>(TRAPS);
      texts.addAll(reals.get(n).texts(Spec.INITIAL, 20, new Random(n)));
      texts.add(reals.get(n).edgesOfClasses());
      for (String text : texts) {
        assertWithMessage("%s on %s", rows.get(n), Notation.quote(Notation.abbreviate(text, 50)))
            .that(drain(scanners.munch("Row" + n, text)))
            .isEqualTo(drain(scanners.jflex("Real" + n, List.of(), text)));
      }
    }
  }

  @Test
  void eachCallOfTheScannerDoesWhatItsCounterpartDoes() throws Exception {
    String spec =
        """
        %%
        %line %column
        %xstate S
        %{
          String show() throws java.io.IOException {
            return yylex() + " " + yytext() + " " + yylength() + " " + yycharat(0) + " " + yychar
                + " " + (yyline + 1) + ":" + (yycolumn + 1) + " " + (yystate() == S) + ", ";
          }
        %}
        %%
        [a-z]+ { return "WORD"; }
        \\r|\\n|" " { }
        <S> [a-z] { return "LETTER"; }
        """;
    String check =
        """
        import dev.munch.*;
        import java.io.*;
        @Lexer(skip = "[\\r\\n ]") enum T {
          @Token("[a-z]+") WORD, @Token(value = "[a-z]", in = "S") LETTER
        }
        class Check {
          static String show(TScanner s) {
            return s.next() + " " + s.text() + " " + s.length() + " " + (char) s.charAt(0) + " "
                + s.start() + " " + s.line() + ":" + s.column() + " " + (s.mode() == TScanner.Mode.S)
                + ", ";
          }
          static Reader text() { return new StringReader("ab\\r\\n\\r cde?"); }
          static Object run() throws IOException {
            Real j = new Real(text());
            String expected = j.show() + j.show();
            j.yypushback(2);
            j.yybegin(Real.S);
            expected += j.show() + j.show();
            try { j.yylex(); } catch (Error e) { expected += "unmatched, "; }
            j.yyreset(text());
            expected += j.show();
            j.yyclose();

            TScanner m = TScanner.of(text());
            String actual = show(m) + show(m);
            m.pushBack(2);
            m.setMode(TScanner.Mode.S);
            actual += show(m) + show(m);
            try { m.next(); } catch (LexException e) { actual += "unmatched, "; }
            m.reset(text());
            actual += show(m);
            m.close();
            return expected + "\\n" + actual;
          }
        }
        """;
    String real =
        RealJFlex.of(Files.writeString(directory.resolve("t.flex"), spec), "Real").source();
    var compiled = Javac.compile(List.of(Javac.file("Real", real), Javac.file("Check", check)));
    List<String> results = Javac.run(compiled, "Check").lines().toList();
    assertThat(results.get(0)).contains("LETTER e 1 e 8 3:4 true, unmatched, WORD ab");
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void theTokensDifferWhereThePageSaysSo() throws Exception {
    String rules =
        """
        %%
        %%
        "\\U01F600" / cc { return "PAIR"; }
        a+ |
        b / c { return "SHARED"; }
        d* { return "D"; }
        """;
    Path file = Files.writeString(directory.resolve("t.flex"), rules);
    Scanners scanners = new Scanners();
    scanners.add("Real", RealJFlex.of(file, "Real").source());
    scanners.add("Imported", JFlexReader.read(file, new SourceFiles(null, List.of())));
    scanners.compile();
    List<String> firstTokens = new ArrayList<>();
    for (String text : List.of("?", "😀cc", "aaa", "\uFEFFd")) {
      Scanners.Run real = scanners.jflex("Real", List.of(), text);
      Scanners.Run imported = scanners.munch("Imported", text);
      String kind = imported.next();
      String ours = kind.equals(Scanners.UNMATCHED) ? kind : imported.text();
      firstTokens.add(real.next() + "(" + real.text() + ") " + ours);
    }
    assertThat(firstTokens)
        .containsExactly("D() !", "PAIR(😀c) 😀", "SHARED(a) aaa", "D() d")
        .inOrder();
  }

  private static List<String> drain(Scanners.Run run) throws ReflectiveOperationException {
    List<String> tokens = new ArrayList<>();
    for (String kind = run.next(); !kind.equals("null"); kind = run.next()) {
      tokens.add(kind + "(" + run.text() + ")");
    }
    return tokens;
  }

  private static List<String> code(String cell) {
    return Pattern.compile("`([^`]*)`")
        .matcher(cell.replace("\\|", "|"))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private String between(String start, String end) {
    int from = page.indexOf(start) + start.length();
    return page.substring(from, page.indexOf(end, from));
  }
}

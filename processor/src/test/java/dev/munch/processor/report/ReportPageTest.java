package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.util.regex.Matcher.quoteReplacement;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportPageTest {
  private static final String SPACED = "@Lexer(skip = \"\\\\s+\") enum T { %s }";

  @Test
  void thePageTellsSizesErrorsAndOverlaps() throws IOException {
    String source =
        "@Lexer enum T { @Token(\"[a-z]+\") WORD, @Token(literal = \"if\") IF, @Token(\"<[a-z]>\") TAG }";
    String page = page(source);
    assertThat(textOf(page)).contains("Rules 3 NFA states 12 DFA states 7 Minimal DFA states 7 ");
    assertThat(rows(page))
        .containsExactly(
            "\"[0]\" No rule ever matches at [^<a-z]",
            "\"[<]\" No rule matches here.",
            "\"[if]\" 2. IF \"if\" 1. WORD [a-z]+ the winner is a literal");
    assertThat(page).doesNotContain("not proved");
    assertThat(page).doesNotContainMatch("https?:|src=|href=\"[^#]");
  }

  @Test
  void anErrorIsShownOnlyWhereATokenCanStart() throws IOException {
    String rules =
        """
        @Token("\\\\b(if|else)\\\\b") KEY, @Token("\\\\b[a-z_]\\\\w*\\\\b") NAME, @Token("\\\\b\\\\d+\\\\b") INT""";
    List<String> rows = rows(page(SPACED.formatted(rules)));
    assertThat(rows.stream().filter(row -> row.endsWith("No rule matches here.")).toList())
        .containsExactly("\"[0]a\" No rule matches here.");
  }

  @Test
  void anOverlapIsShownWhereATokenCanStart() throws IOException {
    String rules =
        """
        @Token("^[a-z]+") LABEL, @Token("mov|add") OPCODE, @Token("[a-z]+") NAME""";
    assertThat(rows(page(SPACED.formatted(rules))))
        .contains("\" [add]\" 3. OPCODE mov|add 4. NAME [a-z]+ the winner is declared first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          @Token(literal = "<", until = ">") A; "[<]" The closer never comes: 1. A "<" until ">"
          @Token(value = "ab", recover = "a") A; "[a]" The token is botched: 1. A's recover a
          @Token(literal = ")", pop = true) A; "[)]" There is no mode to pop: 1. A ")" pop
          @Token(value = "a", more = true) A; "[a]" The input ends before the token does: 1. A a more
          """)
  void aRuleThatMatchesCanStillEndInAnError(String rule, String row) throws IOException {
    String page = page("@Lexer enum T { " + rule + " }");
    assertThat(rows(page)).contains(row);
  }

  @Test
  void onlyAProofSaysThatNoTextIsAnError() throws IOException {
    String source =
        """
        @Lexer enum T { @Token(literal = "#", until = "$") COMMENT, @Token("[^#]") REST }""";
    assertThat(page(source)).contains("No text is an error.");
    // An "a" after an "a" has no match, but no token can start there.
    String unproved =
        page(
            """
            @Lexer enum T { @Token("(?<!a)a+") A, @Token("[^a]") REST }""");
    assertThat(unproved).doesNotContain("No text is an error.");
    assertThat(unproved).contains("No example was found, but it is not proved");
  }

  @Test
  void anOpenerOverlapsALongerOneAndItsCloserIsDrawn() throws IOException {
    String rules =
        """
        @Token(literal = "/*", until = "\\\\*/") PLAIN, @Token(literal = "/**", until = "\\\\*/") DOC""";
    String page = page(SPACED.formatted(rules));
    assertThat(rows(page).get(rows(page).size() - 1))
        .matches("\"\\[/\\*\\* \\*/]\" 3. DOC .* 2. PLAIN .* longer than the loser's opener");
    assertThat(textOf(page)).containsMatch("until this automaton accepts: .*\\[\\^\\*/]");
  }

  @Test
  void aRowTellsTheRulesOfOneKindApart() throws IOException {
    String source =
        """
        @Lexer enum T { @Token(value = "a", followedBy = "b") @Token("a") A, @Token("b") B }""";
    assertThat(rows(page(source)))
        .contains("\"[a]b\" 1. A a followedBy \"b\" 2. A a the winner is longer with its context");
  }

  @Test
  void anInputLeadsIntoItsModeUnlessOnlyAParserCan() throws IOException {
    String source =
        """
        @Lexer enum T { @Token(value = "<", push = "TAG") OPEN, @Token("[^<]") TEXT,
          @Token(value = "[^!]", in = {"TAG", "RAW"}) INNER }""";
    assertThat(rows(page(source)))
        .containsExactly(
            "TAG \"<[!]\" No rule ever matches at !",
            "RAW \"[!]\" starting in RAW No rule ever matches at !");
  }

  @Test
  void aRuleThatMatchesNothingOnPurposeHasNoDiagram() throws IOException {
    String source =
        """
        @Lexer enum T { @Token(value = "a", goTo = "END") A,
          @SuppressWarnings("munch:unreachable") @Token(value = "[a&&b]", in = "END") NONE }""";
    assertThat(page(source)).contains("<div>It matches nothing.</div>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-?[0-9]+\\.[0-9]+",
        "[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?",
        "<=|>=|==|!=|<<=?|>>=?|&&|[-+*/<>=!&|]",
        "[a-z]*(web|ebay|[0-4][5-9])"
      })
  void noTextOfADiagramCoversAnother(String regex) {
    CompiledLexer lexer = Lexers.compile(Lexers.rules(regex));
    List<Rectangle> boxes =
        Pattern.compile("<text transform=\"translate\\((\\S+) (\\S+)\\)\">([^<]*)")
            .matcher(svg(lexer.minimal()))
            .results()
            .map(ReportPageTest::box)
            .toList();
    assertThat(boxes.size()).isGreaterThan(2 * lexer.minimal().size());
    for (Rectangle box : boxes) {
      assertThat(boxes.stream().filter(box::intersects).toList()).containsExactly(box);
    }
  }

  @Test
  void rulesThatNeverMeetDoNotOverlap() throws IOException {
    String source =
        """
        @Lexer enum T { @Token("(?:(?!<<)[^x])+") TEXT, @Token("<<-?") OPEN }""";
    assertThat(page(source)).contains("No two rules want the same text.");
  }

  @Test
  void ofALargeAutomatonOnePartIsDrawn() throws IOException {
    String page = page("@Lexer enum T { @Token(\"[ab]*a[ab]{5}\") A }");
    assertThat(textOf(page)).contains("Of its 64 states, these are on the way");
    assertThat(page.split("r=\"15\"", -1)).hasLength(1 + 5);
  }

  /** Returns the text of each row, with the marked part of its input in brackets. */
  private static List<String> rows(String page) {
    return page.lines()
        .filter(line -> line.startsWith("<tr class=\"row\">"))
        .map(row -> textOf(row.replace("<mark>", "[").replace("</mark>", "]")).strip())
        .toList();
  }

  private static String textOf(String markup) {
    return Pattern.compile("&#(\\d+);")
        .matcher(markup.replaceAll("<[^<>]*>", " ").replace("&#160;", " ").replaceAll("\\s+", " "))
        .replaceAll(each -> quoteReplacement(Character.toString(Integer.parseInt(each.group(1)))));
  }

  private static String svg(Dfa dfa) {
    List<Integer> states = new Samples(dfa, 1).states().boxed().toList();
    return new StateDiagram(dfa, List.of(), states).svg();
  }

  private static Rectangle box(MatchResult text) {
    int width = 8 * text.group(3).replaceAll("&#\\d+;", "x").length();
    int x = Integer.parseInt(text.group(1));
    return new Rectangle(x - width / 2, Integer.parseInt(text.group(2)) - 6, width, 13);
  }

  private static String page(String source) throws IOException {
    return Javac.compile(source, "-Amunch.report")
        .generatedFile(StandardLocation.SOURCE_OUTPUT, "p/TScanner.html")
        .orElseThrow()
        .getCharContent(true)
        .toString();
  }

  @Test
  void thereIsNoPageUnlessAskedFor() {
    assertThat(
            Javac.compile("@Lexer enum T { @Token(\"a\") A }")
                .generatedFile(StandardLocation.SOURCE_OUTPUT, "p/TScanner.html"))
        .isEmpty();
  }
}

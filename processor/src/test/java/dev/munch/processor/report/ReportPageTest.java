package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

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
import org.junit.jupiter.params.provider.ValueSource;

class ReportPageTest {
  @Test
  void thePageTellsSizesOverlapsAndGaps() throws IOException {
    String source =
        "@Lexer enum T { @Token(\"[a-z]+\") WORD, @Token(literal = \"if\") IF, @Token(\"<[a-z]>\") TAG }";
    String page = page(source);
    String text = textOf(page);
    assertThat(text).contains("Unpacked rows 3 12 7 7 6 ");
    assertThat(text).contains("DEFAULT IF \"if\" WORD /[a-z]+/ \" if \" the winner is a literal");
    assertThat(text).contains("DEFAULT [^&#60;a-z] \"&#60;\" \" &#60; \"");
    assertThat(page.split("<details", -1)).hasLength(4);
    assertThat(page).doesNotContainMatch("https?:|src=|href=");
  }

  @Test
  void aSkipRuleIsHeadedAsOneAndALongTableFoldsBetweenRows() throws IOException {
    String keywords =
        "abcdefgh"
            .chars()
            .mapToObj("@Token(literal = \"%1$c\") %1$C,"::formatted)
            .collect(joining());
    String page = page("@Lexer(skip = \" +\") enum T { " + keywords + "@Token(\"[a-z]+\") WORD }");
    assertThat(page).contains("<b>Skipped</b><code> +</code>");
    assertThat(page).contains("</table>\n<details id=\"more\"><summary>2 more</summary><table>");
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
  void aSampleHasTheContextThatItNeeds() throws IOException {
    String page =
        page(
            """
            @Lexer enum T { @Token(literal = "if") IF, @Token(literal = " ") SPACE,
              @Token(value = "[a-z]+", followedBy = "\\\\(") CALL }""");
    assertThat(page).contains("<code>&#34;<mark>if</mark>(&#34;</code><td>the winner is longer");
    assertThat(textOf(page)).contains("SPACE \" \" literal");
    assertThat(textOf(page)).contains("The token ends here.");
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

  private static String textOf(String page) {
    return page.replaceAll("<[^<>]*>", " ").replaceAll("\\s+", " ").replace("&#34;", "\"");
  }

  private static String svg(Dfa dfa) {
    List<Integer> states = new Samples(dfa, 1).states().boxed().toList();
    return requireNonNull(StateDiagram.svg(dfa, List.of(), states, true));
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

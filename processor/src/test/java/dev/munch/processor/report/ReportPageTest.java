package dev.munch.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.testing.Javac;
import java.io.IOException;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

class ReportPageTest {
  @Test
  void thePageTellsSizesOverlapsAndGaps() throws IOException {
    String source =
        "@Lexer enum T { @Token(\"[a-z]+\") WORD, @Token(literal = \"if\") IF, @Token(\"<[a-z]>\") TAG }";
    String page =
        Javac.compile(source, "-Amunch.report")
            .generatedFile(StandardLocation.SOURCE_OUTPUT, "p/TScanner.html")
            .orElseThrow()
            .getCharContent(true)
            .toString();
    String text = page.replaceAll("<[^<>]*>", " ").replaceAll("\\s+", " ");
    assertThat(text).contains("Unpacked rows 3 12 7 7 6 ");
    assertThat(text).contains("IF WORD &#34;if&#34; a literal");
    assertThat(text).contains("DEFAULT [^&#60;a-z] such as &#34;0&#34; &#60; ");
    assertThat(page.split("<details", -1)).hasLength(4);
    assertThat(page).doesNotContainMatch("https?:|src=|href=");
  }

  @Test
  void thereIsNoPageUnlessAskedFor() {
    assertThat(
            Javac.compile("@Lexer enum T { @Token(\"a\") A }")
                .generatedFile(StandardLocation.SOURCE_OUTPUT, "p/TScanner.html"))
        .isEmpty();
  }
}

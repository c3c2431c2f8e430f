package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.LexException;
import org.junit.jupiter.api.Test;

class TemplateTokenTest {
  private static String kinds(String template) {
    return TemplateTokenScanner.of(template).stream()
        .map(token -> token.kind().name())
        .collect(joining(" "));
  }

  @Test
  void interpolationNests() {
    assertThat(kinds("a{{ \"b${ f(\"${ é }\") }$\" }}"))
        .isEqualTo(
            "TEXT OPEN_OUTPUT OPEN_STRING STRING_TEXT OPEN_INTERPOLATION FUNCTION OPERATOR OPEN_STRING"
                + " OPEN_INTERPOLATION NAME CLOSE_INTERPOLATION CLOSE_STRING OPERATOR"
                + " CLOSE_INTERPOLATION STRING_TEXT CLOSE_STRING CLOSE_OUTPUT");
  }

  @Test
  void commentsNestAndAreOneToken() {
    assertThat(kinds("{# a {# b # #} {{ #}c")).isEqualTo("COMMENT TEXT");
    assertThat(assertThrows(LexException.class, () -> kinds("x {# {# #}")).column()).isEqualTo(3);
  }

  @Test
  void keywordsIgnoreCaseAndRawEndsAtItsFirstCloser() {
    assertThat(kinds("{% If(iffy) %}{% RAW %}{{{% endraw %}{%raw%}{%endraw%}"))
        .isEqualTo("OPEN_TAG IF OPERATOR NAME OPERATOR CLOSE_TAG RAW RAW");
    assertThat(assertThrows(LexException.class, () -> kinds("x{% raw %}{{ a }}")).column())
        .isEqualTo(2);
  }
}

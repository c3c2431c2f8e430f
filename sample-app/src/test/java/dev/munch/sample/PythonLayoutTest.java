package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.LexException;
import dev.munch.Lexeme;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class PythonLayoutTest {
  /** Shows a token as its text, or as its kind if it is layout, and an error as its place. */
  private static String tokens(String source) {
    StringJoiner shown = new StringJoiner(" ");
    for (PythonLayout layout = new PythonLayout(PythonTokenScanner.of(source));
        layout.hasNext(); ) {
      try {
        Lexeme<PythonToken> token = layout.next();
        shown.add(token.text().isBlank() ? token.kind().name() : token.text());
      } catch (LexException e) {
        shown.add("!" + e.line() + ":" + e.column());
      }
    }
    return shown.toString().replace(" ENDMARKER", "");
  }

  @Test
  void aMessageCallsTheEndMarkerTheEndOfInput() {
    assertThat(PythonTokenScanner.of("").describe(PythonToken.ENDMARKER))
        .isEqualTo("the end of input");
  }

  @Test
  void blocksFollowTheMarginsOfLogicalLines() {
    assertThat(tokens("if a:\r\n  b\r\n\r\n # c\r\n  if d:\r\n  \te\r\nf"))
        .isEqualTo(
            "if a : NEWLINE INDENT b NEWLINE if d : NEWLINE INDENT e NEWLINE DEDENT DEDENT f NEWLINE");
    assertThat(tokens("a:\n    \f b")).isEqualTo("a : NEWLINE INDENT b NEWLINE DEDENT");
    assertThat(tokens("\n  # nothing\n  ")).isEqualTo("ENDMARKER");
  }

  @Test
  void bracketsAndBackslashesJoinLines() {
    assertThat(tokens("a = [1,\n    (2 # c\n)] \\\n  + 3\nb\n"))
        .isEqualTo("a = [ 1 , ( 2 ) ] + 3 NEWLINE b NEWLINE");
  }

  @Test
  void fStringsNest() {
    assertThat(tokens("f'{{a{d['k']!r:=^{w}}\\N{EN DASH}{f'{x}'}' rf'''\\{y\n}''b'''"))
        .isEqualTo(
            "f' {{a { d [ 'k' ] ! r : =^ { w } } \\N{EN DASH} { f' { x } ' } '"
                + " rf''' \\ { y } ''b ''' NEWLINE");
    assertThat(tokens("fr'\\N{AMPERSAND}'")).isEqualTo("fr' \\ N { AMPERSAND } ' NEWLINE");
  }

  @Test
  void aFaultIsLocatedAndLosesNoToken() {
    assertThat(tokens("a:\n    b\n  c\n"))
        .isEqualTo("a : NEWLINE INDENT b NEWLINE !3:3 DEDENT c NEWLINE");
    assertThat(tokens("a:\n\tb\n        c\n")).contains("b NEWLINE !3:9 c");
    assertThat(tokens("a:\n  b:\n\tc\n")).contains("!3:2 INDENT c");
    assertThat(tokens("f(a\n")).isEqualTo("f ( a !2:1 NEWLINE");
    assertThat(tokens("a)\n")).isEqualTo("a !1:2 NEWLINE");
    assertThat(tokens("a r'''b\n''\\")).isEqualTo("a !1:3 NEWLINE");
    assertThat(tokens("a 'b\nc ''")).isEqualTo("a !1:3 NEWLINE c '' NEWLINE");
  }
}

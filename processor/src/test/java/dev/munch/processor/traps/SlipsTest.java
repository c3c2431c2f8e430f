package dev.munch.processor.traps;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.processor.rules.Finding;
import dev.munch.testing.Lexers;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips in whole lexers, whose rules are parted by two spaces. An empty column means silence. */
class SlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " =>",
      quoteCharacter = '`',
      textBlock =
          """
          "(\\\\"|[^"])*" => the last quote of "a\\\\" as escaped
          '([^'\\\\]|\\\\')*' => not the escaped backslash of 'a\\\\'
          "(\\\\"|.)*?" => as escaped
          "(\\\\.|[^"])*" => as escaped
          "([^"\\\\]|\\\\.)*" =>
          "(\\\\"|\\\\\\\\|.)*?" =>
          '([^']|'')*' =>
          "[^"]*" =>
          ("([^"\\\\]|\\\\.)*" *)+ =>
          /\\*([^*]|\\*[^/])*\\*/ => misses the end of "/* a **/"
          /\\*[^*]*\\*/ => misses the end of "/* a **/"
          \\(\\*([^*]|\\*[^)])*\\*\\) => misses the end of "(* a **)"
          /\\*([^*]|\\*+[^*/])*\\*+/ =>
          (?s)/\\*.*?\\*/ =>
          //[^\\n]*\\n => misses "// a b" at the end of a file
          ;.*\\R => at the end of a file
          //.*(\\n|\\z) =>
          //.*\\n  //.*\\z =>
          .*\\n =>
          not\\s+in  [a-z]+ => cuts the B "inx" in two
          x|IS NOT NULL  [A-Z]+ => from "IS NOT NULLX"
          not\\s+in\\b  [a-z]+ =>
          not\\s+in  [0-9]+ =>
          not\\s+in  not\\s+[a-z]+ =>
          [a-z|A-Z]+ => so it matches "|"
          [a-z|&]+ =>
          [a-z\\|A-Z]+ =>
          [+-/] => the range +-/ also matches ","
          [a-z.-_]+ => the range .-_ also matches "/"
          [+\\-/] =>
          [*-+] =>
          [!#-'*-/] =>
          [ -~] =>
          [{digit}] =>
          """)
  void aSlipIsToldAndItsLookalikesAreNot(String rules, String expected) {
    List<Finding> findings = Lexers.compile(Lexers.rules(rules.split("  ", -1))).findings();

    assertThat(findings).hasSize(expected == null ? 0 : 1);
    for (Finding finding : findings) {
      assertThat(finding.message()).contains(expected);
      assertThat(finding.isError()).isFalse();
    }
  }
}

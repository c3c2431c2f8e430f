package dev.munch.processor.traps;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Mistakes in whole lexers. Two spaces separate the rules, and a rule's regex may be followed by
 * attributes, as in "a until b". An empty second column means that nothing is reported.
 */
class SlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " =>",
      quoteCharacter = '`',
      textBlock =
          """
          "(\\\\"|[^"])*" => the closing delimiter of "a\\\\" as escaped
          '([^'\\\\]|\\\\')*' => not the escaped backslash of 'a\\\\'
          "(\\\\"|.)*?" => as escaped
          "(\\\\.|[^"])*" => as escaped
          "([^"\\\\]|\\\\.)*" =>
          /(\\\\/|[^/])+/[gi]* => as in /([^/\\\\]|\\\\.)*/.
          x|b"(\\\\"|[^"])*" => the closing delimiter of b"a\\\\" as escaped
          \\[([^]\\\\]|\\\\])*] => as in \\[([^]\\\\]|\\\\.)*].
          \\|.*?(?<!\\\\)\\| => as in \\|([^\\|\\\\]|\\\\.)*\\|.
          /([^/\\\\]|\\\\.)+/[gi]* =>
          /[^/]*/ =>
          <\\S*?> =>
          \\#(\\\\\\n|[^\\n])*(\\n|\\z) =>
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
          [(\\r\\n)(\\n)] => ( starts no group
          [^(\\r\\n)]+ => use a look-ahead
          /\\*[^(*/)]+ => ( starts no group
          <!--[^(-->)]*--> => use a look-ahead
          <\\?[^(?>)]*\\?> => use a look-ahead
          "[^(\\\\")]*" => use a look-ahead
          [^(,;)]+; =>
          [(-+]+ =>
          [(true)] => ( starts no group
          [(<|>)] => ( starts no group
          [\\r\\n|\\n] => a class matches just one character
          [true|false] => a class matches just one character
          [()] =>
          [(,)] =>
          [({\\[\\]})] =>
          [^(\\s)]+ =>
          [-+|&()a-z] =>
          !in  !  [a-z]+ => takes "!in" from "!inx"
          x|non-sealed  -  [a-z]+ => cuts the C "sealedx" in two
          !in\\b  !  [a-z]+ =>
          #if  [a-z]+ =>
          #if  [a-z]+  . =>
          @end  @[a-z]+  @  [a-z]+ =>
          #[a-f]{6}  #  [a-z]+ =>
          %d  %  [a-z]+ =>
          &amp  &  [^&]+ =>
          '[^'\\n]*'  '.*  \\s+  [a-z]+ => B reads past the end of the A "'a'", and so takes all of "'a' b"
          '[^'\\n]*'  '.+  \\s+ => takes all of "'a' "
          '[^']'  '\\S*  , => takes all of "'a',"
          <[a-z]+>  <.*  \\s+ => takes all of "<aa> "
          (?s)/\\*.*?\\*/  /\\*.*  \\s+ => takes all of "/*a*/ "
          '[^'\\n]*'  '[^'\\n]*  \\s+  [a-z]+ =>
          '[^'\\n]*'  '[^'\\n]*'\\s*:  \\s+  : =>
          '[^'\\n]*'  '[^'\\n]*'\\w+  \\s+  [a-z]+ =>
          '[^'\\n]*'  [^\\n]+  \\s+ =>
          /[^/\\n]+/[a-z]*  /.*  \\s+ => takes all of "/aa/ "
          '[^'\\n]*'  '.*\\n  \\s+ => takes all of "'a' "
          '[A-Z]*'  '.*  \\s+ => takes all of "'A' "
          <>  <.*  \\s+ =>
          /[^/\\s][^/\\n]*/ recover /[^/\\n]*  /  \\s+  [a-z]+ => reads past the B "/", and so turns the valid text "/ b"
          <[a-z.]+> recover <[^>\\n]*>?  <  \\s+ => Keep it from matching "< "
          '[^'\\n]' recover '[^'\\n]*'  '[a-z]+  \\s+ => the valid text "'a 'a"
          <[a-z.]+> recover <[a-z.]+>?  <  \\s+  [a-z]+ =>
          /\\*([^*]|\\*+[^*/])*\\*+/ recover /\\*[^*]*  /  \\*  [a-z]+ =>
          '[a-z]*' recover '[^'\\n]*'?  \\s+  . =>
          0x[0-9a-f]+  [0-9]+ recover [0-9]\\w*  \\s+  [a-z]+ =>
          ;[^\\n]*  \\r?\\n => takes the CR of ";a\\r\\n", and leaves only the LF for B
          [^,\\n]+  ,  \\R => takes the CR
          (?s)#.*?(?=\\n|\\z)  \\r?\\n => End it with $
          (?s)#.*?$  \\r?\\n =>
          ;[^\\n]* skip  \\r\\n => takes the CR
          ; until (?=\\n)|\\z  \\r?\\n => Write until = "$"
          ;[^\\n]* skip  \\r?\\n =>
          ;.*  \\r?\\n =>
          ;[^\\n]*  \\n =>
          ;[^\\n]*  \\s+ =>
          [ \\t\\r]+  \\r?\\n =>
          \\\\.?.?.?[^a]  \\r?\\n =>
          Q until Q{3,5} => never repeats more than its minimum of 3
          / until /[gi]* => put (?![gi]) after it
          = until \\r\\n?|\\n => write (\\n|(?!\\n))
          = until \\r\\n|\\r => never takes "\\r\\n"
          (#+) until \\1;? => never takes anything
          = until (?<!a)~+ => minimum of 1
          Q until Q{3,5}(?!Q) =>
          = until \\R =>
          = until \\r?\\n|\\z =>
          = until ~+/ =>
          = until ^END *$ =>
          = until ^END\\b =>
          = until a.*a|x =>
          \""" until (?<!\\\\)\""" => takes the closing delimiter of \"""a\\\\\""" as escaped
          " until [^\\\\]" => as escaped
          (["']) until (?<!\\\\)\\1 => as escaped
          q\\{ until (?<!\\\\)\\} => as in (?<!\\\\)(\\\\\\\\)*\\}
          (?s)\""".*?(?<!\\\\)\""" => as in (?s)\"""([^\\\\]|\\\\.)*?\"""
          \""" until (?<!\\\\)(\\\\\\\\)*\""" =>
          / until (?<!\\\\)/ => the closing delimiter of /a\\\\/ as escaped
          " until " =>
          << until (?<=\\s)END =>
          /\\* until [^*]\\*/ => misses the end of "/* a **/"
          // until \\n => at the end of a file
          // until $ =>
          = until end.if => so the regex matches "endxif"
          = until [[:space:]] => Write \\p{Space}
          = until $; => this $ is the end of a line
          = until $$ => Write \\$\\$
          [a-z.]+ except foo.bar => so the regex matches "fooxbar"
          """)
  void aSlipIsReportedAndItsLookalikesAreNot(String rules, String expected) {
    assertOnly(rules, expected, /* isError= */ false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " =>",
      quoteCharacter = '`',
      textBlock =
          """
          '[^'\\n]*' recover '.*  \\s+  [a-z]+ => turns the valid text "'a' b" into an error
          '[^'\\n]*' recover '[^;]*;?(?<=')  \\s+ => turns the valid text "'a' 'a'" into an error
          '[^'\\n]*' recover '\\S*  , => turns the valid text "'a',"
          '([^']|'')*' recover '.*  \\s+ => closing delimiter
          '([^'\\\\]|\\\\[n\\\\])*' recover '([^']|\\\\.)*'?  \\s+ => past the end of "'a\\\\\\\\'"
          '[^'\\n]*' recover '.* => turns the valid text "'a''a'"
          '[^'\\n]*' recover '.*(?=\\n)  \\s+ => turns the valid text "'a' "
          [0-9]+ recover [0-9][^ ]*  [-+*] => turns the valid text "0*"
          [0-9]+ recover [0-9].*  \\s+ => Keep it from matching " "
          [0-9]+ recover [0-9]\\S*  \\) => turns the valid text "0)"
          /\\* until \\*/ recover /\\*.* => reads past the opener
          '[^'\\n]*' recover '[^'\\n]*'?  \\s+  [a-z]+ =>
          '[^'\\n]*' recover '[^'\\n]*'?\\w*  \\s+  [a-z]+ =>
          '([^'\\\\]|\\\\[n\\\\])*' recover '([^'\\\\]|\\\\.)*'?  \\s+ =>
          [0-9]+ recover [0-9]\\w*  \\s+  [a-z]+ =>
          -?[0-9]+\\.?[0-9]* recover -?[0-9][\\w.]*  \\. =>
          [0-9]+( [0-9]{3})* recover [0-9]+( [0-9]*)+  \\s+ =>
          """)
  void aRecoverThatTakesValidTextIsAnError(String rules, String expected) {
    assertOnly(rules, expected, /* isError= */ true);
  }

  @Test
  void theLineEndMayBeMatchedInTheModeThatAPopReturnsTo() {
    RuleSpec opener = Lexers.rule(Kind.A, "=", "DEFAULT", Outcome.TOKEN, ModeChange.PUSH, "VALUE");
    RuleSpec value = Lexers.rule(Kind.B, "[^\\n]+", "VALUE", Outcome.TOKEN, ModeChange.POP, "");

    List<Finding> findings =
        Lexers.compile(List.of(opener, value, Lexers.rule(Kind.C, "\\r?\\n"))).findings();

    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).message()).contains("leaves only the LF for C");
    assertThat(Lexers.compile(List.of(opener, value, Lexers.rule(Kind.C, "\\s+"))).findings())
        .isEmpty();
  }

  private static void assertOnly(String rules, String expected, boolean isError) {
    List<RuleSpec> specs = new ArrayList<>();
    for (String rule : rules.split("  ", -1)) {
      specs.add(rule(specs.size(), rule));
    }
    List<Finding> findings = Lexers.compile(specs).findings();

    assertThat(findings).hasSize(expected == null ? 0 : 1);
    for (Finding finding : findings) {
      assertThat(finding.message()).contains(expected);
      assertThat(finding.isError()).isEqualTo(isError);
    }
  }

  private static RuleSpec rule(int kind, String written) {
    String[] parts = written.split(" (?=until |except |recover |skip$)", -1);
    Outcome outcome = written.endsWith(" skip") ? Outcome.SKIP : Outcome.TOKEN;
    return new RuleSpec(
        Kind.at(kind).name(),
        parts[0],
        /* literal= */ false,
        attribute(parts, "except "),
        /* followedBy= */ "",
        attribute(parts, "until "),
        attribute(parts, "recover "),
        /* label= */ "",
        /* ignoreCase= */ false,
        /* priority= */ 0,
        List.of(RuleSpec.DEFAULT_MODE),
        new Action(kind, outcome, ModeChange.NONE, ""),
        Site.NOWHERE);
  }

  private static String attribute(String[] parts, String name) {
    return Stream.of(parts)
        .filter(part -> part.startsWith(name))
        .map(part -> part.substring(name.length()))
        .findFirst()
        .orElse("");
  }
}

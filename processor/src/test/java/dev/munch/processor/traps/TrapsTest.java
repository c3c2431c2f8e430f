package dev.munch.processor.traps;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each trap, and beside it the ordinary rules that resemble it. An empty column means silence. */
class TrapsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " =>",
      quoteCharacter = '`',
      textBlock =
          """
          [0-9]+.[0-9]+ => so the rule takes "0x0"
          -?\\d+(.\\d+)? => so the rule takes "0x0"
          [0-9]*.?[0-9]+ => so the rule takes "x0"
          [0-9]+. => so the rule takes "0x"
          [a-z]+(.[a-z]+)* => so the rule takes "axa"
          System.out => so the rule takes "Systemxout"
          .text => so the rule takes "xtext"
          ... => so the rule takes "xaa"
          ,|;|. => so the rule takes "x"
          . =>
          .|\\n =>
          a.c =>
          begin(.|\\n)*?end =>
          '.' =>
          '(\\\\.|.)' =>
          \\\\. =>
          #\\\\. =>
          0'. =>
          %[0-9]*. =>
          [0-9]+.* =>
          [a-z]+.+[a-z] =>
          (?s)<(.|\\n)*?> =>
          [0-9]+[.][0-9]+\\Q.\\E =>
          $[a-z]+ => this $ is the end of a line
          [0-9]+^[0-9]+ => this ^ is the start of a line
          a$\\n^b =>
          a$\\s*b =>
          a\\s+^b =>
          (^|,)a($|,) =>
          a(\\n|$)b? =>
          `[a-z]+\b` => into a backspace
          `\bif` => into a backspace
          `\b` =>
          .\b. =>
          [\b\\x7F]+[a-z] =>
          a\\x08 =>
          [[:digit:]]+ => Write \\p{Digit} in
          [_[:^space:]] => Write \\P{Space} in
          [:word:] => Write \\w in
          \\[:alpha:\\] =>
          \\[[:=]|[:alph] =>
          [\\uD800-\\uDBFF][\\uDC00-\\uDFFF] => never match U+10000
          \\uD83D[\\uDE00-\\uDE4F] => Write [\\x{1F600}-\\x{1F64F}] in
          [^\\x00-\\x7F]|[\\uD800-\\uDBFF][\\uDC00-\\uDFFF] =>
          \\uD83D\\uDE00 =>
          [\\uD800-\\uDFFF] =>
          [^a][^b] =>
          !|!=|'.*?' => never takes "!="
          ".*?"|\"""(?s).*?\""" => never takes "\\"\\"\\"\\"\\"\\""
          [0-9]+|[0-9]+(\\.[0-9]+)?|'.*?' => never takes "0.0"
          //.*?(\\r|\\r\\n) => never takes "//\\r\\n"
          !=|!|'.*?' =>
          (<|<=).*?; =>
          /\\*.*?\\*/|/\\*.* =>
          //.*?(\\n|$) =>
          //.*?(\\R|\\z) =>
          '{3}.*'{3} => closing "'''", so "'''''''''" is one token
          <!-{2}.*-{2}> => closing "-->"
          (?:%>){2}.*(?:%>){2} => closing "%>%>"
          [^@ ]+@[^@ ]+\\.[^@ ]+> => closing ">", so "a@a.a>>" is one token
          /.+/[a-z]* => closing "/"
          ".*(?<!\\\\)" => closing "\\""
          <a.*>.*?</a> => closing ">"
          [^@ ]+@[^@ ]+\\.[^@ ]+ =>
          https?://\\S+\\.[a-z]+ =>
          <(?:(?!>).)*> =>
          ^=.*=$ =>
          ;\\s*\\n =>
          <[^>]*>>* =>
          '{3}([^']|'{1,2}[^'])*'{3} =>
          """)
  void inARegex(String regex, String expected) {
    assertTells(expected, Lexers.rules(regex));
  }

  @ParameterizedTest
  @CsvSource({
    "DOT, any character",
    "dotDot, any character",
    "PERIOD, any character",
    "CODE_POINT,",
    "ANECDOTE,"
  })
  void aRulesNameSaysWhetherADotIsMeant(String name, String expected) {
    assertTells(expected, List.of(rule(name, ".", false, 0, Action.token(0))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " =>",
      textBlock =
          """
          [a-z] => and not "a"
          \\d+ => and not "0"
          \\r?\\n => and not "\\r\\n"
          [ \\t]+ => and not " "
          \\p{L} => and not "a"
          //.* => and not "//a"
          true|false => and not "true"
          .* =>
          ->* =>
          \\d =>
          \\( =>
          [*] =>
          [[]] =>
          <|> =>
          <![CDATA[ =>
          \\begin{x} =>
          """)
  void inALiteral(String literal, String expected) {
    assertTells(expected, List.of(rule("A", literal, true, 0, Action.token(0))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          \\s+ ~ \\r?\\n ~ END is lost in " \\n"
          [ \\r\\n]+ ~ \\r\\n ~ END is lost in " \\r\\n"
          [\\t\\n]+ ~ \\n[\\t]* ~ END is lost in "\\t\\n"
          \\s+ ~ [;\\n] ~ END is lost in " \\n"
          \\s+ ~ \\R ~ END is lost in " \\n"
          \\s+ ~ \\n{2,} ~ END is lost in " \\n\\n"
          --[^\\n]*(\\r?\\n|\\z) ~ \\n ~
          [ \\t]+ ~ \\n ~
          \\s ~ \\n ~
          \\s+ ~ \\s*\\n\\s* ~
          \\s+ ~ [^a] ~
          \\\\ *\\n ~ \\n ~
          \\n[ \\t]+ ~ \\n ~
          ^[ \\t]*\\n ~ \\n ~
          ^#.*\\n? ~ \\n ~
          (?s)/\\*.*?\\*/ ~ \\n ~
          """)
  void aSkipRuleBesideALineEnd(String skip, String token, String expected) {
    assertTells(
        expected,
        List.of(
            rule("SPACE", skip, false, 0, Action.SKIP),
            rule("END", token, false, 1, Action.token(0))));
  }

  @ParameterizedTest
  @CsvSource({
    "RAW, RAWW, Write \"RAW\"",
    "STRING, STRNG, Write \"STRING\"",
    "STRING, STIRNG, Write \"STRING\"",
    "STRING, STRONG, Write \"STRING\"",
    "STRING, string, Write \"STRING\"",
    "HEREDOC, HERE_DOC, Write \"HEREDOC\"",
    "RAW, DEFALT, Write \"DEFAULT\"",
    "RAW, YYINITIAL, Write \"DEFAULT\"",
    "RAW, REGEX,",
    "STRING, STRING2,",
    "STRING, FSTRING,",
    "IN_SQ, IN_DQ,",
    "XML, YML,",
    "MODEA, MODEB,",
    "A, AB,"
  })
  void aModeThatNoRuleEnters(String entered, String other, String expected) {
    assertTells(
        expected,
        List.of(
            Lexers.rule(Kind.A, "a", "DEFAULT", Outcome.TOKEN, ModeChange.PUSH, entered),
            Lexers.rule(Kind.B, "b", entered, Outcome.TOKEN, ModeChange.NONE, ""),
            Lexers.rule(Kind.C, "c", other, Outcome.TOKEN, ModeChange.NONE, "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"größe", "[a-zé]+", "→", "€", "[äöüß«»]", "😀"})
  void utf8ThatWasReadAsALegacyEncoding(String regex) {
    byte[] saved = regex.getBytes(StandardCharsets.UTF_8);
    for (String charset : List.of("windows-1252", "ISO-8859-1")) {
      assertTells("UTF-8 of \"" + regex, Lexers.rules(new String(saved, Charset.forName(charset))));
    }
    assertTells(null, Lexers.rules(regex));
  }

  @Test
  void textThatIsValidUtf8ByChanceIsLeftAlone() {
    assertTells(null, Lexers.rules("[*×·]"));
    assertTells(null, Lexers.rules("É»", "é"));
  }

  @Test
  void aTrapIsFoundAmongTenThousandWords() {
    String words = IntStream.range(0, 10_000).mapToObj(i -> "w" + i + "_").collect(joining("|"));
    assertTells("so the rule takes \"0x0\"", Lexers.rules(words + "|[0-9].[0-9]"));
  }

  private static RuleSpec rule(
      String name, String text, boolean literal, int priority, Action action) {
    return new RuleSpec(
        name, text, literal, "", false, priority, List.of("DEFAULT"), action, Site.NOWHERE);
  }

  private static void assertTells(String expected, List<RuleSpec> rules) {
    List<Finding> findings = Lexers.compile(rules).findings();
    assertThat(findings).hasSize(expected == null ? 0 : 1);
    for (Finding finding : findings) {
      assertThat(finding.message()).contains(expected);
      assertThat(finding.isError()).isFalse();
    }
  }
}

package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each diagnostic, with its line. Every source here uses its scanner, and must not hear of that.
 */
class DiagnosticsTest {
  private static List<String> messages(String source) {
    return Javac.messages(
        Javac.compile(source + "\nclass Use { TScanner scanner = TScanner.of(\"\"); }"));
  }

  /** The lexer's header is line 1, and its one faulty member is line 2. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          @Token("ab[z-a]") X => X: this range runs backwards
          @Token("[0-9]*") X => X matches the empty string
          @Token(literal = "") X => X matches the empty string
          @Token("(?=a)") X => X matches the empty string
          @Token("[a-f]+") X => X can never match: WORD wins every string that it matches, such as "a".
          @Token("[a-f]+(?=;)") X => X can never match: WORD wins
          @Token("0") @Token("[a-f]+") X => This rule of X can never match: WORD wins
          @Token("0") @Token("[a-f0]") X => never match: WORD and another rule of X win every
          @Token("0") A, @Token("1") B, @Token("[a01]") X => X can never match: WORD, A and B win
          @Token("1+") @Token("11") X => another of its rules wins every string, such as "11"
          @Token("1[^\\\\d\\\\D]") X => X matches nothing
          @Token(value = "1+", except = "[0-9]*") X => Narrow its except
          @Token("1(?!2*)") X => Its look-ahead fails
          @Token("(?=1)(?=2)[0-9]") X => assertions that contradict
          @Token("(?<=12)3") X => a look-behind can see only one character
          @Token("([01])\\\\1") X => a back-reference can stand only in until
          @Token(value = "(1)", until = "\\\\2") X => the opener has no group 2
          @Token(value = "1(?=(?<n>2))", until = "\\\\k<n>") X => the opener has no group n
          @Token(value = "(1)", until = "\\\\1+") X => cannot stand in a loop
          @Token(value = "(1)", until = "\\\\1 *\\\\1") X => only exact text can stand between
          @Token(value = "1(a)", until = "\\\\1", ignoreCase = true) X => Write (?-i:\\1)
          @Token(value = "1", until = "[a&&b]") X => The until of X matches nothing
          @Token(value = "1", until = "2", followedBy = "3") X => both followedBy and until
          @Token(value = "1", followedBy = "(") X => never closed
          @Token(value = "1*", followedBy = "2") X => X matches the empty string
          @Token(value = "1*", goTo = "DEFAULT") X => X could go round for ever: at the end of the input
          @Token(value = "(?=1)", push = "B") X, @Token(value = "", in = "B", pop = true) Y => X and Y could go round for ever: before "1", empty matches lead DEFAULT -> B -> DEFAULT
          @Token(value = "", followedBy = "12", push = "DEFAULT") X => X could go round for ever: before "1"
          @Token(value = "1", except = "(") X => never closed
          @Token("{DIGIT}") X => there is no definition {DIGIT}
          @Token(value = "1", push = "DEFALT") X => Did you mean "DEFAULT"?
          @Token(value = "1", goTo = "X") X => unknown mode "X"
          @Token(value = "1", in = "a b") X => "a b" cannot name a mode
          @Token(value = "1", in = {}) X => X is in no mode
          @Token(value = "1", literal = "1") X => both a regex and a literal
          @Token X => neither a regex nor a literal
          @Token(value = "1", skip = true, more = true) X => both skip and more
          @Token(value = "1", pop = true, push = "DEFAULT") X => more than one of push, pop and goTo
          @Unmatched X, @Unmatched Y => @Unmatched is on X already
          @Token("1") @EndOfInput X => both @EndOfInput and @Token
          X; @Token("1") int field; => @Token is misplaced on field
          @Token("[01]*1[01]{40}") X => X is too complex: its automaton needs more than maxStates = 100000
          @Token("1{2000000000}") X => X is too complex: with its repeats written out
          @Token("((1{999}){999}){999}") X => X is too complex
          @Token("1(){2000000000}") X => X is too complex
          @Token("0(1?){60000}") X => than maxStates = 100000 allows
          @Token("/\\\\*.*\\\\*/") X => X: this greedy loop runs past the closing "*/", so "/**/*/" is one token
          @Token("'.+'") X => @SuppressWarnings("munch:greedy-loop")
          @Token("(?i)BEGIN .*END") X => runs past the closing "END"
          @Token("#[A-z]") X => X: the range A-z also matches punctuation, such as "["
          """)
  void ofAnEnum(String member, String expected) {
    assertOnly(
        messages("@Lexer enum T { @Token(\"[a-z]+\") WORD,\n" + member + "\n}"), 2, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          @Token("1") R x(float value); => x takes float value, which the scanner cannot fill
          @Token("1") R x(Lexeme<String> value); => Use String, int, long
          @Token("(?<n>1)") R x(@Group("m") String s); => x has no group named "m"
          @Token("(1)") R x(@Group("1") String s); => x has no group named "1"
          @Token("(?<n>1)") @Token("2") R x(@Group("n") int n); => a number cannot be null
          @Token("(?<n>1)") R x(@Group("n") Lexeme<?> s); => always the whole token
          R x(@Group("n") String s); => @Group is misplaced on s
          @Token("1") void x(); => x returns void, but word returns R
          @Token("1") <S> R x(); => x has type parameters
          @Token("1") static void x() {} => x is static or private
          @Token("1") R word(String text); => would have the kind WORD
          """)
  void ofAnInterface(String member, String expected) {
    List<String> messages =
        messages("@Lexer interface T<R> { @Token(\"[a-z]+\") R word();\n" + member + "\n}");
    assertThat(messages.get(0)).contains(expected);
    messages.forEach(message -> assertThat(message).startsWith("2: "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          @Token("1") record X(char c) implements T {} => X takes char c
          @Token("1") record X<S>() implements T {} => X has type parameters
          @Token("1") record X() {} => Let the record implement a sealed interface
          @Token("1") final class X implements T {} => @Token is misplaced on X
          @Token("1") default void x() {} => @Token is misplaced on x
          """)
  void ofASealedInterface(String member, String expected) {
    String header = "@Lexer sealed interface T { @Token(\"a\") record A() implements T {}\n";
    assertOnly(messages(header + member + "\n}"), 2, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          @Lexer(skip = {" ", "\\\\s*"}) => the skip rule "\\\\s*" matches the empty string
          @Lexer @Inherit(mode = "B", from = "DEFALT") => Did you mean "DEFAULT"?
          @Lexer @Inherit(mode = "B", from = "B") => "B" inherits from itself
          @Lexer @Inherit(mode = "*", from = "DEFAULT") => "*" cannot name a mode
          @Lexer(definitions = String.class) => java.lang.String has no @Define
          @Lexer(maxStates = 0) => maxStates is 0
          @Lexer(name = "a.B") => "a.B" cannot name the scanner
          @Lexer @Define(name = "A", regex = "a") => {A} is defined twice
          @Lexer @Define(name = "1", regex = "a") => "1" cannot name a definition
          @Lexer @Define(name = "B", regex = "b") => The definition B is never used
          @Lexer @Define(name = "B", regex = "{AA}") => Did you mean {A}?
          @Lexer @Define(name = "B", regex = "b{C}") @Define(name = "C", regex = "{A}{B}?") => cycle: {B} -> {C} -> {B}
          @Lexer @Define(name = "B", regex = "[b{C}]") @Define(name = "C", regex = "[{B}]") => cycle: {B} -> {C} -> {B}
          """)
  void ofTheType(String annotations, String expected) {
    assertOnly(
        messages(
            "@Define(name = \"A\", regex = \"a\")\n"
                + annotations
                + "\nenum T { @Token(\"{A}\") X }"),
        2,
        expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          @Lexer class C {} => Make the type an enum
          enum E { @Token("a") A } => Add @Lexer to E
          @Inherit(mode = "A", from = "B") class C {} => Put it on the type that has @Lexer
          class C { @Lexer private enum E { @Token("a") A } } => remove private
          @Lexer enum E { A } => E has no rule
          @Lexer enum E { @Token("a") A } class EScanner {} => Cannot write the code for E
          @Lexer(maxStates = 3) enum E { @Token("abc") A } => more than maxStates = 3 states
          """)
  void elsewhere(String source, String expected) {
    List<String> errors = Javac.messages(Javac.compile("\n" + source));
    assertOnly(errors, 2, expected);
  }

  @Test
  void allFaultsComeInOneRunEachOnItsOwnAnnotation() {
    List<String> messages =
        messages(
            """
            @Lexer enum T {
              @Token("[a-z]+") WORD,
              @Token("1")
              @Token("(")
              @Token("2") BROKEN,
              @Token("[a-f]+") HEX,
              @Token("[45]*4[45]{30}") HUGE,
              @Token(value = "3",
                  push = "NOWHERE") LOST
            }""");
    assertThat(messages.stream().map(m -> m.replaceAll("(?s)(\\d+: \\w+).*", "$1")).toList())
        .containsExactly("4: BROKEN", "6: HEX", "7: HUGE", "9: LOST");
    assertThat(messages)
        .contains(
            """
            6: HEX can never match: WORD wins every string that it matches, such as "a".
              Declare HEX before WORD, or give it a higher priority.
              If it is meant, add @SuppressWarnings("munch:unreachable").\
            """);
  }

  @Test
  void nestingAndExpansionAreBounded() {
    String deep = "(".repeat(10_000) + "a" + ")".repeat(10_000);
    assertOnly(
        messages("@Lexer enum T { @Token(\"" + deep + "\") X }"),
        1,
        "X: groups and classes nest deeper than the limit of 200");
    assertOnly(messages(definitions(40, "{D#}{D#}")), 1, "too large for maxStates");
    assertOnly(messages(definitions(2000, "{D#}")), 1, "nest deeper than the limit");
  }

  @Test
  void aLongChainOfClassesNeedsNoStack() {
    assertThat(messages(definitions(2000, "[b{D#}]"))).isEmpty();
  }

  @Test
  void moreKindsOrModesThanAnEnumHoldsAreRefused() {
    List<String> names = IntStream.range(0, 4103).mapToObj(i -> "K" + i).toList();
    String source =
        "\n@Lexer enum T { @Token(value = \"a\", in = {\"%s\"}) A, %s }"
            .formatted(String.join("\", \"", names), String.join(", ", names));
    assertThat(messages(source).stream().map(m -> m.substring(0, m.indexOf(": this"))).toList())
        .containsExactly(
            "2: T has 4104 kinds, but the limit is 4103",
            "2: T has 4104 modes, but the limit is 4103");
  }

  @Test
  void aConstantThatNeverAppearsIsNamed() {
    List<String> messages = messages("@Lexer enum T {\n@Token(Missing.RULE) X }");
    assertThat(String.join("\n", messages))
        .contains("2: The value of this @Token is not a constant");
  }

  @Test
  void warningsCanBeSuppressedOnTheRuleOrAroundIt() {
    assertThat(
            messages(
                """
                @SuppressWarnings({"munch:unused-definition", "munch:suspicious-range"})
                @Define(name = "A", regex = "a") @Lexer enum T {
                  @SuppressWarnings("munch:greedy-loop") @Token("<.*>") TAG, @Token("[A-z]") ANY }
                """))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//.*", "//.*\\n?", "(?s)/\\*.*?\\*/", "/\\*([^*]|\\*+[^*/])*\\*+/", "'[^']*'",
            "'([^']|'')*'",
        "'(\\\\.|[^'\\\\])*'", "0x[0-9a-f]+f", "[A-Z]\\w*Exception", "[ -~]", "[\\x41-\\x7A]",
            "<[^>]+>"
      })
  void ordinaryRulesGiveNoWarning(String regex) {
    assertThat(Lexers.compile(Lexers.rules("if", regex)).findings()).isEmpty();
  }

  private static String definitions(int count, String pattern) {
    StringBuilder source = new StringBuilder("@Define(name = \"D0\", regex = \"a\")");
    for (int i = 1; i <= count; i++) {
      source.append(
          "@Define(name = \"D%s\", regex = \"%s\")"
              .formatted(i, pattern.replace("#", "" + (i - 1))));
    }
    return source + "@Lexer enum T { @Token(\"{D" + count + "}\") X }";
  }

  private static void assertOnly(List<String> messages, int line, String expected) {
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).startsWith(line + ": ");
    assertThat(messages.get(0)).contains(expected);
  }
}

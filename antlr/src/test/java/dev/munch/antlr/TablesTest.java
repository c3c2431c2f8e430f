package dev.munch.antlr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.UnbufferedCharStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Which tokens the tables decide, and which they leave to ANTLR. */
class TablesTest {
  /** The tables decide all of the text {@code decided}, and not all of {@code left}. */
  record Case(String rules, String decided, String left) {}

  static final List<Case> CASES =
      List.of(
          new Case("A : [\\p{L}]+ ; B : '\\u{1F600}' -> skip ;", "名字😀é", "名字?"),
          new Case("K : {false}? 'as' ; A : [a-z]+ ; S : ' ' ;", "a ask", "as"),
          new Case("A : [a-z] ([a-z] | '-' {false}?)* ; B : '-' ;", "abc", "a-b"),
          new Case("A : {false}? '#' [a-z]+ ; B : [a-z]+ ; S : ' ' ;", "abc d", "#abc d"),
          new Case("A : '<' .*? '>' ; B : . ;", "<a>b>", "<a"),
          new Case("A : '<' .*? '>' {getText().length() > 3}? ; B : . ;", "b>", "<a>b>"),
          new Case("A : '<' .*? '>' {_input.LA(1) != 'b'}? ; B : '<a>' ; C : . ;", "b", "<a>b>"),
          new Case("A : [a-z]+ {false}? EOF ; B : [0-9]+ ; C : [a-z] ;", "12", "abc"),
          new Case("A : [a-z]+ ; B : [a-z]+ EOF ; C : [0-9] ;", "ab1", "abc"),
          new Case("A : 'a' ; B : 'ab' EOF ; C : 'b' ;", "ba", "ab"),
          new Case("A : '(' (A | .)*? ')' ; B : . ;", "(a)b", "(a(b)"),
          new Case("A : 'a'+ {setText(getText());} 'b' ; B : 'c' {setType(A);} ;", "c", "aab"),
          new Case("A : 'a' ; B : 'abc' ; C : 'b' ;", "abca", "aba"),
          new Case(
              "A : 'a' -> pushMode(M) ; B : 'b' -> pushMode(N) ;"
                  + " mode M; E : -> popMode ;"
                  + " mode N; F : {false}? -> type(A) ; G : -> popMode ;",
              "aa",
              "bb"));

  private static Build build;

  @BeforeAll
  static void compile(@TempDir Path directory) throws Exception {
    build = new Build(directory);
    for (int i = 0; i < CASES.size(); i++) {
      build.accelerated("L" + i, CASES.get(i).rules());
    }
    build.accelerated("Guarded", "TEXT : {false}? ~[<]+ ; OTHER : . ;");
    build.accelerated("Huge", "A : [ab]* 'a' " + "[ab] ".repeat(20) + "; B : [ab] | ' ' ;");
    build.compile();
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void antlrIsAskedOnlyWhereTheTablesCannotTell(Case example) throws Exception {
    String name = "L" + CASES.indexOf(example);
    assertWithMessage(example.decided()).that(asksAntlr(name, example.decided())).isFalse();
    assertWithMessage(example.left()).that(asksAntlr(name, example.left())).isTrue();
  }

  @Test
  void aHugeAutomatonLeavesItsFurthestStatesToAntlr() throws Exception {
    String letters =
        new Random(1)
            .ints(200, 'a', 'c')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    assertThat(asksAntlr("Huge", "a b ")).isFalse();
    assertThat(asksAntlr("Huge", letters + "a".repeat(21))).isTrue();
  }

  @Test
  void aRuleThatItsPredicateForbidsIsNotFollowedToItsEnd() throws Exception {
    StringReader text = new StringReader("x".repeat(1000));
    build.lexer("FastGuarded", new UnbufferedCharStream(text)).nextToken();
    assertThat(text.skip(1000)).isAtLeast(995);
  }

  /** Checks the tokens of a text, and returns whether ANTLR's simulator added to its own DFA. */
  private static boolean asksAntlr(String name, String text) throws Exception {
    Lexer fast = build.lexer("Fast" + name, CharStreams.fromString(text));
    fast.getInterpreter().clearDFA();
    List<String> trace = Trace.of(fast, 1000);
    boolean asked =
        List.of(fast.getInterpreter().decisionToDFA).stream().anyMatch(d -> !d.states.isEmpty());
    assertThat(trace).isEqualTo(Trace.of(build.lexer(name, CharStreams.fromString(text)), 1000));
    return asked;
  }
}

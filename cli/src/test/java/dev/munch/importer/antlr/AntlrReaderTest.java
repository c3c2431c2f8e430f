package dev.munch.importer.antlr;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.importer.antlr.Both.texts;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.io.BadInput;
import dev.munch.processor.regex.RegexPrinter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntlrReaderTest {
  @TempDir Path directory;

  private Both exact(String rules, List<String> texts) throws IOException {
    Both both = Both.of(directory, rules);
    assertThat(both.notes()).isEmpty();
    both.assertAgreeOn(texts);
    return both;
  }

  @Test
  void literalsOfTheParserComeFirstAndAreNamedByTheirText() throws IOException {
    Both both =
        new Both(
            Files.writeString(
                directory.resolve("G.g4"),
                "grammar G; tokens { INDENT } r : ('id' | '+=' | '-' | ID | PLUS)* ; ID : [a-z]+ ; DASH : '-' ; fragment F : 'f' ; s : '+' ;"));
    assertThat(both.imported.kinds().stream().map(Kind::name).toList())
        .containsExactly("ID_LITERAL", "PLUS_EQUAL", "PLUS_LITERAL", "ID", "DASH", "INDENT")
        .inOrder();
    both.assertAgreeOn(texts(3, "id", "+", "=", "-", "x"));
  }

  @Test
  void importedRulesComeLastAndMayBeOverridden() throws IOException {
    Files.writeString(
        directory.resolve("Base.g4"),
        "lexer grammar Base;\n// From the base.\nWORD : LETTER+ {count++;} ;\nfragment LETTER : [a-z] ;");
    Both both = Both.of(directory, "import Base; AB : 'ab' ; fragment LETTER : [a-c] ;");
    assertThat(both.munch("ab")).containsExactly("AB/0(ab)");
    both.assertAgreeOn(texts(3, "a", "b", "z"));
    assertThat(both.notes()).containsExactly("Base.g4:3: the action {count++;} of WORD.");
    assertThat(both.java()).contains("// From the base.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          _input . LA(1) /* || true */ != ')' § x(?!\\)) § 0
          (_input.LA(1) == ' ') || (_input.LA(1) == '"') § x(?:(?= )|(?=")) § 0
          !(_input.LA(1) == '|' && _input.LA(2) == '\\'') § x(?!(?:(?=\\|)(?=[\\s\\S]'))) § 0
          _input.LA(1) == 10 § x(?=\\n) § 0
          _input.LA(1) == 010 § x § 1
          my$._input.LA(1) == ';' § x § 1
          is("_input.LA(1) == ';'") § x § 1
          """)
  void aPredicateIsReadByItsTokens(String predicate, String regex, int notes) throws IOException {
    Both both = Both.of(directory, "A : 'x' {" + predicate + "}? ;");
    assertThat(RegexPrinter.print(both.imported.rules().get(0).patterns().value()))
        .isEqualTo(regex);
    assertThat(both.notes()).hasSize(notes);
  }

  @Test
  void codeThatDoesNothingIsNotListed() throws IOException {
    String idle = "@header { package a$; /* c */ import static d.E.*; } A : 'a' { /* Later. */ } ;";
    assertThat(Both.of(directory, idle).notes()).isEmpty();
    for (String code : List.of("String s = \"//\";", "import os\n x = 1;", "import$ x;")) {
      assertThat(Both.of(directory, "@members { " + code + " } A : 'a' ;").notes()).hasSize(1);
    }
  }

  @Test
  void aTypeOnASecondChannelIsAKindOfItsOwn() throws IOException {
    Both both =
        exact(
            "channels { NOTES } A : 'a' ; B : 'b' -> type(A), channel(NOTES) ; C : 'c' -> channel(7) ;",
            texts(2, "a", "b", "c"));
    assertThat(both.java()).contains("case A__NOTES -> 2;\n      case C -> 7;");
  }

  @Test
  void caseIsIgnoredOnlyAsFarAsAntlrDoes() throws IOException {
    exact(
        """
        options { caseInsensitive = true; }
        KS : 'ks' ; SOT : 'сот' ; MIXED : 'x' UPPER ; RANGE : [Y-b]+ ; NOT : '-' ~[k] ; ANY : . ;
        fragment UPPER options { caseInsensitive = false; } : 'K' ;
        """,
        texts(2, "k", "K", "\u212A", "s", "S", "ſ", "x", "y", "A", "-", "СОТ", "с\u1C82т"));
  }

  @Test
  void aPropertyKeepsItsNameOnlyIfItMeansTheSame() throws IOException {
    Both both =
        exact(
            "A : [\\p{Lu}_] ; B : [\\p{Alpha}] ; C : [\\p{bc=EN}] ; D : ~[\\P{Script=Han}] ; E : . ;",
            texts(1, "A", "_", "é", "Ж", "5", "²", "、", "⺀", "😀"));
    assertThat(both.java()).contains("\"[_\\\\p{Lu}]\"");
    assertThat(both.java()).contains("\"\\\\p{IsAlpha}\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "C : '<' (C | .)*? '>' ; X : . ;",
        "C : '<' (C | ~[<>])* '>' -> skip ; X : . ;",
        "C : 'x' F? ; fragment F : '<' (F | 'x')* '>' ; X : . ;",
        "C : '<' (C | .)*? ('>' | EOF) -> pushMode(M) ; X : . ; mode M; Y : . -> popMode ;",
      })
  void nestingHasNoLimit(String rules) throws IOException {
    List<String> balanced =
        texts(6, "<", ">", "x").stream()
            .filter(text -> text.replace("x", "").matches("(<(<(<>)*>)*>)*"))
            .toList();
    exact(rules, balanced).assertAgreeOn(List.of("x" + "<x".repeat(40) + ">".repeat(40) + "x"));
  }

  @Test
  void anOpenerThatIsNeverClosedIsLeftToOtherRules() throws IOException {
    exact(
        "C : '/*' (C | .)*? '*/' ; OP : '/'? '*'+ | '/' ;",
        List.of("/*", "/**", "/**/", "/***x*/"));
  }

  @Test
  void moreOpenersThanClosersAreAnErrorWhereAntlrGoesBack() throws IOException {
    Both both = Both.of(directory, "C : '<' (C | .)*? '>' ;");
    assertThat(both.antlr("<<>")).containsExactly("C/0(<<>)");
    assertThat(both.munch("<<>")).containsExactly("!");
    assertThat(both.java()).contains("more openers than closers is an error");
  }

  @Test
  void recursionThatIsRegularIsExact() throws IOException {
    exact("A : 'a' A? | 'b' ;", texts(5, "a", "b"));
    exact("N : [01]+ ('e' N)* ; X : . ;", List.of("1e".repeat(30) + "0"));
    exact("C : '<' (C | .)* '>' ;", texts(6, "<", ">"));
  }

  @Test
  void otherRecursionIsCarriedOverToADepth() throws IOException {
    Both both = Both.of(directory, "A : 'a' A 'b' A 'c' | 'x' ;");
    assertThat(both.notes())
        .containsExactly("L.g4:2: nesting more than 6 deep in A. For any depth, write modes.");
    both.assertAgreeOn(List.of("a".repeat(5) + "x" + "bxc".repeat(5)));
  }

  @Test
  void aShortOptionDoesNotCutOffALazyOneWithinFragments() throws IOException {
    exact(
        """
        S : TEXT | 'b' TEXT ; X : . ;
        fragment TEXT : 'r'? (SHORT | LONG) ;
        fragment SHORT : '"' ~'"'* '"' ;
        fragment LONG : '""\"' .*? '""\"' ;
        """,
        texts(5, "\"", "\"\"\"", "r", "b"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A : 'ab' EOF | 'a' ; B : 'a' ('b' | EOF) ;",
        "A : 'a'+ EOF | 'b'+ ; B : [ab]+ EOF ;",
        "A : 'a' 'b'* ; B : 'a' ('b' | EOF) ; C : [ab]+ EOF ;"
      })
  void aMatchWithEofWinsOverOthersButNotOverEarlierOnesWithIt(String rules) throws IOException {
    exact(rules, texts(4, "a", "b"));
  }

  @Test
  void aLazyLoopThatEndsOtherwiseIsNotedWithAnExample() throws IOException {
    assertThat(Both.of(directory, "A : ('a' | 'ab') 'c'*? ;").notes())
        .containsExactly(
            "L.g4:2: the way that the lazy loop of A ends, which differs from a regex's on \"ab\".");
  }

  @Test
  void severalModeCommandsBecomeCopiesOfModes() throws IOException {
    exact(
        """
        A : 'a' -> pushMode(M), pushMode(N) ; B : 'b' -> pushMode(M) ;
        mode M; C : 'a' -> popMode ; D : 'b' -> pushMode(N) ;
        mode N; E : 'a' -> popMode ; F : 'b' -> popMode, popMode ; G : 'c' -> popMode, mode(M) ;
        """,
        texts(6, "a", "b", "c"));
  }

  @Test
  void codeIsNotedWithItsLine() throws IOException {
    Both both =
        Both.of(
            directory,
            """
            options { superClass = Base; }
            @header { package p; }
            @members { int depth; }
            A : 'a' {depth > 0}?
                'b' {} ;
            """);
    assertThat(both.notes())
        .containsExactly(
            "L.g4:2: the superclass Base.",
            "L.g4:4: the code in @members.",
            "L.g4:5: the predicate {depth > 0}? of A, which is taken as true.")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "A : 'a' B ; § reference to undefined rule: B",
        "A : 'a § unterminated string literal",
        "A : [z-a] ; § cannot be empty",
        "A : '\\u{110000}' ; § beyond U+10FFFF",
        "A : A 'a' ; § left-recursive",
        "A : 'a' -> pushMode(M) ; § M is not a recognized mode name",
        "A : 'a' -> pushMode(4) ; § there is no mode 4",
        "import Missing; A : 'a' ; § cannot find Missing.g4",
        "A : ( 'a' ; § syntax error",
        "A : '\\u0 § invalid escape sequence",
        "A : [a § expecting ']'",
        "A : 'a' { if (b) { c(); } ; B : 'b' ; § this { is never closed",
      })
  void aBrokenGrammarGetsALocatedError(String rules, String problem) {
    String message = assertThrows(BadInput.class, () -> Both.of(directory, rules)).getMessage();
    assertThat(message).contains("L.g4:2: ");
    assertThat(message).contains(problem);
  }
}

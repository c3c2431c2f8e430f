package dev.munch.importer.jflex;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.importer.Enums;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedRule;
import dev.munch.io.BadInput;
import dev.munch.io.SourceFiles;
import dev.munch.processor.regex.RegexPrinter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a pilcrow stands for a line break. */
class JFlexReaderTest {
  @TempDir Path directory;

  @Test
  void theEnumKeepsNamesOrderMacrosAndComments() throws IOException {
    String spec =
        """
        /* Sums. */
        package sums;
        import java.util.*;
        %%
        %class Sums %unicode
        %xstate TEXT
        // One of ten.
        Digit = [0-9+-] /* or a /* nested */ sign */
        Number = {Digit}{1,3} // short
               | 0x [0-9a-f]+
        %%
        /* Words
         * and numbers. */
        "let"      { return sym.LET; }
        {Number}   { return NUMBER; /* of any size */ }
        "(*" ~"*)" |
        [ \\t]+     { }
        \\"         { yybegin(TEXT); }
        <TEXT> {
          [^\\"]+   { yybegin(YYINITIAL);
                     text = yytext(); // \\u000a
                     return TEXT; }
        }
        <<EOF>>    { return END; }
        """;
    assertThat(Enums.source(read(spec), "Sums").replaceAll("import .*\n", ""))
        .isEqualTo(
            """
            // Sums.


            // Not carried over:
            // - t.flex:20: the code of an action of TEXT.
            // One of ten.
            // or a /* nested */ sign
            @Define(name = "Digit", regex = "[+\\\\-0-9]")
            // short
            @Define(name = "Number", regex = "{Digit}{1,3}|0x[0-9a-f]+")
            @Lexer
            public enum Sums {
              // Words
              // and numbers.
              @Token(literal = "let") LET,

              // of any size
              @Token("{Number}") NUMBER,

              @Token(value = "(?s)\\\\(\\\\*.*?\\\\*\\\\)", skip = true)
              @Token(value = "[\\\\t ]+", skip = true)
              SKIPPED,

              @Token(literal = "\\"", goTo = "TEXT", skip = true) BEGIN_TEXT,

              // { yybegin(YYINITIAL);
              //   text = yytext(); // \\\\u000a
              //   return TEXT; }
              @Token(value = "[^\\"]+", in = "TEXT", goTo = "DEFAULT") TEXT,
              @EndOfInput END
            }
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          return X;                                    § X TOKEN
          {return (a.b.Types.X);;}                     § X TOKEN
          return sym.lower;                            § lower TOKEN
          return '+';                                  § PLUS TOKEN
          return 7;                                    § TOKEN_7 TOKEN
          /* return X; */                              § WORD SKIP
          break;                                       § WORD SKIP
          yybegin( S );                                § BEGIN_S SKIP S
          this.yybegin(S); return X;                   § X TOKEN S
          return new Symbol(sym.X, yyline + 1, yytext()); § X TOKEN noted
          return symbol(X, parse(yytext()));           § X TOKEN noted shown
          return symbol(X).with(Y);                    § X TOKEN noted shown
          count++; yybegin(S); return X;               § X TOKEN S noted shown
          log("yybegin(S); return X;");                § WORD TOKEN noted shown
          yybegin(saved);                              § WORD TOKEN noted shown
          if (a) b(); else yybegin(S);                 § WORD TOKEN noted shown
          yybegin(S); if (a) { yybegin(YYINITIAL); }   § WORD TOKEN noted shown
          if (a) return X; yybegin(S);                 § X TOKEN noted shown
          return$Count++;                              § WORD TOKEN noted shown
          c = '"'; /* " */ return X;                   § X TOKEN noted shown
          return kind;                                 § WORD TOKEN noted shown
          return keywordOrName();                      § KEYWORD_OR_NAME TOKEN noted shown
          return null;                                 § WORD TOKEN noted shown
          throw new Error();                           § ERROR TOKEN noted shown
          """)
  void anActionBecomesAttributesOrIsListed(String action, String expected) throws IOException {
    ImportedLexer lexer = read("%%¶%s S¶Word = a+¶%%¶{Word} { " + action + " }¶");
    ImportedRule rule = lexer.rules().get(0);
    String actual =
        "%s %s %s".formatted(rule.kind(), rule.effect().outcome(), rule.effect().mode()).strip()
            + (lexer.notes().isEmpty() ? "" : " noted")
            + (rule.comment().contains(action) && !lexer.notes().isEmpty() ? " shown" : "");
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void differentActionsGetDifferentKindsAndConstantsKeepTheirNames() throws IOException {
    ImportedLexer lexer =
        read(
            "%%¶%%¶a { if (b) return X; }¶b { return A.X; }¶c { return B.X; }¶d { return X; }¶"
                + "[e-f] { run(); }¶[g-h] { run(); }¶[i-j] { run(2); }¶");
    assertThat(lexer.rules().stream().map(ImportedRule::kind))
        .containsExactly("X_ACTION", "X", "B_X", "X", "RUN", "RUN", "RUN_2")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          import a.B;¶class C {}¶%%¶%%¶a {}                 § 2 § Java code before
          %%¶%{¶%init¶int n;¶%}¶%%¶a {}                     § 2 § the code in %{
          %%¶%line %extends Base¶%%¶a {}                    § 2 § %extends
          %%¶/* %cup */¶%8bit¶%%¶a {}                       § 3 § %8bit
          %%¶%unicode 1.1¶%%¶a {}                           § 2 § U+FFFF
          %%¶%standalone¶%%¶a {}                            § 2 § %standalone
          %%¶%eofval{¶return done();¶%eofval}¶%%¶a {}       § 2 § action of DONE
          %%¶A = a¶A = b¶%%¶{A} {}                          § 2 § later one replaces
          %%¶A = {B}¶%%¶a {}                                § 2 § broken and not used
          %%¶%%¶a* { return A; }                            § 3 § repeat for ever
          %%¶%%¶[^] {}¶"" { return A; }                     § 4 § can never match
          %%¶%%¶a+ |¶b / c {}                               § 3 § context of the rule after
          %%¶%%¶"\\U01F600" / c {}                          § 3 § miscounts
          %%¶%%¶a {return f(A);}¶b {return f(B);}           § 3 § f(KIND) around a constant, also on line 4
          %%¶%s S¶%%¶a {}¶<S> <<EOF>> { return CUT; }       § 5 § CUT comes once
          %%¶%s S¶%%¶a {}¶<YYINITIAL> <<EOF>> { return E; } § 5 § not the end of input in S
          %%¶%%¶a { return E; }¶<<EOF>> { return E; }       § 4 § the end is END_OF_INPUT
          """)
  void whatIsLostIsListedWithItsLine(String spec, int line, String text) throws IOException {
    List<ImportedLexer.Note> notes = read(spec).notes();
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0).text()).contains(text);
    assertThat(notes.get(0).location().line()).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          class A {}                   § 1: expected a line that starts with %%
          %%¶%colum¶%%¶a {}            § 2: JFlex 1.9.1 has no option %colum. Delete or correct it; the nearest is %column.
          %%¶%line¶%table¶%%¶a {}      § 3: JFlex no longer has %table
          %%¶%switch¶%%¶a {}           § 2: JFlex no longer has %switch
          %%¶%class¶%%¶a {}            § 2: %class must start its line, and have a valid value
          %%¶%eof¶%%¶a {}              § 2: %eof is a block
          %%¶% {¶%}¶%%¶a {}            § 2: no option follows this %
          %%¶%warn bogus¶%%¶a {}       § 2: JFlex cannot read this line
          %%¶%unicode 99¶%%¶a {}       § 2: JFlex says:
          %%¶A =¶%%¶a {}               § 2: expected
          %%¶A = {B}¶B = {A}¶%%¶{A} {} § 3: the macro A uses itself
          %%¶A = a¶%%¶[{A}] {}         § 4: {A} stands in a class
          %%¶%%¶                       § 2: expected a regex before the end
          %%¶%%¶a {}¶{B} {}            § 4: the macro B is not declared
          %%¶%%¶a {}¶<S> b {}          § 4: the state S is not declared
          %%¶%%¶a {}¶(b {}             § 4: expected )
          %%¶%%¶a {}¶"b {}¶c {}        § 4: JFlex says: Unterminated string
          %%¶%%¶a {}¶b { if (c) {}¶    § 4: JFlex says: Unexpected end of file in action
          %%¶%%¶a {}¶/* b¶c            § 4: this comment is never closed
          %%¶%%¶a {}¶b |¶              § 4: expected a rule with an action
          %%¶%%¶<YYINITIAL> {¶a {}¶    § 4: expected }
          %%¶%%¶[z-a] {}               § 3: a range of characters runs backwards
          %%¶%%¶a{3,2} {}              § 3: the upper count
          %%¶%%¶a{99999999999} {}      § 3: a number is too large
          %%¶%%¶a* / b {}              § 3: the regex before /
          %%¶%%¶\\p{Bogus} {}          § 3: JFlex says:
          %%¶%include none¶%%¶a {}     § 2: %include finds no file
          %%¶%include ./t.flex¶%%¶a {} § 2: ./t.flex includes itself
          """)
  void aBrokenFileGetsALocatedError(String spec, String message) {
    String actual = assertThrows(BadInput.class, () -> read(spec)).getMessage();
    assertThat(actual.replace(directory + File.separator, "")).startsWith("t.flex:" + message);
  }

  @Test
  void anIncludedRuleRanksByItsLineInItsOwnFile() throws Exception {
    Files.createDirectory(directory.resolve("lib"));
    Files.writeString(directory.resolve("lib/all.inc"), "%include word.inc\n");
    Files.writeString(directory.resolve("lib/word.inc"), "// Letters.\r\nWord = [a-z]+");
    Files.writeString(directory.resolve("rules.inc"), "\n{Word} { return word(WORD); }\n");
    ImportedLexer lexer = read("%%¶%include lib/all.inc¶%%¶if { return IF; }¶%include rules.inc¶");
    assertThat(lexer.definitions().get(0).comment()).isEqualTo("Letters.");
    assertThat(lexer.notes().get(0).location().toString()).endsWith("rules.inc:2");
    assertThat(lexer.rules().stream().map(ImportedRule::kind))
        .containsExactly("WORD", "IF")
        .inOrder();
    // JFlex leaves out the action of a rule that never wins.
    String generated = RealJFlex.of(directory.resolve("t.flex"), "Real").source();
    assertThat(generated).contains("return word(WORD);");
    assertThat(generated).doesNotContain("return IF;");
  }

  @Test
  void aMacroAboveIgnorecaseFoldsTheLettersThatNoClassTellsApart() throws IOException {
    ImportedLexer lexer = read("%%¶M = ab¶%ignorecase¶%%¶{M} [b] {}¶");
    assertThat(RegexPrinter.print(lexer.definitions().get(0).regex())).isEqualTo("[Aa]b");
  }

  @Test
  void anIncludedFileThatJFlexWouldMisreadIsRefused() throws IOException {
    Files.writeString(directory.resolve("rules.inc"), "\uFEFFa { return A; }\n");
    assertThat(assertThrows(BadInput.class, () -> read("%%¶%%¶%include rules.inc¶")))
        .hasMessageThat()
        .contains("rules.inc:1: JFlex cannot include a file with a byte-order mark");
  }

  @Test
  void aLexerThatOnlyTakesLongToBuildGetsAHigherLimit() throws IOException {
    // Each of these letters is a class, for which every large state has to be stepped.
    String letters = new String(IntStream.range(0x4E00, 0x4F2C).toArray(), 0, 300);
    ImportedLexer lexer = read("%%¶%%¶([^]?){1000} x { return A; }¶" + letters + " { return B; }¶");
    String java = Enums.source(lexer, "T");
    assertThat(java).contains("@Lexer(maxStates = 400000)");
    assertThat(java).doesNotContain("Not carried over");
  }

  private ImportedLexer read(String spec) throws IOException {
    Path file = Files.writeString(directory.resolve("t.flex"), spec.replace('¶', '\n'));
    return JFlexReader.read(file, new SourceFiles(null, List.of()));
  }
}

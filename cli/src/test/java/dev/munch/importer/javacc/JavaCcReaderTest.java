package dev.munch.importer.javacc;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.munch.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plain import, and the commands that rest on it. */
class JavaCcReaderTest {
  private static final String PARSER = "PARSER_BEGIN(P) class P {} PARSER_END(P)\n";

  private static final String GRAMMAR =
      """
      /* The licence. */
      PARSER_BEGIN(P) class P {} PARSER_END(P)
      SKIP: { " " }
      // Comments.
      MORE: { "/*" : COMMENT }
      <COMMENT> SPECIAL_TOKEN: { <NOTE: "*/"> : DEFAULT }
      <COMMENT> MORE: { <~[]> }
      TOKEN [IGNORE_CASE]: { <PLUS: "plus"> } // A word.
      TOKEN: {
        // Whole numbers.
        <NUMBER: (<DIGIT>){1,9}>
      | <RANGE: <NUMBER> ".." (<NUMBER>){2,}>
      | <#DIGIT: ["0"-"9"]>
      }
      void sum(): {} { <NUMBER> ("+" <NUMBER> | "..")* }
      """;

  @TempDir Path directory;

  @Test
  void anEnumKeepsTheLabelsTheStatesAndTheComments() throws IOException {
    String file = write("P.jj", GRAMMAR);
    assertThat(Run.output("import", file))
        .isEqualTo(
            """
            // The licence.

            import dev.munch.Define;
            import dev.munch.EndOfInput;
            import dev.munch.Lexer;
            import dev.munch.Token;

            @Define(name = "NUMBER", regex = "{DIGIT}{1,9}")
            @Define(name = "DIGIT", regex = "[0-9]")
            @Lexer
            public enum PToken {
              @EndOfInput EOF,
              @Token(literal = " ", skip = true) SPACE,

              // Comments.
              @Token(literal = "/*", goTo = "COMMENT", more = true) SLASH_STAR,
              @Token(literal = "*/", in = "COMMENT", goTo = "DEFAULT", skip = true) NOTE,
              @Token(value = "(?s).", in = "COMMENT", more = true) MORE_AT_LINE_7,

              // A word.
              @Token(literal = "plus", ignoreCase = true) PLUS,

              // Whole numbers.
              @Token("{NUMBER}") NUMBER,
              @Token("{NUMBER}\\\\.\\\\.{NUMBER}{2,}") RANGE,
              @Token(literal = "+") PLUS_2,
              @Token(literal = "..") DOT_DOT
            }
            """);
    String written = directory.resolve("PToken.java").toString();
    Run.output("import", file, "-o", written);
    assertThat(Run.of("diff", file, written).exitCode()).isEqualTo(0);
  }

  @Test
  void aFileReadsTheSameHoweverItIsSaved() throws IOException {
    String expected = Run.output("import", write("P.jj", GRAMMAR));
    assertThat(Run.output("import", write("P.JJ", "\uFEFF" + GRAMMAR.replace("\n", "\r\n"))))
        .isEqualTo(expected);
    Path wide = Files.writeString(directory.resolve("P.jj"), GRAMMAR, UTF_16);
    assertThat(Run.output("import", wide.toString())).isEqualTo(expected);
  }

  @Test
  void jjtreesNodesAreLeftOutAndTheLinesStay() throws IOException {
    String file =
        write(
            "P.jjt",
            """
            options { MULTI = true; NODE_DEFAULT_VOID = true; }
            PARSER_BEGIN(P) class P {} PARSER_END(P)
            TOKEN: { <NAME: (<LETTER>)+> | < #LETTER: ["a"-"z"]> }
            void sum() #a.b.Sum(>1): {} { term() ("+" term() #Add(size(")") > (1)) ("-")?)* }
            void term() #void: {} { <NAME> { jjtThis.value = 1; } #Name #Term
              | "if" #If(0) }
            """);
    assertThat(Run.of("check", file).out()).startsWith(file + ":6: warning: IF can never match");
    assertThat(tokens(file, "a+-")).containsExactly("NAME a", "PLUS +", "MINUS -").inOrder();
  }

  @Test
  void utf16UnitsBecomeCodePoints() throws IOException {
    String file =
        write(
            "P.jj",
            PARSER
                + """
                TOKEN: {
                  <FACE: "\\ud83d" ["\\ude00"-"\\ude4f"]> | <CLEF: "\\ud834\\udd1e">
                | <WIDE: "w" (["\\u0080"-"\\uffff"])+> | <OTHER: ~["a"]> }
                """);
    assertThat(tokens(file, "😀𝄞🚀w🚀é"))
        .containsExactly("FACE 😀", "CLEF 𝄞", "OTHER 🚀", "WIDE w🚀é")
        .inOrder();
  }

  @Test
  void aNegatedListThatIgnoresCaseExcludesBothCases() throws IOException {
    String file =
        write("P.jj", PARSER + "TOKEN [IGNORE_CASE]: { <NOT: ~[\"\\0\", \"a\"]> | <ANY: ~[]> }");
    assertThat(tokens(file, "aAb")).containsExactly("ANY a", "ANY A", "NOT b").inOrder();
  }

  @Test
  void anEmptyMatchLeadsToAnotherStateExceptAtTheEnd() throws IOException {
    String file =
        write(
            "P.jj",
            PARSER
                + """
                TOKEN: { <A: "a"> : AFTER | <B: "b"> : NONE }
                <AFTER> TOKEN: { <BACK: ("!")?> : DEFAULT }
                <NONE> TOKEN: { <#UNUSED: "u"> }
                """);
    assertThat(tokens(file, "a!aa"))
        .containsExactly("A a", "BACK !", "A a", "BACK ", "A a")
        .inOrder();
    assertThat(Run.output("import", file)).contains("in = \"NONE\"");
  }

  @Test
  void whatIsNotCarriedOverIsListedWithItsLine() throws IOException {
    String file =
        write(
            "P.jj",
            "options { JAVA_UNICODE_ESCAPE = true; }\n"
                + PARSER
                + """
                TOKEN_MGR_DECLS: { int count; }
                TOKEN: { <A: "a"> { if (count<1)  count++; }
                | <HALF: ["\\ud800"-"\\udbff"]>
                | <MANY: ("b")*> }
                <*> TOKEN: { <EOF> { count = 0; } }
                """);
    Run run = Run.of("import", file);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("// Action: if (count<1) count++;");
    assertThat(run.err().replace(file + ":", "").replace(" not carried over:", "").lines().toList())
        .containsExactly(
            "1: the decoding of \\u in the input.",
            "3: the code in TOKEN_MGR_DECLS.",
            "4: the code of an action.",
            "5: a match of half a surrogate pair. Munch reads code points.",
            "6: an empty match that could repeat for ever.",
            "7: the code of an action.")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TOKEN: { <A: "a"                      | :3: the grammar ends too early.
          TOKEN: { <A: "a"> ; }                 | :3: ";" cannot stand here.
          TOKEN: { <A: "a> }                    | :3: this string is not closed
          TOKEN: { <A: "\\u00g0"> }             | :3: four hex digits must follow
          /* open                               | :3: Lexical error.
          TOKEN: { <A: <B>> }                   | :3: Undefined lexical token name "B".
          TOKEN: { <A: "a" <A>> }               | :3: Loop in regular expression
          TOKEN: { <A: "a"> : NOWHERE }         | :3: Lexical state "NOWHERE" has not been defined.
          TOKEN: { <A: [""-"a"]> }              | :3: String in character list may contain only one
          TOKEN: { <A: ("a"){99999999999}> }    | :3: "99999999999" cannot stand here.
          void a(): {} { b() "x" }              | :3: Non-terminal b has not been defined.
          void a() #A: {} { "x" }               | :3: "#" cannot stand here.
          void a(): {} { <EOF> }                | : the grammar has no tokens.
          """)
  void aBrokenGrammarGetsALocatedError(String production, String message) throws IOException {
    String file = write("P.jj", PARSER + "\n" + production);
    assertThat(Run.refusal("import", file)).contains(file + message);
  }

  @Test
  void aGrammarWithATokenManagerOfItsOwnIsRefused() throws IOException {
    String file =
        write("P.jj", "options { USER_TOKEN_MANAGER = true; }" + PARSER + "void a(): {} { <A> }");
    assertThat(Run.refusal("import", file)).contains(":1: with USER_TOKEN_MANAGER");
  }

  private List<String> tokens(String file, String text) throws IOException {
    return Run.of("tokens", file, write("input.txt", text))
        .out()
        .lines()
        .map(line -> line.substring(line.indexOf('\t') + 1).replace('\t', ' '))
        .toList();
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }
}

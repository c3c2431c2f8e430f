package dev.munch.importer.javacc;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.cli.Run;
import dev.munch.importer.model.DropIn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drop-in under JavaCC's parser, with each of the options that shape a token manager. */
class DropInTest {
  private static final String PARSER = "PARSER_BEGIN(P) public class P {} PARSER_END(P)\n";

  private static final String GRAMMAR =
      """
      options { COMMON_TOKEN_ACTION = true; %s }
      PARSER_BEGIN(P)
      import java.util.*;
      public class P {
        static final List<Object> log = new ArrayList<>();

        static Token newToken(int kind, String image) {
          return new Token(kind, "<" + image + ">");
        }
      }
      PARSER_END(P)

      TOKEN_MGR_DECLS: {
        static int depth;
        // These are not JavaCC's: int curLexState = 0; /** Token literal values. */ parser = null;
        static void CommonTokenAction(Token token) { P.log.add(token.kind + token.image); }
      }
      SKIP: { " " | "\\n" }
      SPECIAL_TOKEN: { <"#" (~["\\n"])*> { P.log.add(matchedToken.image); } }
      MORE: { "(*" { depth = 1; } : COMMENT }
      <COMMENT> MORE: { "(*" { depth++; } | <~[]> }
      <COMMENT> SKIP: { "*)" { P.log.add(image + "" + --depth); if (depth == 0) SwitchTo(DEFAULT); } }
      TOKEN [IGNORE_CASE]: { <LET: "let"> }
      TOKEN: {
        <RANGE_START: (<DIGIT>)+ ".."> { input_stream.backup(2); matchedToken.kind = NUMBER; }
      | <NUMBER: (<DIGIT>)+> { P.log.add("jjMoveStringLiteralDfa0_0()" + lengthOfMatch); }
      | <NAME: (["a"-"z", "\\u00e0"-"\\uffff"])+>
      | <#DIGIT: ["0"-"9"]>
      }
      <*> TOKEN: { <EOF> { P.log.add(lexStateNames[curLexState]); } }
      void start(): {} { (<LET> <NAME> "=" <NUMBER> [".." <NUMBER>])* <EOF> }
      """;

  private static final String DRIVER =
      """
      import java.io.StringReader;

      public class Driver implements java.util.function.BiFunction<String, String, String> {
        static P parser;

        @Override
        public String apply(String name, String text) {
          P.log.clear();
          try {
            if (parser == null) parser = new P(%1$s); else parser.ReInit(%1$s);
            parser.start();
          } catch (Throwable e) {
            P.log.add(e);
          }
          return P.log.toString();
        }
      }
      """;

  private static final String OWN_STREAM =
      """
      class Own implements CharStream {
        final String text;
        int begin, at;
        Own(String text) { this.text = text; }
        public char readChar() throws java.io.IOException {
          if (at == text.length()) throw new java.io.IOException();
          return text.charAt(at++);
        }
        public char BeginToken() throws java.io.IOException { begin = at; return readChar(); }
        public void backup(int amount) { at -= amount; }
        public String GetImage() { return text.substring(begin, at); }
        public char[] GetSuffix(int length) { return text.substring(at - length, at).toCharArray(); }
        public int getBeginColumn() { return begin; }
        public int getEndColumn() { return at; }
        public int getColumn() { return at; }
        public int getBeginLine() { return 1; }
        public int getEndLine() { return 1; }
        public int getLine() { return 1; }
        public int getTabSize() { return 1; }
        public void setTabSize(int size) {}
        public boolean getTrackLineColumn() { return true; }
        public void setTrackLineColumn(boolean track) {}
        public void Done() {}
      }
      """;

  @TempDir Path directory;

  @Test
  void anActionSeesTheSameCurCharWhereOnlySomeRulesIgnoreCase() throws Exception {
    Both both = new Both(directory);
    both.add(
        "P",
        """
        options { STATIC = false; }
        PARSER_BEGIN(P) public class P {} PARSER_END(P)
        TOKEN [IGNORE_CASE]: { <"abcd"> }
        TOKEN: { "z" | <["a"-"c"] "b" | ["A"-"y"]> { Driver.log((char) curChar); } }
        """);
    both.writeDriver();
    Both.Drivers drivers = both.compile();

    assertThat(drivers.trace("P", "abcx")).startsWith("[b]");
    assertThat(drivers.trace("P", "Abcx")).startsWith("[x]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STATIC = true; | new StringReader(text)
          STATIC = false; TOKEN_MANAGER_USES_PARSER = true; TOKEN_FACTORY = "P"; | new StringReader(text)
          STATIC = false; JAVA_UNICODE_ESCAPE = true; | new StringReader(text)
          STATIC = false; JAVA_TEMPLATE_TYPE = "modern"; KEEP_LINE_COLUMN = false; | text
          STATIC = false; USER_CHAR_STREAM = true; UNICODE_INPUT = true; | new Own(text)
          """)
  void theParserSeesNoDifference(String options, String input) throws Exception {
    Both both = new Both(directory);
    DropIn dropIn = both.add("P", GRAMMAR.formatted(options));
    both.write("Driver", DRIVER.formatted(input));
    if (options.contains("USER_CHAR_STREAM")) {
      both.write("Own", OWN_STREAM);
    }
    Both.Drivers drivers = both.compile();

    assertThat(dropIn.notes()).isEmpty();
    assertThat(dropIn.source()).doesNotContain("jjMoveNfa");
    assertThat(drivers.trace("P", "LeT é😀 = 1..23 # c\n(* a (* b *) *)"))
        .containsMatch("é😀.*\\(\\)2, .*# c.*\\(\\* a \\(\\* b \\*\\)1, .*DEFAULT");
    assertThat(drivers.trace("P", "let x = 1.")).contains("Lexical error");
    assertThat(drivers.trace("P", "let x (* open")).contains("<EOF>");
    assertThat(drivers.trace("P", "let = 1")).contains("ParseException");
    assertThat(drivers.trace("P", "let \\u0061 = 1").contains("Lexical error"))
        .isEqualTo(!options.contains("JAVA_UNICODE_ESCAPE"));
  }

  @Test
  void itHasEveryMemberOfJavaCcsClassButThoseOfTheNfa() throws Exception {
    Both both = new Both(directory);
    both.add("P", GRAMMAR.formatted("STATIC = false; TOKEN_MANAGER_USES_PARSER = true;"));
    both.write(
        "Driver",
        """
        import java.util.*;

        public class Driver implements java.util.function.BiFunction<String, String, String> {
          public String apply(String name, String text) {
            Class<?> type = PTokenManager.class;
            List<java.lang.reflect.Member> all = new ArrayList<>();
            Collections.addAll(all, type.getDeclaredConstructors());
            Collections.addAll(all, type.getDeclaredMethods());
            Collections.addAll(all, type.getDeclaredFields());
            all.removeIf(each -> (each.getModifiers() & 2) != 0 || each.getName().matches(text));
            return new TreeSet<>(Arrays.asList(all.stream().map(Object::toString).toArray())) + "";
          }
        }
        """);
    assertThat(both.compile().trace("P", "jjbitVec.*|jjnextStates|DEFAULT|COMMENT"))
        .contains("public void PTokenManager.ReInit(P,SimpleCharStream,int)");
  }

  @Test
  void itKeepsJavaCcsOdditiesWithCaseAndWithCharsBeyondLatin1() throws Exception {
    Both both = new Both(directory);
    String head = "options { STATIC = false; }\n";
    both.add("P", head + PARSER + "TOKEN: { <(~[\"x\"])+> }");
    both.add(
        "Q",
        head
            + PARSER.replaceAll("\\bP\\b", "Q")
            + "TOKEN [IGNORE_CASE]: { \"if\" | <[\"B\"-\"D\"]> } TOKEN: { <([\"a\"-\"z\"])+> }");
    both.writeDriver();
    Both.Drivers drivers = both.compile();
    assertThat(drivers.trace("P", "\u01e9")).startsWith("1 '\u01e9'");
    assertThat(drivers.trace("P", "\u0141")).startsWith("Lexical error");
    assertThat(drivers.trace("Q", "IFx")).startsWith("3 'IFx'");
    assertThat(drivers.trace("Q", "c")).startsWith("3 'c'");
  }

  @Test
  void itMissesTheMatchesThatJavaCcsClassMisses() throws Exception {
    Both both = new Both(directory);
    both.add(
        "P",
        "options { STATIC = false; }\n"
            + PARSER
            + """
            TOKEN: { <"aA" | ["a", "0"] ["A", "0"]> | "ab" }
            """);
    both.writeDriver();
    Both.Drivers drivers = both.compile();
    assertThat(drivers.trace("P", "a0")).startsWith("1 'a0'");
    assertThat(drivers.trace("P", "00")).startsWith("Lexical error");
  }

  @Test
  void literalsThatJavaCcConfusesByTheirCaseAreListed() throws Exception {
    String grammar =
        "options { STATIC = false; IGNORE_CASE = true; }\n"
            + PARSER
            + """
            TOKEN: { "a"
            | "AS"
            | "in" | "INTO" | <(["a"-"z"])+> }
            """;
    Both both = new Both(directory);
    assertThat(both.add("P", grammar).notes().stream().map(note -> note.location().line()).toList())
        .containsExactly(3, 4);
    both.writeDriver();
    Both.Drivers drivers = both.compile();
    assertThat(drivers.theirs().apply("P", "a")).startsWith("5 'a'");
    assertThat(drivers.ours().apply("P", "a")).startsWith("1 'a'");
    assertThat(drivers.trace("P", "In")).startsWith("3 'In'");
    assertThat(Both.dropIn(write("P.jj", grammar.replace("AS", "as"))).notes()).isEmpty();
  }

  @Test
  void aLiteralThatHidesALongerOneInAnotherCaseIsListed() throws Exception {
    String grammar =
        "options { STATIC = false; }\n" + PARSER + "TOKEN [IGNORE_CASE]: { \"in\"\n| \"INTO\" }";
    Both both = new Both(directory);
    assertThat(both.add("P", grammar).notes().stream().map(note -> note.location().line()).toList())
        .containsExactly(3, 4);
    both.writeDriver();
    assertThat(both.compile().theirs().apply("P", "INTO")).startsWith("1 'IN'");
    assertThat(Both.dropIn(write("P.jj", grammar.replace("INTO", "into"))).notes()).isEmpty();
  }

  @Test
  void theCommandWritesOneFileInTheParsersPackageAndIgnoresWhatTurnsItOff() throws Exception {
    Path file =
        write(
            "P.jjt",
            """
            options { BUILD_TOKEN_MANAGER = false; BUILD_PARSER = false; MULTI = true; }
            PARSER_BEGIN(P) /* package x; */ package a. b; class P {} PARSER_END(P)
            void start() #Start: {} { "é" #Letter }
            """);
    Path out = directory.resolve("out");
    Path written = out.resolve("a/b/PTokenManager.java");
    assertThat(Run.output("import", file.toString(), "--drop-in", "-o", out.toString()))
        .isEqualTo("Wrote " + written + "\n");
    assertThat(Files.readString(written)).contains("class PTokenManager implements PConstants");
  }

  @Test
  void whatIsNotCarriedOverIsListedWithItsLine() throws Exception {
    Path file =
        write(
            "P.jj",
            """
            options { USER_CHAR_STREAM = true;
              DEBUG_TOKEN_MANAGER = true;
              TOKEN_MANAGER_CODE_GENERATOR = "x.Y"; }
            """
                + PARSER
                + """
                TOKEN: { <["a", "\\u0141"]> {
                  jjMoveNfa_0(0, 0); } }
                """);
    Run run = Run.of("import", file.toString(), "--drop-in", "-o", directory.toString());
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err().replace(file + ":", "").replace(" not carried over:", "").lines().toList())
        .containsExactly(
            "2: the trace of each match.",
            "3: this generator. The drop-in stands for JavaCC's usual class.",
            "5: how JavaCC confuses this rule's chars beyond U+00FF. Set UNICODE_INPUT.",
            "6: jjMoveNfa_0, which is part of JavaCC's NFA.")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <A: []>                              | :3: Empty character set
          <A: ("a"){0}>                        | :3: JavaCC fails on this rule
          <A: (("a"){1,30}){1,30}>             | :3: this rule is too large
          <A: (["a","b"])* "a" (["a","b"]){17}> | :3: this rule is too complex
          """)
  void aRuleThatCannotBeBuiltIsRefusedAndNothingIsWritten(String rule, String message)
      throws Exception {
    assertThat(refusal(PARSER + "TOKEN: { \"x\" |\n" + rule + "\n| \"y\" }")).contains(message);
  }

  @Test
  void aClassThatCouldNotTakeThePlaceOfJavaCcsIsRefused() throws Exception {
    String tokens = PARSER + "TOKEN: { \"x\" }";
    assertThat(refusal(tokens, "--package", "p")).contains("Leave out --package.");
    assertThat(refusal(tokens, "--name", "N")).contains("Leave out --name.");
    assertThat(refusal("options {\nOUTPUT_LANGUAGE = \"c++\"; }" + tokens))
        .contains(":2: a drop-in is written in Java only.");
  }

  private String refusal(String grammar, String... options) throws Exception {
    Path out = directory.resolve("out");
    List<String> command =
        new ArrayList<>(
            List.of(
                "import", write("P.jj", grammar).toString(), "--drop-in", "-o", out.toString()));
    command.addAll(List.of(options));
    String message = Run.refusal(command.toArray(String[]::new));
    assertThat(Files.exists(out)).isFalse();
    return message;
  }

  private Path write(String name, String grammar) throws Exception {
    return Files.writeString(directory.resolve(name), grammar);
  }
}

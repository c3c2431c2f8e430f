package dev.munch.importer.jflex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.munch.cli.Run;
import dev.munch.importer.DropIns;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.Javac;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds drop-in classes to the classes that JFlex generates. */
class DropInTest {
  private static final int SPECS = Integer.getInteger("jflex.random", 12);
  private static final String PLACE =
      """
      %line
      %column
      %char
      %buffer 8
      %{
        public String place() { return yyline + ":" + yycolumn + ":" + yychar + ":" + yystate(); }
      %}
      """;

  @TempDir Path directory;

  @Test
  void randomSpecificationsGiveTheSameTokensAndPlaces() throws Exception {
    List<JavaFileObject> sources = new ArrayList<>();
    sources.add(Javac.file("Kind", "enum Kind { A, B, C, D, E, F, G, H, EOF }"));
    List<RealJFlex> reals = new ArrayList<>();
    for (int seed = 0; seed < SPECS; seed++) {
      String head = "%%\n%public\n%type Object\n%class Dropped" + seed + "\n" + PLACE;
      Path file = write(seed + ".flex", head + new RandomSpec(seed).write().substring(2));
      reals.add(RealJFlex.of(file, "Real" + seed));
      sources.add(Javac.file("Real" + seed, reals.get(seed).source()));
      sources.addAll(DropIns.of(file).sources());
    }
    ClassLoader loader = Javac.load(Javac.compile(sources), "Kind").getClassLoader();

    for (int seed = 0; seed < SPECS; seed++) {
      Random random = new Random(seed);
      List<String> texts = reals.get(seed).texts(Spec.INITIAL, 4, random);
      for (int index = 0; index < texts.size(); index++) {
        String text = texts.get(index) + texts.get(random.nextInt(texts.size()));
        compare(loader.loadClass("Real" + seed), loader.loadClass("Dropped" + seed), text, random);
      }
    }
  }

  @Test
  void actionsSteerTheScannerAsTheyDid() throws Exception {
    String spec =
        """
        import java.util.*;
        %%
        %class Steered
        %public
        %final
        %implements Cloneable
        %type String
        %yylexthrow InterruptedException
        %xstate QUOTE
        """
            + PLACE
            + """
            %{
              private final StringBuilder quoted = new StringBuilder();
              private final Deque<Integer> states;
            %}
            %init{
              states = new ArrayDeque<>();
            %init}
            %eof{
              quoted.append("done");
            %eof}
            %eofval{
              return "end " + quoted;
            %eofval}
            %%
            ^"#" [a-z]*   { return "directive " + yytext(); }
            [a-z]+ / " "* "(" { return "call " + yytext(); }
            "ab" "b"* "c" { yypushback(yylength() - 1); return "a"; }
            [a-z]         { return "letter " + yycharat(0); }
            \\"           { states.push(yystate()); yybegin(QUOTE); quoted.setLength(0); }
            "!"           { throw new InterruptedException(yytext()); }
            "("           { if (yycolumn > 2) break; return "open"; }
            "#"           { yyclose(); return "closed"; }
            \\R | " "     { }
            <QUOTE> {
              \\"         { yybegin(states.pop()); return "string " + quoted; }
              [^]         { quoted.append(yytext()); }
              <<EOF>>     { yybegin(YYINITIAL); return "unclosed"; }
            }
            """;
    Class<?>[] both = both("Steered", spec);
    compareOnPieces(both[0], both[1]);
    assertThat(members(both[1])).containsExactlyElementsIn(members(both[0]));
  }

  @Test
  void codeThatOnlyLooksLikeAReturnOrADeclarationIsNone() throws Exception {
    agree(
        """
        %{
          int return$count, n;
        %}
        %%
        a { return$count++; }
        b { if (n>zzCurrentPos) { return "never"; } /* return "b"; */ }
        c { n = "return;".length(); }
        d { if (n > 0) return "d" + return$count; else throw new IllegalStateException(); }
        """,
        "aabcd", "ad");
  }

  @Test
  void theLinesOfTheTokenThatClosesTheReaderCount() throws Exception {
    agree(
        "%%\n\"<\" [^>]* \">\" \\R? { yyclose(); return \"closed\"; }\n[^] { }",
        "a\n<b\nc\r\nd>e", "<\n>\r\nf", "<\r\u2028>\n");
  }

  @Test
  void aTokenSizeLimitMayBeAnInstanceConstant() throws Exception {
    agree(
        """
        %token_size_limit LIMIT
        %{
          private final int LIMIT = 20;
        %}
        %%
        a+ | b { return "word"; }
        """,
        "a".repeat(19) + "b" + "a".repeat(19), "b" + "a".repeat(20) + "b");
  }

  @Test
  void aSurrogatePairMayStraddleTheTokenSizeLimit() throws Exception {
    String options = "%%\n%class Limited\n%public\n%type String\n%token_size_limit 12\n" + PLACE;
    Class<?> dropIn = both("Limited", options + "%%\na+ | [^] { return \"token\"; }")[1];
    String longest = "a".repeat(11);
    // JFlex's class is no reference here: it loses the high surrogate, and then crashes.
    for (int charsARead : new int[] {1, 5, Integer.MAX_VALUE}) {
      List<String> trace = trace(dropIn, (longest + "😀").repeat(2) + longest + "a-", charsARead);
      assertThat(trace).containsAtLeast(longest, "😀", longest, "😀").inOrder();
      assertThat(trace.get(8)).startsWith("java.io.EOFException: Scan buffer limit reached [12]");
    }
  }

  @Test
  void whatWasLearnedOfATextIsNotTakenForItsReplacement() throws Exception {
    agree(
        """
        %%
        a+b { return "run"; }
        a{20} { return "part"; }
        "!" {
          zzBuffer = (new String(new char[299]).replace('\\0', 'a') + "b").toCharArray();
          zzStartRead = zzMarkedPos = 0;
          zzEndRead = zzBuffer.length;
          return "replaced";
        }
        """,
        "a".repeat(200) + "!");
  }

  /** JFlex needs another skeleton for this. */
  @Test
  void aPushedStreamReturnsToThePlaceThatWasLeft() throws Exception {
    String spec =
        """
        %%
        %class Nested
        %int
        %line
        %{
          final StringBuilder seen = new StringBuilder();
          static Object run() throws java.io.IOException {
            Nested scanner = new Nested(new java.io.StringReader("a\\nb#c\\nd"));
            scanner.yylex();
            return scanner.seen;
          }
        %}
        %%
        [a-z]+  { seen.append(yytext() + yyline); }
        \\n     { }
        "#"     { yypushStream(new java.io.StringReader("x\\n\\ny")); }
        <<EOF>> { if (!yymoreStreams()) return YYEOF; yypopStream(); }
        """;
    List<JavaFileObject> sources = DropIns.of(write("n.flex", spec)).sources();

    assertThat(Javac.run(Javac.compile(sources), "Nested")).isEqualTo("a0b1x0y2c1d2");
  }

  @Test
  void aMacroMayBeLongerThanAStringConstant() throws Exception {
    String words = ("\"" + "ab".repeat(50) + "\"|").repeat(700) + "last";
    Path file =
        write("l.flex", "%%\n%class L\n%int\nWords = " + words + "\n%%\n{Words} { return 1; }");
    List<JavaFileObject> sources = new ArrayList<>(DropIns.of(file).sources());
    sources.add(Javac.file("E", Run.output("import", file.toString(), "--name", "E")));
    sources.add(
        Javac.file(
            "Check",
            """
            class Check {
              static Object run() throws Exception {
                return new L(new java.io.StringReader("last")).yylex() + " " + EScanner.of("last").next();
              }
            }"""));

    assertThat(Javac.run(Javac.compile(sources), "Check")).isEqualTo("1 TOKEN_1");
  }

  /** The two Java files are what that release made of the specification. */
  @Test
  void aClassOfTheFirstReleaseStillRuns() throws Exception {
    String real = RealJFlex.unchanged(write("Words.flex", resource("Words.flex"))).source();
    List<JavaFileObject> released =
        List.of(
            Javac.file("Words", resource("Words.java.txt")),
            Javac.file("WordsRules", resource("WordsRules.java.txt")));
    compareOnPieces(
        Javac.load(Javac.compile(List.of(Javac.file("Words", real))), "Words"),
        Javac.load(Javac.compile(released), "Words"));
  }

  @Test
  void aReadersFailureIsThrownAsItIs() throws Exception {
    Class<?> type = both("Failing", "%%\n%class Failing\n%public\n%int\n%%\n^a+ { }")[1];
    IOException failure = new IOException();
    Reader reader =
        new StringReader("aaaaaaaa") {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            if (super.read(target, offset, 1) < 0) {
              throw failure;
            }
            return 1;
          }
        };
    Object scanner = type.getConstructor(Reader.class).newInstance(reader);

    assertThat(outcome(type.getMethod("yylex"), scanner)).isSameInstanceAs(failure);
  }

  @Test
  void aFailedAttemptIsNotRepeatedForEachToken() throws Exception {
    String spec = "%%\n%class Far\n%public\n%int\n%%\na+b { return 1; }\na { }";
    Class<?> type = both("Far", spec)[1];
    Reader reader = new StringReader("a".repeat(3_000_000));

    // In quadratic time this would take hours.
    Object scanner = type.getConstructor(Reader.class).newInstance(reader);
    assertThat(type.getMethod("yylex").invoke(scanner)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %debug                                   | 3 | %debug
          %{~int state() { return zzState; }~%}    | 4 | zzState
          %{~void f() { zzBuffer[0] = 0; }~%}      | 4 | this use of zzBuffer
          %{~boolean zzRefill() { return no; }~%}  | 4 | a method in the place of
          %implements com.intellij.lexer.FlexLexer | 3 | the methods of FlexLexer
          """)
  void whatIsLeftOutIsNamedWithItsLine(String options, int line, String note) throws IOException {
    String spec = "%%\n%type IElementType\n" + options.replace('~', '\n') + "\n%%\na { }";
    DropIns result = DropIns.of(write("d.flex", spec));

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.notes()).contains("d.flex:" + line + ": not carried over: " + note);
  }

  @Test
  void anInterfaceOfIntelliJsNameMayBeTheProjectsOwn() throws IOException {
    DropIns result = DropIns.of(write("d.flex", "%%\n%int\n%implements FlexLexer\n%%\na { }"));

    assertThat(result.notes()).isEmpty();
    assertThat(result.exitCode()).isEqualTo(0);
  }

  private static void compareOnPieces(Class<?> real, Class<?> dropIn) throws Exception {
    List<String> pieces =
        List.of(
            "a",
            "b",
            "c",
            "ab",
            "b".repeat(70),
            " ",
            " ".repeat(70),
            "(",
            "\"",
            "\n",
            "\r",
            "\u2028",
            "\n#",
            "#",
            "😀",
            "!",
            "\uFEFF");
    Random random = new Random(25);

    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder();
      int usual = round % 2 == 0 ? pieces.size() : pieces.size() - 4;
      random.ints(random.nextInt(14), 0, usual).forEach(piece -> text.append(pieces.get(piece)));
      compare(real, dropIn, text.toString(), random);
    }
  }

  /** Compares the classes of a specification that lacks its first options. */
  private void agree(String rest, String... texts) throws Exception {
    Class<?>[] both = both("Both", "%%\n%class Both\n%public\n%type String\n" + PLACE + rest);
    for (String text : texts) {
      compare(both[0], both[1], text, new Random(0));
    }
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(DropInTest.class, name), UTF_8);
  }

  /** Returns JFlex's class and the drop-in class, which must compile for Java 8 in silence. */
  private Class<?>[] both(String name, String spec) throws Exception {
    Path file = write(name + ".flex", spec);
    DropIns dropIn = DropIns.of(file);
    assertThat(dropIn.notes()).isEmpty();
    List<JavaFileObject> real = List.of(Javac.file(name, RealJFlex.unchanged(file).source()));
    return new Class<?>[] {
      Javac.load(Javac.compile(real), name),
      Javac.load(
          Javac.compile(dropIn.sources(), "--release", "8", "-Xlint:all,-options,-processing"),
          name)
    };
  }

  private static List<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
        .flatMap(Stream::of)
        .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !member.isSynthetic())
        .map(member -> type.toGenericString() + List.of(type.getInterfaces()) + member)
        .toList();
  }

  private static void compare(Class<?> real, Class<?> dropIn, String text, Random random)
      throws ReflectiveOperationException {
    assertWithMessage("%s on %s", dropIn, Notation.quote(text))
        .that(trace(dropIn, text, 1 + random.nextInt(20)))
        .isEqualTo(trace(real, text, Integer.MAX_VALUE));
  }

  private static List<String> trace(Class<?> type, String text, int charsARead)
      throws ReflectiveOperationException {
    Reader reader =
        new StringReader(text) {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            return super.read(target, offset, Math.min(length, charsARead));
          }
        };
    Object scanner = type.getConstructor(Reader.class).newInstance(reader);
    List<String> trace = new ArrayList<>();
    for (int calls = 0; calls < 40; calls++) {
      Object token = outcome(type.getMethod("yylex"), scanner);
      trace.add(token + " at " + type.getMethod("place").invoke(scanner));
      if (token instanceof Throwable) {
        break;
      }
      trace.add(type.getMethod("yytext").invoke(scanner).toString());
    }
    return trace;
  }

  private static Object outcome(Method method, Object owner) throws IllegalAccessException {
    try {
      return method.invoke(owner);
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }
}

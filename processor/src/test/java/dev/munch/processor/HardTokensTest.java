package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.ScannerInput;
import dev.munch.TokenScanner;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import dev.munch.testing.Sources;
import java.io.Reader;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lexers for the hard tokens of real languages, from their annotations to their tokens. */
class HardTokensTest {
  private static final String LEXERS =
      """
      @Lexer enum Text { @Token("(?:(?!\\\\{\\\\{)[\\\\s\\\\S])+") TEXT, @Token(literal = "{{") OPEN }
      @Lexer enum Comment { @Token("//.*?(\\\\n|$)") LINE, @Token("(?s)<!.*?(?:!>|\\\\z)") BLOCK }
      @Lexer(skip = " ") enum Words {
        @Token("\\\\bin\\\\b") IN, @Token("\\\\A#!") SHEBANG, @Token("(?<=[0-9])px") UNIT,
        @Token("(?-m)\\\\.$") LAST, @Unmatched X }
      @Lexer(skip = " ") enum Raw {
        @Token(value = "r(#*)'", until = "'\\\\1") RUST,
        @Token(value = "\\\\[(=*)\\\\[", until = "]\\\\1]", ignoreCase = true) LUA,
        @Token(value = "<<(?<tag>[A-Z]+)\\\\n", until = "^\\\\t*\\\\k<tag>$") HERE,
        @Token(value = "\\\\$\\\\w*\\\\$", until = "\\\\$") @Token(literal = "/*", until = "\\\\*/") CUT,
        @Token("[/*]") OP }
      @Lexer(ignoreCase = true) enum Sql { @Token(value = "(\\\\$\\\\w*\\\\$)", until = "(?-i:\\\\1)") BODY }
      @Lexer(skip = " ") enum Context {
        @Token(value = "[a-z]+", except = "if", followedBy = " *\\\\(") CALL, @Token("[a-z ]+") WORDS,
        @Token(value = "#.*?", followedBy = ";+") HEAD, @Token("[(;]") MARK }
      @Lexer enum Empty {
        @Token(value = "(?=[0-9])", push = "NUMBER") BEGIN, @Token("[a-z]") LETTER,
        @Token(value = "[0-9]", in = "NUMBER") DIGIT, @Token(value = "", in = "NUMBER", pop = true) END }
      @Define(name = "NAME", regex = "[a-z]+", except = "if|do")
      @Define(name = "CONSONANT", regex = "[a-z]", except = "[aeiou]")
      @Lexer enum Minus {
        @Token("{NAME}(\\\\.{NAME})*;") PATH, @Token("(?<={CONSONANT})!") BANG, @Unmatched X }
      @Define(name = "ONE", regex = "a+", except = "(^|a){2,}") @Lexer enum Owed { @Token("-{ONE}") X }
      @Lexer enum Breaks { @Token("\\\\R{2,}") MANY, @Token("\\\\R") ONE, @Token("x") X }
      @Lexer enum Blank { @Token(value = "\\\\s+", except = "(?s).*\\\\R.*") SPACE, @Token("\\\\R") LINE }

      @Define(name = "INT", regex = "(?<digits>[0-9a-fx_]+)", except = "_.*")
      @Lexer(skip = " ") sealed interface Css {
        @Token("{INT}(?<unit>%)?") record Size(@Group("digits") long n, @Group("unit") String unit)
            implements Css {}
        @Token(value = "<(?<tag>[a-z]+)>", until = "</\\\\k<tag>>")
        record Element(@Group("tag") String tag, String all) implements Css {}
      }
      @Lexer interface Pairs { @Token("(?<k>\\\\w+?)(?<v>\\\\d*);") String pair(@Group("v") int v, @Group("k") String k); }
      @Lexer sealed interface Literal {
        @Token("i(?<n>.*)") record I(@Group("n") int n) implements Literal {}
        @Token("l(?<n>.+)?") record L(@Group("n") long n) implements Literal {}
        @Token("d(?<n>.*)") record D(@Group("n") double n) implements Literal {}
        @Token("b(?<n>.*)") record B(@Group("n") java.math.BigInteger n) implements Literal {}
        @Token("e(?<n>.*)") record E(@Group("n") java.math.BigDecimal n) implements Literal {}
      }
      class Check {
        static Object number(String text) {
          LiteralScanner scanner = LiteralScanner.of(text);
          scanner.next();
          try {
            return scanner.value().toString();
          } catch (LexException e) {
            return "refused";
          }
        }

        static Object run() {
          CssScanner css = CssScanner.of("0x1f% 1_000 <b><i></i></b>");
          String all = "";
          while (css.next() != null) {
            all += css.value() + " ";
          }
          PairsScanner pairs = PairsScanner.of("a1b23;");
          pairs.next();
          return all + pairs.accept((v, k) -> k + "=" + v);
        }
      }
      """;

  private static Class<?> check;

  @BeforeAll
  static void compile() throws Exception {
    check = Javac.load(Javac.compile(LEXERS), "p.Check");
  }

  /** In the texts, ¶ is an LF, « a CR and → a tab. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Text => a{b{{{ => TEXT(a{b) OPEN({{) TEXT({)
          Comment => //a¶<!!><!b => LINE(//a¶) BLOCK(<!!>) BLOCK(<!b)
          Comment => //a => LINE(//a)
          Words => in tin in_ => IN(in) X(t) X(i) X(n) X(i) X(n) X(_)
          Words => `#!#!1px px` => SHEBANG(#!) X(#) X(!) X(1) UNIT(px) X(p) X(x)
          Words => .¶.¶ => X(.) X(¶) LAST(.) X(¶)
          Raw => r##'a'#'## r'' => RUST(r##'a'#'##) RUST(r'')
          Raw => [=[]]]==]=] => LUA([=[]]]==]=])
          Raw => <<A¶AB¶ A¶→A => HERE(<<A¶AB¶ A¶→A)
          Raw => /*/*/ * /*/ * => CUT(/*/*/) OP(*) !1:9
          Sql => $a$ $A$ $a$ => BODY($a$ $A$ $a$)
          Context => f (if (a b => CALL(f) MARK(() WORDS(if ) MARK(() WORDS(a b)
          Context => `#a;;` => HEAD(#a) MARK(;) MARK(;)
          Empty => a12b3 => LETTER(a) BEGIN() DIGIT(1) DIGIT(2) END() LETTER(b) BEGIN() DIGIT(3) END()
          Minus => ifs.d;a.do; => PATH(ifs.d;) X(a) X(.) X(d) PATH(o;)
          Minus => a!b! => X(a) X(!) X(b) BANG(!)
          Owed => -aa => X(-a) !1:3
          Breaks => x«¶x«¶«x«« => X(x) ONE(«¶) X(x) MANY(«¶«) X(x) MANY(««)
          Blank => →«¶→ => SPACE(→) LINE(«¶) SPACE(→)
          """)
  void givesItsTokensFromEverySource(String lexer, String shown, String tokens) throws Exception {
    Class<?> scanner = check.getClassLoader().loadClass("p." + lexer + "Scanner");
    String text = real(shown);
    assertThat(scan(scanner.getMethod("of", CharSequence.class), text)).isEqualTo(real(tokens));
    assertThat(scan(scanner.getMethod("of", Reader.class), Sources.chopped(text, new Random(1), 1)))
        .isEqualTo(real(tokens));
    assertThat(
            scan(scanner.getMethod("ofUtf8", byte[].class), text.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(real(tokens));
  }

  @Test
  void groupsFillComponentsAndParameters() throws Exception {
    Method run = check.getDeclaredMethod("run");
    run.setAccessible(true);
    assertThat(run.invoke(null))
        .isEqualTo(
            "Size[n=31, unit=%] Size[n=1000, unit=null] Element[tag=b, all=<b><i></i></b>] a1b=23");
  }

  @ParameterizedTest
  @CsvSource({
    "i0x2A, I[n=42]",
    "i-0b11, I[n=-3]",
    "i+0o17, I[n=15]",
    "i017, I[n=17]",
    "i0x_ff, I[n=255]",
    "i1__0, I[n=10]",
    "i-0x8000_0000, I[n=-2147483648]",
    "l0x8000_0000, L[n=2147483648]",
    "d0x2a, D[n=42.0]",
    "d1_0.2_5e1, D[n=102.5]",
    "d0x1p3, D[n=8.0]",
    "e0x2a, E[n=42]",
    "b0x1_0000_0000_0000_0000, B[n=18446744073709551616]",
    "i0x8000_0000, refused",
    "i1_, refused",
    "i_1, refused",
    "i0x, refused",
    "i0x-1, refused",
    "i0b2, refused",
    "d1_.0, refused",
    "l, refused"
  })
  void numbersAreReadAsLanguagesWriteThem(String text, String value) throws Exception {
    Method number = check.getDeclaredMethod("number", String.class);
    number.setAccessible(true);
    assertThat(number.invoke(null, text)).isEqualTo(value);
  }

  @Test
  void aGroupNameMayBeUsedTwice() {
    Lexers.Scanner scanner =
        new Lexers.Scanner(Lexers.tables("'(?<s>a)'|<(?<s>b)>"), ScannerInput.of("<b>"));
    scanner.next();
    assertThat(scanner.group("s")).isEqualTo("b");
  }

  @Test
  void rulesThatStartWithDifferentLookAroundsDoNotMultiplyTheStates() {
    CompiledLexer lexer =
        Lexers.compile(
            IntStream.range(0, 40)
                .mapToObj(i -> (i % 2 == 0 ? "(?<!%c)%d;" : "(?!%cx)%d;").formatted('À' + i, i))
                .map(regex -> Lexers.rule(Lexers.Kind.A, regex))
                .toList());
    assertThat(lexer.findings()).isEmpty();
    assertThat(lexer.subsets().dfa().size()).isLessThan(10_000);
  }

  private static String scan(Method factory, Object source) throws Exception {
    factory.setAccessible(true);
    return Lexers.drain((TokenScanner<?>) factory.invoke(null, source));
  }

  private static String real(String shown) {
    return shown.replace('¶', '\n').replace('«', '\r').replace('→', '\t');
  }
}

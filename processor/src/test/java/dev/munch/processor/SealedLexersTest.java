package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.munch.testing.Javac;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Enums, factories and values() of sealed lexers. Their wrong uses are in remedies.txt. */
class SealedLexersTest {
  private static final String SOURCE =
      """
      import java.util.*; import java.util.stream.*;
      @Lexer(skip = " ") sealed interface T {
        @Token("[a-z]+") record Name(String text) implements T {}
        sealed interface Symbol extends T {}
        @Deprecated enum Op implements Symbol {
          @Token(literal = "+") PLUS, MADE_UP, @Token(literal = "-") minus { @Override public String toString() { return "less"; } }
        }
        enum Edge implements T { @Unmatched BAD, @EndOfInput END }
        @Lexer enum Other implements T { @Token("o") OWN }
        record Hex(int value) implements T {
          @Token("\\\\$(?<n>[0-9A-F]+)") @Token("#(?<n>[0-9A-F]+)")
          static T of(@Group("n") String n, Lexeme<TKind> all) {
            if (n.equals("0")) throw new IllegalArgumentException();
            if (n.equals("1")) throw new IllegalStateException("a bug");
            return n.equals("F") ? new Name(all.kind().name()) : new Hex(Integer.parseInt(n, 16));
          }
        }
      }
      class Kinds { static Object run() { return List.of(TKind.values()) + " " + TScanner.of("b + $20 -#F?").values().toList(); } }
      class Refusals { static Object run() {
        TScanner s = TScanner.of("a $FFFFFFFFF $0 $1 b"); List<String> all = new ArrayList<>();
        while (s.next() != TKind.END) {
          try { all.add("" + s.value()); }
          catch (LexException e) { all.add(e.column() + " " + e.problem() + " " + e.getCause().getClass().getSimpleName()); }
          catch (IllegalStateException e) { all.add(e.getMessage()); }
        }
        return String.join("\\n", all) + "\\n" + s.value(); } }
      class Streams { static Object run() {
        boolean[] closed = {false};
        TScanner s = TScanner.of(new java.io.StringReader("a b c") { @Override public void close() { closed[0] = true; } });
        s.next();
        String first; try (Stream<T> values = s.values()) { first = values.findFirst().get() + " " + s.text(); }
        String text = IntStream.range(2, 5000).mapToObj(i -> "$0" + Integer.toHexString(i).toUpperCase(Locale.ROOT)).collect(Collectors.joining());
        return first + " " + closed[0] + " "
            + TScanner.of(text).values().parallel().toList().equals(IntStream.range(2, 5000).mapToObj(T.Hex::new).toList()); } }
      """;

  private static final Compilation COMPILED =
      Javac.compile(SOURCE, "-Xlint:all,-auxiliaryclass", "-Werror", "-Xdoclint:all,-missing");

  @Test
  void markedConstantsAndFactoriesAreTokensInSourceOrder() throws Exception {
    assertThat(Javac.run(COMPILED, "p.Kinds"))
        .isEqualTo(
            "[NAME, PLUS, minus, BAD, END, HEX]"
                + " [Name[text=b], PLUS, Hex[value=32], less, Name[text=HEX], BAD]");
  }

  @Test
  void onlyAnIllegalArgumentBecomesALocatedError() throws Exception {
    assertThat(Javac.run(COMPILED, "p.Refusals"))
        .isEqualTo(
            """
            Name[text=a]
            3 For input string: "FFFFFFFFF" under radix 16 NumberFormatException
            14 this is not valid as HEX. IllegalArgumentException
            a bug
            Name[text=b]
            END\
            """);
  }

  @Test
  void valuesIsLazyAndOrderedAndClosesTheScanner() throws Exception {
    assertThat(Javac.run(COMPILED, "p.Streams")).isEqualTo("Name[text=b] b true true");
  }

  @Test
  void aFactoryInAnotherPackageMustBePublic() {
    Compilation compilation =
        Javac.compile(
            List.of(
                Javac.file(
                    "p.T", "package p; @dev.munch.Lexer public sealed interface T permits q.A {}"),
                Javac.file(
                    "q.A",
                    "package q; public record A() implements p.T {\n"
                        + "@dev.munch.Token(\"a\") static A of() { return new A(); } }")));
    assertThat(Javac.messages(compilation))
        .contains("2: A.of is hidden from the scanner's package.\n  Make it public.");
  }
}

package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.FastPaths;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.TokenScanner;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts how often a scanner fetches the chars of a text that is many windows long. One that went
 * over a long stretch again and again would have to fetch it each time.
 */
class LinearTimeTest {
  private static final long MOST_READS_PER_CHAR = 20;

  private static final class CountingText implements CharSequence {
    private final String text;
    long reads;

    CountingText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS_PER_CHAR * text.length()) {
        throw new AssertionError("The text was read over " + MOST_READS_PER_CHAR + " times.");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      reads += end - start;
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a         ; a*b              ; a    ; ''",
        "a         ; (aaa)*b          ; a    ; ''",
        "[/*x]     ; (?s)/\\*.*?\\*/  ; /*x  ; ''",
        "y         ; a*b              ; a    ; ''",
        "a(?=a*b)  ; b                ; a    ; b",
        "a(?!a*b)  ; b                ; a    ; ''",
        "a         ; a+(?=a*b)        ; a    ; ''",
        "a         ; a+$              ; a    ; c",
        "[😀x]     ; (😀|x)*y         ; 😀xx ; ''"
      })
  void tenTimesTheInputTakesTenTimesTheSteps(
      String first, String second, String piece, String tail) {
    var tables = FastPaths.fused(Lexers.tables(first, second));
    long small = steps(tables, piece.repeat(30_000) + tail);
    long large = steps(tables, piece.repeat(300_000) + tail);
    assertThat(large).isLessThan(13 * small);
  }

  /** Each rule reads far from every token, or has a closer that nearly matches everywhere. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "value = 'a', followedBy = 'a*b'                ; a    ; b",
        "value = 'a|a*c', followedBy = 'a*b'            ; a    ; b",
        "value = '(?:a(?=a*b))+'                        ; a    ; b",
        "value = '(?<tag>a+)b', until = '%k<tag>c'      ; a    ; b",
        "value = '(a)', until = '%1(?=a*c)'             ; a    ; ''"
      })
  void theRulesForHardTokensReadTheTextOnlyAFewTimes(String rule, String piece, String tail)
      throws ReflectiveOperationException {
    String attributes = rule.replace('\'', '"').replace("%", "\\\\");
    Class<?> type =
        Javac.load(
            Javac.compile(
                "@Lexer enum T { @Token("
                    + attributes
                    + ") HARD, @Token(\"[abc]\") ONE, @Unmatched BAD }"),
            "p.TScanner");
    Method factory = type.getMethod("of", CharSequence.class);
    factory.setAccessible(true);
    String text = piece.repeat(40_000) + tail + piece.repeat(40_000);
    TokenScanner<?> scanner = (TokenScanner<?>) factory.invoke(null, new CountingText(text));
    assertThat(scanner.stream().mapToLong(token -> token.end() - token.start()).sum())
        .isEqualTo(text.length());
  }

  @Test
  void ordinaryInputIsReadLittleMoreThanOnce() {
    CountingText text = new CountingText("abc /* x */ 12 ".repeat(10_000));
    var tables = Lexers.tables("[a-z]+", "(?s)/\\*.*?\\*/", "[0-9]+", "[ /*]");
    Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(text));
    while (scanner.next() != null) {
      assertThat(scanner.end()).isGreaterThan(scanner.start());
    }
    assertThat(text.reads).isLessThan(text.length() * 102L / 100);
  }

  @Test
  void errorsOnOneHugeLineAreLinear() {
    var tables = Lexers.tables("a");
    CountingText text = new CountingText("a?".repeat(20_000));
    assertThat(Lexers.scan(tables, ScannerInput.of(text))).endsWith("!1:40000");
    assertThat(text.reads).isLessThan(3L * text.length());
  }

  private static long steps(ScannerTables<Lexers.Kind> tables, String input) {
    CountingText text = new CountingText(input);
    Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(text));
    while (scanner.find() != null) {
      assertThat(scanner.line()).isEqualTo(1);
      assertThat(scanner.column()).isAtMost((int) scanner.start() + 1);
    }
    return text.reads;
  }
}

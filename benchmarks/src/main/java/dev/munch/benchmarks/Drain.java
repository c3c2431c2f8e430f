package dev.munch.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.munch.Lexeme;
import dev.munch.TokenScanner;
import java.io.IOException;

/** The measured loops. Each reads the kind and the place of every token, into a checksum. */
@SuppressWarnings("EnumOrdinal")
final class Drain {
  static final int KEPT = 128;

  private Drain() {}

  static long fold(long sum, int kind, long start, long end) {
    return 31 * sum + (kind + start + end);
  }

  static long munch(TokenScanner<?> scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
    }
    return sum;
  }

  static long jflex(FlexLexer lexer) throws IOException {
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), lexer.start(), lexer.end());
    }
    return sum;
  }

  static <K extends Enum<K>> long munchUpTo(K endOfInput, TokenScanner<K> scanner) {
    long sum = 0;
    for (K kind; (kind = requireNonNull(scanner.next())) != endOfInput; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
    }
    return sum;
  }

  static long munchFinding(TokenScanner<?> scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.find()) != null; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
    }
    return sum;
  }

  static long munchWithSkipped(TokenScanner<?> scanner) {
    long sum = 0;
    while (scanner.nextWithSkipped()) {
      sum = fold(sum, requireNonNull(scanner.kind()).ordinal(), scanner.start(), scanner.end());
    }
    return sum;
  }

  static long munchWithLexemes(TokenScanner<?> scanner) {
    Lexeme<?>[] lexemes = new Lexeme<?>[KEPT];
    long sum = 0;
    while (scanner.next() != null) {
      sum = keep(scanner.lexeme(), lexemes, sum);
    }
    return sum;
  }

  static long jflexWithLexemes(FlexLexer lexer) throws IOException {
    Lexeme<?>[] lexemes = new Lexeme<?>[KEPT];
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      Lexeme<Enum<?>> lexeme =
          new Lexeme<>(
              kind, lexer.yytext(), lexer.start(), lexer.end(), lexer.line(), lexer.column());
      sum = keep(lexeme, lexemes, sum);
    }
    return sum;
  }

  static long munchWithPlaces(TokenScanner<?> scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
      sum += scanner.line() + scanner.column();
    }
    return sum;
  }

  static long jflexWithPlaces(FlexLexer lexer) throws IOException {
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), lexer.start(), lexer.end());
      sum += lexer.line() + lexer.column();
    }
    return sum;
  }

  static long munchWithText(TokenScanner<?> scanner) {
    String[] texts = new String[KEPT];
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
      sum += keep(scanner.text(), texts, sum);
    }
    return sum;
  }

  static long jflexWithText(FlexLexer lexer) throws IOException {
    String[] texts = new String[KEPT];
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), lexer.start(), lexer.end());
      sum += keep(lexer.yytext(), texts, sum);
    }
    return sum;
  }

  /** Stores the text, so that the JIT cannot do without making it. */
  static char keep(String text, String[] texts, long sum) {
    texts[(int) sum & (KEPT - 1)] = text;
    return text.charAt(0);
  }

  private static long keep(Lexeme<?> lexeme, Lexeme<?>[] lexemes, long sum) {
    lexemes[(int) sum & (KEPT - 1)] = lexeme;
    return fold(sum, ((Enum<?>) lexeme.kind()).ordinal(), lexeme.start(), lexeme.end())
        + lexeme.line()
        + lexeme.column();
  }

  static long antlr(org.antlr.v4.runtime.Lexer lexer) {
    long sum = 0;
    for (var token = lexer.nextToken(); token.getType() > 0; token = lexer.nextToken()) {
      sum = fold(sum, token.getType(), token.getStartIndex(), token.getStopIndex());
    }
    return sum;
  }
}

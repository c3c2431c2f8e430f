package dev.munch.benchmarks;

import com.fasterxml.jackson.core.JsonParser;
import dev.munch.TokenScanner;
import java.io.IOException;

/** The measured loops. Each reads the kind and the place of every token, and sums them. */
@SuppressWarnings("EnumOrdinal")
final class Drain {
  private Drain() {}

  static long munch(TokenScanner<?> scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum += kind.ordinal() + scanner.start() + scanner.end();
    }
    return sum;
  }

  static long munchWithLines(TokenScanner<?> scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum += kind.ordinal() + scanner.start() + scanner.end() + scanner.line();
    }
    return sum;
  }

  static long jflex(FlexLexer lexer) throws IOException {
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum += kind.ordinal() + lexer.start() + lexer.end();
    }
    return sum;
  }

  static long jflexWithLines(FlexLexer lexer) throws IOException {
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum += kind.ordinal() + lexer.start() + lexer.end() + lexer.line();
    }
    return sum;
  }

  static long antlr(org.antlr.v4.runtime.Lexer lexer) {
    long sum = 0;
    for (var token = lexer.nextToken(); token.getType() > 0; token = lexer.nextToken()) {
      sum += (long) token.getType() + token.getStartIndex() + token.getStopIndex();
    }
    return sum;
  }

  static long regex(RegexLexer lexer, String text) {
    long[] sum = {0};
    lexer.scan(text, (kind, start, end) -> sum[0] += (long) kind.length() + start + end);
    return sum[0];
  }

  /** Jackson allocates to tell a place, so it is spared that: this only counts its tokens. */
  static long jackson(JsonParser parser) throws IOException {
    try (parser) {
      long count = 0;
      while (parser.nextToken() != null) {
        count++;
      }
      return count;
    }
  }
}

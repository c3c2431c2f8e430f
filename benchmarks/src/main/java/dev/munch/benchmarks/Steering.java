package dev.munch.benchmarks;

import static dev.munch.benchmarks.Drain.fold;

import dev.munch.TokenScanner;
import dev.munch.benchmarks.OperandTokenScanner.Mode;
import dev.munch.sample.JavaToken;
import dev.munch.sample.JavaTokenScanner;
import java.io.IOException;
import java.util.stream.Stream;

/** The measured loops in which a parser steers its scanner. */
@SuppressWarnings("EnumOrdinal")
final class Steering {
  /** By kind, the mode after it: as in JavaScript, a slash divides only after an operand. */
  private static final Mode[] MODES =
      Stream.of(OperandToken.values())
          .map(kind -> kind.name().matches("IDENTIFIER|.*LITERAL|THIS|RIGHT_(PAREN|BRACKET)"))
          .map(endsOperand -> endsOperand ? Mode.DEFAULT : Mode.OPERAND)
          .toArray(Mode[]::new);

  private static final int[] FLEX_STATES =
      Stream.of(MODES)
          .mapToInt(mode -> mode == Mode.DEFAULT ? OperandFlex.YYINITIAL : OperandFlex.OPERAND)
          .toArray();

  private static final boolean[] LONG_OPERATORS = new boolean[JavaToken.values().length];

  static {
    JavaTokenScanner.of(">> >>> >= << <= == != && || ++ -- += -= -> ::")
        .forEach(operator -> LONG_OPERATORS[operator.kind().ordinal()] = true);
  }

  private Steering() {}

  static long munchPeeking(TokenScanner<?> scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.peek()) != null; ) {
      scanner.next();
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
    }
    return sum;
  }

  static long jflexPeeking(FlexLexer lexer) throws IOException {
    FlexQueue queue = new FlexQueue(lexer);
    long sum = 0;
    for (int kind; (kind = queue.peek(1)) != FlexQueue.END; ) {
      queue.next();
      sum = fold(sum, kind, queue.start(), queue.end());
    }
    return sum;
  }

  /** Reads what a parser's tree holds of each token, and splits long operators. */
  static long munchParsing(JavaTokenScanner scanner) {
    String[] texts = new String[Drain.KEPT];
    long sum = 0;
    for (JavaToken kind; (kind = scanner.next()) != null; ) {
      if (LONG_OPERATORS[kind.ordinal()]) {
        scanner.pushBack(scanner.length() - 1);
      }
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
      sum += Drain.keep(scanner.text(), texts, sum) + scanner.line();
    }
    return sum;
  }

  static long jflexParsing(FlexLexer lexer) throws IOException {
    String[] texts = new String[Drain.KEPT];
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      if (LONG_OPERATORS[kind.ordinal()]) {
        lexer.yypushback(lexer.yylength() - 1);
      }
      sum = fold(sum, kind.ordinal(), lexer.start(), lexer.end());
      sum += Drain.keep(lexer.yytext(), texts, sum) + lexer.line();
    }
    return sum;
  }

  static long munchSwitching(OperandTokenScanner scanner) {
    long sum = 0;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
      scanner.setMode(MODES[kind.ordinal()]);
    }
    return sum;
  }

  static long jflexSwitching(FlexLexer lexer) throws IOException {
    long sum = 0;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), lexer.start(), lexer.end());
      lexer.yybegin(FLEX_STATES[kind.ordinal()]);
    }
    return sum;
  }

  static long munchAfterAssignment(OperandTokenScanner scanner) {
    long sum = 0;
    boolean inOperand = false;
    for (Enum<?> kind; (kind = scanner.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), scanner.start(), scanner.end());
      if (inOperand != (kind == OperandToken.ASSIGN)) {
        inOperand = !inOperand;
        scanner.setMode(inOperand ? Mode.OPERAND : Mode.DEFAULT);
      }
    }
    return sum;
  }

  static long jflexAfterAssignment(FlexLexer lexer) throws IOException {
    long sum = 0;
    boolean inOperand = false;
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      sum = fold(sum, kind.ordinal(), lexer.start(), lexer.end());
      if (inOperand != (kind == OperandToken.ASSIGN)) {
        inOperand = !inOperand;
        lexer.yybegin(inOperand ? OperandFlex.OPERAND : OperandFlex.YYINITIAL);
      }
    }
    return sum;
  }
}

package dev.munch.sample.parsers;

import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;

/** Feeds the CUP parser. A symbol's two positions are its line and its column. */
final class CupTokens implements Scanner {
  private final SumTokenScanner scanner;

  CupTokens(SumTokenScanner scanner) {
    this.scanner = scanner;
  }

  @Override
  public Symbol next_token() {
    SumTokenKind kind = scanner.next();
    if (kind == null) {
      return new Symbol(SumSymbols.EOF, scanner.line(), scanner.column());
    }
    int terminal =
        switch (kind) {
          case NUM -> SumSymbols.NUMBER;
          case PLUS -> SumSymbols.PLUS;
          case TIMES -> SumSymbols.TIMES;
          case OPEN -> SumSymbols.OPEN;
          case CLOSE -> SumSymbols.CLOSE;
        };
    Object value = scanner.value() instanceof SumToken.Num number ? number.value() : null;
    return new Symbol(terminal, scanner.line(), scanner.column(), value);
  }
}

package dev.munch.sample.parsers;

import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.ComplexSymbolFactory.Location;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;

/** Feeds the CUP parser. Give the parser the same factory. A symbol's right end is exclusive. */
final class CupTokens implements Scanner {
  private final SumTokenScanner scanner;
  private final ComplexSymbolFactory symbols;

  CupTokens(SumTokenScanner scanner, ComplexSymbolFactory symbols) {
    this.scanner = scanner;
    this.symbols = symbols;
  }

  @Override
  public Symbol next_token() {
    SumTokenKind kind = scanner.next();
    Location left =
        new Location(scanner.line(), scanner.column(), Math.toIntExact(scanner.start()));
    Location right =
        new Location(scanner.endLine(), scanner.endColumn(), Math.toIntExact(scanner.end()));
    if (kind == null) {
      return symbols.newSymbol("EOF", SumSymbols.EOF, left, right);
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
    return symbols.newSymbol(SumSymbols.terminalNames[terminal], terminal, left, right, value);
  }
}

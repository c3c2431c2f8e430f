package dev.munch.sample;

import dev.munch.EndOfInput;
import dev.munch.Lexeme;
import dev.munch.Lexer;
import dev.munch.Token;
import java.math.BigDecimal;

/** The tokens of arithmetic. A parser implements the methods, and the scanner calls them. */
@Lexer(skip = "\\s+")
interface Calc {
  @Token("[0-9]+(\\.[0-9]+)?")
  void number(BigDecimal value, Lexeme<?> token);

  @Token("[-+*/]")
  void operator(Lexeme<?> token);

  @Token(literal = "(")
  void leftParen(Lexeme<?> token);

  @Token(literal = ")")
  void rightParen(Lexeme<?> token);

  @EndOfInput
  void end(Lexeme<?> token);
}

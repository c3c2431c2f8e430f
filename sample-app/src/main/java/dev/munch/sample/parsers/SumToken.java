package dev.munch.sample.parsers;

import dev.munch.Lexer;
import dev.munch.Token;
import java.math.BigInteger;

/** The tokens of sums and products, as records. */
@Lexer(skip = "\\s+")
sealed interface SumToken {
  @Token("[0-9]+")
  record Num(BigInteger value) implements SumToken {}

  @Token(literal = "+")
  record Plus() implements SumToken {}

  @Token(literal = "*")
  record Times() implements SumToken {}

  @Token(literal = "(")
  record Open() implements SumToken {}

  @Token(literal = ")")
  record Close() implements SumToken {}
}

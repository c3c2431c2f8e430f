package dev.munch.benchmarks;

import dev.munch.Lexer;
import dev.munch.Token;

/** Whole words to search for, which often are part of longer ones too. */
@Lexer
enum WholeWordToken {
  @Token("\\b(get|set|add|put)\\b")
  VERB,
  @Token("\\b[0-9]+\\b")
  NUMBER
}

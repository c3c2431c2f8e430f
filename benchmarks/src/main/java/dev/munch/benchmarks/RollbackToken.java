package dev.munch.benchmarks;

import dev.munch.Lexer;
import dev.munch.Token;

/** On a run of a's, each token is known only at the end of the run. */
@Lexer
enum RollbackToken {
  @Token("a")
  A,
  @Token("a*b")
  LIST,
  @Token("x(?=x*y)")
  AHEAD
}

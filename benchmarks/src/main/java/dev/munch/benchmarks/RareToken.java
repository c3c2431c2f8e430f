package dev.munch.benchmarks;

import dev.munch.Lexer;
import dev.munch.Token;

/** Two patterns to search for, which are rare in source code. */
@Lexer
enum RareToken {
  @Token("https?://[^ \\t\\r\\n\"<>]+")
  URL,
  @Token("TODO\\([a-z]+\\)")
  TASK
}

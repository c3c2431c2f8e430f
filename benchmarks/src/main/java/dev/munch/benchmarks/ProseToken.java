package dev.munch.benchmarks;

import dev.munch.Lexer;
import dev.munch.Token;

/** Words, numbers and signs in any script. */
@Lexer(skip = "[\\t\\r\\n\\p{Z}]+")
enum ProseToken {
  @Token("\\p{L}[\\p{L}\\p{M}]*")
  WORD,
  @Token("\\p{N}+")
  NUMBER,
  @Token("[\\p{P}\\p{S}]")
  SIGN
}

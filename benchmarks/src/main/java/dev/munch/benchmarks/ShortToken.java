package dev.munch.benchmarks;

import dev.munch.Lexer;
import dev.munch.Token;
import dev.munch.Unmatched;

/** The rules for {@link ShortWords}. */
@Lexer(skip = "[ \\n]+")
enum ShortToken {
  @Token("\\p{L}+")
  WORD,
  @Token(value = "(['\"])", until = "\\1")
  QUOTED,
  @Unmatched
  ERROR
}

package dev.munch.sample;

import dev.munch.Lexer;
import dev.munch.Token;

/** The tokens of JSON, as RFC 8259 defines them. */
@Lexer(skip = "[ \\t\\r\\n]+")
public enum JsonToken {
  @Token("\"([^\"\\\\\\x00-\\x1F]|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*\"")
  STRING,
  @Token("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?")
  NUMBER,
  @Token(literal = "true")
  TRUE,
  @Token(literal = "false")
  FALSE,
  @Token(literal = "null")
  NULL,
  @Token(literal = "{")
  LEFT_BRACE,
  @Token(literal = "}")
  RIGHT_BRACE,
  @Token(literal = "[")
  LEFT_BRACKET,
  @Token(literal = "]")
  RIGHT_BRACKET,
  @Token(literal = ":")
  COLON,
  @Token(literal = ",")
  COMMA
}

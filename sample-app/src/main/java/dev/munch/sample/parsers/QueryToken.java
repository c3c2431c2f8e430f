package dev.munch.sample.parsers;

import dev.munch.Define;
import dev.munch.Lexer;
import dev.munch.Token;

@Define(name = "DIGIT", regex = "[0-9]")
@Lexer
public enum QueryToken {
  @Token("(?i)select")
  SELECT,
  @Token(literal = ",")
  COMMA,
  @Token("(?i)from")
  FROM,
  @Token("(?i)where")
  WHERE,
  @Token("(?i)and")
  AND,
  @Token(literal = "=")
  EQUAL,
  @Token(literal = "<=")
  LESS_EQUAL,
  @Token(literal = "\\")
  BACKSLASH,
  @Token("[A-Za-z]([A-Za-z]|{DIGIT})*")
  NAME,
  @Token("{DIGIT}+")
  NUMBER,

  // A quote within is doubled.
  @Token("'([^']|'')*'")
  STRING,

  // Nests through modes. One that has more openers than closers is an error.
  @Token(literal = "/*", followedBy = "(?s).*?\\*/", push = "IN_COMMENT", more = true)
  @Token(literal = "*/", in = "IN_COMMENT", pop = true)
  @Token(literal = "*/", in = "IN_COMMENT_NESTED", pop = true, more = true)
  @Token(
      literal = "/*",
      in = {"IN_COMMENT", "IN_COMMENT_NESTED"},
      push = "IN_COMMENT_NESTED",
      more = true)
  @Token(
      value = "[^*/]+|[*/]",
      in = {"IN_COMMENT", "IN_COMMENT_NESTED"},
      more = true)
  COMMENT,

  @Token(value = "[\\t\\n\\r ]+", skip = true)
  SPACE;

  /** Returns ANTLR's number for the token's channel: 0 is the parser's, and 1 is hidden. */
  public int channel() {
    return switch (this) {
      case COMMENT -> 1;
      default -> 0;
    };
  }
}

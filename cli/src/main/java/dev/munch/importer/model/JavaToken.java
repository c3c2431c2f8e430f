package dev.munch.importer.model;

import dev.munch.Lexer;
import dev.munch.Token;
import dev.munch.Unmatched;

/** The tokens of Java, as far as the command line tells them apart. */
@Lexer(skip = "\\s+")
public enum JavaToken {
  /** A comment of either form. */
  @Token("//[^\\r\\n]*")
  @Token("(?s)/\\*.*?\\*/")
  COMMENT,

  /** An identifier or a keyword. */
  @Token("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")
  WORD,

  /** A number. The sign of an exponent ends it. */
  @Token("[0-9][\\w.]*")
  NUMBER,

  /** A string, a char or a text block. */
  @Token("\"([^\"\\\\\\r\\n]|\\\\.)*\"|'([^'\\\\\\r\\n]|\\\\.)*'")
  @Token("(?s)\"\"\"(\"?\"?([^\"\\\\]|\\\\.))*\"\"\"")
  QUOTED,

  /** An operator that changes a variable. */
  @Token("([-+*/%&|^]|<<|>>>?)?=|\\+\\+|--")
  ASSIGNMENT,

  /** Another operator of two characters that must not be read as two. */
  @Token("[=!<>]=|&&|\\|\\|")
  OPERATOR,

  /** Any other code point. */
  @Unmatched
  OTHER
}

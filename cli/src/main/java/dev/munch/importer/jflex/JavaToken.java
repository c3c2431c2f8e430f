package dev.munch.importer.jflex;

import dev.munch.Lexer;
import dev.munch.Token;
import dev.munch.Unmatched;

/** The tokens of the Java in a specification, as far as the importer tells them apart. */
@Lexer(skip = "\\s+")
enum JavaToken {
  @Token("//[^\\r\\n]*")
  @Token("(?s)/\\*.*?\\*/")
  COMMENT,

  /** An identifier or a keyword. */
  @Token("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")
  WORD,

  @Token("[0-9][\\w.]*")
  NUMBER,

  @Token("\"([^\"\\\\\\r\\n]|\\\\.)*\"|'([^'\\\\\\r\\n]|\\\\.)*'")
  @Token("(?s)\"\"\"(\"?\"?([^\"\\\\]|\\\\.))*\"\"\"")
  QUOTED,

  /** An operator that changes a variable. */
  @Token("([-+*/%&|^]|<<|>>>?)?=|\\+\\+|--")
  ASSIGNMENT,

  @Token("[=!<>]=")
  COMPARISON,

  /** Any other code point. */
  @Unmatched
  OTHER
}

package dev.munch.sample.editor;

import dev.munch.Lexer;
import dev.munch.Token;

/**
 * Java as an editor needs it, which is not as a compiler does: comments are tokens, and a comment
 * or a string need not be finished.
 */
@Lexer(skip = "\\s+")
enum JavaColour {
  @Token("//.*")
  @Token("(?s)/\\*.*?(\\*/|\\z)")
  COMMENT,

  @Token("\"([^\"\\\\\\n]|\\\\.)*\"?|'([^'\\\\\\n]|\\\\.)*'?")
  @Token("(?s)\"\"\"([^\\\\]|\\\\.)*?(\"\"\"|\\\\?\\z)")
  STRING,

  @Token("\\.?[0-9]([\\w.]|[eEpP][+-])*")
  NUMBER,

  @Token(
      "abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double"
          + "|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof"
          + "|int|interface|long|native|new|null|package|private|protected|public|return|short"
          + "|static|strictfp|super|switch|synchronized|this|throw|throws|transient|true|try|void"
          + "|volatile|while")
  KEYWORD,

  @Token("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")
  NAME,

  @Token("@\\p{javaJavaIdentifierPart}*")
  ANNOTATION,

  @Token("[(){}\\[\\]]")
  BRACKET,

  @Token("[-+*/%=<>!~?:&|^;,.]")
  OPERATOR
}

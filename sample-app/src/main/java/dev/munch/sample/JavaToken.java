package dev.munch.sample;

import dev.munch.Define;
import dev.munch.Lexer;
import dev.munch.Token;

/**
 * The tokens of Java 21, as javac's tokenizer divides them: contextual keywords such as {@code
 * record} are identifiers, and {@code >>} is one token. A Unicode escape counts as an ordinary
 * character of an identifier, a literal or a comment, even if it spells a quote or a line break.
 */
@Define(name = "DIGITS", regex = "[0-9]([0-9_]*[0-9])?")
@Define(name = "HEX_DIGITS", regex = "\\p{XDigit}([\\p{XDigit}_]*\\p{XDigit})?")
@Define(name = "EXPONENT", regex = "[eE][+-]?{DIGITS}")
@Define(name = "UNICODE_ESCAPE", regex = "\\\\u+\\p{XDigit}{4}")
@Define(name = "ESCAPE", regex = "\\\\([btnfrs\"'\\\\]|[0-3]?[0-7]{1,2})|{UNICODE_ESCAPE}")
@Lexer(skip = {"[ \\t\\f\\r\\n]+", "//[^\\r\\n]*", "(?s)/\\*.*?\\*/"})
public enum JavaToken {
  @Token(
      "(\\p{javaJavaIdentifierStart}|{UNICODE_ESCAPE})"
          + "(\\p{javaJavaIdentifierPart}|{UNICODE_ESCAPE})*")
  IDENTIFIER,

  @Token("(0|[1-9]([0-9_]*[0-9])?)[lL]?")
  @Token("0[xX]{HEX_DIGITS}[lL]?")
  @Token("0[0-7_]*[0-7][lL]?")
  @Token("0[bB][01]([01_]*[01])?[lL]?")
  INTEGER_LITERAL,

  @Token("({DIGITS}\\.{DIGITS}?|\\.{DIGITS}){EXPONENT}?[fFdD]?")
  @Token("{DIGITS}({EXPONENT}[fFdD]?|[fFdD])")
  @Token("0[xX]({HEX_DIGITS}\\.?|{HEX_DIGITS}?\\.{HEX_DIGITS})[pP][+-]?{DIGITS}[fFdD]?")
  FLOAT_LITERAL,

  @Token("'([^'\\\\\\r\\n]|{ESCAPE})'")
  CHAR_LITERAL,

  @Token("\"([^\"\\\\\\r\\n]|{ESCAPE})*\"")
  STRING_LITERAL,

  @Token("\"\"\"[ \\t\\f]*[\\r\\n]([^\\\\]|{ESCAPE}|\\\\[\\r\\n])*?\"\"\"")
  TEXT_BLOCK,

  @Token(literal = "abstract")
  ABSTRACT,
  @Token(literal = "assert")
  ASSERT,
  @Token(literal = "boolean")
  BOOLEAN,
  @Token(literal = "break")
  BREAK,
  @Token(literal = "byte")
  BYTE,
  @Token(literal = "case")
  CASE,
  @Token(literal = "catch")
  CATCH,
  @Token(literal = "char")
  CHAR,
  @Token(literal = "class")
  CLASS,
  @Token(literal = "const")
  CONST,
  @Token(literal = "continue")
  CONTINUE,
  @Token(literal = "default")
  DEFAULT,
  @Token(literal = "do")
  DO,
  @Token(literal = "double")
  DOUBLE,
  @Token(literal = "else")
  ELSE,
  @Token(literal = "enum")
  ENUM,
  @Token(literal = "extends")
  EXTENDS,
  @Token(literal = "final")
  FINAL,
  @Token(literal = "finally")
  FINALLY,
  @Token(literal = "float")
  FLOAT,
  @Token(literal = "for")
  FOR,
  @Token(literal = "goto")
  GOTO,
  @Token(literal = "if")
  IF,
  @Token(literal = "implements")
  IMPLEMENTS,
  @Token(literal = "import")
  IMPORT,
  @Token(literal = "instanceof")
  INSTANCEOF,
  @Token(literal = "int")
  INT,
  @Token(literal = "interface")
  INTERFACE,
  @Token(literal = "long")
  LONG,
  @Token(literal = "native")
  NATIVE,
  @Token(literal = "new")
  NEW,
  @Token(literal = "package")
  PACKAGE,
  @Token(literal = "private")
  PRIVATE,
  @Token(literal = "protected")
  PROTECTED,
  @Token(literal = "public")
  PUBLIC,
  @Token(literal = "return")
  RETURN,
  @Token(literal = "short")
  SHORT,
  @Token(literal = "static")
  STATIC,
  @Token(literal = "strictfp")
  STRICTFP,
  @Token(literal = "super")
  SUPER,
  @Token(literal = "switch")
  SWITCH,
  @Token(literal = "synchronized")
  SYNCHRONIZED,
  @Token(literal = "this")
  THIS,
  @Token(literal = "throw")
  THROW,
  @Token(literal = "throws")
  THROWS,
  @Token(literal = "transient")
  TRANSIENT,
  @Token(literal = "try")
  TRY,
  @Token(literal = "void")
  VOID,
  @Token(literal = "volatile")
  VOLATILE,
  @Token(literal = "while")
  WHILE,
  @Token(literal = "true")
  TRUE,
  @Token(literal = "false")
  FALSE,
  @Token(literal = "null")
  NULL,
  @Token(literal = "_")
  UNDERSCORE,
  @Token(literal = "(")
  LEFT_PAREN,
  @Token(literal = ")")
  RIGHT_PAREN,
  @Token(literal = "{")
  LEFT_BRACE,
  @Token(literal = "}")
  RIGHT_BRACE,
  @Token(literal = "[")
  LEFT_BRACKET,
  @Token(literal = "]")
  RIGHT_BRACKET,
  @Token(literal = ";")
  SEMICOLON,
  @Token(literal = ",")
  COMMA,
  @Token(literal = ".")
  DOT,
  @Token(literal = "...")
  ELLIPSIS,
  @Token(literal = "@")
  AT,
  @Token(literal = "::")
  COLON_COLON,
  @Token(literal = "=")
  ASSIGN,
  @Token(literal = ">")
  GREATER,
  @Token(literal = "<")
  LESS,
  @Token(literal = "!")
  BANG,
  @Token(literal = "~")
  TILDE,
  @Token(literal = "?")
  QUESTION,
  @Token(literal = ":")
  COLON,
  @Token(literal = "->")
  ARROW,
  @Token(literal = "==")
  EQUAL,
  @Token(literal = ">=")
  GREATER_EQUAL,
  @Token(literal = "<=")
  LESS_EQUAL,
  @Token(literal = "!=")
  NOT_EQUAL,
  @Token(literal = "&&")
  AND_AND,
  @Token(literal = "||")
  OR_OR,
  @Token(literal = "++")
  PLUS_PLUS,
  @Token(literal = "--")
  MINUS_MINUS,
  @Token(literal = "+")
  PLUS,
  @Token(literal = "-")
  MINUS,
  @Token(literal = "*")
  STAR,
  @Token(literal = "/")
  SLASH,
  @Token(literal = "&")
  AMPERSAND,
  @Token(literal = "|")
  BAR,
  @Token(literal = "^")
  CARET,
  @Token(literal = "%")
  PERCENT,
  @Token(literal = "<<")
  SHIFT_LEFT,
  @Token(literal = ">>")
  SHIFT_RIGHT,
  @Token(literal = ">>>")
  UNSIGNED_SHIFT,
  @Token(literal = "+=")
  PLUS_ASSIGN,
  @Token(literal = "-=")
  MINUS_ASSIGN,
  @Token(literal = "*=")
  STAR_ASSIGN,
  @Token(literal = "/=")
  SLASH_ASSIGN,
  @Token(literal = "&=")
  AMPERSAND_ASSIGN,
  @Token(literal = "|=")
  BAR_ASSIGN,
  @Token(literal = "^=")
  CARET_ASSIGN,
  @Token(literal = "%=")
  PERCENT_ASSIGN,
  @Token(literal = "<<=")
  SHIFT_LEFT_ASSIGN,
  @Token(literal = ">>=")
  SHIFT_RIGHT_ASSIGN,
  @Token(literal = ">>>=")
  UNSIGNED_SHIFT_ASSIGN
}

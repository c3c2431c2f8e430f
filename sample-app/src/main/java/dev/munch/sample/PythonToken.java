package dev.munch.sample;

import dev.munch.Define;
import dev.munch.EndOfInput;
import dev.munch.Inherit;
import dev.munch.Lexer;
import dev.munch.Token;

/**
 * The tokens of Python 3.12 and later, line by physical line. {@link PythonLayout} makes logical
 * lines and blocks of them. A t-string has the tokens of an f-string.
 *
 * <p>Every bracket pushes a mode, so the depth of the mode stack tells whether a line goes on.
 */
@Define(name = "EOL", regex = "\\r\\n?|\\n")
@Define(name = "DIGITS", regex = "[0-9](_?[0-9])*")
@Define(name = "PLAIN", regex = "(?i:[rub]|br|rb)?")
@Define(name = "RAW", regex = "(?i:[ft]r|r[ft])")
@Define(name = "ESCAPE", regex = "\\\\(\\r\\n|[\\s\\S])")
@Define(name = "OPEN_SINGLE", regex = "'([^'\\\\\\r\\n]|{ESCAPE})*")
@Define(name = "OPEN_DOUBLE", regex = "\"([^\"\\\\\\r\\n]|{ESCAPE})*")
// In an f-string a backslash does not hide a brace, but a second brace does.
@Define(name = "F_ESCAPE", regex = "\\\\(\\r\\n|[^{}N])|\\\\?(\\{\\{|}})")
// Only this escape sets the tokens of a raw f-string apart from those of another.
@Define(name = "NAMED_CHAR", regex = "\\\\N\\{[\\w -]+}")
@Inherit(mode = "SINGLE", from = "RAW_SINGLE")
@Inherit(mode = "DOUBLE", from = "RAW_DOUBLE")
@Inherit(mode = "LONG_SINGLE", from = "RAW_LONG_SINGLE")
@Inherit(mode = "LONG_DOUBLE", from = "RAW_LONG_DOUBLE")
@Inherit(mode = "BRACKETS", from = "DEFAULT")
@Inherit(mode = "FIELD", from = "DEFAULT")
@Lexer(skip = {"[ \\t\\f]+", "\\\\{EOL}[ \\t\\f]*"})
public enum PythonToken {
  @Token(
      "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except"
          + "|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try"
          + "|while|with|yield")
  KEYWORD,

  @Token("[\\p{XID_Start}_]\\p{XID_Continue}*")
  NAME,

  @Token("(?i)[1-9](_?[0-9])*|0(_?0)*|0b(_?[01])+|0o(_?[0-7])+|0x(_?\\p{XDigit})+")
  @Token("(?i)({DIGITS}\\.{DIGITS}?|\\.{DIGITS})(e[+-]?{DIGITS})?j?")
  @Token("(?i){DIGITS}(e[+-]?{DIGITS}j?|j)")
  NUMBER,

  @Token("{PLAIN}({OPEN_SINGLE}'|{OPEN_DOUBLE}\")")
  @Token("{PLAIN}'''([^\\\\]|{ESCAPE})*?'''")
  @Token("{PLAIN}\"\"\"([^\\\\]|{ESCAPE})*?\"\"\"")
  STRING,

  /** A string that lacks its closer: one that has it goes to the rules above, being earlier. */
  @Token("{PLAIN}({OPEN_SINGLE}|{OPEN_DOUBLE})")
  @Token("{PLAIN}'''([^\\\\]|{ESCAPE})*?('''|\\\\?\\z)")
  @Token("{PLAIN}\"\"\"([^\\\\]|{ESCAPE})*?(\"\"\"|\\\\?\\z)")
  UNCLOSED_STRING,

  @Token(value = "[fFtT]'", push = "SINGLE")
  @Token(value = "[fFtT]\"", push = "DOUBLE")
  @Token(value = "[fFtT]'''", push = "LONG_SINGLE")
  @Token(value = "[fFtT]\"\"\"", push = "LONG_DOUBLE")
  @Token(value = "{RAW}'", push = "RAW_SINGLE")
  @Token(value = "{RAW}\"", push = "RAW_DOUBLE")
  @Token(value = "{RAW}'''", push = "RAW_LONG_SINGLE")
  @Token(value = "{RAW}\"\"\"", push = "RAW_LONG_DOUBLE")
  FSTRING_START,

  @Token(value = "([^'{}\\\\\\r\\n]|{F_ESCAPE})+|\\\\", in = "RAW_SINGLE")
  @Token(value = "([^\"{}\\\\\\r\\n]|{F_ESCAPE})+|\\\\", in = "RAW_DOUBLE")
  @Token(value = "((?!''')[^{}\\\\]|{F_ESCAPE})+|\\\\", in = "RAW_LONG_SINGLE")
  @Token(value = "((?!\"\"\")[^{}\\\\]|{F_ESCAPE})+|\\\\", in = "RAW_LONG_DOUBLE")
  @Token(
      value = "{NAMED_CHAR}",
      in = {"SINGLE", "DOUBLE", "LONG_SINGLE", "LONG_DOUBLE"})
  @Token(value = "([^{}]|{NAMED_CHAR})+", in = "FORMAT")
  FSTRING_MIDDLE,

  @Token(literal = "'", in = "RAW_SINGLE", pop = true)
  @Token(literal = "\"", in = "RAW_DOUBLE", pop = true)
  @Token(literal = "'''", in = "RAW_LONG_SINGLE", pop = true)
  @Token(literal = "\"\"\"", in = "RAW_LONG_DOUBLE", pop = true)
  FSTRING_END,

  @Token(value = "[(\\[{]", push = "BRACKETS")
  @Token(
      literal = "{",
      in = {"RAW_SINGLE", "RAW_DOUBLE", "RAW_LONG_SINGLE", "RAW_LONG_DOUBLE", "FORMAT"},
      push = "FIELD")
  OPEN,

  @Token(value = "[)\\]}]", in = "BRACKETS", pop = true)
  @Token(
      literal = "}",
      in = {"FIELD", "FORMAT"},
      pop = true)
  CLOSE,

  // In f"{x:=9}" the colon starts a format, though := is longer.
  @Token(value = ":", followedBy = "=?", in = "FIELD", goTo = "FORMAT", priority = 1)
  @Token("([-+*/%@&|^<>=!:]|\\*\\*|//|<<|>>)=?|[~,;.]|->|\\.\\.\\.")
  OPERATOR,

  @Token("#[^\\r\\n]*")
  COMMENT,

  /** The white space at the start of a physical line. */
  @Token(value = "^[ \\t\\f]+", priority = 1)
  MARGIN,

  @Token("{EOL}")
  NEWLINE,

  /** Made by {@link PythonLayout}. */
  INDENT,

  /** Made by {@link PythonLayout}. */
  DEDENT,

  @EndOfInput
  ENDMARKER
}

package dev.munch.sample;

import dev.munch.Define;
import dev.munch.Inherit;
import dev.munch.Lexer;
import dev.munch.Token;

/**
 * A template language whose strings and comments nest, and whose keywords ignore case.
 *
 * <pre>
 * {# a comment {# within a comment #} #}
 * {% IF user.admin %}Hello, {{ "dear ${ upper("${ user.name }") }" }}!{% end %}
 * {% raw %}{{ not code }}{% endraw %}
 * </pre>
 */
@Inherit(mode = "CODE", from = "EXPRESSION")
@Inherit(mode = "INTERPOLATION", from = "EXPRESSION")
@Inherit(mode = "INNER_COMMENT", from = "COMMENT")
@Define(name = "NAME", regex = "[\\p{XID_Start}_]\\p{XID_Continue}*")
@Lexer(ignoreCase = true)
public enum TemplateToken {
  @Token("[^{]+")
  @Token(literal = "{")
  TEXT,
  @Token(value = "\\{% *raw *%}", until = "\\{% *endraw *%}")
  RAW,
  @Token(literal = "{{", push = "CODE")
  OPEN_OUTPUT,
  @Token(literal = "}}", in = "CODE", pop = true)
  CLOSE_OUTPUT,
  @Token(literal = "{%", push = "CODE")
  OPEN_TAG,
  @Token(literal = "%}", in = "CODE", pop = true)
  CLOSE_TAG,

  /** One token however deeply it nests: only the outermost closer lacks {@code more}. */
  @Token(literal = "{#", push = "COMMENT", more = true)
  @Token(literal = "{#", in = "COMMENT", push = "INNER_COMMENT", more = true)
  @Token(value = "[^{#]+|[{#]", in = "COMMENT", more = true)
  @Token(literal = "#}", in = "INNER_COMMENT", pop = true, more = true)
  @Token(literal = "#}", in = "COMMENT", pop = true)
  COMMENT,

  @Token(literal = "\"", in = "EXPRESSION", push = "STRING")
  OPEN_STRING,
  @Token(value = "([^\"\\\\$]|\\\\[\"\\\\$n])+|\\$", in = "STRING")
  STRING_TEXT,
  @Token(literal = "\"", in = "STRING", pop = true)
  CLOSE_STRING,
  @Token(literal = "${", in = "STRING", push = "INTERPOLATION")
  OPEN_INTERPOLATION,
  @Token(literal = "}", in = "INTERPOLATION", pop = true)
  CLOSE_INTERPOLATION,

  @Token(literal = "if", in = "EXPRESSION")
  IF,
  @Token(literal = "else", in = "EXPRESSION")
  ELSE,
  @Token(literal = "for", in = "EXPRESSION")
  FOR,
  @Token(literal = "in", in = "EXPRESSION")
  IN,
  @Token(literal = "end", in = "EXPRESSION")
  END,
  @Token(value = "{NAME}(?=\\()", in = "EXPRESSION")
  FUNCTION,
  @Token(value = "{NAME}", in = "EXPRESSION")
  NAME,
  @Token(value = "[0-9]+(\\.[0-9]+)?", in = "EXPRESSION")
  NUMBER,
  @Token(value = "[-+*/<>|.,()]|[<>=!]=", in = "EXPRESSION")
  OPERATOR,
  @Token(value = "[ \\t\\r\\n]+", in = "EXPRESSION", skip = true)
  SPACE
}

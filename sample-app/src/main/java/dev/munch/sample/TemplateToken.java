package dev.munch.sample;

import dev.munch.Define;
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
@Define(name = "NAME", regex = "[\\p{XID_Start}_]\\p{XID_Continue}*")
@Lexer(ignoreCase = true)
public enum TemplateToken {
  @Token("[^{]+")
  @Token(literal = "{")
  TEXT,
  @Token("(?s)\\{% *raw *%}.*?\\{% *endraw *%}")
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
  @Token(
      literal = "{#",
      in = {"COMMENT", "INNER_COMMENT"},
      push = "INNER_COMMENT",
      more = true)
  @Token(
      value = "[^{#]+|[{#]",
      in = {"COMMENT", "INNER_COMMENT"},
      more = true)
  @Token(literal = "#}", in = "INNER_COMMENT", pop = true, more = true)
  @Token(literal = "#}", in = "COMMENT", pop = true)
  COMMENT,

  @Token(
      literal = "\"",
      in = {"CODE", "INTERPOLATION"},
      push = "STRING")
  OPEN_STRING,
  @Token(value = "([^\"\\\\$]|\\\\[\"\\\\$n])+|\\$", in = "STRING")
  STRING_TEXT,
  @Token(literal = "\"", in = "STRING", pop = true)
  CLOSE_STRING,
  @Token(literal = "${", in = "STRING", push = "INTERPOLATION")
  OPEN_INTERPOLATION,
  @Token(literal = "}", in = "INTERPOLATION", pop = true)
  CLOSE_INTERPOLATION,

  @Token(
      literal = "if",
      in = {"CODE", "INTERPOLATION"})
  IF,
  @Token(
      literal = "else",
      in = {"CODE", "INTERPOLATION"})
  ELSE,
  @Token(
      literal = "for",
      in = {"CODE", "INTERPOLATION"})
  FOR,
  @Token(
      literal = "in",
      in = {"CODE", "INTERPOLATION"})
  IN,
  @Token(
      literal = "end",
      in = {"CODE", "INTERPOLATION"})
  END,
  @Token(
      value = "{NAME}(?=\\()",
      in = {"CODE", "INTERPOLATION"})
  FUNCTION,
  @Token(
      value = "{NAME}",
      in = {"CODE", "INTERPOLATION"})
  NAME,
  @Token(
      value = "[0-9]+(\\.[0-9]+)?",
      in = {"CODE", "INTERPOLATION"})
  NUMBER,
  @Token(
      value = "[-+*/<>|.,()]|[<>=!]=",
      in = {"CODE", "INTERPOLATION"})
  OPERATOR,
  @Token(
      value = "[ \\t\\r\\n]+",
      in = {"CODE", "INTERPOLATION"},
      skip = true)
  SPACE
}

package dev.munch.sample.editor;

import dev.munch.sample.JsonTokenScanner;
import dev.munch.sample.PythonTokenScanner;
import dev.munch.sample.TemplateTokenScanner;
import dev.munch.sample.WordTokenScanner;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** The colours of the sample languages. */
public final class Documents {
  private Documents() {}

  /** Returns an empty document for Java. */
  public static LexedDocument<?> java() {
    return new LexedDocument<>(
        JavaColourScanner::lexed,
        kind ->
            switch (kind) {
              case COMMENT -> TokenTypes.COMMENT_MULTILINE;
              case STRING -> TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
              case NUMBER -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
              case KEYWORD -> TokenTypes.RESERVED_WORD;
              case NAME -> TokenTypes.IDENTIFIER;
              case ANNOTATION -> TokenTypes.ANNOTATION;
              case BRACKET -> TokenTypes.SEPARATOR;
              case OPERATOR -> TokenTypes.OPERATOR;
            });
  }

  /** Returns an empty document for JSON. */
  public static LexedDocument<?> json() {
    return new LexedDocument<>(
        JsonTokenScanner::lexed,
        kind ->
            switch (kind) {
              case STRING -> TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
              case NUMBER -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
              case TRUE, FALSE, NULL -> TokenTypes.RESERVED_WORD;
              case COLON, COMMA -> TokenTypes.OPERATOR;
              default -> TokenTypes.SEPARATOR;
            });
  }

  /** Returns an empty document for Python. */
  public static LexedDocument<?> python() {
    return new LexedDocument<>(
        PythonTokenScanner::lexed,
        kind ->
            switch (kind) {
              case COMMENT -> TokenTypes.COMMENT_EOL;
              case STRING, UNCLOSED_STRING, FSTRING_START, FSTRING_MIDDLE, FSTRING_END ->
                  TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
              case NUMBER -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
              case KEYWORD -> TokenTypes.RESERVED_WORD;
              case NAME -> TokenTypes.IDENTIFIER;
              case OPEN, CLOSE -> TokenTypes.SEPARATOR;
              case OPERATOR -> TokenTypes.OPERATOR;
              default -> TokenTypes.WHITESPACE;
            });
  }

  /** Returns an empty document for the template language. */
  public static LexedDocument<?> template() {
    return new LexedDocument<>(
        TemplateTokenScanner::lexed,
        kind ->
            switch (kind) {
              case TEXT, RAW -> TokenTypes.IDENTIFIER;
              case COMMENT -> TokenTypes.COMMENT_MULTILINE;
              case OPEN_STRING, STRING_TEXT, CLOSE_STRING -> TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
              case NUMBER -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
              case IF, ELSE, FOR, IN, END -> TokenTypes.RESERVED_WORD;
              case FUNCTION -> TokenTypes.FUNCTION;
              case NAME -> TokenTypes.VARIABLE;
              default -> TokenTypes.OPERATOR;
            });
  }

  /** Returns an empty document for prose. */
  public static LexedDocument<?> words() {
    return new LexedDocument<>(
        WordTokenScanner::lexed,
        kind ->
            switch (kind) {
              case NUMBER -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
              default -> TokenTypes.IDENTIFIER;
            });
  }
}

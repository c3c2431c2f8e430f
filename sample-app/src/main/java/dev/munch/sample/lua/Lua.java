package dev.munch.sample.lua;

import dev.munch.Define;
import dev.munch.EndOfInput;
import dev.munch.Group;
import dev.munch.Lexer;
import dev.munch.Token;
import dev.munch.Unmatched;

/** The tokens of Lua 5.4. With the skipped kinds kept, their texts are the whole file. */
@Define(name = "HEX", regex = "\\p{XDigit}")
@Define(
    name = "ESCAPE",
    regex = "\\\\([abfnrtv\\\\\"'0-9]|\\r\\n?|\\n\\r?|z\\s*|x{HEX}{2}|u\\{{HEX}+})")
@Define(name = "ANY_ESCAPE", regex = "{ESCAPE}|\\\\[\\s\\S]")
@Lexer(skipByteOrderMark = false)
public sealed interface Lua {
  /** A reserved word. */
  enum Keyword implements Lua {
    @Token(literal = "and")
    AND,
    @Token(literal = "break")
    BREAK,
    @Token(literal = "do")
    DO,
    @Token(literal = "else")
    ELSE,
    @Token(literal = "elseif")
    ELSEIF,
    @Token(literal = "end")
    END,
    @Token(literal = "false")
    FALSE,
    @Token(literal = "for")
    FOR,
    @Token(literal = "function")
    FUNCTION,
    @Token(literal = "goto")
    GOTO,
    @Token(literal = "if")
    IF,
    @Token(literal = "in")
    IN,
    @Token(literal = "local")
    LOCAL,
    @Token(literal = "nil")
    NIL,
    @Token(literal = "not")
    NOT,
    @Token(literal = "or")
    OR,
    @Token(literal = "repeat")
    REPEAT,
    @Token(literal = "return")
    RETURN,
    @Token(literal = "then")
    THEN,
    @Token(literal = "true")
    TRUE,
    @Token(literal = "until")
    UNTIL,
    @Token(literal = "while")
    WHILE
  }

  /** An operator or a punctuation mark. */
  enum Symbol implements Lua {
    @Token(literal = "+")
    PLUS,
    @Token(literal = "-")
    MINUS,
    @Token(literal = "*")
    TIMES,
    @Token(literal = "/")
    DIVIDE,
    @Token(literal = "//")
    FLOOR_DIVIDE,
    @Token(literal = "%")
    MODULO,
    @Token(literal = "^")
    POWER,
    @Token(literal = "#")
    LENGTH,
    @Token(literal = "&")
    BIT_AND,
    @Token(literal = "~")
    TILDE,
    @Token(literal = "|")
    BIT_OR,
    @Token(literal = "<<")
    SHIFT_LEFT,
    @Token(literal = ">>")
    SHIFT_RIGHT,
    @Token(literal = "==")
    EQUAL,
    @Token(literal = "~=")
    NOT_EQUAL,
    @Token(literal = "<=")
    LESS_EQUAL,
    @Token(literal = ">=")
    GREATER_EQUAL,
    @Token(literal = "<")
    LESS,
    @Token(literal = ">")
    GREATER,
    @Token(literal = "..")
    CONCAT,
    @Token(literal = "=")
    ASSIGN,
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
    @Token(literal = "::")
    DOUBLE_COLON,
    @Token(literal = ";")
    SEMICOLON,
    @Token(literal = ":")
    COLON,
    @Token(literal = ",")
    COMMA,
    @Token(literal = ".")
    DOT,
    @Token(literal = "...")
    ELLIPSIS
  }

  /** An identifier. */
  @Token(value = "[A-Za-z_]\\w*", label = "a name")
  record Name(String text) implements Lua {}

  /** A numeral, whose value is a {@code Long} or a {@code Double}. */
  record Numeral(Number value) implements Lua {
    /** As in Lua, a numeral that letters or dots follow is one botched token. */
    @Token(
        value = "([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?",
        recover = "(?!0[xX])\\.?[0-9]([\\w.]|[eE][+-])*",
        label = "a number")
    static Numeral decimal(String text) {
      try {
        return new Numeral(Long.valueOf(text));
      } catch (NumberFormatException fractionOrOverflow) {
        return new Numeral(Double.valueOf(text));
      }
    }

    @Token(
        value = "0[xX](?<digits>{HEX}+\\.?{HEX}*|\\.{HEX}+)(?<exponent>[pP][+-]?[0-9]+)?",
        recover = "0[xX]([\\w.]|[pP][+-])*")
    static Numeral hexadecimal(@Group("digits") String digits, @Group("exponent") String exponent) {
      if (exponent != null || digits.contains(".")) {
        return new Numeral(Double.valueOf("0x" + digits + (exponent == null ? "p0" : exponent)));
      }
      // An integer wraps around.
      String last = digits.substring(Math.max(0, digits.length() - 16));
      return new Numeral(Long.parseUnsignedLong(last, 16));
    }
  }

  /** A string. Each char of its value is one byte, as Lua's strings need not be UTF-8. */
  record Text(String bytes) implements Lua {
    @Token(
        value = "\"([^\"\\\\\\r\\n]|{ESCAPE})*\"|'([^'\\\\\\r\\n]|{ESCAPE})*'",
        recover = "\"([^\"\\\\\\r\\n]|{ANY_ESCAPE})*\"?|'([^'\\\\\\r\\n]|{ANY_ESCAPE})*'?",
        label = "a string")
    static Text quoted(String text) {
      return new Text(Strings.unescape(text.substring(1, text.length() - 1)));
    }

    @Token(value = "\\[(?<level>=*)\\[", until = "]\\k<level>]")
    static Text bracketed(String text, @Group("level") String level) {
      int bracket = level.length() + 2;
      return new Text(Strings.ofLines(text.substring(bracket, text.length() - bracket)));
    }
  }

  /** A comment, or a first line that starts with {@code #}. */
  @Token(value = "--(?!\\[=*\\[)[^\\r\\n]*", skip = true, label = "a comment")
  @Token(value = "--\\[(=*)\\[", until = "]\\1]", skip = true)
  @Token(value = "\\A\\uFEFF?#[^\\n]*", skip = true, priority = 1)
  record Comment(String text) implements Lua {}

  /** White space, or a byte-order mark. */
  @Token(value = "\\s+|\\A\\uFEFF", skip = true)
  record Space(String text) implements Lua {}

  /** Text that is no token. The scanner's {@code fault()} says why. */
  @Unmatched
  record Faulty(String text) implements Lua {}

  /** The end of the file. */
  @EndOfInput
  record EndOfFile() implements Lua {}
}

package dev.munch.sample.lua;

import static dev.munch.sample.lua.LuaKind.AND;
import static dev.munch.sample.lua.LuaKind.ASSIGN;
import static dev.munch.sample.lua.LuaKind.BREAK;
import static dev.munch.sample.lua.LuaKind.COLON;
import static dev.munch.sample.lua.LuaKind.COMMA;
import static dev.munch.sample.lua.LuaKind.CONCAT;
import static dev.munch.sample.lua.LuaKind.DO;
import static dev.munch.sample.lua.LuaKind.DOT;
import static dev.munch.sample.lua.LuaKind.DOUBLE_COLON;
import static dev.munch.sample.lua.LuaKind.ELLIPSIS;
import static dev.munch.sample.lua.LuaKind.ELSE;
import static dev.munch.sample.lua.LuaKind.ELSEIF;
import static dev.munch.sample.lua.LuaKind.END;
import static dev.munch.sample.lua.LuaKind.END_OF_FILE;
import static dev.munch.sample.lua.LuaKind.FOR;
import static dev.munch.sample.lua.LuaKind.FUNCTION;
import static dev.munch.sample.lua.LuaKind.GOTO;
import static dev.munch.sample.lua.LuaKind.GREATER;
import static dev.munch.sample.lua.LuaKind.IF;
import static dev.munch.sample.lua.LuaKind.IN;
import static dev.munch.sample.lua.LuaKind.LEFT_BRACE;
import static dev.munch.sample.lua.LuaKind.LEFT_BRACKET;
import static dev.munch.sample.lua.LuaKind.LEFT_PAREN;
import static dev.munch.sample.lua.LuaKind.LENGTH;
import static dev.munch.sample.lua.LuaKind.LESS;
import static dev.munch.sample.lua.LuaKind.LOCAL;
import static dev.munch.sample.lua.LuaKind.MINUS;
import static dev.munch.sample.lua.LuaKind.NAME;
import static dev.munch.sample.lua.LuaKind.NOT;
import static dev.munch.sample.lua.LuaKind.OR;
import static dev.munch.sample.lua.LuaKind.PLUS;
import static dev.munch.sample.lua.LuaKind.REPEAT;
import static dev.munch.sample.lua.LuaKind.RETURN;
import static dev.munch.sample.lua.LuaKind.RIGHT_BRACE;
import static dev.munch.sample.lua.LuaKind.RIGHT_BRACKET;
import static dev.munch.sample.lua.LuaKind.RIGHT_PAREN;
import static dev.munch.sample.lua.LuaKind.SEMICOLON;
import static dev.munch.sample.lua.LuaKind.TEXT;
import static dev.munch.sample.lua.LuaKind.THEN;
import static dev.munch.sample.lua.LuaKind.TILDE;
import static dev.munch.sample.lua.LuaKind.UNTIL;
import static dev.munch.sample.lua.LuaKind.WHILE;

import dev.munch.LexException;
import dev.munch.Lexeme;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Checks the syntax of a chunk by recursive descent, and after an error goes on with the next
 * statement. It keeps no scopes, so it misses a {@code goto} without a label and an assignment to a
 * constant.
 */
public final class Checker {
  /** Lua's own limit, which also keeps the stack small. */
  private static final int MAX_DEPTH = 200;

  private static final Set<LuaKind> UNARY = EnumSet.of(NOT, MINUS, LENGTH, TILDE);
  private static final Set<LuaKind> BLOCK_ENDS = EnumSet.of(END, ELSE, ELSEIF, UNTIL, END_OF_FILE);
  private static final Set<LuaKind> STATEMENT_STARTS =
      EnumSet.of(IF, WHILE, DO, FOR, REPEAT, LOCAL, RETURN, BREAK, GOTO, DOUBLE_COLON);

  private final Tokens tokens;
  private boolean inLoop;
  private boolean hasVarargs = true;
  private int depth;

  private Checker(LuaScanner scanner) {
    tokens = new Tokens(scanner);
  }

  /** Returns all errors of a chunk, in order. */
  public static List<LexException> check(LuaScanner scanner) {
    Checker checker = new Checker(scanner);
    Tokens tokens = checker.tokens;
    for (checker.block(); tokens.kind() != END_OF_FILE; checker.block()) {
      tokens.report(tokens.expected("a statement"));
      tokens.advance();
    }
    return tokens.errors();
  }

  private void block() {
    while (!BLOCK_ENDS.contains(tokens.kind())) {
      Lexeme<LuaKind> first = tokens.current();
      try {
        nested(this::statement);
      } catch (LexException e) {
        tokens.report(e);
        if (tokens.current().equals(first)) {
          tokens.advance();
        }
        passStatement();
      }
    }
  }

  /** Passes over tokens up to one that likely starts a statement or ends the block. */
  private void passStatement() {
    while (!STATEMENT_STARTS.contains(tokens.kind()) && !BLOCK_ENDS.contains(tokens.kind())) {
      boolean startsLine = tokens.current().line() > tokens.previous().line();
      boolean continues = tokens.previous().kind() == COMMA || isBinary(tokens.previous().kind());
      if (startsLine && !continues && (tokens.kind() == NAME || tokens.kind() == FUNCTION)) {
        return;
      }
      tokens.advance();
      // Else its end would be taken for that of the block.
      if (tokens.previous().kind() == FUNCTION && depth < MAX_DEPTH) {
        attempt(() -> nested(() -> functionBody(tokens.previous())));
      }
    }
  }

  private void statement() {
    Lexeme<LuaKind> first = tokens.current();
    if (!STATEMENT_STARTS.contains(first.kind()) && first.kind() != FUNCTION) {
      if (!tokens.take(SEMICOLON)) {
        callOrAssignment();
      }
      return;
    }
    tokens.advance();
    switch (first.kind()) {
      case IF -> {
        do {
          header(this::expression, THEN);
          block();
        } while (tokens.take(ELSEIF));
        if (tokens.take(ELSE)) {
          block();
        }
        tokens.close(END, first);
      }
      case WHILE, FOR -> {
        header(first.kind() == FOR ? this::range : this::expression, DO);
        body(true, hasVarargs);
        tokens.close(END, first);
      }
      case DO -> {
        block();
        tokens.close(END, first);
      }
      case REPEAT -> {
        body(true, hasVarargs);
        tokens.close(UNTIL, first);
        expression();
      }
      case FUNCTION -> {
        attempt(this::functionName);
        functionBody(first);
      }
      case LOCAL -> local();
      case RETURN -> results();
      case BREAK -> require(inLoop, first, "there is no loop to break out of.");
      case GOTO -> tokens.expect(NAME);
      default -> {
        tokens.expect(NAME);
        tokens.expect(DOUBLE_COLON);
      }
    }
  }

  /** After an error in a header its block still follows, and its {@code end} must not be lost. */
  private void header(Runnable content, LuaKind closer) {
    try {
      content.run();
      tokens.expect(closer);
    } catch (LexException e) {
      tokens.report(e);
      int line = tokens.previous().line();
      while (!tokens.take(closer)
          && tokens.current().line() == line
          && !BLOCK_ENDS.contains(tokens.kind())) {
        tokens.advance();
      }
    }
  }

  private void body(boolean loop, boolean varargs) {
    boolean wasInLoop = inLoop;
    boolean hadVarargs = hasVarargs;
    inLoop = loop;
    hasVarargs = varargs;
    block();
    inLoop = wasInLoop;
    hasVarargs = hadVarargs;
  }

  private void range() {
    tokens.expect(NAME);
    if (tokens.take(ASSIGN)) {
      expression();
      tokens.expect(COMMA);
      expression();
      if (tokens.take(COMMA)) {
        expression();
      }
      return;
    }
    while (tokens.take(COMMA)) {
      tokens.expect(NAME);
    }
    tokens.expect(IN);
    expressions();
  }

  private void functionName() {
    do {
      tokens.expect(NAME);
    } while (tokens.take(DOT));
    if (tokens.take(COLON)) {
      tokens.expect(NAME);
    }
  }

  private void functionBody(Lexeme<LuaKind> opener) {
    boolean[] varargs = {false};
    header(
        () -> {
          tokens.expect(LEFT_PAREN);
          for (boolean more = tokens.kind() != RIGHT_PAREN; more; ) {
            varargs[0] = tokens.take(ELLIPSIS);
            if (!varargs[0]) {
              tokens.expect(NAME);
            }
            more = !varargs[0] && tokens.take(COMMA);
          }
        },
        RIGHT_PAREN);
    body(false, varargs[0]);
    tokens.close(END, opener);
  }

  private void local() {
    Lexeme<LuaKind> first = tokens.current();
    if (tokens.take(FUNCTION)) {
      attempt(() -> tokens.expect(NAME));
      functionBody(first);
      return;
    }
    do {
      tokens.expect(NAME);
      if (tokens.take(LESS)) {
        tokens.expect(NAME);
        Lexeme<LuaKind> attribute = tokens.previous();
        require(attribute.text().matches("const|close"), attribute, "there is no such attribute.");
        tokens.expect(GREATER);
      }
    } while (tokens.take(COMMA));
    if (tokens.take(ASSIGN)) {
      expressions();
    }
  }

  private void results() {
    if (!BLOCK_ENDS.contains(tokens.kind()) && tokens.kind() != SEMICOLON) {
      expressions();
    }
    tokens.take(SEMICOLON);
    if (!BLOCK_ENDS.contains(tokens.kind())) {
      throw tokens.expected("the end of the block after 'return'");
    }
  }

  private void callOrAssignment() {
    Lexeme<LuaKind> first = tokens.current();
    Form form = suffixed("a statement");
    if (tokens.kind() != ASSIGN && tokens.kind() != COMMA) {
      if (form != Form.CALL) {
        throw tokens.error(first, tokens.previous(), "this is neither a call nor an assignment.");
      }
      return;
    }
    require(form == Form.VARIABLE, first, "this cannot be assigned to.");
    while (tokens.take(COMMA)) {
      Lexeme<LuaKind> next = tokens.current();
      require(suffixed("a variable") == Form.VARIABLE, next, "this cannot be assigned to.");
    }
    tokens.expect(ASSIGN);
    expressions();
  }

  private void expressions() {
    do {
      expression();
    } while (tokens.take(COMMA));
  }

  /** Precedence shapes the tree, but does not decide what is valid. */
  private void expression() {
    nested(this::operand);
    while (isBinary(tokens.kind())) {
      tokens.advance();
      nested(this::operand);
    }
  }

  private void operand() {
    while (UNARY.contains(tokens.kind())) {
      tokens.advance();
    }
    Lexeme<LuaKind> first = tokens.current();
    switch (first.kind()) {
      // A faulty token was reported already, and most likely is a botched string or number.
      case NIL, TRUE, FALSE, NUMERAL, TEXT, FAULTY -> tokens.advance();
      case ELLIPSIS -> {
        tokens.advance();
        require(hasVarargs, first, "this function takes no '...'.");
      }
      case FUNCTION -> {
        tokens.advance();
        functionBody(first);
      }
      case LEFT_BRACE -> table();
      default -> suffixed("an expression");
    }
  }

  private enum Form {
    VARIABLE,
    CALL,
    PARENTHESIZED
  }

  private Form suffixed(String expected) {
    Form form = tokens.kind() == NAME ? Form.VARIABLE : Form.PARENTHESIZED;
    if (tokens.kind() == LEFT_PAREN) {
      bracketed(this::expression, RIGHT_PAREN);
    } else if (!tokens.take(NAME)) {
      throw tokens.expected(expected);
    }
    while (true) {
      if (tokens.take(DOT)) {
        tokens.expect(NAME);
        form = Form.VARIABLE;
      } else if (tokens.kind() == LEFT_BRACKET) {
        bracketed(this::expression, RIGHT_BRACKET);
        form = Form.VARIABLE;
      } else if (tokens.take(COLON)) {
        tokens.expect(NAME);
        if (!takeArguments()) {
          throw tokens.expected("arguments");
        }
        form = Form.CALL;
      } else if (takeArguments()) {
        form = Form.CALL;
      } else {
        return form;
      }
    }
  }

  private boolean takeArguments() {
    if (tokens.kind() == LEFT_BRACE) {
      table();
    } else if (tokens.kind() == LEFT_PAREN) {
      bracketed(tokens.isFollowedBy(RIGHT_PAREN) ? () -> {} : this::expressions, RIGHT_PAREN);
    } else {
      return tokens.take(TEXT);
    }
    return true;
  }

  private void table() {
    bracketed(
        () -> {
          for (boolean more = true; more && tokens.kind() != RIGHT_BRACE; ) {
            field();
            more = tokens.take(COMMA) || tokens.take(SEMICOLON);
          }
        },
        RIGHT_BRACE);
  }

  private void field() {
    if (tokens.kind() == LEFT_BRACKET) {
      bracketed(this::expression, RIGHT_BRACKET);
      tokens.expect(ASSIGN);
    } else if (tokens.kind() == NAME && tokens.isFollowedBy(ASSIGN)) {
      tokens.advance();
      tokens.advance();
    }
    expression();
  }

  private void bracketed(Runnable content, LuaKind closer) {
    Lexeme<LuaKind> opener = tokens.current();
    tokens.advance();
    content.run();
    tokens.close(closer, opener);
  }

  private void nested(Runnable part) {
    if (depth == MAX_DEPTH) {
      throw tokens.error(tokens.current(), tokens.current(), "this is nested too deeply.");
    }
    depth++;
    try {
      part.run();
    } finally {
      depth--;
    }
  }

  private void attempt(Runnable part) {
    try {
      part.run();
    } catch (LexException e) {
      tokens.report(e);
    }
  }

  /** Reports the range from a token up to the last one taken, unless a condition holds. */
  private void require(boolean condition, Lexeme<LuaKind> first, String problem) {
    if (!condition) {
      tokens.report(tokens.error(first, tokens.previous(), problem));
    }
  }

  private static boolean isBinary(LuaKind kind) {
    boolean isOperator = kind.compareTo(PLUS) >= 0 && kind.compareTo(CONCAT) <= 0;
    return kind == AND || kind == OR || (isOperator && kind != LENGTH);
  }
}

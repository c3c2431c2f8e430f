package dev.munch.antlr;

import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** All that a program sees of a lexer: tokens with their places and channels, modes, and errors. */
final class Trace {
  private Trace() {}

  /** Stops after {@code limit} tokens, since a lexer may match the empty text for ever. */
  static List<String> of(Lexer lexer, int limit) {
    List<String> seen = new ArrayList<>();
    lexer.setTokenFactory(new CommonTokenFactory(/* copyText= */ true));
    lexer.removeErrorListeners();
    lexer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> source,
              Object token,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            seen.add(line + ":" + column + " " + message);
          }
        });
    try {
      for (int type = 0; type != Token.EOF && seen.size() < limit; ) {
        Token token = lexer.nextToken();
        type = token.getType();
        seen.add(token + " " + lexer._mode + lexer._modeStack + lexer.getCharIndex());
      }
    } catch (EmptyStackException
        | IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException e) {
      // ANTLR's own ways to fail: a pop too many, or text that an unbuffered stream does not have.
      seen.add(e.getClass().getName());
    }
    return seen;
  }
}

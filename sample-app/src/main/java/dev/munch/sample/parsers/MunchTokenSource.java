package dev.munch.sample.parsers;

import dev.munch.TokenScanner;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.misc.Pair;
import org.jspecify.annotations.Nullable;

/** Feeds any ANTLR 4 parser from any scanner, pairing kinds with token types by their names. */
final class MunchTokenSource implements TokenSource {
  private final TokenScanner<?> scanner;
  private final Map<String, Integer> types = new HashMap<>();
  private final Pair<TokenSource, @Nullable CharStream> origin = new Pair<>(this, null);
  private TokenFactory<?> factory = CommonTokenFactory.DEFAULT;

  MunchTokenSource(TokenScanner<?> scanner, Vocabulary vocabulary) {
    this.scanner = scanner;
    for (int type = Token.MIN_USER_TOKEN_TYPE; type <= vocabulary.getMaxTokenType(); type++) {
      types.put(vocabulary.getSymbolicName(type), type);
    }
  }

  @Override
  public Token nextToken() {
    Enum<?> kind = scanner.next();
    // Only the end of input is empty, whether or not the lexer has a kind for it.
    boolean ended = kind == null || scanner.start() == scanner.end();
    int type =
        kind == null || ended ? Token.EOF : types.getOrDefault(kind.name(), Token.INVALID_TYPE);
    return factory.create(
        origin,
        type,
        ended ? "<EOF>" : scanner.text(),
        Token.DEFAULT_CHANNEL,
        Math.toIntExact(scanner.start()),
        Math.toIntExact(scanner.end() - 1),
        getLine(),
        getCharPositionInLine());
  }

  @Override
  public int getLine() {
    return scanner.line();
  }

  /** ANTLR counts columns from 0. */
  @Override
  public int getCharPositionInLine() {
    return scanner.column() - 1;
  }

  /** Each token carries its own text, so the parser needs no stream of chars. */
  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }

  @Override
  public String getSourceName() {
    return IntStream.UNKNOWN_SOURCE_NAME;
  }

  @Override
  public void setTokenFactory(TokenFactory<?> factory) {
    this.factory = factory;
  }

  @Override
  public TokenFactory<?> getTokenFactory() {
    return factory;
  }
}

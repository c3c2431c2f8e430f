package dev.munch.sample.parsers;

import dev.munch.LexException;
import dev.munch.TokenScanner;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of an ANTLR 4 lexer, with any scanner. A token's type is the one with the name of
 * its kind, or else that of the parser's literal with its text.
 */
final class MunchTokenSource<K extends Enum<K>> extends Lexer {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u\\{(\\p{XDigit}+)}|u(\\p{XDigit}{4})|(.))");

  private final TokenScanner<K> scanner;
  private final Vocabulary vocabulary;
  private final ToIntFunction<K> channels;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<K, Integer> byKind = new HashMap<>();
  private final Map<String, Integer> byText = new HashMap<>();
  private final Map<String, Integer> byTextInAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Puts every token on the parser's channel. */
  MunchTokenSource(TokenScanner<K> scanner, Vocabulary vocabulary) {
    this(scanner, vocabulary, kind -> Token.DEFAULT_CHANNEL);
  }

  /** Takes the channels from a function, such as the one that an imported enum has. */
  MunchTokenSource(TokenScanner<K> scanner, Vocabulary vocabulary, ToIntFunction<K> channels) {
    this.scanner = scanner;
    this.vocabulary = vocabulary;
    this.channels = channels;
    _tokenFactorySourcePair = new Pair<>(this, null);
    for (int type = Token.MIN_USER_TOKEN_TYPE; type <= vocabulary.getMaxTokenType(); type++) {
      String name = vocabulary.getSymbolicName(type);
      String literal = vocabulary.getLiteralName(type);
      if (name != null) {
        byName.put(name, type);
      }
      if (literal != null) {
        String text = unquote(literal);
        byText.putIfAbsent(text, type);
        if (name == null) {
          byTextInAnyCase.putIfAbsent(text, type);
        }
      }
    }
  }

  @Override
  public Token nextToken() {
    K kind = nextKind();
    String text = kind == null ? "" : scanner.text();
    int type = kind == null ? Token.EOF : type(kind, text);
    _token =
        _factory.create(
            _tokenFactorySourcePair,
            type,
            type == Token.EOF ? "<EOF>" : text,
            kind == null ? Token.DEFAULT_CHANNEL : channels.applyAsInt(kind),
            Math.toIntExact(scanner.start()),
            Math.toIntExact(scanner.end() - 1),
            getLine(),
            getCharPositionInLine());
    return _token;
  }

  /** Tells the listeners of each lexical error and goes on, unless the scanner cannot. */
  private @Nullable K nextKind() {
    for (long lastError = -1; ; ) {
      try {
        return scanner.next();
      } catch (LexException e) {
        if (e.offset() == lastError) {
          throw e;
        }
        lastError = e.offset();
        getErrorListenerDispatch()
            .syntaxError(this, null, e.line(), e.column() - 1, e.problem(), null);
      }
    }
  }

  private int type(K kind, String text) {
    int named = byKind.computeIfAbsent(kind, this::typeByName);
    if (named != Token.INVALID_TYPE) {
      return named;
    }
    // An empty token that the parser does not know is the lexer's own kind for the end of input.
    Integer literal = text.isEmpty() ? Integer.valueOf(Token.EOF) : byText.get(text);
    return literal != null ? literal : byTextInAnyCase.getOrDefault(text, Token.INVALID_TYPE);
  }

  /** An imported lexer has the kind TYPE__CHANNEL for a type that it gives on a second channel. */
  private int typeByName(K kind) {
    String base = kind.name().replaceFirst("(.+)__.+", "$1");
    return byName.getOrDefault(kind.name(), byName.getOrDefault(base, Token.INVALID_TYPE));
  }

  /** Returns the text of a literal as a grammar has it. */
  private static String unquote(String literal) {
    return ESCAPE
        .matcher(literal.substring(1, literal.length() - 1))
        .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)));
  }

  private static String unescape(MatchResult escape) {
    if (escape.group(3) == null) {
      return Character.toString(
          Integer.parseInt(escape.group(escape.group(1) != null ? 1 : 2), 16));
    }
    return escape.group().translateEscapes();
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

  @Override
  public Vocabulary getVocabulary() {
    return vocabulary;
  }

  @Override
  public String getSourceName() {
    return IntStream.UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getGrammarFileName() {
    return scanner.getClass().getSimpleName();
  }

  @Override
  public String[] getRuleNames() {
    return new String[0];
  }

  @Override
  public ATN getATN() {
    throw new UnsupportedOperationException("a scanner has no ATN");
  }
}

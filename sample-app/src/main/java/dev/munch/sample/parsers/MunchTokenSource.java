package dev.munch.sample.parsers;

import dev.munch.LexException;
import dev.munch.TokenScanner;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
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
  /** Reading a vocabulary takes longer than scanning a short file, so it is done once. */
  private static final Map<Vocabulary, Types> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final TokenScanner<K> scanner;
  private final Vocabulary vocabulary;
  private final ToIntFunction<K> channels;
  private final Types types;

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
    types = KNOWN.computeIfAbsent(vocabulary, Types::new);
  }

  @Override
  public Token nextToken() {
    K kind = nextKind();
    String text = kind == null ? "" : scanner.text();
    int type = kind == null ? Token.EOF : types.of(kind.name(), text);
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

  /** The parser's token types, by name and by literal text. */
  private static final class Types {
    private static final Pattern ESCAPE =
        Pattern.compile("\\\\(?:u\\{(\\p{XDigit}+)}|u(\\p{XDigit}{4})|(.))");

    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, Integer> byText = new HashMap<>();
    private final Map<String, Integer> byTextInAnyCase =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Types(Vocabulary vocabulary) {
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

    int of(String kind, String text) {
      Integer type = byName.get(kind);
      // An imported lexer has the kind TYPE__CHANNEL for a type that it gives on a second channel.
      if (type == null && kind.contains("__")) {
        type = byName.get(kind.substring(0, kind.lastIndexOf("__")));
      }
      // An empty token that the parser does not know is the lexer's own kind for the end of input.
      if (type == null) {
        type = text.isEmpty() ? Integer.valueOf(Token.EOF) : byText.get(text);
      }
      return type != null ? type : byTextInAnyCase.getOrDefault(text, Token.INVALID_TYPE);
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
  }
}

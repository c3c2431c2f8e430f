package dev.munch.sample.parsers;

import dev.munch.LexException;
import dev.munch.ScannerState;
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
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ATNType;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.misc.Interval;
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
  private final ScannerState initial;
  private final Vocabulary vocabulary;
  private final ToIntFunction<K> channels;
  private final Types types;

  /** The text of the stream, or null if the scanner has yet to get it. */
  private @Nullable String text;

  /** The scanner's offset at which the stream is. ANTLR's own indexes count code points. */
  private int offset;

  /** Takes a new scanner, such as {@code CalcScanner.of("")}, and puts all on the first channel. */
  MunchTokenSource(CharStream input, TokenScanner<K> scanner, Vocabulary vocabulary) {
    this(input, scanner, vocabulary, kind -> Token.DEFAULT_CHANNEL);
  }

  /** Takes the channels from a function, such as the one that an imported enum has. */
  MunchTokenSource(
      CharStream input, TokenScanner<K> scanner, Vocabulary vocabulary, ToIntFunction<K> channels) {
    super(input);
    this.scanner = scanner;
    this.initial = scanner.state();
    this.vocabulary = vocabulary;
    this.channels = channels;
    types = KNOWN.computeIfAbsent(vocabulary, Types::new);
    // It only keeps the line and the column, as ANTLR counts them.
    ATN none = new ATN(ATNType.LEXER, vocabulary.getMaxTokenType());
    _interp = new LexerATNSimulator(this, none, new DFA[0], null);
  }

  @Override
  public void reset() {
    super.reset();
    text = null;
    offset = 0;
  }

  @Override
  public Token nextToken() {
    if (text == null) {
      text = readAhead();
      scanner.reset(text, 0, text.length(), initial);
    }
    while (true) {
      try {
        return emit(scanner.next());
      } catch (LexException e) {
        begin();
        // ANTLR's message shows the text up to the character that the stream is at.
        consumeTo(text.offsetByCodePoints((int) scanner.end(), -1));
        notifyListeners(
            new LexerNoViableAltException(this, _input, _tokenStartCharIndex, new ATNConfigSet()));
      }
    }
  }

  /** A lexer matches what {@code LA} gives, which a stream may have changed to upper case. */
  private String readAhead() {
    StringBuilder rest = new StringBuilder();
    for (int i = 1; _input.LA(i) != CharStream.EOF; i++) {
      rest.appendCodePoint(_input.LA(i));
    }
    return rest.toString();
  }

  private Token emit(@Nullable K kind) {
    begin();
    consumeTo((int) scanner.end());
    _type = kind == null ? Token.EOF : types.of(kind.name(), scanner);
    _channel = kind == null ? Token.DEFAULT_CHANNEL : channels.applyAsInt(kind);
    return _type == Token.EOF ? emitEOF() : emit();
  }

  private void begin() {
    consumeTo((int) scanner.start());
    _tokenStartCharIndex = _input.index();
    _tokenStartLine = getLine();
    _tokenStartCharPositionInLine = getCharPositionInLine();
  }

  private void consumeTo(int end) {
    while (offset < end) {
      offset += Character.charCount(_input.LA(1));
      _interp.consume(_input);
    }
  }

  @Override
  public String getText() {
    return _input.getText(Interval.of(_tokenStartCharIndex, _input.index() - 1));
  }

  @Override
  public Vocabulary getVocabulary() {
    return vocabulary;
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
    return _interp.atn;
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

    int of(String kind, TokenScanner<?> scanner) {
      Integer type = byName.get(kind);
      String text = type == null ? scanner.text() : "";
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
      String quoted = literal.substring(1, literal.length() - 1);
      StringBuilder text = new StringBuilder();
      int copied = 0;
      for (Matcher escape = ESCAPE.matcher(quoted); escape.find(); copied = escape.end()) {
        text.append(quoted, copied, escape.start()).appendCodePoint(unescape(escape));
      }
      return text.append(quoted, copied, quoted.length()).toString();
    }

    private static int unescape(MatchResult escape) {
      if (escape.group(3) == null) {
        return Integer.parseInt(escape.group(escape.group(1) != null ? 1 : 2), 16);
      }
      int letter = "nrtbf".indexOf(escape.group(3));
      return letter >= 0 ? "\n\r\t\b\f".charAt(letter) : escape.group(3).codePointAt(0);
    }
  }
}

$if(package)$
package $package$;

$endif$
$if(header)$
$header$

$endif$
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.*;
import org.antlr.v4.runtime.misc.*;

/** A lexer for ANTLR's parsers, whose rules are those of {@code $Rules$}. */
@SuppressWarnings({"all", "this-escape"})
public class $Class$ extends $Super$ {
  $constants:{constant | public static final int $constant$;}; separator="\n"$

  public static String[] channelNames = {
    $channelNames$
  };
  public static String[] modeNames = {
    $modeNames$
  };
  public static final String[] ruleNames = {
    $ruleNames$
  };
  private static final String[] _LITERAL_NAMES = {
    $literalNames$
  };
  private static final String[] _SYMBOLIC_NAMES = {
    $symbolicNames$
  };
  public static final Vocabulary VOCABULARY = new VocabularyImpl(_LITERAL_NAMES, _SYMBOLIC_NAMES);

  /** @deprecated Use {@link #VOCABULARY}. */
  @Deprecated public static final String[] tokenNames = new String[_SYMBOLIC_NAMES.length];

  /** It has no states: the rules are in the scanner's tables. */
  public static final ATN _ATN = new ATN(ATNType.LEXER, VOCABULARY.getMaxTokenType());

  private static final $Rules$[] MUNCH_KINDS = $Rules$.values();

  /** By ordinal of a kind, the token type that has its name. */
  private static final int[] MUNCH_TYPES = new int[MUNCH_KINDS.length];
$if(hasModes)$

  private static final $Rules$Scanner.Mode[] MUNCH_MODES = {
    $modes$
  };
$endif$
$if(guards)$

  /** By mode, its parts: the rules without a predicate, and each rule that has one. */
  private static final $Rules$Scanner.Mode[][] MUNCH_PARTS = {
    $parts; separator="\n"$
  };
$endif$

  static {
    java.util.Map<String, Integer> types = new java.util.HashMap<>();
    for (int type = 0; type < tokenNames.length; type++) {
      String name = _LITERAL_NAMES[type] != null ? _LITERAL_NAMES[type] : _SYMBOLIC_NAMES[type];
      tokenNames[type] = name != null ? name : "<INVALID>";
      types.put(_SYMBOLIC_NAMES[type], type);
    }
    for ($Rules$ kind : MUNCH_KINDS) {
      MUNCH_TYPES[kind.ordinal()] = types.getOrDefault(kind.name(), Token.INVALID_TYPE);
    }
  }

  private final MunchSimulator munch = new MunchSimulator();
$if(members)$

  $members$
$endif$

  public $Class$(CharStream input) {
    super(input);
    _interp = munch;
  }

  /** Runs the actions and commands of a match of so many characters, and returns its type. */
  private int munchAccept($Rules$ kind, int length) {
$if(cases)$
    switch (kind) {
      $cases$
      default:
        return MUNCH_TYPES[kind.ordinal()];
    }
$else$
    return MUNCH_TYPES[kind.ordinal()];
$endif$
  }
$if(guards)$

  /** Evaluates the predicates of a match of so many characters. */
  private boolean munchAllows($Rules$ kind, int length) {
    switch (kind) {
      $guards$
      default:
        return true;
    }
  }
$endif$
$if(emptyMatches)$

  /** Returns the rule that matches the empty string here, or null. */
  private $Rules$ munchEmptyMatch(int mode) {
    switch (mode) {
      $emptyMatches$
      default:
        return null;
    }
  }
$endif$
$if(methods)$

  $methods$
$endif$

  @Override
  @Deprecated
  public String[] getTokenNames() {
    return tokenNames;
  }

  @Override
  public Vocabulary getVocabulary() {
    return VOCABULARY;
  }

  @Override
  public String getGrammarFileName() {
    return $grammarFile$;
  }

  @Override
  public String[] getRuleNames() {
    return ruleNames;
  }

  @Override
  public String[] getChannelNames() {
    return channelNames;
  }

  @Override
  public String[] getModeNames() {
    return modeNames;
  }

  @Override
  public ATN getATN() {
    return _ATN;
  }

  /** Does nothing. Programs call it to replace ANTLR's cache, and this lexer has none. */
  @Override
  public void setInterpreter(LexerATNSimulator interpreter) {}

  /** Finds each match with Munch's tables. ANTLR's indexes count code points, and offsets chars. */
  private final class MunchSimulator extends LexerATNSimulator {
    private CharStream stream;
    private String text;
    private char[] chars;

    /** Whether some of the stream's characters take two chars. */
    private boolean wide;

    // Where the match starts, and later where it ends: in the stream and in the text.
    private int start;
    private int index;
    private int offset;

    /** The offset at which the match ends that was found last. */
    private int end;

    /** The tables find most matches alone. Up to here they have read and could not tell. */
    private int unsureEnd;

    /** What finds the other matches, made on first use. */
    private $Rules$Scanner scanner;

    /** No line ends from the offset up to here. */
    private int lineEnd;
$if(guards)$

    // The place of the match's start, while predicates look at others.
    private int startLine;
    private int startColumn;
$endif$

    MunchSimulator() {
      super($Class$.this, _ATN, new org.antlr.v4.runtime.dfa.DFA[0], null);
    }

    @Override
    public int match(CharStream input, int mode) {
      start = startIndex = input.index();
      if (input != stream || start != index) {
        follow(input);
      }
      $Rules$ kind = offset < chars.length ? find($if(hasModes)$MUNCH_MODES[mode]$endif$) : null;
$if(guards)$
      if (kind != null && kind != $Rules$.$unmatched$ && !allows(kind, end)) {
        kind = bestAllowed(mode);
      }
$endif$
      if (kind == null || kind == $Rules$.$unmatched$) {
$if(emptyMatches)$
        kind = munchEmptyMatch(mode);
        if (kind != null$if(guards)$ && allows(kind, offset)$endif$) {
          return munchAccept(kind, 0);
        }
$endif$
        if (offset == text.length()) {
          return Token.EOF;
        }
        advanceTo(failure(mode));
        throw new LexerNoViableAltException($Class$.this, input, start, new ATNConfigSet());
      }
      advanceTo(end);
      return munchAccept(kind, index - start);
    }

    private $Rules$ find($if(hasModes)$$Rules$Scanner.Mode mode$endif$) {
      if (offset >= unsureEnd) {
        long match = $Rules$Scanner.TABLES.match($if(hasModes)$mode.ordinal()$else$0$endif$, chars, offset, chars.length, true);
        if (match >= 0) {
          end = (int) match;
          return MUNCH_KINDS[(int) (match >> 32)];
        }
        unsureEnd = ~(int) match;
      }
      moveScanner();
$if(hasModes)$
      scanner.setMode(mode);
$endif$
      $Rules$ kind = scanner.next();
      end = (int) scanner.end();
      return kind;
    }

    /** Brings the scanner to the offset. Unless it starts over, it never reads in vain twice. */
    private void moveScanner() {
      if (scanner == null || offset < scanner.start()) {
        scanner = scannerOf(text.length());
      } else if (offset < scanner.end()) {
        scanner.pushBack((int) scanner.end() - offset);
      } else if (offset > scanner.end()) {
        scanner.extend(offset - (int) scanner.end());
      }
    }

    private $Rules$Scanner scannerOf(int limit) {
      $Rules$Scanner fresh = $Rules$Scanner.of("");
      fresh.reset(text, offset, limit, fresh.state());
      return fresh;
    }

    /** Goes to where the stream is, which other code has replaced or moved. */
    private void follow(CharStream input) {
      if (input != stream) {
        read(input);
        chars = text.toCharArray();
        scanner = null;
        unsureEnd = lineEnd = 0;
      }
      int left = offset;
      offset = wide ? text.offsetByCodePoints(offset, start - index) : start;
      index = start;
      // To search the rest of a long line again after each move would take quadratic time.
      for (int at = left - 1; at >= offset; at--) {
        lineEnd = chars[at] == '\n' ? at : lineEnd;
      }
    }

    private void read(CharStream input) {
      stream = input;
      index = offset = 0;
      if (input instanceof CodePointCharStream) {
        text = input.size() == 0 ? "" : input.getText(Interval.of(0, input.size() - 1));
        wide = text.length() != input.size();
        return;
      }
      // Another stream may show a lexer other characters than its text has, as to ignore case.
      StringBuilder all = new StringBuilder();
      int count = 0;
      input.seek(0);
      for (int next; (next = input.LA(count + 1)) != EOF; count++) {
        all.appendCodePoint(next);
      }
      input.seek(start);
      text = all.toString();
      wide = text.length() != count;
    }

    /** Moves the stream, the line and the column to an offset. */
    private void advanceTo(int to) {
      int length = length(offset, to);
      index += length;
      stream.seek(index);
      charPositionInLine += length;
      if (lineEnd < to) {
        countLines(to);
      }
      offset = to;
    }

    private void countLines(int to) {
      int lineStart = -1;
      int at = text.indexOf('\n', Math.max(lineEnd, offset));
      for (; at >= 0 && at < to; at = text.indexOf('\n', lineStart)) {
        line++;
        lineStart = at + 1;
      }
      if (lineStart >= 0) {
        charPositionInLine = length(lineStart, to);
      }
      lineEnd = at < 0 ? text.length() : at;
    }

    private int length(int from, int to) {
      return wide ? text.codePointCount(from, to) : to - from;
    }

    /** Returns the offset of the character that no rule can go on with. */
    private int failure(int mode) {
      dev.munch.PushInput fed = new dev.munch.PushInput();
      $Rules$Scanner probe = $Rules$Scanner.of(fed);
$if(hasModes)$
      probe.setMode(MUNCH_MODES[mode]);
$endif$
      for (int at = offset, next; at < text.length(); at = next) {
        next = text.offsetByCodePoints(at, 1);
        fed.feed(text.substring(at, next));
        if (probe.ready()) {
          return at;
        }
      }
      return text.length();
    }
$if(guards)$

    private boolean allows($Rules$ kind, int to) {
      startLine = line;
      startColumn = charPositionInLine;
      boolean allowed = munchAllows(kind, length(offset, to));
      if (stream.index() != start) {
        at(0);
      }
      return allowed;
    }

    /** Shows a predicate the place so many characters into the match. It is always true. */
    boolean at(int count) {
      stream.seek(start);
      line = startLine;
      charPositionInLine = startColumn;
      for (int i = 0; i < count; i++) {
        consume(stream);
      }
      return true;
    }

    /** Asks each part of a mode for its longest match that is allowed, and takes the best. */
    private $Rules$ bestAllowed(int mode) {
      $Rules$ best = null;
      int bestEnd = offset;
      for ($Rules$Scanner.Mode part : MUNCH_PARTS[mode]) {
        $Rules$ kind = find(part);
        while (kind != null && kind != $Rules$.$unmatched$ && end >= bestEnd && !allows(kind, end)) {
          $Rules$Scanner shorter = scannerOf(text.offsetByCodePoints(end, -1));
          shorter.setMode(part);
          kind = shorter.next();
          end = (int) shorter.end();
        }
        if (kind != null
            && kind != $Rules$.$unmatched$
            && (end > bestEnd || (end == bestEnd && kind.compareTo(best) < 0))) {
          best = kind;
          bestEnd = end;
        }
      }
      end = bestEnd;
      return best;
    }
$endif$
  }
}

package dev.munch.sample.hosts;

import dev.munch.LexException;
import dev.munch.ScannerState;
import dev.munch.TokenScanner;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jetbrains.kotlin.com.intellij.lexer.LexerBase;
import org.jetbrains.kotlin.com.intellij.psi.TokenType;
import org.jetbrains.kotlin.com.intellij.psi.tree.IElementType;
import org.jspecify.annotations.Nullable;

/**
 * Any Munch scanner as a lexer for IntelliJ. In a plugin, take {@code org.jetbrains.kotlin.} off
 * the imports.
 *
 * @param <K> the enum of token kinds
 */
public final class IntelliJLexer<K extends Enum<K>> extends LexerBase {
  /**
   * Numbers the mode stacks of a language, since IntelliJ keeps a state as an int. The lexers of a
   * language share one, and so can start from each other's states.
   */
  public static final class States {
    private final List<ScannerState> byNumber = new ArrayList<>();
    private final Map<ScannerState, Integer> numbers = new HashMap<>();

    /** Makes an empty table. */
    public States() {}

    private synchronized int number(ScannerState state) {
      if (numbers.putIfAbsent(state, byNumber.size()) == null) {
        byNumber.add(state);
      }
      return numbers.getOrDefault(state, 0);
    }

    private synchronized ScannerState get(int number) {
      return byNumber.get(number);
    }
  }

  /** Chars enough for one code point, and for that not to seem the start of the input. */
  private static final int LOOK_BEHIND = 3;

  private final TokenScanner<K> scanner;
  private final States states;
  private final Function<K, IElementType> types;
  private CharSequence buffer = "";
  private int bufferEnd;

  /** The offset in the buffer at which the scanner's text starts. */
  private int origin;

  private @Nullable IElementType type;
  private int start;
  private int end;
  private int state;

  /**
   * Makes a lexer.
   *
   * @param scanner a new scanner, such as {@code CalcScanner.of("")}
   * @param states the table of the scanner's language
   * @param types gives each kind its type, those of skipped rules too
   */
  public IntelliJLexer(TokenScanner<K> scanner, States states, Function<K, IElementType> types) {
    this.scanner = scanner;
    this.states = states;
    this.types = types;
    // The first state to be numbered gets 0, which IntelliJ takes for the initial one.
    state = states.number(scanner.state());
  }

  @Override
  public void start(CharSequence buffer, int startOffset, int endOffset, int initialState) {
    this.buffer = buffer;
    bufferEnd = endOffset;
    end = startOffset;
    // An exception for unmatched text counts the lines before it, so leave out all but look-behind.
    origin = Math.max(0, startOffset - LOOK_BEHIND);
    CharSequence text = CharBuffer.wrap(buffer, origin, endOffset);
    scanner.reset(text, startOffset - origin, text.length(), states.get(initialState));
    advance();
  }

  @Override
  public void advance() {
    // Not the scanner's start: it passes over a byte-order mark, and IntelliJ allows no gap.
    start = end;
    state = states.number(scanner.state());
    type = null;
    // IntelliJ takes an empty token for a lexer that is stuck.
    while (end == start && end < bufferEnd) {
      readMatch();
    }
  }

  private void readMatch() {
    try {
      boolean found = scanner.nextWithSkipped();
      K kind = found ? scanner.kind() : null;
      type = kind == null ? TokenType.WHITE_SPACE : types.apply(kind);
    } catch (LexException unmatched) {
      type = TokenType.BAD_CHARACTER;
    }
    end = origin + (int) scanner.end();
  }

  /** Returns the state in which the current token started. */
  @Override
  public int getState() {
    return state;
  }

  @Override
  public @Nullable IElementType getTokenType() {
    return type;
  }

  @Override
  public int getTokenStart() {
    return start;
  }

  @Override
  public int getTokenEnd() {
    return end;
  }

  @Override
  public CharSequence getBufferSequence() {
    return buffer;
  }

  @Override
  public int getBufferEnd() {
    return bufferEnd;
  }
}

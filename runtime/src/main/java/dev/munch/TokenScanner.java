package dev.munch;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Splits an input into tokens. The processor generates a subclass for each {@link Lexer}, whose
 * static {@code of} methods make scanners. A scanner belongs to one thread; any number of scanners
 * of one class can run at once.
 *
 * <p>Scanning takes time linear in the input. A failure to read surfaces as an {@link
 * java.io.UncheckedIOException}.
 *
 * @param <K> the enum of token kinds
 */
@SuppressWarnings("exports") // JSpecify is for tools to read: the module does not require it.
public abstract class TokenScanner<K extends Enum<K>> implements Iterable<Lexeme<K>>, Closeable {
  private static final int HIGHEST_LIMIT = 1 << 29;

  private final Automaton automaton;
  private final @Nullable K[] kinds;
  private Tokenizer tokenizer;

  /**
   * Makes a scanner. For generated code only.
   *
   * @param tables the tables of the lexer
   * @param input the text to scan
   */
  protected TokenScanner(ScannerTables<K> tables, ScannerInput input) {
    automaton = tables.automaton;
    kinds = tables.kinds;
    tokenizer = new Tokenizer(automaton, input);
  }

  /**
   * Advances to the next token.
   *
   * @return its kind; at the end, and ever after, the {@link EndOfInput} kind or else null
   * @throws LexException at text that no rule matches, unless there is an {@link Unmatched} kind;
   *     at malformed bytes; and past a limit. The following call goes on after the faulty text.
   */
  public final @Nullable K next() {
    return kinds[tokenizer.next(false)];
  }

  /**
   * Looks at the next token, and leaves the current token and the mode as they are.
   *
   * @return what {@link #next} would return
   * @throws LexException if {@link #next} would; only {@code next} passes the faulty text
   */
  public final @Nullable K peek() {
    return kinds[tokenizer.peek()];
  }

  /**
   * Advances to the next token, passing over text that no rule matches.
   *
   * @return as {@link #next}, but never the {@link Unmatched} kind
   * @throws LexException at malformed bytes, and past a limit
   */
  public final @Nullable K find() {
    return kinds[tokenizer.next(true)];
  }

  /**
   * Tells what the current token is.
   *
   * @return its kind; null before the first token and after a {@link LexException}
   */
  public final @Nullable K kind() {
    return kinds[tokenizer.kind];
  }

  /**
   * Copies the current token.
   *
   * @return its text; after a {@link LexException} from {@link #next}, the text that was passed
   */
  public final String text() {
    return tokenizer.input.text(tokenizer.start, tokenizer.end);
  }

  /**
   * Tells where the current token starts.
   *
   * @return the offset from the start of the input, in UTF-16 units, or in bytes for {@code ofUtf8}
   */
  public final long start() {
    return tokenizer.start;
  }

  /**
   * Tells where the current token ends.
   *
   * @return the offset after its last unit
   */
  public final long end() {
    return tokenizer.end;
  }

  /**
   * Tells where the current token starts. LF, CRLF and CR each end a line.
   *
   * @return the line, from 1 up to {@link Integer#MAX_VALUE}, where it stays
   */
  public final int line() {
    return tokenizer.start == 0 ? 1 : Lines.saturate(tokenizer.input.lines().line(tokenizer.start));
  }

  /**
   * Tells where the current token starts.
   *
   * @return the column in code points, from 1 up to {@link Integer#MAX_VALUE}, where it stays
   */
  public final int column() {
    return tokenizer.start == 0
        ? 1
        : Lines.saturate(tokenizer.input.lines().column(tokenizer.start));
  }

  /**
   * Copies the current token.
   *
   * @return its kind, text and place
   * @throws IllegalStateException if {@link #kind} is null
   */
  public final Lexeme<K> lexeme() {
    return new Lexeme<>(requireKind(), text(), start(), end(), line(), column());
  }

  /**
   * Reads the remaining tokens. The iterator advances this scanner.
   *
   * @return the tokens, without the end of input
   */
  @Override
  public final Iterator<Lexeme<K>> iterator() {
    return LexemeIterator.over(this);
  }

  /**
   * Reads the remaining tokens. The stream advances this scanner, and closing it closes this.
   *
   * @return the tokens, without the end of input
   */
  public final Stream<Lexeme<K>> stream() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), traits), false)
        .onClose(this::close);
  }

  /**
   * Returns to the mode that the latest push saved, from the end of the current token on.
   *
   * @throws IllegalStateException if no mode was saved
   */
  public final void popMode() {
    if (!tokenizer.changeMode(Automaton.POP, 0)) {
      throw new IllegalStateException("There is no mode to pop: nothing was pushed.");
    }
  }

  /**
   * Closes the current source and starts over on another, as a new scanner with the same limits.
   *
   * @param text the new input
   */
  public final void reset(CharSequence text) {
    Tokenizer old = tokenizer;
    tokenizer = new Tokenizer(automaton, ScannerInput.of(text));
    tokenizer.setLimits(old.maxTokenLength, old.modes().maxDepth());
    old.input.close();
  }

  /**
   * Limits a token that is read from a stream, with its look-ahead, and so the memory that the
   * scanner takes. The default is 64 Mi chars. Input that is in memory already has no limit.
   *
   * @param chars the limit, from 1 to 2<sup>29</sup>
   */
  public final void setMaxTokenLength(int chars) {
    tokenizer.setLimits(checkLimit(chars), tokenizer.modes().maxDepth());
  }

  /**
   * Limits the mode stack. The default is 1,000,000.
   *
   * @param depth how many modes may be saved at once, from 1 to 2<sup>29</sup>
   */
  public final void setMaxModeDepth(int depth) {
    tokenizer.setLimits(tokenizer.maxTokenLength, checkLimit(depth));
  }

  /** Closes the file, stream or reader that this scanner reads, if it reads one. */
  @Override
  public final void close() {
    tokenizer.input.close();
  }

  /**
   * Tells what the current token is. For generated code only.
   *
   * @return its kind
   * @throws IllegalStateException if there is no current token
   */
  protected final K requireKind() {
    K kind = kind();
    if (kind == null) {
      throw new IllegalStateException(
          "There is no current token: call next() first, and check that it did not return null.");
    }
    return kind;
  }

  /**
   * Parses the current token. For generated code only.
   *
   * @param <N> the type of number
   * @param type {@code Integer}, {@code Long}, {@code Double}, {@code BigInteger} or {@code
   *     BigDecimal}
   * @return the number
   * @throws LexException if the text is no such number
   */
  protected final <N extends Number> N parseNumber(Class<N> type) {
    return type.cast(Numbers.parse(text(), type, tokenizer));
  }

  /**
   * Tells the mode. For generated code only.
   *
   * @param <M> the enum of modes
   * @param modes its constants
   * @return the current one
   */
  protected final <M> M currentMode(M[] modes) {
    return modes[tokenizer.mode()];
  }

  /**
   * Changes the mode. For generated code only.
   *
   * @param <M> the enum of modes
   * @param modes its constants
   * @param mode the one to enter
   * @param push whether to save the current one first
   */
  protected final <M> void enterMode(M[] modes, M mode, boolean push) {
    int index = Arrays.asList(modes).indexOf(requireNonNull(mode));
    tokenizer.changeMode(push ? Automaton.PUSH : Automaton.GO_TO, index);
  }

  private static int checkLimit(int limit) {
    if (limit < 1 || limit > HIGHEST_LIMIT) {
      throw new IllegalArgumentException("A limit must be from 1 to 2^29, not " + limit + ".");
    }
    return limit;
  }
}

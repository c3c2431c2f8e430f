package dev.munch;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Splits an input into tokens. The processor generates a subclass for each {@link Lexer}, whose
 * static {@code of} methods make scanners. A scanner belongs to one thread; any number of scanners
 * of one class can run at once.
 *
 * <p>LF, CRLF and CR each end a line, and a column is a code point. Both count from 1 up to {@link
 * Integer#MAX_VALUE}, where they stay.
 *
 * <p>Scanning takes time linear in the input. Lengths and indexes count the chars of {@link #text},
 * whatever the source. A failure to read surfaces as an {@link java.io.UncheckedIOException}, and a
 * call that needs text which a {@link PushInput} does not have yet throws {@link
 * IllegalStateException}. Neither loses any text, so the call can be made again.
 *
 * @param <K> the enum of token kinds
 */
public abstract class TokenScanner<K extends Enum<K>> implements Iterable<Lexeme<K>>, Closeable {
  static final int HIGHEST_LIMIT = 1 << 29;

  private final @Nullable K[] kinds;
  private final ScannerInput input;

  /** The current token, which is always the same object. */
  private final Cursor token;

  /** The matches that count as tokens. */
  private int filter = ScannerTables.TOKENS;

  /** Whether the next token must come by way of the look-ahead. */
  private boolean looksAhead;

  private @Nullable Lookahead lookahead;

  /** Makes a scanner. For generated code only. */
  protected TokenScanner(ScannerTables<K> tables, ScannerInput input) {
    this.input = input;
    kinds = tables.kinds;
    token = input.attach(tables);
    looksAhead = input.isFed();
  }

  /**
   * Advances to the next token.
   *
   * @return its kind; at the end, and ever after, the {@link EndOfInput} kind or else null
   * @throws LexException at text that no rule matches, unless there is an {@link Unmatched} kind;
   *     at malformed bytes; and past a limit. The following call goes on after the faulty text.
   */
  public final @Nullable K next() {
    return kinds[advance(filter)];
  }

  /**
   * Advances to the next token, passing over text that no rule matches. An opener that is never
   * closed is such text: the search goes on after its first code point.
   *
   * @return as {@link #next}, but never the {@link Unmatched} kind
   * @throws LexException at malformed bytes, and past a limit
   */
  public final @Nullable K find() {
    return kinds[advance(filter | Cursor.FIND)];
  }

  /**
   * Advances to the next token or skipped match, for a host that must cover the text without gaps.
   * A skipped match has the {@link #kind} of its rule, which is null for {@link Lexer#skip} and for
   * a byte-order mark.
   *
   * @return false at the end of input
   * @throws LexException as {@link #next} does
   */
  public final boolean nextWithSkipped() {
    advance(Cursor.EVERY_MATCH);
    return !token.isEnd();
  }

  /**
   * Sets whether the kinds with {@link Token#skip} are delivered like any other, from the end of
   * the current token on, and after a reset too. Matches of {@link Lexer#skip} stay skipped.
   *
   * @param keep whether they are; at first they are not
   */
  public final void setKeepSkipped(boolean keep) {
    int wanted = keep ? ScannerTables.TOKENS | ScannerTables.SKIPPED_KINDS : ScannerTables.TOKENS;
    if (wanted != filter) {
      filter = wanted;
      dropLookahead();
    }
  }

  /** {@return whether {@link #next} needs no more to be fed to a {@link PushInput}} */
  public final boolean ready() {
    return !input.isFed() || lookahead().extendTo(1, filter) != Cursor.WAITING;
  }

  /**
   * Tells in constant time whether a {@link PushInput} has been fed enough to {@link #extend}.
   *
   * @param chars how many chars after the current token are needed
   * @return whether they have arrived, or the input has ended; true for every other source
   */
  public final boolean ready(int chars) {
    return Steering.hasArrived(token, chars);
  }

  /**
   * Looks at the next token, and leaves the current token and the mode as they are.
   *
   * @return what {@link #next} would return
   * @throws LexException if {@link #next} would, which alone passes the faulty text; and if a
   *     stream would have to keep more than the {@link #setMaxTokenLength limit} before that token
   */
  public final @Nullable K peek() {
    return peek(1);
  }

  /**
   * Looks further ahead, and leaves the current token and the mode as they are.
   *
   * @param n how many tokens, from 1
   * @return what the nth call of {@link #next} would return
   * @throws LexException if one of those calls would, and as {@link #peek()} does
   */
  public final @Nullable K peek(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("The tokens ahead are counted from 1, not " + n + ".");
    }
    int kind = lookahead().extendTo(n, filter | Cursor.PEEK);
    if (kind < 0) {
      throw input.faults().of(kind, kind == Cursor.FAULT ? lookahead().get(n) : token);
    }
    return kinds[kind];
  }

  /**
   * Copies a token ahead, as {@link #peek(int)} finds it.
   *
   * @param n how many tokens, from 1
   * @return the token; past the last one, the {@link EndOfInput} token or else null
   * @throws LexException if {@code peek} would
   */
  public final @Nullable Lexeme<K> peekLexeme(int n) {
    K kind = peek(n);
    return kind == null ? null : lexeme(kind, lookahead().get(n));
  }

  /** {@return the current token's kind} It is null before the first, and after an exception. */
  public final @Nullable K kind() {
    return kinds[token.kind];
  }

  /** {@return the current token's text} After an exception, that is the text that was passed. */
  public final String text() {
    return input.text(token.start, token.end);
  }

  /** {@return the length of the current token's {@link #text}} */
  public final int length() {
    return (int) (token.end - token.start);
  }

  /**
   * Copies the current token without allocating.
   *
   * @param target where to put its {@link #length} chars
   * @param at the index for the first one
   * @throws IndexOutOfBoundsException if they do not fit; then none is copied
   */
  public final void getChars(char[] target, int at) {
    if (at < 0 || at > target.length - length()) {
      throw new IndexOutOfBoundsException(
          length() + " chars do not fit at " + at + " in an array of " + target.length + ".");
    }
    System.arraycopy(input.chars, (int) (token.start - input.base), target, at, length());
  }

  /**
   * Reads a char of the current token, or of the text after it.
   *
   * @param index from the token's start
   * @return the char, or -1 beyond the end of input
   * @throws LexException beyond the token: at malformed bytes, and past the limit of a stream
   */
  public final int charAt(int index) {
    return Steering.charAt(token, index);
  }

  /**
   * Finds a named group, as {@link java.util.regex.Matcher#matches} would in the match of the
   * current token's rule. That takes time linear in the match.
   *
   * @param name the group's name
   * @return its text, or null if it took no part or the rule has no such group
   * @throws IllegalArgumentException if no rule of the lexer has it
   * @throws IllegalStateException if a look-ahead decides the group, and its text is not yet fed
   * @throws LexException if such a look-ahead passes the limit of a stream
   */
  public final @Nullable String group(String name) {
    return Steering.group(token, name);
  }

  /** {@return the current token's offset, in UTF-16 units, or in bytes for {@code ofUtf8}} */
  public final long start() {
    return input.toUnits(token.start);
  }

  /** {@return the offset after the current token's last unit} */
  public final long end() {
    return input.toUnits(token.end);
  }

  /** {@return the line of {@link #start}} */
  public final int line() {
    return input.lines().at(token.start).line();
  }

  /** {@return the column of {@link #start}} */
  public final int column() {
    return input.lines().at(token.start).column(token.start);
  }

  /** {@return the offset of column 1 in the current token's first line} */
  public final long lineStart() {
    return input.lines().at(token.start).lineStart(token.start);
  }

  /** {@return the line of {@link #end}} After a CR, a stream is read on to see if an LF follows. */
  public final int endLine() {
    return place(token.end).line();
  }

  /** {@return the column of {@link #end}} */
  public final int endColumn() {
    return place(token.end).column(token.end);
  }

  /**
   * Copies the current token.
   *
   * @return its kind, text and place
   * @throws IllegalStateException if {@link #kind} is null
   */
  public final Lexeme<K> lexeme() {
    return lexeme(requireKind(), token);
  }

  /** {@return the remaining tokens, without the end of input} It advances this scanner. */
  @Override
  public final Iterator<Lexeme<K>> iterator() {
    return Spliterators.iterator(remaining());
  }

  /** {@return the tokens of {@link #iterator}} Closing the stream closes this scanner. */
  public final Stream<Lexeme<K>> stream() {
    return StreamSupport.stream(remaining(), false).onClose(this::close);
  }

  /**
   * Gives back the end of the current token, to be scanned again. Its kind and mode change stand.
   *
   * @param chars how many, up to its whole {@link #length}
   * @throws IllegalArgumentException if there are not so many, or that would split a surrogate
   *     pair; then nothing changes
   */
  public final void pushBack(int chars) {
    Steering.pushBack(token, chars);
    dropLookahead();
  }

  /**
   * Adds the text after the current token to it. Its kind and mode change stand.
   *
   * @param chars how many
   * @throws IllegalArgumentException if there are not so many, or that would split a surrogate
   *     pair; then nothing changes
   * @throws LexException at malformed bytes, and past the limit of a stream; then too
   */
  public final void extend(int chars) {
    Steering.extend(token, chars);
    dropLookahead();
  }

  /**
   * Marks the current token. A stream keeps its text from the oldest open mark, within the {@link
   * #setMaxTokenLength limit}. Beyond that, {@link #next} throws once, and the following call gives
   * the mark up.
   *
   * @return a mark to {@link #rewind} to, and to close
   */
  public final ScannerMark mark() {
    return new ScannerMark(token);
  }

  /**
   * Makes a marked token the current one again, with its place and modes. All marks stay open.
   *
   * @param mark one of this scanner's
   * @throws IllegalStateException if it was closed, or the scanner has been reset since
   * @throws LexException if a stream has had to give it up
   */
  public final void rewind(ScannerMark mark) {
    if (!mark.restore(token)) {
      throw input.faults().atCurrent(Messages.markLost(input.maxLength));
    }
    dropLookahead();
  }

  /**
   * Returns to the mode that the latest push saved, from the end of the current token on.
   *
   * @throws IllegalStateException if no mode was saved
   */
  public final void popMode() {
    if (!token.changeMode(ScannerTables.POP)) {
      throw new IllegalStateException("There is no mode to pop: nothing was pushed.");
    }
    dropLookahead();
  }

  /** {@return how many modes are saved after the current token} */
  public final int modeDepth() {
    return token.depth();
  }

  /** {@return the modes that it takes to resume at {@link #end}} That takes constant time. */
  public final ScannerState state() {
    return token.state();
  }

  /**
   * Closes the current source and starts over on another, as a new scanner with the same limits and
   * buffers.
   *
   * @param text the new input
   */
  public final void reset(CharSequence text) {
    resume(text, 0, text.length(), 0, null);
  }

  /**
   * Closes the current source and resumes in the middle of a text. Offsets, lines and look-behind
   * see all of it before {@code from}.
   *
   * @param text the whole text
   * @param from where the next token starts
   * @param to where the input ends
   * @param state the modes at {@code from}
   * @throws IndexOutOfBoundsException if that is no range of the text
   * @throws IllegalArgumentException if it starts inside a surrogate pair, or the state is that of
   *     another lexer
   */
  public final void reset(CharSequence text, int from, int to, ScannerState state) {
    if (from < 0 || from > to || to > text.length()) {
      throw Messages.noRange(from, to, text.length());
    }
    if (from > 0
        && from < to
        && Character.isSurrogatePair(text.charAt(from - 1), text.charAt(from))) {
      throw new IllegalArgumentException("The offset " + from + " is inside a surrogate pair.");
    }
    if (!state.tables.equals(token.tables)) {
      throw new IllegalArgumentException("This state comes from a scanner of another lexer.");
    }
    resume(text, from, to, state.mode, state.saved);
  }

  /**
   * As {@link #reset(CharSequence)}, on a stream. If it is the current source, it is not closed,
   * but what was read from it is dropped.
   *
   * @param reader the new input, which {@link #close} closes
   */
  @SuppressWarnings("ReferenceEquality")
  public final void reset(Reader reader) {
    Closeable old = input.reader == requireNonNull(reader) ? null : input.source();
    input.open(reader, null);
    restart(old);
  }

  /**
   * As {@link #reset(CharSequence)}, on part of an array. Offsets count from the start of that
   * part.
   *
   * @param text the array
   * @param offset the index of the first char
   * @param length the number of chars
   */
  public final void reset(char[] text, int offset, int length) {
    reset(CharBuffer.wrap(text, offset, length));
  }

  /**
   * As {@link #reset(CharSequence)}, on UTF-8. Offsets count bytes.
   *
   * @param bytes the new input
   */
  public final void resetUtf8(byte[] bytes) {
    Closeable old = input.source();
    Decoder.openUtf8(input, ByteBuffer.wrap(bytes));
    restart(old);
  }

  /**
   * Makes an error at the current token, which looks like the scanner's own.
   *
   * @param problem what is wrong
   * @return an exception for the parser to throw
   */
  public final LexException error(String problem) {
    return (LexException) input.faults().atCurrent(problem);
  }

  /**
   * Makes an error at any token of this input. If a stream that is no file has let go of the
   * token's line, the message shows only the token.
   *
   * @param lexeme the token
   * @param problem what is wrong
   * @return an exception for the parser to throw
   */
  public final LexException error(Lexeme<?> lexeme, String problem) {
    return input.faults().atLexeme(lexeme, lexeme.end(), /* underlines= */ false, problem);
  }

  /**
   * As {@link #error(Lexeme, String)}, but underlines a range, as far as its first line goes.
   *
   * @param first the token that the range starts with
   * @param last the one that it ends with, which may be the same
   * @param problem what is wrong
   * @return an exception for the parser to throw
   * @throws IllegalArgumentException if the last token starts before the first
   */
  public final LexException error(Lexeme<?> first, Lexeme<?> last, String problem) {
    if (last.start() < first.start()) {
      throw new IllegalArgumentException("The last token of a range starts before its first.");
    }
    return input.faults().atLexeme(first, last.end(), /* underlines= */ true, problem);
  }

  /**
   * Tells why the current token has the {@link Unmatched} kind.
   *
   * @return what {@link #next} would have thrown without that kind; for any other token, null
   */
  public final @Nullable LexException fault() {
    boolean isUnmatched = token.kind == token.tables.unmatchedKind && kind() != null;
    return isUnmatched ? (LexException) input.faults().of(Cursor.FAULT, token) : null;
  }

  /**
   * Names the input, until the next reset. Messages start with the name, as with that of a file.
   *
   * @param name such as a file's name or "stdin"
   */
  public final void setSourceName(String name) {
    input.sourceName = requireNonNull(name);
  }

  /**
   * Names a kind for a message.
   *
   * @param kind the kind, or null for the end of input
   * @return "the end of input", or its {@link Token#label}, or its text in single quotes if it is
   *     one literal, or its name
   */
  @SuppressWarnings("EnumOrdinal") // The tables are by ordinal.
  public final String describe(@Nullable K kind) {
    return kind == null || kind.ordinal() == token.tables.endKind
        ? "the end of input"
        : Messages.describe(token.tables.appendix(), kind.ordinal());
  }

  /**
   * Limits a token that is read from a stream, with its look-ahead, and so the memory that the
   * scanner takes. The default is 64 Mi chars. Input that is in memory already has no limit. A
   * longer token gives one {@link LexException}, and scanning goes on after all of it.
   *
   * @param chars the limit, from 1 to 2<sup>29</sup>
   */
  public final void setMaxTokenLength(int chars) {
    input.setStreamLimit(checkLimit(chars));
    dropLookahead();
  }

  /**
   * Limits the mode stack. The default is 1,000,000.
   *
   * @param depth how many modes may be saved at once, from 1 to 2<sup>29</sup>
   */
  public final void setMaxModeDepth(int depth) {
    input.maxDepth = checkLimit(depth);
    dropLookahead();
  }

  /** Closes the stream or reader, if there is one. A file is also closed when it has been read. */
  @Override
  public final void close() {
    ScannerInput.close(input.source());
  }

  /** {@return the current token and its place, such as {@code NUMBER "12" at 1:9}} */
  @Override
  public String toString() {
    return input.faults().describeCurrent();
  }

  /** {@return a copy of a text that keeps its tokens up to date} For generated code only. */
  protected static <K extends Enum<K>> LexedText<K> lexed(
      ScannerTables<K> tables, CharSequence text) {
    return new LexedText<>(tables, text, ScannerTables.TOKENS);
  }

  /** {@return the same with the skipped kinds} For generated code only. */
  protected static <K extends Enum<K>> LexedText<K> lexedWithSkipped(
      ScannerTables<K> tables, CharSequence text) {
    return new LexedText<>(tables, text, ScannerTables.TOKENS | ScannerTables.SKIPPED_KINDS);
  }

  /** {@return the kind of the current token, which must exist} For generated code only. */
  protected final K requireKind() {
    K kind = kind();
    if (kind == null) {
      throw new IllegalStateException(
          "There is no current token: call next() first, and check that it did not return null.");
    }
    return kind;
  }

  /** {@return the index of the current token's last rule, or -1} For generated code only. */
  protected final int matchedRule() {
    return token.status <= Cursor.MATCHED ? token.rule : -1;
  }

  /** {@return the current token as a number, or a located error} For generated code only. */
  protected final <N extends Number> N parseNumber(Class<N> type) {
    return type.cast(Numbers.parse(input, text(), type));
  }

  /** {@return the same for a group, which must have taken part} For generated code only. */
  protected final <N extends Number> N parseNumber(Class<N> type, String group) {
    String text = group(group);
    if (text == null) {
      throw input.faults().atCurrent("this token has no " + group + ", which must be a number.");
    }
    return type.cast(Numbers.parse(input, text, type));
  }

  /** {@return the index of the mode} For generated code only. */
  protected final int modeIndex() {
    return token.mode;
  }

  /** Enters a mode, perhaps saving the current one. For generated code only. */
  @SuppressWarnings("EnumOrdinal")
  protected final void enterMode(Enum<?> mode, boolean push) {
    enterMode(mode.ordinal(), push);
  }

  /** The same by the mode's index. For generated code only. */
  protected final void enterMode(int mode, boolean push) {
    if (push || mode != token.mode) {
      int change = push ? ScannerTables.PUSH : ScannerTables.GO_TO;
      if (!token.changeMode(change | (mode << ScannerTables.MODE_SHIFT))) {
        throw input.faults().atCurrent(Messages.tooDeep(input.maxDepth));
      }
      dropLookahead();
    }
  }

  /** Advances the current token, and returns the ordinal of its kind. */
  private int advance(int stops) {
    int kind = looksAhead ? takeFromLookahead(stops) : token.advance(stops);
    if (kind < 0) {
      if (kind == Cursor.MARK_TOO_OLD) {
        requireNonNull(input.marks).overdue = true;
      }
      throw input.faults().of(kind, token);
    }
    return kind;
  }

  private int takeFromLookahead(int stops) {
    Lookahead ahead = lookahead();
    int kind = ahead.take(stops, filter);
    looksAhead = !ahead.isEmpty() || input.isFed();
    return kind;
  }

  private Lookahead lookahead() {
    if (lookahead == null) {
      lookahead = new Lookahead(token);
    }
    looksAhead = true;
    return lookahead;
  }

  /** Follows every change to what comes after the current token. */
  private void dropLookahead() {
    if (looksAhead) {
      lookahead().clear();
      looksAhead = input.isFed();
    }
  }

  private void resume(CharSequence text, int from, int to, int mode, @Nullable ScannerState saved) {
    Closeable old = input.source();
    token.moveTo(from, mode, saved);
    input.open(text, from, to);
    dropLookahead();
    ScannerInput.close(old);
  }

  private void restart(@Nullable Closeable old) {
    token.moveTo(0, 0, null);
    dropLookahead();
    ScannerInput.close(old);
  }

  private Lines place(long offset) {
    return input.lines().ahead(token.start, offset);
  }

  private Lexeme<K> lexeme(K kind, Cursor of) {
    long start = of.start;
    Lines place = place(start);
    String text = input.text(start, of.end);
    return new Lexeme<>(
        kind, text, input.toUnits(start), input.toUnits(of.end), place.line(), place.column(start));
  }

  private Spliterator<Lexeme<K>> remaining() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return new Spliterators.AbstractSpliterator<Lexeme<K>>(Long.MAX_VALUE, traits) {
      @Override
      public boolean tryAdvance(Consumer<? super Lexeme<K>> action) {
        next();
        if (token.isEnd()) {
          return false;
        }
        action.accept(lexeme());
        return true;
      }
    };
  }

  private static int checkLimit(int limit) {
    if (limit < 1 || limit > HIGHEST_LIMIT) {
      throw new IllegalArgumentException("A limit must be from 1 to 2^29, not " + limit + ".");
    }
    return limit;
  }
}

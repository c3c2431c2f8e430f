package dev.munch;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;
import dev.munch.internal.input.ReaderSource;
import dev.munch.internal.input.Source;
import dev.munch.internal.input.TextSource;
import dev.munch.internal.input.Utf8Source;
import dev.munch.internal.scan.Cursor;
import dev.munch.internal.scan.Fault;
import dev.munch.internal.scan.Numbers;
import dev.munch.internal.scan.Reading;
import dev.munch.internal.scan.Scan;
import dev.munch.internal.tables.Automaton;
import java.io.Closeable;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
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
  private static final int HIGHEST_LIMIT = 1 << 29;

  private final @Nullable K[] kinds;
  private final Scan scan;
  private final Input input;

  /** The scan's current token, which is always the same object. */
  private final Cursor token;

  /**
   * Makes a scanner. For generated code only.
   *
   * @param tables the tables of the lexer
   * @param input the text to scan
   */
  protected TokenScanner(ScannerTables<K> tables, ScannerInput input) {
    kinds = tables.kinds;
    scan = new Scan(tables.lexicon, input.source, LexException.Maker.INSTANCE);
    token = scan.token;
    this.input = token.input();
  }

  /**
   * Advances to the next token.
   *
   * @return its kind; at the end, and ever after, the {@link EndOfInput} kind or else null
   * @throws LexException at text that no rule matches, unless there is an {@link Unmatched} kind;
   *     at malformed bytes; and past a limit. The following call goes on after the faulty text.
   */
  public final @Nullable K next() {
    return kinds[scan.next()];
  }

  /**
   * Advances to the next token, passing over text that no rule matches.
   *
   * @return as {@link #next}, but never the {@link Unmatched} kind
   * @throws LexException at malformed bytes, and past a limit
   */
  public final @Nullable K find() {
    return kinds[scan.find()];
  }

  /**
   * Advances to the next token or skipped match, for a host that must cover the text without gaps.
   * A skipped match has the {@link #kind} of its rule, which is null for {@link Lexer#skip}.
   *
   * @return false at the end of input
   * @throws LexException as {@link #next} does
   */
  public final boolean nextWithSkipped() {
    return scan.nextWithSkipped();
  }

  /**
   * Sets whether the kinds with {@link Token#skip} are delivered like any other, from the end of
   * the current token on, and after a reset too. Matches of {@link Lexer#skip} stay skipped.
   *
   * @param keep whether they are; at first they are not
   */
  public final void setKeepSkipped(boolean keep) {
    scan.setKeepSkipped(keep);
  }

  /** {@return whether {@link #next} needs no more to be fed to a {@link PushInput}} */
  public final boolean ready() {
    return scan.ready();
  }

  /**
   * Tells in constant time whether a {@link PushInput} has been fed enough to {@link #extend}.
   *
   * @param chars how many chars after the current token are needed
   * @return whether they have arrived, or the input has ended; true for every other source
   */
  public final boolean ready(int chars) {
    return Reading.hasArrived(scan, chars);
  }

  /**
   * Looks at the next token, and leaves the current token and the mode as they are.
   *
   * @return what {@link #next} would return
   * @throws LexException if {@link #next} would; only {@code next} passes the faulty text
   */
  public final @Nullable K peek() {
    return kinds[scan.peekKind(1)];
  }

  /**
   * Looks further ahead, and leaves the current token and the mode as they are.
   *
   * @param n how many tokens, from 1
   * @return what the nth call of {@link #next} would return
   * @throws LexException if one of those calls would
   */
  public final @Nullable K peek(int n) {
    return kinds[scan.peekKind(n)];
  }

  /**
   * Copies a token ahead, as {@link #peek(int)} finds it.
   *
   * @param n how many tokens, from 1
   * @return the token; past the last one, the {@link EndOfInput} token or else null
   * @throws LexException if {@code peek} would
   */
  public final @Nullable Lexeme<K> peekLexeme(int n) {
    Cursor ahead = scan.peek(n);
    K kind = kinds[ahead.kind()];
    return kind == null ? null : lexeme(kind, ahead);
  }

  /** {@return the current token's kind} It is null before the first, and after an exception. */
  public final @Nullable K kind() {
    return kinds[token.kind()];
  }

  /** {@return the current token's text} After an exception, that is the text that was passed. */
  public final String text() {
    return token.input().text(token.start(), token.end());
  }

  /** {@return the length of the current token's {@link #text}} */
  public final int length() {
    return (int) (token.end() - token.start());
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
    token.input().getChars(token.start(), token.end(), target, at);
  }

  /**
   * Reads a char of the current token, or of the text after it.
   *
   * @param index from the token's start
   * @return the char, or -1 beyond the end of input
   * @throws LexException beyond the token: at malformed bytes, and past the limit of a stream
   */
  public final int charAt(int index) {
    return Reading.charAt(scan, index);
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
    return Reading.group(scan, name);
  }

  /** {@return the current token's offset, in UTF-16 units, or in bytes for {@code ofUtf8}} */
  public final long start() {
    return input.toUnits(token.start());
  }

  /** {@return the offset after the current token's last unit} */
  public final long end() {
    return input.toUnits(token.end());
  }

  /** {@return the line of {@link #start}} */
  public final int line() {
    return token.input().lines().at(token.start()).line();
  }

  /** {@return the column of {@link #start}} */
  public final int column() {
    return token.input().lines().at(token.start()).column(token.start());
  }

  /** {@return the offset of column 1 in the current token's first line} */
  public final long lineStart() {
    return input.toUnits(token.input().lines().at(token.start()).lineStart(token.start()));
  }

  /** {@return the line of {@link #end}} After a CR, a stream is read on to see if an LF follows. */
  public final int endLine() {
    return scan.place(token, token.end()).line();
  }

  /** {@return the column of {@link #end}} */
  public final int endColumn() {
    return scan.place(token, token.end()).column(token.end());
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
    Reading.pushBack(scan, chars);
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
    Reading.extend(scan, chars);
  }

  /**
   * Marks the current token. A stream keeps its text from the oldest open mark, within the {@link
   * #setMaxTokenLength limit}. Beyond that, {@link #next} throws once, and the following call gives
   * the mark up.
   *
   * @return a mark to {@link #rewind} to, and to close
   */
  public final ScannerMark mark() {
    return new ScannerMark(scan.marks().mark());
  }

  /**
   * Makes a marked token the current one again, with its place and modes. All marks stay open.
   *
   * @param mark one of this scanner's
   * @throws IllegalStateException if it was closed, or the scanner has been reset since
   * @throws LexException if a stream has had to give it up
   */
  public final void rewind(ScannerMark mark) {
    scan.marks().rewind(mark.mark);
  }

  /**
   * Returns to the mode that the latest push saved, from the end of the current token on.
   *
   * @throws IllegalStateException if no mode was saved
   */
  public final void popMode() {
    if (!scan.changeMode(Automaton.POP, 0)) {
      throw new IllegalStateException("There is no mode to pop: nothing was pushed.");
    }
  }

  /** {@return how many modes are saved after the current token} */
  public final int modeDepth() {
    return token.saved().depth;
  }

  /** {@return the modes that it takes to resume at {@link #end}} That takes constant time. */
  public final ScannerState state() {
    return new ScannerState(scan.lexicon, token.mode(), token.saved());
  }

  /**
   * Closes the current source and starts over on another, as a new scanner with the same limits and
   * buffers.
   *
   * @param text the new input
   */
  public final void reset(CharSequence text) {
    reset(TextSource.of(text, text.length()));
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
    TextSource.checkRange(text, from, to);
    if (state.lexicon != scan.lexicon) {
      throw new IllegalArgumentException("This state comes from a scanner of another lexer.");
    }
    Source old = scan.source();
    scan.reset(TextSource.of(text, to), from, state.mode, state.saved);
    old.close();
  }

  /**
   * As {@link #reset(CharSequence)}, on a stream. If it is the current source, it is not closed,
   * but what was read from it is dropped.
   *
   * @param reader the new input, which {@link #close} closes
   */
  public final void reset(Reader reader) {
    if (ReaderSource.reads(scan.source(), reader)) {
      scan.reset(ReaderSource.of(reader), 0, 0, scan.lexicon.noModes);
    } else {
      reset(ReaderSource.of(reader));
    }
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
   * As {@link #reset(CharSequence)}, on UTF-8 in place. Offsets count bytes.
   *
   * @param bytes the new input
   */
  public final void resetUtf8(byte[] bytes) {
    reset(Utf8Source.of(ByteBuffer.wrap(bytes), scan.source()));
  }

  /**
   * Makes an error at the current token, which looks like the scanner's own.
   *
   * @param problem what is wrong
   * @return an exception for the parser to throw
   */
  public final LexException error(String problem) {
    return new LexException(scan.faults().atCurrent(problem));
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
    return error(lexeme, lexeme.end(), /* underline= */ false, problem);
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
    return error(first, last.end(), /* underline= */ true, problem);
  }

  /**
   * Tells why the current token has the {@link Unmatched} kind.
   *
   * @return what {@link #next} would have thrown without that kind; for any other token, null
   */
  public final @Nullable LexException fault() {
    Fault fault = scan.faults().ofUnmatched();
    return fault == null ? null : new LexException(fault);
  }

  /**
   * Names the input, until the next reset. Messages start with the name, as with that of a file.
   *
   * @param name such as a file's name or "stdin"
   */
  public final void setSourceName(String name) {
    scan.faults().setSourceName(requireNonNull(name));
  }

  /**
   * Names a kind for a message.
   *
   * @param kind the kind, or null for the end of input
   * @return its {@link Token#label}, or its text in single quotes if it is one literal, or its name
   */
  @SuppressWarnings("EnumOrdinal") // The tables are by ordinal.
  public final String describe(@Nullable K kind) {
    return kind == null ? "the end of input" : scan.lexicon.describe(kind.ordinal());
  }

  /**
   * Limits a token that is read from a stream, with its look-ahead, and so the memory that the
   * scanner takes. The default is 64 Mi chars. Input that is in memory already has no limit.
   *
   * @param chars the limit, from 1 to 2<sup>29</sup>
   */
  public final void setMaxTokenLength(int chars) {
    scan.setMaxTokenLength(checkLimit(chars));
  }

  /**
   * Limits the mode stack. The default is 1,000,000.
   *
   * @param depth how many modes may be saved at once, from 1 to 2<sup>29</sup>
   */
  public final void setMaxModeDepth(int depth) {
    scan.setMaxModeDepth(checkLimit(depth));
  }

  /** Closes the file, stream or reader that this scanner reads, if it reads one. */
  @Override
  public final void close() {
    scan.source().close();
  }

  /** {@return the current token and its place, such as {@code NUMBER "12" at 1:9}} */
  @Override
  public String toString() {
    return scan.faults().describeCurrent();
  }

  /**
   * Scans a text for editing. For generated code only.
   *
   * @param <K> the enum of token kinds
   * @param tables the tables of the lexer
   * @param text the text
   * @return a copy of it with its tokens
   */
  protected static <K extends Enum<K>> LexedText<K> lexed(
      ScannerTables<K> tables, CharSequence text) {
    return new LexedText<>(tables, text, /* keepSkipped= */ false);
  }

  /**
   * Scans a text for editing, and keeps the skipped kinds. For generated code only.
   *
   * @param <K> the enum of token kinds
   * @param tables the tables of the lexer
   * @param text the text
   * @return a copy of it with its tokens
   */
  protected static <K extends Enum<K>> LexedText<K> lexedWithSkipped(
      ScannerTables<K> tables, CharSequence text) {
    return new LexedText<>(tables, text, /* keepSkipped= */ true);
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

  /** {@return the index of the current token's last rule, or -1} For generated code only. */
  protected final int matchedRule() {
    return token.matchedRule();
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
    return type.cast(Numbers.parse(scan, text(), type));
  }

  /**
   * Parses a group of the current token. For generated code only.
   *
   * @param <N> the type of number
   * @param type as for the whole token
   * @param group the group's name
   * @return the number
   * @throws LexException if the group took no part, or is no such number
   */
  protected final <N extends Number> N parseNumber(Class<N> type, String group) {
    String text = group(group);
    if (text == null) {
      throw scan.fail("this token has no " + group + ", which must be a number.");
    }
    return type.cast(Numbers.parse(scan, text, type));
  }

  /**
   * Tells the mode. For generated code only.
   *
   * @param <M> the enum of modes
   * @param modes its constants
   * @return the current one
   */
  protected final <M> M currentMode(M[] modes) {
    return modes[token.mode()];
  }

  /**
   * Changes the mode. For generated code only.
   *
   * @param <M> the enum of modes
   * @param modes its constants
   * @param mode the one to enter
   * @param push whether to save the current one first
   */
  @SuppressWarnings("EnumOrdinal")
  protected final <M> void enterMode(M[] modes, M mode, boolean push) {
    int index =
        mode instanceof Enum<?>
            ? ((Enum<?>) mode).ordinal()
            : Arrays.asList(modes).indexOf(requireNonNull(mode));
    scan.changeMode(push ? Automaton.PUSH : Automaton.GO_TO, index);
  }

  private void reset(Source source) {
    Source old = scan.source();
    scan.reset(source, 0, 0, scan.lexicon.noModes);
    old.close();
  }

  private LexException error(Lexeme<?> at, long end, boolean underline, String problem) {
    return new LexException(
        scan.faults()
            .atCopy(at.text(), at.start(), end, at.line(), at.column(), underline, problem));
  }

  private Lexeme<K> lexeme(K kind, Cursor of) {
    long start = of.start();
    Place place = scan.place(of, start);
    int line = place.line();
    int column = place.column(start);
    String text = of.input().text(start, of.end());
    return new Lexeme<>(kind, text, input.toUnits(start), input.toUnits(of.end()), line, column);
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

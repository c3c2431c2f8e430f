package dev.munch;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;
import dev.munch.internal.input.ReaderSource;
import dev.munch.internal.input.Source;
import dev.munch.internal.input.TextSource;
import dev.munch.internal.input.Utf8Source;
import dev.munch.internal.scan.Cursor;
import dev.munch.internal.scan.Messages;
import dev.munch.internal.scan.Numbers;
import dev.munch.internal.scan.Reading;
import dev.munch.internal.scan.Scan;
import dev.munch.internal.scan.Tokenizer;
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
 * <p>Scanning takes time linear in the input. Lengths and indexes count the chars of {@link #text},
 * whatever the source. A failure to read surfaces as an {@link java.io.UncheckedIOException}, and a
 * call that needs text which a {@link PushInput} does not have yet throws {@link
 * IllegalStateException}. Neither loses any text, so the call can be made again.
 *
 * @param <K> the enum of token kinds
 */
@SuppressWarnings("exports") // JSpecify is for tools to read: the module does not require it.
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
    this.input = token.input;
  }

  /**
   * Advances to the next token.
   *
   * @return its kind; at the end, and ever after, the {@link EndOfInput} kind or else null
   * @throws LexException at text that no rule matches, unless there is an {@link Unmatched} kind;
   *     at malformed bytes; and past a limit. The following call goes on after the faulty text.
   */
  public final @Nullable K next() {
    int queued = token.takeQueued();
    return kinds[queued >= 0 ? queued : scan.next(Tokenizer.TOKENS)];
  }

  /**
   * Advances to the next token, passing over text that no rule matches.
   *
   * @return as {@link #next}, but never the {@link Unmatched} kind
   * @throws LexException at malformed bytes, and past a limit
   */
  public final @Nullable K find() {
    int queued = token.takeQueued();
    return kinds[queued >= 0 ? queued : scan.next(Tokenizer.MATCHES)];
  }

  /**
   * Advances to the next token or skipped match, for a host that must cover the text without gaps.
   * A skipped match has the {@link #kind} of its rule, which is null for {@link Lexer#skip}.
   *
   * @return false at the end of input
   * @throws LexException as {@link #next} does
   */
  public final boolean nextWithSkipped() {
    scan.next(Tokenizer.EVERYTHING);
    return !token.isEnd();
  }

  /**
   * Tells whether a {@link PushInput} has been fed enough.
   *
   * @return whether {@link #next} needs no more input; true for every other source
   */
  public final boolean ready() {
    return scan.ready();
  }

  /**
   * Looks at the next token, and leaves the current token and the mode as they are.
   *
   * @return what {@link #next} would return
   * @throws LexException if {@link #next} would; only {@code next} passes the faulty text
   */
  public final @Nullable K peek() {
    int queued = token.queuedKind();
    return kinds[queued >= 0 ? queued : scan.peekKind(1)];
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
    K kind = kinds[ahead.kind];
    return kind == null ? null : lexeme(kind, ahead);
  }

  /**
   * Tells what the current token is.
   *
   * @return its kind; null before the first token and after a {@link LexException}
   */
  public final @Nullable K kind() {
    return kinds[token.kind];
  }

  /**
   * Copies the current token.
   *
   * @return its text; after a {@link LexException} from {@link #next}, the text that was passed
   */
  public final String text() {
    return token.input.text(token.start, token.end);
  }

  /**
   * Measures the current token.
   *
   * @return the length of its {@link #text}
   */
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
    token.input.getChars(token.start, token.end, target, at);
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

  /**
   * Tells where the current token starts.
   *
   * @return the offset from the start of the input, in UTF-16 units, or in bytes for {@code ofUtf8}
   */
  public final long start() {
    return token.start + token.startSkew;
  }

  /**
   * Tells where the current token ends.
   *
   * @return the offset after its last unit
   */
  public final long end() {
    return token.end + token.endSkew;
  }

  /**
   * Tells where the current token starts. LF, CRLF and CR each end a line.
   *
   * @return the line, from 1 up to {@link Integer#MAX_VALUE}, where it stays
   */
  public final int line() {
    return token.input.lines().line(token.start);
  }

  /**
   * Tells where the current token starts.
   *
   * @return the column in code points, from 1 up to {@link Integer#MAX_VALUE}, where it stays
   */
  public final int column() {
    return token.input.lines().column(token.start);
  }

  /**
   * Tells where the current token's first line starts.
   *
   * @return the offset of that line's column 1, in the units of {@link #start}
   */
  public final long lineStart() {
    return input.toUnits(token.input.lines().at(token.start).lineStart(token.start));
  }

  /**
   * Tells where the current token ends. After a CR, a stream is read on to see if an LF follows.
   *
   * @return the line of {@link #end}
   */
  public final int endLine() {
    return scan.place(token, token.end).line();
  }

  /**
   * Tells where the current token ends.
   *
   * @return the column of {@link #end}
   */
  public final int endColumn() {
    return scan.place(token, token.end).column(token.end);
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

  /**
   * Reads the remaining tokens. The iterator advances this scanner.
   *
   * @return the tokens, without the end of input
   */
  @Override
  public final Iterator<Lexeme<K>> iterator() {
    return Spliterators.iterator(remaining());
  }

  /**
   * Reads the remaining tokens. The stream advances this scanner, and closing it closes this.
   *
   * @return the tokens, without the end of input
   */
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

  /**
   * Tells how deep the modes nest after the current token.
   *
   * @return how many modes are saved
   */
  public final int modeDepth() {
    return token.saved.depth;
  }

  /**
   * Saves the modes after the current token, in constant time.
   *
   * @return what it takes to resume at {@link #end}
   */
  public final ScannerState state() {
    return new ScannerState(scan.lexicon, token.mode, token.saved);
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
    if (from < 0 || from > to || to > text.length()) {
      throw new IndexOutOfBoundsException(
          "From " + from + " to " + to + " is no range in a text of " + text.length() + " chars.");
    }
    if (from > 0
        && from < to
        && Character.isSurrogatePair(text.charAt(from - 1), text.charAt(from))) {
      throw new IllegalArgumentException("The offset " + from + " is inside a surrogate pair.");
    }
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
   * Makes an error at any token of this input. If a stream has let go of the token's line, the
   * message shows only the token.
   *
   * @param lexeme the token
   * @param problem what is wrong
   * @return an exception for the parser to throw
   */
  public final LexException error(Lexeme<?> lexeme, String problem) {
    return new LexException(
        scan.faults()
            .atCopy(lexeme.text(), lexeme.start(), lexeme.line(), lexeme.column(), problem));
  }

  /**
   * Names a kind for a message.
   *
   * @param kind the kind, or null for the end of input
   * @return its text in single quotes if it is one literal, else its name
   */
  @SuppressWarnings("EnumOrdinal") // The tables are by ordinal.
  public final String describe(@Nullable K kind) {
    if (kind == null) {
      return "the end of input";
    }
    String literal = scan.lexicon.automaton.appendix().literal(kind.ordinal());
    return literal == null ? kind.name() : Messages.literal(literal);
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
    return new LexedText<>(tables, text);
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
    return modes[token.mode];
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
        mode instanceof Enum<?> constant
            ? constant.ordinal()
            : Arrays.asList(modes).indexOf(requireNonNull(mode));
    scan.changeMode(push ? Automaton.PUSH : Automaton.GO_TO, index);
  }

  private void reset(Source source) {
    Source old = scan.source();
    scan.reset(source, 0, 0, scan.lexicon.noModes);
    old.close();
  }

  private Lexeme<K> lexeme(K kind, Cursor of) {
    Place place = scan.place(of, of.start);
    int line = place.line();
    int column = place.column(of.start);
    return new Lexeme<>(
        kind,
        of.input.text(of.start, of.end),
        input.toUnits(of.start),
        input.toUnits(of.end),
        line,
        column);
  }

  private Spliterator<Lexeme<K>> remaining() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, traits) {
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

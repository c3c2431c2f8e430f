package dev.munch;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The text that one scanner reads, through a window that slides forward. Inside the runtime every
 * offset counts chars. For generated code only: the scanner's own {@code of} methods are
 * documented.
 */
public final class ScannerInput {
  // In place of a char: the input has ended, may not be read that far, or has yet to be fed.
  static final int END = -1;
  static final int BEYOND_LIMIT = -2;
  static final int WAITING = -3;

  /** Stands after the window, and for malformed bytes. It has no class, and so stops the loop. */
  static final char SENTINEL = '\uFFFD';

  static final char BYTE_ORDER_MARK = '\uFEFF';

  /** An offset that is never reached, and to which a length can be added. */
  static final long NEVER = Long.MAX_VALUE / 4;

  /** How many chars before a token are in the window at least, for look-behind and messages. */
  static final int MARGIN = 84;

  /** A source that gives nothing so many times in a row is taken to be broken. */
  static final int MAX_EMPTY_READS = 1_000_000;

  /** So many stay before a stream's token, so that an error at a recent one can show its line. */
  private static final int HISTORY = 1 << 12;

  private static final int FIRST_READ = 1 << 9;
  private static final int USUAL_READ = 1 << 14;

  /** Until HotSpot has seen many calls, a string copies its chars one by one, and slowly. */
  private static final int PIECE = 256;

  /** Texts of one ASCII char, as half of a program's tokens are. Threads may race to fill it. */
  private static final @Nullable String[] SINGLES = new String[128];

  // The window is chars[0, limit), and starts at the offset base. Chars up to filled have come but
  // are held back, so that no match in the window can pass maxLength. The sentinel hides the first.
  char[] chars = {SENTINEL};
  long base;
  int limit;
  int filled;
  private char hidden;

  /** Whether nothing comes after {@link #filled}. */
  boolean ended;

  /** The gate of the fast loop: a match that starts before this offset is the tokenizer's. */
  long carefulUntil;

  /** The start of the token that is being read. Text before it may be lost, unless it is held. */
  long tokenStart;

  /** How far a token and its look-ahead may reach: for text in memory, {@link #NEVER}. */
  long maxLength = NEVER;

  int maxDepth = 1_000_000;
  private int streamLimit = 1 << 26;

  // The source is one of these, or else a PushInput.
  @Nullable CharSequence text;
  @Nullable Reader reader;
  @Nullable Decoder decoder;
  int textLength;

  /** How many chars to make room for. It grows, so that a short input takes little memory. */
  private int readSize;

  private boolean skipsByteOrderMark;

  /** What messages call the source, if the user has named it. */
  @Nullable String sourceName;

  /** A failure met while reading for a message, which the next real read must report. */
  private @Nullable IOException postponed;

  /** The scanner's current token, whose text stays while other cursors read on. */
  @Nullable Cursor current;

  // All that is known about this input is made on first use.
  @Nullable Marks marks;
  @Nullable Lines lines;
  @Nullable Lanes lanes;
  private long scanned;
  private @Nullable Tokenizer tokenizer;
  private @Nullable Faults faults;

  ScannerInput() {}

  /** {@return an input that reads a sequence of chars} */
  public static ScannerInput of(CharSequence text) {
    return new ScannerInput().open(text, 0, text.length());
  }

  /** {@return an input that reads part of an array} */
  public static ScannerInput of(char[] text, int offset, int length) {
    return of(CharBuffer.wrap(text, offset, length));
  }

  /** {@return an input that reads a stream of chars} */
  public static ScannerInput of(Reader reader) {
    return new ScannerInput().open(requireNonNull(reader), null);
  }

  /** {@return an input that decodes a stream by its byte-order mark, or else as UTF-8} */
  public static ScannerInput of(InputStream bytes) {
    return Decoder.open(new ScannerInput(), requireNonNull(bytes), null, null);
  }

  /** {@return an input that decodes a stream} */
  public static ScannerInput of(InputStream bytes, Charset charset) {
    return Decoder.open(new ScannerInput(), requireNonNull(bytes), requireNonNull(charset), null);
  }

  /** {@return an input that decodes a file by its byte-order mark, or else as UTF-8} */
  public static ScannerInput of(Path file) {
    return Decoder.open(file, null);
  }

  /** {@return an input that decodes a file} */
  public static ScannerInput of(Path file, Charset charset) {
    return Decoder.open(file, requireNonNull(charset));
  }

  /** {@return an input that decodes UTF-8, and whose offsets count bytes} */
  public static ScannerInput ofUtf8(byte[] bytes) {
    return Decoder.openUtf8(new ScannerInput(), ByteBuffer.wrap(bytes));
  }

  /** {@return the same for the bytes from a buffer's position to its limit} */
  public static ScannerInput ofUtf8(ByteBuffer bytes) {
    return Decoder.openUtf8(new ScannerInput(), bytes.slice());
  }

  /** {@return an input that reads what is fed} */
  public static ScannerInput of(PushInput pieces) {
    return pieces.take();
  }

  /** Returns the place before the first token, which is the current token from now on. */
  Cursor attach(ScannerTables<?> tables) {
    Cursor first = new Cursor(tables, this);
    current = first;
    skipsByteOrderMark = tables.skipsByteOrderMark;
    updateGate();
    return first;
  }

  /** Turns to a text, with the same buffer and limits. It leaves the old source open. */
  @SuppressWarnings("ReferenceEquality")
  ScannerInput open(CharSequence source, int from, int to) {
    // A String cannot have changed, so what was counted in it still holds.
    clear(source == text && source instanceof String ? from : -1);
    text = source;
    textLength = to;
    maxLength = NEVER;
    seek(from);
    return this;
  }

  /** Turns to a stream of chars or of bytes, likewise. */
  ScannerInput open(@Nullable Reader newReader, @Nullable Decoder newDecoder) {
    clear(-1);
    text = null;
    reader = newReader;
    decoder = newDecoder;
    base = tokenStart = carefulUntil = limit = filled = 0;
    chars[0] = SENTINEL;
    ended = false;
    if (lanes != null) {
      lanes.clear();
    }
    readSize = FIRST_READ;
    maxLength = newDecoder != null && newDecoder.countsBytes() ? NEVER : streamLimit;
    return this;
  }

  private void clear(int resumedAt) {
    reader = null;
    decoder = null;
    postponed = null;
    marks = null;
    faults = null;
    sourceName = null;
    if (lines != null) {
      lines.restart(resumedAt);
    }
    if (tokenizer != null) {
      tokenizer.matcher.forget();
    }
  }

  /** Moves the window on a text to an offset, which only a text allows. */
  void seek(long offset) {
    base = Math.max(0, offset - MARGIN);
    tokenStart = offset;
    limit = filled = 0;
    // An editor that resumes in the middle of a text may want just a few tokens.
    readSize = offset == 0 ? USUAL_READ : FIRST_READ;
    ended = false;
    if (lanes != null) {
      lanes.clear();
    }
    fill();
  }

  /** Sets {@link #maxLength} for this source and later ones, if they are streams. */
  void setStreamLimit(int length) {
    streamLimit = length;
    maxLength = maxLength == NEVER ? NEVER : length;
    updateGate();
  }

  /** Keeps the fast loop from what it cannot see: a limit, a byte-order mark, a walk it repeats. */
  void updateGate() {
    long known = tokenizer == null ? 0 : tokenizer.matcher.knowsUntil();
    boolean passesLimit = maxLength != NEVER && base + limit - held() > maxLength;
    carefulUntil = passesLimit ? NEVER : Math.max(known, startsWithMark() ? 2 : 0);
  }

  Tokenizer tokenizer() {
    if (tokenizer == null) {
      tokenizer = new Tokenizer(requireNonNull(current).tables, this);
    }
    return tokenizer;
  }

  Faults faults() {
    if (faults == null) {
      faults = new Faults(requireNonNull(current));
    }
    return faults;
  }

  boolean isFed() {
    return decoder != null && decoder.isFed();
  }

  /**
   * Lets the matcher read a token again, which may have been read under a higher limit. Returns the
   * {@link #maxLength} for the caller to restore.
   */
  long revisit(Cursor token) {
    long usual = maxLength;
    tokenStart = token.start;
    tokenizer().matcher.refusal = 0;
    maxLength = Math.max(usual, base + limit - tokenStart - (ended && limit == filled ? 0 : 1));
    return usual;
  }

  Lines lines() {
    if (lines == null) {
      lines = new Lines(this);
    }
    return lines;
  }

  /** Returns whether the input is known to start with a byte-order mark that is no text. */
  boolean startsWithMark() {
    return skipsByteOrderMark && (base == 0 ? chars[0] : knownUnitAt(0)) == BYTE_ORDER_MARK;
  }

  /** Returns the code point at an offset of the token that is being read, or a negative code. */
  int codePointAt(long offset) {
    int unit =
        offset < tokenStart || offset - tokenStart > maxLength ? BEYOND_LIMIT : unitAt(offset);
    if (unit < Character.MIN_HIGH_SURROGATE || unit > Character.MAX_HIGH_SURROGATE) {
      return unit;
    }
    int low = unitAt(offset + 1);
    if (Character.isLowSurrogate((char) low)) {
      return Character.toCodePoint((char) unit, (char) low);
    }
    return low == WAITING ? WAITING : unit;
  }

  /** Returns the code point before an offset, or {@link #END} at the start of the input. */
  int codePointBefore(long offset) {
    boolean isFirst = offset <= base || (offset == 1 && startsWithMark());
    return isFirst ? END : Character.codePointBefore(chars, (int) (offset - base));
  }

  /** Returns the char at an offset, reading on if need be and past any limit, or a code. */
  int unitAt(long offset) {
    while (offset - base >= limit) {
      int code = fill();
      if (code < 0) {
        return code;
      }
    }
    return chars[(int) (offset - base)];
  }

  /** As {@link #unitAt}, but gives {@link #WAITING} for what a stream has lost or not yet read. */
  int knownUnitAt(long offset) {
    if (text != null) {
      return offset < textLength ? text.charAt((int) offset) : END;
    }
    long index = offset - base;
    if (index < 0 || index >= filled) {
      return index >= 0 && ended ? END : WAITING;
    }
    return index == limit ? hidden : chars[(int) index];
  }

  /** Returns whether an offset lies between the two chars of one code point. */
  boolean splitsPair(long offset) {
    return offset > 0
        && Character.isHighSurrogate((char) knownUnitAt(offset - 1))
        && Character.isLowSurrogate((char) (text != null ? knownUnitAt(offset) : unitAt(offset)));
  }

  /** Returns the offset of the first malformed bytes in a range of the window, or else -1. */
  long firstMalformed(long from, long to) {
    return decoder == null ? -1 : decoder.firstMalformed(from, to);
  }

  /** Returns an offset of the window in the units that users see. */
  long toUnits(long offset) {
    return decoder == null ? offset : decoder.toUnits(offset);
  }

  /** Copies a range of the window. */
  String text(long from, long to) {
    int index = (int) (from - base);
    char unit = to - from == 1 ? chars[index] : SENTINEL;
    if (unit >= SINGLES.length) {
      return text instanceof String
          ? ((String) text).substring((int) from, (int) to)
          : new String(chars, index, (int) (to - from));
    }
    String single = SINGLES[unit];
    if (single == null) {
      single = String.valueOf(unit);
      SINGLES[unit] = single;
    }
    return single;
  }

  /** Reads up to an offset for the sake of a message, as far as that cannot block or fail. */
  void readAhead(long offset) {
    try {
      while (text == null && knownUnitAt(offset) == WAITING && postponed == null && isReady()) {
        read();
      }
    } catch (IOException e) {
      postponed = e;
    }
  }

  private boolean isReady() {
    try {
      return reader != null ? reader.ready() : requireNonNull(decoder).isReady();
    } catch (IOException cannotTell) {
      // Some streams, such as a named pipe, read well but fail when asked how much is ready.
      return false;
    }
  }

  /** Makes the window longer. Returns 0, or why it cannot. */
  private int fill() {
    try {
      // A BufferMatcher's input has no source: the drop-in class fills the buffer.
      if (limit == filled && !ended && (text != null || reader != null || decoder != null)) {
        read();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (limit == filled) {
      updateGate();
      return ended ? END : WAITING;
    }
    chars[limit] = hidden;
    limit = (int) Math.min(filled, Math.max(limit + 1, tokenStart + maxLength - base));
    hidden = chars[limit];
    chars[limit] = SENTINEL;
    updateGate();
    return 0;
  }

  /** Reads once, until it has something. A {@link PushInput} has nothing more to give. */
  private void read() throws IOException {
    IOException failure = postponed;
    if (failure != null) {
      postponed = null;
      throw failure;
    }
    int rest = text == null ? Integer.MAX_VALUE : (int) (textLength - base - filled);
    if (chars.length - filled <= Math.min(rest, text == null ? 2 : readSize / 2)) {
      makeRoom(Math.min(rest, readSize));
      readSize = Math.min(4 * readSize, USUAL_READ);
    }
    int room = chars.length - filled - 1;
    int count = 0;
    try {
      if (text != null) {
        count = Math.min(rest, Math.min(room, readSize));
        copy(text, (int) base + filled, count, chars, filled);
        ended = count == rest;
      } else if (reader != null) {
        for (int attempt = 0; (count = reader.read(chars, filled, room)) == 0; attempt++) {
          if (attempt == MAX_EMPTY_READS) {
            throw new IOException("The reader keeps returning no chars, yet does not end.");
          }
        }
        ended = count < 0;
      } else {
        count = requireNonNull(decoder).read();
      }
    } finally {
      added(Math.max(0, count));
    }
  }

  /** Takes note of chars that were written at {@link #filled}, perhaps over the sentinel. */
  void added(int count) {
    if (limit == filled) {
      hidden = chars[limit];
      chars[limit] = SENTINEL;
    }
    filled += count;
    // Short reads do not count, since the lanes could not walk them.
    if (count >= Lanes.MIN_BLOCK && lanes == null && current != null) {
      current.tables.scanned += count;
      scanned += count;
      boolean repays =
          scanned > Lanes.CHARS_PER_SCANNER && current.tables.scanned > Lanes.CHARS_PER_LEXER;
      lanes = repays ? new Lanes() : null;
    }
  }

  /** Lets go of the text that is no longer needed, and leaves room for at least so many chars. */
  void makeRoom(int wanted) {
    int dropped = (int) Math.max(0, held() - (text == null ? HISTORY : MARGIN) - base);
    if (dropped > 0 && text == null) {
      lines().count(base + dropped + 1);
    }
    int kept = filled - dropped;
    // Room in proportion to what is kept copies each char O(1) times. The last step is from a
    // quarter of the most that can be needed, as both arrays must fit the heap at once.
    long length = text != null ? textLength : decoder != null ? decoder.maxChars() : NEVER;
    long most = Math.min(length, tokenStart + maxLength) - base - dropped;
    long doubled = kept > most / 4 ? Math.max(most, kept) + kept / 16 : 2L * kept;
    long capacity = Math.max(kept + wanted + 1L, Math.min(doubled, Integer.MAX_VALUE - 8));
    char[] old = chars;
    if (capacity > old.length || (capacity < old.length / 8 && old.length > 4 * USUAL_READ)) {
      chars = new char[Math.toIntExact(capacity)];
    }
    System.arraycopy(old, dropped, chars, 0, kept + 1);
    base += dropped;
    limit -= dropped;
    filled = kept;
    if (decoder != null) {
      decoder.slide(dropped);
    }
  }

  /** Returns the offset before which no token's text is needed any more. */
  private long held() {
    long marked = marks == null ? NEVER : marks.oldest();
    return Math.min(marked, current == null ? tokenStart : Math.min(tokenStart, current.start));
  }

  static void copy(CharSequence text, int from, int count, char[] target, int at) {
    if (text instanceof String) {
      for (int done = 0; done < count; done += PIECE) {
        ((String) text)
            .getChars(from + done, from + Math.min(count, done + PIECE), target, at + done);
      }
    } else if (text instanceof StringBuilder) {
      ((StringBuilder) text).getChars(from, from + count, target, at);
    } else if (text instanceof CharBuffer && ((CharBuffer) text).hasArray()) {
      CharBuffer buffer = (CharBuffer) text;
      int start = buffer.arrayOffset() + buffer.position() + from;
      System.arraycopy(buffer.array(), start, target, at, count);
    } else if (text instanceof Edit) {
      ((Edit) text).copy(from, from + count, target, at);
    } else {
      for (int i = 0; i < count; i++) {
        target[at + i] = text.charAt(from + i);
      }
    }
  }

  /** Returns the stream that is being read, if there is one. */
  @Nullable Closeable source() {
    return decoder == null ? reader : decoder.stream;
  }

  static void close(@Nullable Closeable source) {
    try {
      if (source != null) {
        source.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.munch.internal.input;

import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A scanner's window on its {@link Source}. Every source is read through one array of chars, and
 * inside the runtime every offset counts chars.
 */
public final class Input {
  /** In place of a char: the input has ended. */
  public static final int END = -1;

  /** In place of a char: a stream may not be read that far. */
  public static final int BEYOND_LIMIT = -2;

  /** In place of a char: it has yet to be fed. */
  public static final int WAITING = -3;

  /** Stands for malformed bytes, and after the window. A loop that stops here needs no bound. */
  static final char REPLACEMENT = '\uFFFD';

  /** How many chars before a token are in the window at least, for look-behind and messages. */
  static final int MARGIN = 84;

  /** An offset that is never reached, and to which a length can be added. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Texts of one ASCII char, as half of a program's tokens are. Threads may race to fill it. */
  private static final @Nullable String[] SINGLES = new String[128];

  /** The window, and then a {@link #REPLACEMENT}. */
  char[] chars = {REPLACEMENT};

  /** The offset of {@code chars[0]}. */
  long base;

  /** The number of chars in the window. */
  int limit;

  /** Whether the input is known to end where the window does. */
  boolean ended;

  long maxLength;

  /** Where text starts that must stay although scanning has passed it, or {@link #NEVER}. */
  private long hold;

  private Source source;

  /** Where the chars of the window start in bytes, if users count those. */
  @Nullable Utf8Page page;

  /** The start of the token that is being read. */
  long tokenStart;

  private final boolean skipsByteOrderMark;

  /** No malformed bytes were decoded at or after this offset. */
  private long malformedUntil;

  private long readLimit;
  private int streamLimit = 1 << 26;
  private @Nullable Lines lines;

  /** Makes a window on a source. */
  public Input(Source source, boolean skipsByteOrderMark) {
    this.skipsByteOrderMark = skipsByteOrderMark;
    this.source = source;
    open(source);
  }

  /** Turns to another source, with the same buffers and limit. It leaves the old one open. */
  public void open(Source next) {
    page = null;
    next.takeOver(this);
    source = next;
    base = 0;
    limit = 0;
    chars[0] = REPLACEMENT;
    ended = false;
    hold = NEVER;
    tokenStart = 0;
    malformedUntil = 0;
    setStreamLimit(streamLimit);
    if (lines != null) {
      lines.restart();
    }
  }

  /** Returns the exception for a call that needs a char which is {@link #WAITING}. */
  public static RuntimeException notFed() {
    return new IllegalStateException("That needs a char which has not been fed yet.");
  }

  /** Returns the source. */
  public Source source() {
    return source;
  }

  /** Returns the window, which is followed by a char that has no column. */
  public char[] chars() {
    return chars;
  }

  /** Returns the offset of the window's first char. */
  public long base() {
    return base;
  }

  /** Returns the number of chars in the window. */
  public int limit() {
    return limit;
  }

  /** Returns how far a token and its look-ahead may reach: for text in memory, {@link #NEVER}. */
  public long maxLength() {
    return maxLength;
  }

  /** Has a stream keep the text from an offset on although scanning passes it. */
  public void hold(long offset) {
    hold = offset;
  }

  /** Returns an offset that was read already in the units that users see. */
  public long toUnits(long offset) {
    return page == null ? offset : toBytes(page, offset);
  }

  /** Sets {@link #maxLength} for this source and later ones, if they are streams. */
  public void setStreamLimit(int chars) {
    streamLimit = chars;
    maxLength = source.isStream() ? chars : NEVER;
    readLimit = tokenStart + maxLength;
  }

  /** Says where the token starts that the next reads are for. Text before it may then be lost. */
  public void beginToken(long start) {
    tokenStart = start;
    readLimit = start + maxLength;
  }

  /** As {@link #beginToken}, for a token that was read already, perhaps under a higher limit. */
  public void revisitToken(long start) {
    beginToken(start);
    readLimit = Math.max(readLimit, base + limit - (ended ? 0 : 1));
  }

  /** Returns the start of the token that is being read. */
  public long tokenStart() {
    return tokenStart;
  }

  /**
   * Returns the code point that starts at an offset, reading on if need be, or a negative code.
   * Malformed bytes give U+FFFD.
   */
  public int codePointAt(long offset) {
    long index = offset - base;
    if (index >= 0 && index < limit && offset <= readLimit) {
      char unit = chars[(int) index];
      if (unit < Character.MIN_SURROGATE) {
        return unit;
      }
    }
    return offset > readLimit ? BEYOND_LIMIT : decode(offset);
  }

  /** Returns the code point before an offset, or {@link #END} at the start of the input. */
  public int codePointBefore(long offset) {
    if (offset <= 1 && (offset == 0 || contentStart() == 1)) {
      return END;
    }
    return decode(offset - (splitsPair(offset - 1) ? 2 : 1));
  }

  /** Returns the char before an index of the window, or one without a column if in doubt. */
  public char charBefore(int index) {
    // The char before the second may be a byte-order mark, which no assertion sees.
    return index > 0 && base + index > 1 ? chars[index - 1] : REPLACEMENT;
  }

  /** Returns the offset of the first malformed bytes in text that was matched, or else -1. */
  public long firstMalformed(long from, long to) {
    for (long offset = from; offset < malformedUntil && offset < to; offset++) {
      if (isMalformed(offset)) {
        return offset;
      }
    }
    return -1;
  }

  /** Returns whether the char at an offset that was read already stands for malformed bytes. */
  public boolean isMalformed(long offset) {
    return unitAt(offset) == REPLACEMENT && source.isMalformed(offset);
  }

  /**
   * Returns the char at an offset, reading on if need be and past any limit, or a negative code.
   */
  public int unitAt(long offset) {
    while (offset < base || offset - base >= limit) {
      int code = ended && offset >= base ? END : source.fetch(this, offset);
      if (code < 0) {
        return code;
      }
    }
    return chars[(int) (offset - base)];
  }

  /** As {@link #unitAt}, but gives {@link #WAITING} for what a stream has lost or not yet read. */
  public int knownUnitAt(long offset) {
    boolean known = offset >= base && (ended || offset - base < limit);
    return known || !source.isStream() ? unitAt(offset) : WAITING;
  }

  /**
   * Returns how many chars the window has from an offset on. If those are fewer than wanted, it
   * first gets what it can without a read.
   */
  public int available(long offset, int wanted) {
    if ((offset < base || (!ended && offset + wanted > base + limit)) && !source.isStream()) {
      beginToken(offset);
      source.fetch(this, offset);
    }
    return offset < base ? 0 : (int) Math.max(0, base + limit - offset);
  }

  /**
   * Brings more of a token's match into the window: a stream by one read, any other source by
   * moving on to the match. Returns false if that cannot be done now.
   */
  public boolean widen(long start, long from) {
    if (!source.isStream()) {
      return available(from, limit + 1) > 0;
    }
    beginToken(start);
    return base + limit <= readLimit && unitAt(base + limit) >= END;
  }

  /** Returns whether the input is known to end at an offset. */
  public boolean endsAt(long offset) {
    return ended && offset == base + limit;
  }

  /** Returns whether an offset lies between the two chars of one code point. */
  public boolean splitsPair(long offset) {
    return offset > 0
        && Character.isHighSurrogate((char) knownUnitAt(offset - 1))
        && Character.isLowSurrogate((char) unitAt(offset));
  }

  /** Returns the offset after the byte-order mark, or 0 if there is none, or {@link #WAITING}. */
  public int contentStart() {
    int first = skipsByteOrderMark ? unitAt(0) : END;
    return first == WAITING ? WAITING : first == BYTE_ORDER_MARK ? 1 : 0;
  }

  /** Returns whether the input is known to start with a byte-order mark that is no text. */
  boolean startsWithMark() {
    return skipsByteOrderMark && knownUnitAt(0) == BYTE_ORDER_MARK;
  }

  /** Copies text that was read already. */
  public String text(long from, long to) {
    long index = from - base;
    char unit = to - from == 1 && index >= 0 && index < limit ? chars[(int) index] : REPLACEMENT;
    if (unit >= SINGLES.length) {
      return source.text(this, from, to);
    }
    String single = SINGLES[unit];
    if (single == null) {
      single = String.valueOf(unit);
      SINGLES[unit] = single;
    }
    return single;
  }

  /** Copies text that was read already. */
  public void getChars(long from, long to, char[] target, int at) {
    for (long offset = from; offset < to; ) {
      unitAt(offset);
      int count = (int) (Math.min(to, base + limit) - offset);
      System.arraycopy(chars, (int) (offset - base), target, at + (int) (offset - from), count);
      offset += count;
    }
  }

  /** Returns the counter of lines and columns. */
  public Lines lines() {
    if (lines == null) {
      lines = new Lines(this);
    }
    return lines;
  }

  /**
   * Hands all that a stream holds to a copy that can read no more, so that this can let go of it
   * without taking their text from the tokens that lie in it.
   */
  public Input freeze() {
    Input frozen = new Input(((StreamSource) source).remains(), skipsByteOrderMark);
    frozen.chars = chars;
    frozen.base = base;
    frozen.limit = limit;
    frozen.ended = ended;
    frozen.setStreamLimit(streamLimit);
    frozen.lines().restore(lines().save());
    StreamSource.release(this, /* intoNewArray= */ true);
    return frozen;
  }

  /**
   * Returns a window on a part of the file that this has let go of, or null if it cannot be read
   * again. The file is closed afterwards.
   */
  public @Nullable Input reread(long from, long to) {
    try {
      Source file = source.reopen();
      if (file == null) {
        return null;
      }
      try {
        Input again = new Input(file, skipsByteOrderMark);
        for (long read = 0; read < to && !again.ended; read = again.base + again.limit) {
          again.beginToken(Math.min(from, read));
          again.unitAt(read);
        }
        return again;
      } finally {
        file.close();
      }
    } catch (UncheckedIOException gone) {
      return null;
    }
  }

  /** Returns the offset before which no token's text is needed any more. */
  long neededFrom() {
    return Math.min(tokenStart, hold);
  }

  private long toBytes(Utf8Page known, long offset) {
    return known.covers(offset) ? known.byteAt(offset) : source.toUnits(offset);
  }

  /** Ends the window after {@code length} chars. */
  void setLength(int length) {
    limit = length;
    chars[length] = REPLACEMENT;
  }

  /** As {@link #codePointAt}, past any limit. */
  public int decode(long offset) {
    int unit = unitAt(offset);
    if (unit == REPLACEMENT && source.isMalformed(offset)) {
      malformedUntil = Math.max(malformedUntil, offset + 1);
    }
    if (!Character.isHighSurrogate((char) unit)) {
      return unit;
    }
    int low = unitAt(offset + 1);
    if (Character.isLowSurrogate((char) low)) {
      return Character.toCodePoint((char) unit, (char) low);
    }
    return low == WAITING ? WAITING : unit;
  }
}

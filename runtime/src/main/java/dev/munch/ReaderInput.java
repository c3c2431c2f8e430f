package dev.munch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A stream as input, seen through a buffer that holds little more than the current token. */
final class ReaderInput extends ArrayInput {
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int USUAL_CAPACITY = 1 << 15;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;
  private static final int MAX_EMPTY_READS = 1_000_000;
  private static final char PLACEHOLDER = '\uFFFD';

  private final Reader reader;

  /** What is wrong at each offset where a placeholder stands for malformed bytes. */
  private final TreeMap<Long, String> malformed = new TreeMap<>();

  private long keepFrom;
  private long readLimit = Long.MAX_VALUE;
  private boolean ended;

  /** A failure met while reading for a message, which the next real read must report. */
  private @Nullable UncheckedIOException postponed;

  private ReaderInput(Reader reader) {
    super(new char[FIRST_CAPACITY], 0, 0);
    this.reader = requireNonNull(reader);
  }

  static ScannerInput open(Reader reader) {
    return new ReaderInput(reader);
  }

  @Override
  int codePointAt(long offset) {
    if (offset > readLimit) {
      return BEYOND_LIMIT;
    }
    if (offset >= readEnd() && !fill()) {
      return END;
    }
    int unit = unitAt(offset);
    if (unit < Character.MIN_SURROGATE) {
      return unit;
    }
    if (unit == PLACEHOLDER && malformed.containsKey(offset)) {
      return MALFORMED;
    }
    if (Character.isHighSurrogate((char) unit) && offset + 1 == readEnd()) {
      fill();
    }
    return super.codePointAt(offset);
  }

  @Override
  boolean countsLines() {
    return true;
  }

  @Override
  long wellFormedEnd(long from) {
    Long next = malformed.isEmpty() ? null : malformed.ceilingKey(from);
    return next == null ? readEnd() : next;
  }

  @Override
  String describeMalformed(long offset) {
    return requireNonNull(malformed.get(offset));
  }

  @Override
  long restrict(long keepFrom, long limit) {
    this.keepFrom = keepFrom;
    this.readLimit = limit;
    return limit;
  }

  @Override
  void readAheadTo(long offset) {
    try {
      while (readEnd() < offset && !ended && postponed == null && reader.ready()) {
        fill();
      }
    } catch (IOException cannotTell) {
      // Some streams, such as a named pipe, read well but fail when asked how much is ready.
    } catch (UncheckedIOException e) {
      postponed = e;
    }
  }

  @Override
  void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads at least one char, unless the stream has ended. */
  private boolean fill() {
    UncheckedIOException failure = postponed;
    if (failure != null) {
      postponed = null;
      throw failure;
    }
    if (ended) {
      return false;
    }
    if (limit == chars.length) {
      makeRoom();
    }
    try {
      for (int attempt = 0; attempt < MAX_EMPTY_READS; attempt++) {
        int count = reader.read(chars, limit, chars.length - limit);
        if (count != 0) {
          ended = count < 0;
          limit += ended ? 0 : count;
          return !ended;
        }
      }
      throw new IOException("The reader keeps returning no chars, yet does not end.");
    } catch (Decoder.MalformedBytesException e) {
      malformed.put(readEnd(), requireNonNull(e.getMessage()));
      chars[limit++] = PLACEHOLDER;
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves room in proportion to what it copies, so that each char is copied O(1) times. */
  private void makeRoom() {
    long newBase = Math.max(base, keepFrom - Excerpt.CONTEXT - 1);
    if (newBase > base) {
      // Not up to keepFrom: whether a CR before it ends a line may depend on what is not yet read.
      lines().releaseBefore(keepFrom - 1);
      malformed.headMap(newBase).clear();
    }
    int kept = (int) (readEnd() - newBase);
    long allowed = Math.max(kept, readLimit - newBase);
    long wanted = Math.min(2L * kept, allowed + allowed / 8 + 1);
    long usual = Math.min(4L * chars.length, USUAL_CAPACITY);
    int capacity = (int) Math.min(Math.max(wanted, usual), MAX_CAPACITY);
    boolean fits = capacity <= chars.length && capacity > chars.length / 4;
    char[] target = fits ? chars : new char[capacity];
    System.arraycopy(chars, limit - kept, target, 0, kept);
    chars = target;
    base = newBase;
    limit = kept;
  }
}

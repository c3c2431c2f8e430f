package dev.munch.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Text that can be read only once. The window holds all of it that may still be needed. */
abstract class StreamSource extends Source {
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int USUAL_CAPACITY = 1 << 15;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

  /** So many chars before a token stay, so that an error at a recent one can show its line. */
  private static final int HISTORY = 1 << 12;

  /** A source that gives nothing so many times in a row is taken to be broken. */
  static final int MAX_EMPTY_READS = 1_000_000;

  /** For a surrogate pair, and the char after the window. */
  private static final int MIN_ROOM = 3;

  /** Null if nothing was decoded. */
  @Nullable MalformedBytes malformed;

  /** A failure met while reading for a message, which the next real read must report. */
  private @Nullable UncheckedIOException postponed;

  /**
   * Reads up to {@code room} chars into the array of the window, after those that it has. Returns
   * how many, or a code of {@link Input}.
   */
  abstract int read(Input input, int room) throws IOException;

  /** Returns whether {@link #read} would not block. */
  abstract boolean ready() throws IOException;

  @Override
  public final boolean isStream() {
    return true;
  }

  @Override
  int fetch(Input input, long offset) {
    UncheckedIOException failure = postponed;
    if (failure != null) {
      postponed = null;
      throw failure;
    }
    if (offset < input.base) {
      throw new IllegalStateException("a stream was asked for text that it had let go of");
    }
    if (input.chars.length - input.limit < MIN_ROOM) {
      release(input, /* intoNewArray= */ false);
    }
    if (malformed != null) {
      malformed.forgetBefore(input.neededFrom() - Input.MARGIN);
    }
    int count = 0;
    try {
      for (int attempt = 0; count == 0; attempt++) {
        if (attempt == MAX_EMPTY_READS) {
          throw new IOException("The reader keeps returning no chars, yet does not end.");
        }
        count = read(input, input.chars.length - input.limit - 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      input.setLength(input.limit + Math.max(0, count));
    }
    input.ended = count == Input.END;
    return Math.min(0, count);
  }

  @Override
  public final void readAhead(Input input, long offset) {
    try {
      int code = 0;
      while (code == 0 && input.knownUnitAt(offset) == Input.WAITING && isReady()) {
        code = fetch(input, offset);
      }
    } catch (UncheckedIOException e) {
      postponed = e;
    }
  }

  @Override
  final boolean isMalformed(long offset) {
    return malformed != null && malformed.has(offset);
  }

  @Override
  public final String describeMalformed(long offset) {
    return requireNonNull(malformed).describe(offset);
  }

  /** Returns a source that knows what this one does about the window, but cannot read on. */
  final Source remains() {
    MalformedBytes known = malformed == null ? null : malformed.copy();
    StreamSource remains =
        new StreamSource() {
          @Override
          int fetch(Input input, long offset) {
            return Input.BEYOND_LIMIT;
          }

          @Override
          int read(Input input, int room) {
            return Input.BEYOND_LIMIT;
          }

          @Override
          boolean ready() {
            return false;
          }
        };
    remains.malformed = known;
    return remains;
  }

  /** Lets go of the text that is no longer needed, and so makes room. */
  static void release(Input input, boolean intoNewArray) {
    long needed = input.neededFrom();
    long base = Math.max(input.base, needed - HISTORY);
    if (base > input.base) {
      // Its lines are counted first.
      input.lines().soFar(needed);
    }
    char[] chars = input.chars;
    int kept = (int) (input.base + input.limit - base);
    int usual =
        Math.min(
            Math.max(4 * Math.min(chars.length, USUAL_CAPACITY), FIRST_CAPACITY), USUAL_CAPACITY);
    int capacity = Math.max(usual, capacity(kept, input.tokenStart + input.maxLength - base));
    if (intoNewArray || capacity > chars.length || capacity < chars.length / 8) {
      input.chars = new char[capacity];
    }
    System.arraycopy(chars, input.limit - kept, input.chars, 0, kept);
    input.base = base;
    input.setLength(kept);
  }

  /**
   * Leaves room in proportion to what is kept, so that each char is copied O(1) times. The last
   * step is from a quarter of the most that can be needed, as both arrays must fit the heap at
   * once.
   */
  private static int capacity(long kept, long allowed) {
    long most = withSlack(Math.max(kept, allowed));
    long capacity = withSlack(kept) > most / 4 ? most : Math.min(2 * kept + MIN_ROOM, most / 4);
    return (int) Math.min(capacity, MAX_CAPACITY);
  }

  private static long withSlack(long length) {
    return length + length / 16 + MIN_ROOM;
  }

  private boolean isReady() {
    try {
      return postponed == null && ready();
    } catch (IOException cannotTell) {
      // Some streams, such as a named pipe, read well but fail when asked how much is ready.
      return false;
    }
  }
}

package dev.munch.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/** Pieces of text that the user feeds, as a source that never blocks. */
public final class PushSource extends StreamSource {
  private static final int USUAL_CAPACITY = 1 << 15;
  private static final int BYTES_AT_ONCE = 1 << 12;

  private final CharsetDecoder decoder = UTF_8.newDecoder();

  /** Between feeds, the start of a sequence that the last piece cut, ready to be added to. */
  private final ByteBuffer bytes = ByteBuffer.allocate(BYTES_AT_ONCE);

  /** What was fed and not yet read: from {@link #head} up to the position. */
  private CharBuffer pending = CharBuffer.allocate(0);

  private int head;

  /** The offset of the start of the array behind {@link #pending}. */
  private long base;

  private boolean ended;

  /** Makes a source that has no text yet. */
  public PushSource() {
    damage = new Damage(UTF_8);
  }

  /** Adds chars. */
  public void feed(CharSequence text) {
    requireOpen();
    int length = text.length();
    decode(/* last= */ length > 0);
    reserve(length);
    for (int i = 0; i < length; i++) {
      pending.put(text.charAt(i));
    }
  }

  /** Adds all that remains of a buffer of UTF-8. */
  public void feed(ByteBuffer utf8) {
    requireOpen();
    while (utf8.hasRemaining()) {
      int count = Math.min(utf8.remaining(), bytes.remaining());
      utf8.get(bytes.array(), bytes.position(), count);
      ((Buffer) bytes).position(bytes.position() + count);
      decode(/* last= */ false);
    }
  }

  /** Says that no more will come. */
  public void end() {
    decode(/* last= */ true);
    ended = true;
  }

  @Override
  public boolean canWait() {
    return true;
  }

  @Override
  int read(Input input, int room) {
    int count = Math.min(room, pending.position() - head);
    if (count == 0) {
      return ended ? Input.END : Input.WAITING;
    }
    System.arraycopy(pending.array(), head, input.chars, input.limit, count);
    head += count;
    return count;
  }

  @Override
  boolean ready() {
    return true;
  }

  /** With {@code last}, no byte can complete a sequence any more. */
  private void decode(boolean last) {
    if (bytes.position() == 0) {
      return;
    }
    ((Buffer) bytes).flip();
    reserve(bytes.remaining());
    decoder.reset();
    CoderResult result = decoder.decode(bytes, pending, last);
    while (result.isError()) {
      boolean cutShort = last && result.length() == bytes.remaining();
      requireNonNull(damage).add(base + pending.position(), bytes, result.length(), cutShort);
      pending.put(Input.SUSPECT);
      result = decoder.decode(bytes, pending, last);
    }
    bytes.compact();
  }

  private void reserve(int room) {
    if (pending.remaining() >= room) {
      return;
    }
    char[] old = pending.array();
    int kept = pending.position() - head;
    int capacity = Math.addExact(Math.addExact(kept, room), kept / 2);
    if (capacity > old.length || old.length > Math.max(USUAL_CAPACITY, 4L * capacity)) {
      pending = CharBuffer.wrap(Arrays.copyOfRange(old, head, head + capacity));
    } else {
      System.arraycopy(old, head, old, 0, kept);
    }
    ((Buffer) pending).position(kept);
    base += head;
    head = 0;
  }

  private void requireOpen() {
    if (ended) {
      throw new IllegalStateException("The input has ended: nothing can be fed after end().");
    }
  }
}

package dev.munch.internal.input;

import static java.util.Objects.requireNonNull;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/** Pieces of text that the user feeds, as a source that never blocks. */
public final class PushSource extends StreamSource {
  private static final int USUAL_CAPACITY = 1 << 15;
  private static final int BYTES_AT_ONCE = 1 << 12;

  /** A decoder may hold a few chars back until the end. */
  private static final int FLUSH_ROOM = 8;

  private final CharsetDecoder decoder;

  /** Between feeds, the start of a sequence that the last piece cut, ready to be added to. */
  private final ByteBuffer bytes = ByteBuffer.allocate(BYTES_AT_ONCE);

  /** What was fed and not yet read: from {@link #head} up to the position. */
  private CharBuffer pending = CharBuffer.allocate(0);

  private int head;

  /** The offset of the start of the array behind {@link #pending}. */
  private long base;

  /** Whether bytes were decoded since the decoder was last told that none would follow. */
  private boolean decoding;

  private boolean ended;

  /** Makes a source that has no text yet, and decodes bytes in a charset. */
  public PushSource(Charset charset) {
    decoder = charset.newDecoder();
    malformed = new MalformedBytes(charset);
  }

  /** Adds chars. */
  public void feed(CharSequence text) {
    requireOpen();
    int length = text.length();
    if (length > 0) {
      endBytes();
    }
    reserve(length);
    for (int i = 0; i < length; i++) {
      pending.put(text.charAt(i));
    }
  }

  /** Adds all that remains of a buffer of bytes. */
  public void feed(ByteBuffer piece) {
    requireOpen();
    while (piece.hasRemaining()) {
      boolean first = arrived() == 0;
      int count = first ? 1 : Math.min(piece.remaining(), bytes.remaining());
      piece.get(bytes.array(), bytes.position(), count);
      ((Buffer) bytes).position(bytes.position() + count);
      decode(/* last= */ false);
      // Some decoders swallow a byte-order mark, but offsets count it.
      if (arrived() == 0 && bytes.position() == 0 && decoder.charset().name().contains("UTF-")) {
        pending.put(Input.BYTE_ORDER_MARK);
      }
    }
  }

  /** Says that no more will come. */
  public void end() {
    endBytes();
    ended = true;
  }

  @Override
  public boolean canWait() {
    return true;
  }

  @Override
  public boolean hasArrived(long end) {
    return ended || arrived() >= end;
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

  private long arrived() {
    return base + pending.position();
  }

  /** No byte can complete a sequence any more. */
  private void endBytes() {
    if (decoding) {
      decode(/* last= */ true);
      decoder.flush(pending);
      decoder.reset();
      decoding = false;
    }
  }

  private void decode(boolean last) {
    decoding = true;
    ((Buffer) bytes).flip();
    reserve(bytes.remaining() * (int) Math.ceil(decoder.maxCharsPerByte()) + FLUSH_ROOM);
    CoderResult result = decoder.decode(bytes, pending, last);
    while (result.isError()) {
      boolean cutShort = last && result.length() == bytes.remaining();
      requireNonNull(malformed).add(arrived(), bytes, result.length(), cutShort);
      pending.put(Input.REPLACEMENT);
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

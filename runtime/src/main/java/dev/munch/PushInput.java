package dev.munch;

import dev.munch.internal.input.PushSource;
import dev.munch.internal.input.Source;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Input that arrives in pieces, for one scanner that never blocks. However it is cut, the tokens
 * are those of the whole. Offsets count UTF-16 units, and the limits of a stream apply.
 *
 * <pre>
 * input.feed(chunk);
 * while (scanner.ready() &amp;&amp; scanner.next() != null) { ... }
 * </pre>
 *
 * <p>It belongs to the thread of its scanner.
 */
public final class PushInput {
  private final PushSource source;
  private boolean taken;

  /** Makes an input that has no text yet, and that takes bytes as UTF-8. */
  public PushInput() {
    this(StandardCharsets.UTF_8);
  }

  /**
   * Makes an input that has no text yet.
   *
   * @param charset the encoding of the bytes that will be fed; with ISO-8859-1, chars are bytes
   */
  public PushInput(Charset charset) {
    source = new PushSource(charset);
  }

  /**
   * Adds a copy of some chars.
   *
   * @param text the next piece
   * @throws IllegalStateException after {@link #end}
   */
  public void feed(CharSequence text) {
    source.feed(text);
  }

  /**
   * Adds a copy of some bytes. A character may go on in the next piece.
   *
   * @param bytes the next piece, from the buffer's position, which moves to its limit
   * @throws IllegalStateException after {@link #end}
   */
  public void feed(ByteBuffer bytes) {
    source.feed(bytes);
  }

  /** Says that the last piece was fed. From now on, the scanner is always ready. */
  public void end() {
    source.end();
  }

  Source take() {
    if (taken) {
      throw new IllegalStateException("This PushInput has a scanner already.");
    }
    taken = true;
    return source;
  }
}

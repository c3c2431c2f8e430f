package dev.munch;

import static java.util.Objects.requireNonNull;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Input that arrives in pieces, for one scanner that never blocks. However it is cut, the tokens
 * are those of the whole. Offsets count UTF-16 units. The limits of a stream apply to its tokens,
 * but all that is fed is kept until it is scanned.
 *
 * <pre>
 * input.feed(chunk);
 * while (scanner.ready() &amp;&amp; scanner.next() != END) { ... }
 * </pre>
 *
 * <p>Here {@code END} is the lexer's {@link EndOfInput} kind, or null if it has none. An input
 * belongs to the thread of its scanner.
 */
public final class PushInput {
  private final ScannerInput input;
  private final Decoder decoder;
  private boolean taken;
  private boolean ended;

  /** Whether the last piece was of bytes, whose last character may be unfinished. */
  private boolean decoding;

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
    input = Decoder.open(new ScannerInput(), null, requireNonNull(charset), null);
    decoder = requireNonNull(input.decoder);
  }

  /**
   * Adds a copy of some chars.
   *
   * @param text the next piece
   * @throws IllegalStateException after {@link #end}
   */
  public void feed(CharSequence text) {
    int length = text.length();
    if (isRead() && length > 0) {
      endBytes();
      if (input.chars.length - input.filled <= length) {
        input.makeRoom(length);
      }
      ScannerInput.copy(text, 0, length, input.chars, input.filled);
      input.added(length);
    }
  }

  /**
   * Adds a copy of some bytes. A character may go on in the next piece.
   *
   * @param bytes the next piece, from the buffer's position, which moves to its limit
   * @throws IllegalStateException after {@link #end}
   */
  public void feed(ByteBuffer bytes) {
    if (isRead()) {
      decoding = true;
      decoder.feed(bytes);
    }
    ((Buffer) bytes).position(bytes.limit());
  }

  /** Says that the last piece was fed. From now on, the scanner is always ready. */
  public void end() {
    if (!ended && isRead()) {
      endBytes();
      input.ended = true;
    }
    ended = true;
  }

  ScannerInput take() {
    if (taken) {
      throw new IllegalStateException("This PushInput has a scanner already.");
    }
    taken = true;
    return input;
  }

  /** Returns false once the scanner has been reset to another source. */
  private boolean isRead() {
    if (ended) {
      throw new IllegalStateException("The input has ended: nothing can be fed after end().");
    }
    return decoder.equals(input.decoder);
  }

  private void endBytes() {
    if (decoding) {
      decoder.feed(null);
      decoding = false;
    }
  }
}

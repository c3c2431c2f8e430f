package dev.munch.internal.input;

import java.nio.CharBuffer;

/** A {@link CharSequence}, or its start, as a source. */
public final class TextSource extends MemorySource {
  /** Until HotSpot has seen many calls, a string copies its chars one by one, and slowly. */
  private static final int PIECE = 256;

  private final CharSequence text;
  private final int length;

  private TextSource(CharSequence text, int length) {
    this.text = text;
    this.length = length;
  }

  /** Returns a source. The type is wide so that verifying a caller loads no class that it lacks. */
  public static Source of(CharSequence text, int length) {
    return new TextSource(text, length);
  }

  /** Throws unless a scan can start and end at two offsets of a text. */
  public static void checkRange(CharSequence text, int from, int to) {
    if (from < 0 || from > to || to > text.length()) {
      throw new IndexOutOfBoundsException(
          "From " + from + " to " + to + " is no range in a text of " + text.length() + " chars.");
    }
    if (from > 0
        && from < to
        && Character.isSurrogatePair(text.charAt(from - 1), text.charAt(from))) {
      throw new IllegalArgumentException("The offset " + from + " is inside a surrogate pair.");
    }
  }

  @Override
  protected int length() {
    return length;
  }

  @Override
  protected void load(Input input, int from, int count) {
    char[] target = input.chars;
    if (text instanceof String) {
      for (int at = 0; at < count; at += PIECE) {
        ((String) text).getChars(from + at, from + Math.min(count, at + PIECE), target, at);
      }
    } else if (text instanceof StringBuilder) {
      ((StringBuilder) text).getChars(from, from + count, target, 0);
    } else if (text instanceof CharBuffer && ((CharBuffer) text).hasArray()) {
      CharBuffer buffer = (CharBuffer) text;
      int start = buffer.arrayOffset() + buffer.position() + from;
      System.arraycopy(buffer.array(), start, target, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        target[i] = text.charAt(from + i);
      }
    }
    loaded(input, from, count, from + count == length);
  }

  @Override
  String text(Input input, long from, long to) {
    return text instanceof String
        ? ((String) text).substring((int) from, (int) to)
        : super.text(input, from, to);
  }
}

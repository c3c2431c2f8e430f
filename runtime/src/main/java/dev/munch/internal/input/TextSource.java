package dev.munch.internal.input;

import java.nio.CharBuffer;

/** A {@link CharSequence}, or its start, as a source. */
public final class TextSource extends MemorySource {
  /**
   * A JVM's first copies are this short. HotSpot then compiles the JDK's loop early and once, for
   * its calls, where long copies would have it compiled late and twice.
   */
  private static final int SHORT_COPY = 24;

  /** Threads may race to count this down. */
  private static int shortCopiesLeft = 1500;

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

  @Override
  protected int length() {
    return length;
  }

  @Override
  protected void load(Input input, int from, int count) {
    char[] target = input.chars;
    if (text instanceof String string) {
      for (int done = 0, size; done < count; done += size) {
        size = count - done;
        if (shortCopiesLeft > 0) {
          shortCopiesLeft--;
          size = Math.min(size, SHORT_COPY);
        }
        string.getChars(from + done, from + done + size, target, done);
      }
    } else if (text instanceof StringBuilder builder) {
      builder.getChars(from, from + count, target, 0);
    } else if (text instanceof CharBuffer buffer && buffer.hasArray()) {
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
    return text instanceof String string
        ? string.substring((int) from, (int) to)
        : super.text(input, from, to);
  }
}

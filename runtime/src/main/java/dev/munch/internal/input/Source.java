package dev.munch.internal.input;

import org.jspecify.annotations.Nullable;

/** Where the chars of an {@link Input} come from. The defaults suit well-formed chars. */
public abstract class Source {
  Source() {}

  /** Moves or extends the window toward an offset outside it. Returns 0, or why it cannot. */
  abstract int fetch(Input input, long offset);

  /** Returns whether the text can be read only once. */
  public boolean isStream() {
    return false;
  }

  /** Returns whether a read can give {@link Input#WAITING}. */
  public boolean canWait() {
    return false;
  }

  /** Returns whether reading up to an offset cannot give {@link Input#WAITING}. */
  public boolean hasArrived(long end) {
    return true;
  }

  /** Returns the name of the file, if this is one. */
  public @Nullable String name() {
    return null;
  }

  /** Returns an offset that was read already in the units that users see. */
  public long toUnits(long offset) {
    return offset;
  }

  /** The reverse of {@link #toUnits}. It gives some offset even for units that make no sense. */
  public long fromUnits(long units) {
    return units;
  }

  /** Says what is wrong where {@link Input#isMalformed} holds. */
  public String describeMalformed(long offset) {
    throw new IllegalStateException("chars are never malformed");
  }

  /** Reads a little further for the sake of a message, if that cannot block or fail. */
  public void readAhead(Input input, long offset) {}

  /** Lets go of what lies behind this source. */
  public void close() {}

  /** Returns whether the {@link Input#REPLACEMENT} at an offset stands for malformed bytes. */
  boolean isMalformed(long offset) {
    return false;
  }

  /** Opens the same file once more, if this is one that can be read twice. */
  @Nullable Source reopen() {
    return null;
  }

  /** Comes before the first read of each text, also when a source is used again. */
  void takeOver(Input input) {}

  String text(Input input, long from, long to) {
    int length = (int) (to - from);
    if (from >= input.base && to <= input.base + input.limit) {
      return new String(input.chars, (int) (from - input.base), length);
    }
    char[] text = new char[length];
    input.getChars(from, to, text, 0);
    return new String(text);
  }
}

package dev.munch.internal.input;

/** Text that can be read again at will. The window is only a cache for it, of a bounded size. */
public abstract class MemorySource extends Source {
  /** Small, because an editor may want just a few tokens from the middle of a text. */
  private static final int FIRST_SIZE = 1 << 11;

  static final int FULL_SIZE = (1 << 14) + 2 * Input.MARGIN;

  /** Makes a source. */
  protected MemorySource() {}

  /** Returns the number of chars, or more. */
  protected abstract int length();

  /** Puts up to {@code count} chars into the window, from {@code from} or just before it on. */
  protected abstract void load(Input input, int from, int count);

  @Override
  final int fetch(Input input, long offset) {
    if (offset >= length()) {
      return Input.END;
    }
    int size = input.limit == 0 && offset > 0 ? FIRST_SIZE : FULL_SIZE;
    long needed = input.neededFrom();
    long first = needed <= offset && offset - needed < size / 2 ? needed : offset;
    int from = (int) Math.max(0, first - Input.MARGIN);
    int count = Math.min(size, length() - from);
    if (input.chars.length <= count) {
      input.chars = new char[Math.min(Math.max(count, 2 * input.chars.length), FULL_SIZE) + 1];
    }
    load(input, from, count);
    return 0;
  }

  /** Tells the window what was put into it. */
  protected static void loaded(Input input, int from, int count, boolean reachesEnd) {
    input.base = from;
    input.setLength(count);
    input.ended = reachesEnd;
  }
}

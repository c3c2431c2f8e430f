package dev.munch;

/** A replacement, and as a sequence of chars the text that it will lead to. */
final class Edit implements CharSequence {
  final ChunkTree old;
  final int from;
  final int to;

  /** How far the text after the edit moves. */
  final int shift;

  private final String replacement;

  Edit(ChunkTree old, int from, int to, String replacement) {
    this.old = old;
    this.from = from;
    this.to = to;
    this.shift = replacement.length() - (to - from);
    this.replacement = replacement;
  }

  void copy(int start, int end, char[] target, int at) {
    int first = Math.min(Math.max(from, start), end);
    int last = Math.min(Math.max(to + shift, start), end);
    old.getChars(start, first, target, at);
    if (first < last) {
      replacement.getChars(first - from, last - from, target, at + first - start);
    }
    old.getChars(last - shift, end - shift, target, at + last - start);
  }

  @Override
  public int length() {
    return old.length() + shift;
  }

  @Override
  public char charAt(int index) {
    return subSequence(index, index + 1).charAt(0);
  }

  @Override
  public String subSequence(int start, int end) {
    char[] chars = new char[end - start];
    copy(start, end, chars, 0);
    return new String(chars);
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }
}

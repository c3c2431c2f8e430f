package dev.munch.internal.edit;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.MemorySource;

/** A replacement, and as a source the text that it will lead to. */
final class Edit extends MemorySource {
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

  @Override
  protected int length() {
    return old.length() + shift;
  }

  @Override
  protected void load(Input input, int start, int count) {
    int end = start + count;
    int first = Math.min(Math.max(from, start), end);
    int last = Math.min(Math.max(to + shift, start), end);
    old.getChars(start, first, input.chars(), 0);
    if (first < last) {
      replacement.getChars(first - from, last - from, input.chars(), first - start);
    }
    old.getChars(last - shift, end - shift, input.chars(), last - start);
    loaded(input, start, count, end == length());
  }
}

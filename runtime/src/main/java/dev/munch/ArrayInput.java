package dev.munch;

import java.util.Objects;

/** Part of an array of chars as input. */
class ArrayInput extends ScannerInput {
  char[] chars;

  /** The offset that {@code chars[0]} has, or would have. */
  long base;

  /** The index after the last char of the input. */
  int limit;

  ArrayInput(char[] chars, int offset, int length) {
    this.chars = chars;
    this.base = -offset;
    this.limit = offset + length;
  }

  static ScannerInput open(char[] chars, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, chars.length);
    return new ArrayInput(chars, offset, length);
  }

  @Override
  int codePointAt(long offset) {
    int index = (int) (offset - base);
    return index < limit ? Character.codePointAt(chars, index, limit) : END;
  }

  @Override
  final int unitAt(long offset) {
    return chars[(int) (offset - base)];
  }

  @Override
  final long readEnd() {
    return base + limit;
  }

  @Override
  final String text(long from, long to) {
    return new String(chars, (int) (from - base), (int) (to - from));
  }

  @Override
  final void copy(long from, char[] target, int count) {
    System.arraycopy(chars, (int) (from - base), target, 0, count);
  }
}

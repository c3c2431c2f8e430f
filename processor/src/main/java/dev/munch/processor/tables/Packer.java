package dev.munch.processor.tables;

import dev.munch.processor.unicode.CodePointSet;

/** Writes the numbers of which the tables are made. */
final class Packer {
  private final StringBuilder out = new StringBuilder();

  void number(int number) {
    int highestBit = 31 - Integer.numberOfLeadingZeros(number);
    for (int shift = highestBit / 5 * 5; shift > 0; shift -= 5) {
      out.append((char) (']' + ((number >>> shift) & 31)));
    }
    out.append((char) ('0' + (number & 31)));
  }

  void list(int... numbers) {
    number(numbers.length);
    for (int number : numbers) {
      number(number);
    }
  }

  void text(String text) {
    list(CodePointSet.codePoints(text));
  }

  /** Writes a count, and then all that another packer holds. */
  void counted(int count, Packer items) {
    number(count);
    append(items);
  }

  void append(Packer items) {
    out.append(items.out);
  }

  int length() {
    return out.length();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}

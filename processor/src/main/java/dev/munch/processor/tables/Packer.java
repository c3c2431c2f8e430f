package dev.munch.processor.tables;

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

  /** Writes a state of the DFA, or its dead end. */
  void state(int state) {
    number(state + 1);
  }

  void text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
  }

  /** Writes a count, and then all that another packer holds. */
  void counted(int count, Packer items) {
    number(count);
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

package dev.munch.internal.tables;

/** Reads the numbers of a packed table in order. See docs/table-format.md. */
final class PackedText {
  private final byte[] digits;
  private int position;

  PackedText(byte[] digits, int position) {
    this.digits = digits;
    this.position = position;
  }

  int number() {
    int high = 0;
    int digit;
    while ((digit = digits[position++]) >= ']') {
      high = (high + digit - ']') << 5;
    }
    return high + digit - '0';
  }

  String text() {
    char[] units = new char[number()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) number();
    }
    return new String(units);
  }

  /** Returns a second reader, for a part that is read later or not at all. */
  PackedText fork() {
    return new PackedText(digits, position);
  }

  void skip(int digitCount) {
    position += digitCount;
  }
}

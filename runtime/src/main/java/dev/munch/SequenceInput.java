package dev.munch;

/** A {@link CharSequence} as input. */
final class SequenceInput extends ScannerInput {
  private final CharSequence text;
  private final int length;

  private SequenceInput(CharSequence text) {
    this.text = text;
    this.length = text.length();
  }

  /** Inputs are made by such methods so that verifying the caller loads none that it never uses. */
  static ScannerInput open(CharSequence text) {
    return new SequenceInput(text);
  }

  @Override
  int codePointAt(long offset) {
    if (offset >= length) {
      return END;
    }
    int unit = unitAt(offset);
    return unit < Character.MIN_SURROGATE ? unit : Character.codePointAt(text, (int) offset);
  }

  @Override
  int unitAt(long offset) {
    return text instanceof String string ? string.charAt((int) offset) : text.charAt((int) offset);
  }

  @Override
  long readEnd() {
    return length;
  }

  @Override
  String text(long from, long to) {
    return text.subSequence((int) from, (int) to).toString();
  }

  @Override
  void copy(long from, char[] target, int count) {
    int start = (int) from;
    if (text instanceof String string) {
      string.getChars(start, start + count, target, 0);
    } else if (text instanceof StringBuilder builder) {
      builder.getChars(start, start + count, target, 0);
    } else {
      super.copy(from, target, count);
    }
  }
}

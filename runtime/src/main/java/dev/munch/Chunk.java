package dev.munch;

/**
 * A run of whole matches with their text: the unit that is scanned again. Its offsets count from
 * its own start, so that it stays true when an edit moves it.
 */
final class Chunk {
  // The fields of a token.
  static final int KIND = 0;
  static final int START = 1;
  static final int END = 2;
  static final int FIELDS = 3;

  final String text;

  /** The modes at the start. */
  final ScannerState state;

  /** No match here depends on the text at or after this offset. */
  final int extent;

  private final int[] tokens;

  /** Whether a line feed comes next, so that a final CR ends no line. */
  private final boolean beforeFeed;

  Chunk(String text, int[] tokens, ScannerState state, int extent, boolean beforeFeed) {
    this.text = text;
    this.tokens = tokens;
    this.state = state;
    this.extent = extent;
    this.beforeFeed = beforeFeed;
  }

  int size() {
    return tokens.length / FIELDS;
  }

  int get(int token, int field) {
    return tokens[token * FIELDS + field];
  }

  /** Returns how many lines end before an offset. */
  int linesBefore(int offset) {
    int lines = 0;
    for (int i = 0; i < offset; i++) {
      lines += endsLine(i) ? 1 : 0;
    }
    return lines;
  }

  /** Returns the offset after so many line ends. */
  int afterLines(int lines) {
    int offset = 0;
    for (int left = lines; left > 0; offset++) {
      left -= endsLine(offset) ? 1 : 0;
    }
    return offset;
  }

  /** Returns how many code points lie before an offset, in its line and in this chunk. */
  int columnsBefore(int offset) {
    int start = offset;
    while (start > 0 && !endsLine(start - 1)) {
      start--;
    }
    return text.codePointCount(start, offset);
  }

  private boolean endsLine(int index) {
    char unit = text.charAt(index);
    return unit == '\n'
        || (unit == '\r'
            && !(index + 1 < text.length() ? text.charAt(index + 1) == '\n' : beforeFeed));
  }
}

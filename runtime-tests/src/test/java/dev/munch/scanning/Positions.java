package dev.munch.scanning;

/** The byte offset, line and column of each char offset, counted without the runtime. */
final class Positions {
  final int[] bytes;
  final int[] lines;
  final int[] columns;
  final int[] lineStarts;

  Positions(String text) {
    bytes = new int[text.length() + 1];
    lines = new int[text.length() + 1];
    columns = new int[text.length() + 1];
    lineStarts = new int[text.length() + 1];
    lines[0] = 1;
    columns[0] = 1;
    for (int at = 0, next; at < text.length(); at = next) {
      int c = text.codePointAt(at);
      next = at + Character.charCount(c);
      boolean endsLine = c == '\n' || (c == '\r' && !text.startsWith("\n", next));
      boolean startsAfresh = endsLine || (at == 0 && c == '\uFEFF');
      bytes[next] = bytes[at] + (c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4);
      lines[next] = lines[at] + (endsLine ? 1 : 0);
      columns[next] = startsAfresh ? 1 : columns[at] + 1;
      lineStarts[next] = startsAfresh ? next : lineStarts[at];
    }
  }

  String place(int offset) {
    return lines[offset] + ":" + columns[offset];
  }
}

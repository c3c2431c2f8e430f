package dev.munch.processor.regex;

import dev.munch.processor.unicode.Notation;

/**
 * A stretch of a regex's text.
 *
 * @param source the whole regex
 * @param start the index of the first char
 * @param end the index after the last
 */
public record Span(String source, int start, int end) {
  /** The span of a node that was not parsed from text. */
  public static final Span NONE = new Span("", 0, 0);

  private static final int CONTEXT = 40;

  /** Returns the text within the span. */
  public String text() {
    return source.substring(start, end);
  }

  /** Returns two lines: the regex, or the part of it around the span, and carets under the span. */
  public String underlined() {
    int from = Math.max(0, start - CONTEXT);
    int markedEnd = Math.min(end, start + CONTEXT);
    int to = Math.min(source.length(), markedEnd + CONTEXT);
    String before = (from > 0 ? "..." : "") + Notation.visible(source.substring(from, start));
    String marked = Notation.visible(source.substring(start, markedEnd));
    String after =
        Notation.visible(source.substring(markedEnd, to)) + (to < source.length() ? "..." : "");
    String carets = " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked)));
    return "  " + before + marked + after + "\n  " + carets;
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}

package dev.munch.processor.regex;

import dev.munch.processor.unicode.CodePointSet;
import java.util.regex.Pattern;

/**
 * A position in the text of a regex, with the flags in force there. It passes over what has no
 * meaning: {@code \Q} and {@code \E} themselves, and white space and comments under {@code x}.
 */
final class RegexCursor {
  static final int END = -1;

  /** What {@link #peek} gives between {@code \Q} and {@code \E}, where nothing is syntax. */
  private static final int QUOTED = -2;

  private final String source;
  private int index;
  private int depth;
  private boolean quoting;
  private Flags flags;

  RegexCursor(String source, Flags flags) {
    this.source = source;
    this.flags = flags;
  }

  Flags flags() {
    return flags;
  }

  void setFlags(Flags flags) {
    this.flags = flags;
  }

  /** Returns the index of the next code point that has a meaning. */
  int start() {
    skipMeaningless();
    return index;
  }

  /** Returns the next code point that has a meaning, or {@link #QUOTED} or {@link #END}. */
  int peek() {
    skipMeaningless();
    return quoting && index < source.length() ? QUOTED : peekRaw();
  }

  boolean accept(char syntax) {
    boolean found = peek() == syntax;
    index += found ? 1 : 0;
    return found;
  }

  /** Returns the very next code point, as within an escape. */
  int peekRaw() {
    return index < source.length() ? source.codePointAt(index) : END;
  }

  int takeRaw() {
    int codePoint = peekRaw();
    index += codePoint == END ? 0 : Character.charCount(codePoint);
    return codePoint;
  }

  boolean startsWith(String text) {
    return source.startsWith(text, index);
  }

  boolean acceptRaw(String text) {
    boolean found = startsWith(text);
    index += found ? text.length() : 0;
    return found;
  }

  String takeRawWhile(CodePointSet allowed) {
    int from = index;
    while (peekRaw() != END && allowed.contains(peekRaw())) {
      takeRaw();
    }
    return source.substring(from, index);
  }

  /** Returns whether the cursor is at a brace that opens a name rather than a count. */
  boolean atReference() {
    return peek() == '{' && index + 1 < source.length() && isNameStart(source.charAt(index + 1));
  }

  /** Goes back to an index that was outside {@code \Q...\E}. */
  void rewind(int to) {
    index = to;
    quoting = false;
  }

  /** Counts one more level of nesting, opened at {@code from}. */
  void descend(int from) {
    if (++depth > Regex.MAX_DEPTH) {
      throw error(
          from,
          "groups and classes nest deeper than the limit of " + Regex.MAX_DEPTH,
          "Remove the brackets that are not needed, or split the rule.");
    }
  }

  void ascend() {
    depth--;
  }

  Span span(int from) {
    return new Span(source, from, index);
  }

  RegexException error(int from, String problem, String remedy) {
    return new RegexException(span(from), problem, remedy);
  }

  RegexException unclosed(int opener, char closer) {
    char bracket = source.charAt(opener);
    return new RegexException(
        new Span(source, opener, opener + 1),
        "this " + bracket + " is never closed",
        "Add " + closer + ", or write \\" + bracket + " for the character itself.");
  }

  static boolean isNameStart(int c) {
    return c == '_' || isLetter(c);
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private void skipMeaningless() {
    while (true) {
      boolean comments = !quoting && flags.has(Pattern.COMMENTS);
      if (acceptRaw(quoting ? "\\E" : "\\Q")) {
        quoting = !quoting;
      } else if (comments && (peekRaw() == ' ' || (peekRaw() >= '\t' && peekRaw() <= '\r'))) {
        index++;
      } else if (comments && peekRaw() == '#') {
        takeRawWhile(flags.with(Pattern.DOTALL, false).dot());
      } else {
        return;
      }
    }
  }
}

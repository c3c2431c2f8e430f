package dev.munch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lets a parser read in and beyond the current token, and move its end. */
final class Steering {
  private Steering() {}

  /** Returns the char at an index from the token's start, or -1 beyond the end of input. */
  static int charAt(Cursor token, long index) {
    if (index < 0) {
      throw new IndexOutOfBoundsException("The index " + index + " is before the token's start.");
    }
    ScannerInput input = token.input;
    if (index < token.end - token.start) {
      return input.unitAt(token.start + index);
    }
    input.tokenStart = token.start;
    long offset = textStart(token) + index;
    if (input.text != null) {
      return input.knownUnitAt(offset);
    }
    // As far as the limit allows, to tell an input that ends first from one that is too long.
    int unit = input.unitAt(offset - Math.max(0, index - input.maxLength));
    requireRead(token, unit >= 0 && index > input.maxLength ? ScannerInput.BEYOND_LIMIT : unit);
    if (unit >= 0 && input.firstMalformed(offset, offset + 1) >= 0) {
      throw input.faults().malformed(token, offset);
    }
    return unit;
  }

  /** Returns whether so many chars after the token have arrived, or the input has ended. */
  static boolean hasArrived(Cursor token, long chars) {
    if (chars < 0) {
      throw new IllegalArgumentException("Cannot wait for " + chars + " chars.");
    }
    ScannerInput input = token.input;
    boolean beforeMark =
        token.end == 0 && input.isFed() && input.unitAt(0) >= 0 && input.startsWithMark();
    return !input.isFed()
        || input.ended
        || input.base + input.filled >= (beforeMark ? 1 : token.end) + chars;
  }

  /** Gives back the last chars of the token. */
  static void pushBack(Cursor token, int chars) {
    long length = token.end - token.start;
    if (chars < 0 || chars > length) {
      throw new IllegalArgumentException(
          "Cannot push back " + chars + " chars of a token that has " + length + ".");
    }
    if (chars > 0) {
      move(token, token.start, token.end - chars);
    }
  }

  /** Adds the chars after the token to it. */
  static void extend(Cursor token, int chars) {
    if (chars < 0) {
      throw new IllegalArgumentException("Cannot extend a token by " + chars + " chars.");
    }
    long length = token.end - token.start;
    long maxLength = token.input.maxLength;
    // Asked first, so that trying again and again until the text has come takes no time.
    if (!hasArrived(token, Math.max(0, Math.min(chars, maxLength + 1 - length)))) {
      throw Messages.notFed();
    }
    for (int added = 0; added < chars; added++) {
      if (charAt(token, length + added) == ScannerInput.END) {
        throw new IllegalArgumentException(
            "Cannot extend the token by " + chars + " chars: the input ends after " + added + ".");
      }
    }
    if (chars > 0) {
      requireRead(token, length + chars > maxLength ? ScannerInput.BEYOND_LIMIT : 0);
      long start = textStart(token);
      move(token, start, start + length + chars);
    }
  }

  /** Returns the text of a named group in the match of the token's rule, or null. */
  static @Nullable String group(Cursor token, String name) {
    ScannerInput input = token.input;
    Matcher matcher = input.tokenizer().matcher;
    if (!matcher.appendix.groupNames.contains(name)) {
      throw new IllegalArgumentException(
          "No rule of this lexer has a group named " + Messages.quote(name) + ".");
    }
    token.pinMatch();
    Appendix.Rule rule = matcher.appendix.rules[token.rule];
    int group = token.status == Cursor.MATCHED ? Arrays.asList(rule.groups).indexOf(name) : -1;
    if (group < 0) {
      return null;
    }
    Groups groups = matcher.groups();
    input.tokenStart = token.start;
    if (token.matchEnd > token.end) {
      input.unitAt(token.matchEnd - 1);
    }
    long maxLength = input.revisit(token);
    boolean found;
    try {
      found = groups.find(rule, group, token.matchStart, token.matchEnd);
    } finally {
      input.maxLength = maxLength;
    }
    requireRead(token, groups.doubtful ? matcher.refusal : 0);
    return found ? input.text(groups.start, groups.end) : null;
  }

  /** Returns the token's start. Before the first token, that is after the byte-order mark. */
  private static long textStart(Cursor token) {
    if (token.end == 0 && token.tables.skipsByteOrderMark) {
      requireRead(token, token.input.unitAt(0));
      return token.input.startsWithMark() ? 1 : 0;
    }
    return token.start;
  }

  private static void requireRead(Cursor token, int code) {
    if (code == ScannerInput.WAITING) {
      throw Messages.notFed();
    }
    if (code == ScannerInput.BEYOND_LIMIT) {
      throw token.input.faults().atCurrent(Messages.tooLong(token.input.maxLength));
    }
  }

  private static void move(Cursor token, long start, long end) {
    ScannerInput input = token.input;
    input.tokenStart = token.start;
    if (end > start && Character.isHighSurrogate((char) input.unitAt(end - 1))) {
      requireRead(token, input.unitAt(end));
      if (input.splitsPair(end)) {
        throw new IllegalArgumentException("The token would end inside a surrogate pair.");
      }
    }
    token.pinMatch();
    // A parser that moves the end of a token that was too long has dealt with the rest.
    token.status = token.status >= Cursor.TOO_LONG ? Cursor.NONE : token.status;
    token.start = start;
    token.end = end;
  }
}

package dev.munch.internal.scan;

import dev.munch.internal.input.Input;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.tables.Appendix;
import dev.munch.internal.tables.GroupProgram;
import org.jspecify.annotations.Nullable;

/** Lets a parser read in and beyond the current token, and move its end. */
public final class Reading {
  private Reading() {}

  /** Returns the char at an index from the token's start, or -1 beyond the end of input. */
  public static int charAt(Scan scan, int index) {
    if (index < 0) {
      throw new IndexOutOfBoundsException("The index " + index + " is before the token's start.");
    }
    Cursor token = scan.token;
    return index < token.end - token.start
        ? token.input.unitAt(token.start + index)
        : readAhead(scan, index);
  }

  /** Returns whether so many chars after the token have arrived, or the input has ended. */
  public static boolean hasArrived(Scan scan, int chars) {
    if (chars < 0) {
      throw new IllegalArgumentException("Cannot wait for " + chars + " chars.");
    }
    Cursor token = scan.token;
    boolean atStart = token.end == 0 && scan.source().canWait();
    long from = atStart ? Math.max(0, scan.input.contentStart()) : token.end;
    return scan.source().hasArrived(from + chars);
  }

  /** Gives back the last chars of the token. */
  public static void pushBack(Scan scan, int chars) {
    Cursor token = scan.token;
    long length = token.end - token.start;
    if (chars < 0 || chars > length) {
      throw new IllegalArgumentException(
          "Cannot push back " + chars + " chars of a token that has " + length + ".");
    }
    if (chars > 0) {
      move(scan, token.start, token.end - chars);
    }
  }

  /** Adds the chars after the token to it. */
  public static void extend(Scan scan, int chars) {
    Cursor token = scan.token;
    if (chars < 0) {
      throw new IllegalArgumentException("Cannot extend a token by " + chars + " chars.");
    }
    long length = token.end - token.start;
    // Asked first, so that trying again and again until the text has come takes no time.
    if (!hasArrived(
        scan, (int) Math.max(0, Math.min(chars, token.input.maxLength() + 1 - length)))) {
      throw Input.notFed();
    }
    for (long index = length; index < length + chars; index++) {
      if (readAhead(scan, index) == Input.END) {
        throw new IllegalArgumentException(
            "Cannot extend the token by "
                + chars
                + " chars: the input ends after "
                + (index - length)
                + ".");
      }
    }
    if (length + chars > token.input.maxLength() && chars > 0) {
      throw scan.fail(Messages.tooLong(token.input.maxLength()));
    }
    if (chars > 0) {
      long start = textStart(token);
      move(scan, start, start + length + chars);
    }
  }

  /** Returns the text of a named group in the match of the token's rule, or null. */
  public static @Nullable String group(Scan scan, String name) {
    Appendix appendix = scan.lexicon.automaton.appendix();
    if (!appendix.hasGroup(name)) {
      throw new IllegalArgumentException(
          "No rule of this lexer has a group named " + Messages.quote(name) + ".");
    }
    Cursor token = scan.token;
    if (token.status != Cursor.MATCHED) {
      return null;
    }
    GroupProgram program = appendix.program(token.rule);
    int group = program == null ? -1 : program.names.indexOf(name);
    if (group < 0) {
      return null;
    }
    LongestMatch matcher = scan.matcher(token);
    token.input.revisitToken(token.start);
    String text = matcher.group(token.rule, group, token.matchStart, token.matchEnd);
    requireRead(scan, matcher.groupRefusal());
    return text;
  }

  private static int readAhead(Scan scan, long index) {
    Cursor token = scan.token;
    Input input = token.input;
    input.beginToken(token.start);
    long start = textStart(token);
    // As far as the limit allows, to tell an input that ends first from one that is too long.
    int unit = input.unitAt(start + Math.min(index, input.maxLength()));
    requireRead(scan, unit >= 0 && index > input.maxLength() ? Input.BEYOND_LIMIT : unit);
    if (unit >= 0 && input.isMalformed(start + index)) {
      throw scan.fail(scan.faults().malformed(token, start + index));
    }
    return unit;
  }

  /** Returns the token's start. Before the first token, that is after the byte-order mark. */
  private static long textStart(Cursor token) {
    long start = token.end == 0 ? token.input.contentStart() : token.start;
    if (start == Input.WAITING) {
      throw Input.notFed();
    }
    return start;
  }

  private static void requireRead(Scan scan, int code) {
    if (code == Input.WAITING) {
      throw Input.notFed();
    }
    if (code == Input.BEYOND_LIMIT) {
      throw scan.fail(Messages.tooLong(scan.token.input.maxLength()));
    }
  }

  private static void move(Scan scan, long start, long end) {
    Input input = scan.token.input;
    input.beginToken(scan.token.start);
    if (end > start
        && Character.isHighSurrogate((char) input.unitAt(end - 1))
        && input.unitAt(end) == Input.WAITING) {
      throw Input.notFed();
    }
    if (input.splitsPair(end)) {
      throw new IllegalArgumentException("The token would end inside a surrogate pair.");
    }
    scan.steer();
    scan.token.start = start;
    scan.token.end = end;
  }
}

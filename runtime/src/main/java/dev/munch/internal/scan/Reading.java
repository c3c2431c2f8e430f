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

  /** Gives back the last chars of the token. */
  public static void pushBack(Scan scan, int chars) {
    Cursor token = scan.token;
    long length = token.end - token.start;
    if (chars < 0 || chars > length) {
      throw new IllegalArgumentException(
          "Cannot push back " + chars + " chars of a token that has " + length + ".");
    }
    if (chars > 0) {
      moveEnd(scan, token.end - chars);
    }
  }

  /** Adds the chars after the token to it. */
  public static void extend(Scan scan, int chars) {
    Cursor token = scan.token;
    if (chars < 0) {
      throw new IllegalArgumentException("Cannot extend a token by " + chars + " chars.");
    }
    long length = token.end - token.start;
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
    if (length + chars > token.input.maxLength && chars > 0) {
      throw scan.fail(Messages.tooLong(token.input.maxLength));
    }
    if (chars > 0) {
      moveEnd(scan, token.end + chars);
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
    token.settle();
    if (token.status > Cursor.SKIPPED) {
      return null;
    }
    GroupProgram program = appendix.program(token.rule);
    int group = program == null ? -1 : program.names.indexOf(name);
    if (group < 0) {
      return null;
    }
    LongestMatch matcher =
        token.input == scan.input
            ? scan.tokenizer.matcher
            : new LongestMatch(scan.lexicon.automaton, token.input);
    token.input.revisitToken(token.start);
    String text = matcher.group(token.rule, group, token.matchStart, token.matchEnd);
    return switch (matcher.groupRefusal()) {
      case Input.WAITING -> throw Input.notFed();
      case Input.BEYOND_LIMIT -> throw scan.fail(Messages.tooLong(token.input.maxLength));
      default -> text;
    };
  }

  private static int readAhead(Scan scan, long index) {
    Cursor token = scan.token;
    Input input = token.input;
    input.beginToken(token.start);
    if (token.end == 0 && !scan.tokenizer.passByteOrderMark(token)) {
      throw Input.notFed();
    }
    // As far as the limit allows, to tell an input that ends first from one that is too long.
    int unit = input.unitAt(token.start + Math.min(index, input.maxLength));
    long offset = token.start + index;
    unit = unit >= 0 && index > input.maxLength ? Input.BEYOND_LIMIT : unit;
    int code = unit == Input.SUSPECT ? input.codePointAt(offset) : unit;
    return switch (code) {
      case Input.WAITING -> throw Input.notFed();
      case Input.BEYOND_LIMIT -> throw scan.fail(Messages.tooLong(input.maxLength));
      case Input.MALFORMED ->
          throw scan.fail(
              scan.faults().at(token, offset, input.source().describeMalformed(offset)));
      default -> unit;
    };
  }

  private static void moveEnd(Scan scan, long end) {
    Input input = scan.token.input;
    input.beginToken(scan.token.start);
    if (end > scan.token.start
        && Character.isHighSurrogate((char) input.unitAt(end - 1))
        && input.unitAt(end) == Input.WAITING) {
      throw Input.notFed();
    }
    if (input.splitsPair(end)) {
      throw new IllegalArgumentException("The token would end inside a surrogate pair.");
    }
    scan.moveEnd(end);
  }
}

package dev.munch.sample.lua;

import dev.munch.LexException;
import dev.munch.Lexeme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The token that a parser looks at, the one before it, and the errors so far. */
final class Tokens {
  private final LuaScanner scanner;
  private final List<LexException> errors = new ArrayList<>();
  private Lexeme<LuaKind> current;
  private Lexeme<LuaKind> previous;

  /** After an error, another at the same token would only be its echo. */
  private long lastFaulty = -1;

  Tokens(LuaScanner scanner) {
    this.scanner = scanner;
    current = read();
    previous = current;
  }

  Lexeme<LuaKind> current() {
    return current;
  }

  Lexeme<LuaKind> previous() {
    return previous;
  }

  LuaKind kind() {
    return current.kind();
  }

  boolean isFollowedBy(LuaKind kind) {
    try {
      return scanner.peek() == kind;
    } catch (LexException malformed) {
      return false;
    }
  }

  void advance() {
    previous = current;
    current = read();
  }

  boolean take(LuaKind kind) {
    boolean found = kind() == kind;
    if (found) {
      advance();
    }
    return found;
  }

  void expect(LuaKind kind) {
    if (!take(kind)) {
      throw expected(scanner.describe(kind));
    }
  }

  /** As {@link #expect}, and names the opener if that is on another line. */
  void close(LuaKind kind, Lexeme<LuaKind> opener) {
    if (!take(kind)) {
      String what =
          " to close the " + scanner.describe(opener.kind()) + " of line " + opener.line();
      throw expected(scanner.describe(kind) + (opener.line() < current.line() ? what : ""));
    }
  }

  LexException expected(String what) {
    String found = scanner.describe(kind() == LuaKind.END_OF_FILE ? null : kind());
    return error(current, current, "expected " + what + ", but found " + found + ".");
  }

  LexException error(Lexeme<LuaKind> first, Lexeme<LuaKind> last, String problem) {
    return scanner.error(first, last, problem);
  }

  void report(LexException error) {
    if (error.offset() != lastFaulty) {
      errors.add(error);
    }
    lastFaulty = error.offset();
  }

  List<LexException> errors() {
    return errors.stream().sorted(Comparator.comparingLong(LexException::offset)).toList();
  }

  private Lexeme<LuaKind> read() {
    while (true) {
      try {
        scanner.next();
        LexException fault = scanner.fault();
        if (fault != null) {
          throw fault;
        }
        // Only a string's value tells whether its escapes are in range.
        scanner.value();
      } catch (LexException e) {
        errors.add(e);
        lastFaulty = scanner.start();
      }
      if (scanner.kind() != null) {
        return scanner.lexeme();
      }
    }
  }
}

package dev.munch.sample.hosts;

import dev.munch.LexException;
import dev.munch.sample.JsonTokenScanner;

/** A program that TeaVM turns into JavaScript, scanner and all. */
public final class ScriptMain {
  private ScriptMain() {}

  /** Prints each token and each fault of the JSON in the first argument. */
  public static void main(String[] args) {
    JsonTokenScanner scanner = JsonTokenScanner.of(args[0]);
    while (true) {
      try {
        if (scanner.next() == null) {
          return;
        }
        System.out.println(scanner.line() + ":" + scanner.column() + " " + scanner.kind());
      } catch (LexException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}

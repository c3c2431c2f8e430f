package dev.munch.internal.scan;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;

/** Finds places beyond the current token's start, and leaves that one where it is. */
public final class Places {
  private Places() {}

  /** Returns the place of an offset in or after a token, which is the current one or lies ahead. */
  public static Place of(Scan scan, Cursor token, long offset) {
    Input input = token.input;
    // The current token is in another input only if that one is frozen.
    long start = scan.token.input == input ? scan.token.start : 0;
    input.beginToken(start);
    return input.lines().ahead(start, offset);
  }
}

package dev.munch.internal.tables;

import java.util.ArrayList;
import java.util.List;

/** How the token of a rule that has won comes to end elsewhere than its match. */
public sealed interface Ending {
  /** Unpacks an ending of a type: 1, 2 or 3, in the order below. */
  static Ending read(int type, PackedText packed, int rowLength) {
    int first = packed.number() * rowLength;
    if (type == 2) {
      return new Until(first);
    }
    int second = packed.number() * rowLength;
    if (type == 1) {
      return new FollowedBy(first, second);
    }
    List<Part> parts = new ArrayList<>();
    for (int count = packed.number(); count > 0; count--) {
      int group = packed.number() - 1;
      parts.add(new Part(group < 0 ? packed.text() : "", group));
    }
    return new UntilEcho(first, parts, second);
  }

  /**
   * The match is a head and then a context, which is given back.
   *
   * @param head the start state of the head's automaton
   * @param context the start state of the context's
   */
  record FollowedBy(int head, int context) implements Ending {}

  /**
   * The token runs on through a closer.
   *
   * @param start the start state of the automaton that accepts any text and then the closer
   */
  record Until(int start) implements Ending {}

  /**
   * The token runs on through a closer that repeats parts of the opener.
   *
   * @param before the start state of the automaton for any text and then the closer's start
   * @param parts the middle of the closer
   * @param after the start state of the automaton for the rest of the closer
   */
  record UntilEcho(int before, List<Part> parts, int after) implements Ending {}

  /**
   * A piece of a closer.
   *
   * @param literal its text, if it has no group
   * @param group the index of the opener's group that it repeats, or -1
   */
  record Part(String literal, int group) {}
}

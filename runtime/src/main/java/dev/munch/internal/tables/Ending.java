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
    List<String> literals = new ArrayList<>();
    List<Integer> groups = new ArrayList<>();
    for (int count = packed.number(); count > 0; count--) {
      int group = packed.number() - 1;
      groups.add(group);
      literals.add(group < 0 ? packed.text() : "");
    }
    return new UntilEcho(first, literals, groups, second);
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
   * @param literals by piece of the closer's middle, its text if it repeats no group
   * @param groups by piece, the index of the opener's group that it repeats, or -1
   * @param after the start state of the automaton for the rest of the closer
   */
  record UntilEcho(int before, List<String> literals, List<Integer> groups, int after)
      implements Ending {}
}

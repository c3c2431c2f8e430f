package dev.munch.antlr;

import dev.munch.processor.dfa.Dfa;
import java.util.List;

/**
 * What the generated subclass matches from.
 *
 * @param dfa has a start state for each mode. A rule number is {@link #UNDECIDED}, or else holds a
 *     token type in its low {@link #TYPE_BITS} bits and an index into {@code actions} above them.
 * @param actions the lists of actions and commands that tokens run, as indexes into the ATN's
 *     {@code lexerActions}. The first list is empty.
 */
record Tables(Dfa dfa, int modes, List<List<Integer>> actions) {
  /** The rule of a state in which only ANTLR can tell what has matched. */
  static final int UNDECIDED = 0;

  static final int TYPE_BITS = 16;
}

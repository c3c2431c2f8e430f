package dev.munch.antlr;

import dev.munch.processor.dfa.Dfa;
import java.util.List;

/**
 * What the generated subclass matches from.
 *
 * @param dfa has a start state for each mode. A rule number is {@link #UNDECIDED}, or else holds a
 *     token type, above that the flag {@link #READS_EOF}, and then an index into {@code actions}.
 * @param actions the lists of actions and commands that tokens run, as indexes into the ATN's
 *     {@code lexerActions}. The first list is empty.
 */
record Tables(Dfa dfa, int modes, List<List<Integer>> actions) {
  /** The rule of a state in which only ANTLR can tell what has matched. */
  static final int UNDECIDED = 0;

  static final int TYPE = 0xFFFF;

  /** Some rule could go on with EOF, for which the DFA has no edges. */
  static final int READS_EOF = 1 << 16;

  static final int ACTIONS_SHIFT = 17;
}

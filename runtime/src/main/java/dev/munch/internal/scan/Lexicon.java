package dev.munch.internal.scan;

import dev.munch.internal.batch.Fusion;
import dev.munch.internal.tables.Automaton;

/** All that the scanners of one lexer share. */
public final class Lexicon {
  /** The tables. */
  public final Automaton automaton;

  /** The fast path's part. */
  public final Fusion fusion;

  /** The empty stack, from which all others of this lexer grow. */
  public final ModeStack noModes;

  /** The constants of the enum of kinds, for their names. */
  final Object[] kinds;

  /** By rule plus 1, for one that gives a token and changes the mode: 4 * kind + change. Else 0. */
  final int[] moves;

  /** How much more the mode stacks may keep. A lost update only lets them keep a little more. */
  int cellsToKeep = 1 << 15;

  /** Unpacks the tables of a lexer. */
  public Lexicon(int format, String packed, Object[] kinds) {
    this.automaton = new Automaton(format, packed, kinds.length);
    this.fusion = new Fusion(automaton);
    this.noModes = new ModeStack(automaton.modeNames.length);
    this.kinds = kinds;
    moves = new int[automaton.kinds.length + 1];
    for (int rule = 0; rule < automaton.kinds.length; rule++) {
      int change = automaton.modeChanges[rule];
      if (change != Automaton.STAY && automaton.outcomes[rule] == Automaton.TOKEN) {
        moves[rule + 1] = 4 * automaton.kinds[rule] + change;
      }
    }
  }
}

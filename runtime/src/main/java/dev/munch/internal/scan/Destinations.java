package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Questions;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Works out which kinds of token an attempt could still have become. */
final class Destinations {
  private final Automaton automaton;
  private final BitSet seen = new BitSet();
  private final Deque<Integer> pending = new ArrayDeque<>();

  private Destinations(Automaton automaton) {
    this.automaton = automaton;
  }

  /** Returns the kinds of the first matches that a state leads to. */
  static BitSet of(Automaton automaton, int state) {
    return new Destinations(automaton).search(state);
  }

  private BitSet search(int start) {
    BitSet kinds = new BitSet();
    visit(start);
    while (!pending.isEmpty()) {
      int state = pending.remove();
      int header = automaton.rows[state + Automaton.HEADER];
      if (automaton.accepts(state)) {
        kinds.set(automaton.kinds[Automaton.rule(header)]);
      } else if (automaton.asks(state)) {
        Questions questions = requireNonNull(automaton.questions);
        visit(questions.target(header, true));
        visit(questions.target(header, false));
      } else {
        for (int column = Automaton.HEADER + 1; column < automaton.rowLength; column++) {
          visit(automaton.rows[state + column]);
        }
      }
    }
    return kinds;
  }

  private void visit(int state) {
    if (!seen.get(state / automaton.rowLength)) {
      seen.set(state / automaton.rowLength);
      pending.add(state);
    }
  }
}

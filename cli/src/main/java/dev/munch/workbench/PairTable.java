package dev.munch.workbench;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.nfa.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Table filling. A pair of states is marked in round 0 if just one of them accepts, and in round n
 * + 1 if a symbol takes it to a pair of round n. So its round is the length of a shortest suffix
 * that tells the two apart. The dead end takes part as one more state.
 */
final class PairTable {
  static final int UNMARKED = -1;
  private static final int MAX_STATES = 2000;

  private final Dfa dfa;
  private final int size;
  private final int[] rounds;
  private final List<Samples.Letter> letters;

  PairTable(Dfa dfa) {
    Operand.requireAtMost(MAX_STATES, dfa.size(), "Table filling");
    this.dfa = dfa;
    size = dfa.size() + 1;
    rounds = new int[size * size];
    letters = Samples.letters(dfa.alphabet());
    Arrays.fill(rounds, UNMARKED);
    IntList marked = new IntList();
    for (int p = Dfa.DEAD; p < dfa.size(); p++) {
      for (int q = p + 1; q < dfa.size(); q++) {
        if (dfa.accepts(p) != dfa.accepts(q)) {
          mark(p, q, 0, marked);
        }
      }
    }
    List<List<IntList>> sources = sources();
    for (int i = 0; i < marked.size(); i++) {
      int cell = marked.get(i);
      for (List<IntList> byTarget : sources) {
        IntList ps = byTarget.get(cell / size);
        IntList qs = byTarget.get(cell % size);
        for (int pair = 0; pair < ps.size() * qs.size(); pair++) {
          mark(ps.get(pair / qs.size()), qs.get(pair % qs.size()), rounds[cell] + 1, marked);
        }
      }
    }
  }

  int round(int p, int q) {
    return rounds[cell(p, q)];
  }

  /** Returns a shortest suffix that is accepted from just one state of a marked pair. */
  String suffix(int first, int second) {
    StringBuilder suffix = new StringBuilder();
    int p = first;
    int q = second;
    for (int i = 0; round(p, q) > 0; i++) {
      int symbol = letters.get(i).symbol();
      if (round(dfa.next(p, symbol), dfa.next(q, symbol)) == round(p, q) - 1) {
        suffix.appendCodePoint(letters.get(i).codePoint());
        p = dfa.next(p, symbol);
        q = dfa.next(q, symbol);
        i = -1;
      }
    }
    return suffix.toString();
  }

  /** By symbol, and by target plus one, the states that lead there. */
  private List<List<IntList>> sources() {
    List<List<IntList>> sources = new ArrayList<>();
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      List<IntList> byTarget = Stream.generate(IntList::new).limit(size).toList();
      for (int state = Dfa.DEAD; state < dfa.size(); state++) {
        byTarget.get(dfa.next(state, symbol) + 1).add(state);
      }
      sources.add(byTarget);
    }
    return sources;
  }

  private void mark(int p, int q, int round, IntList marked) {
    if (round(p, q) == UNMARKED) {
      rounds[cell(p, q)] = round;
      marked.add(cell(p, q));
    }
  }

  private int cell(int p, int q) {
    return (Math.min(p, q) + 1) * size + Math.max(p, q) + 1;
  }
}

package dev.munch.workbench;

import dev.munch.io.BadInput;
import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * Two automata run side by side.
 *
 * @param dfa the pairs that are reachable
 * @param pairs for each state, its state in each of the two
 */
record Product(Dfa dfa, List<List<Integer>> pairs) {
  static Product intersection(Dfa a, Dfa b) {
    return of(a, b, true);
  }

  /** Returns the automaton of the strings that just one of the two accepts. */
  static Product difference(Dfa a, Dfa b) {
    return of(a, b, false);
  }

  private static Product of(Dfa a, Dfa b, boolean both) {
    List<CodePointSet> sets = new ArrayList<>(a.alphabet().classes());
    sets.addAll(b.alphabet().classes());
    Alphabet alphabet = new Alphabet(sets);
    List<List<Integer>> pairs = new ArrayList<>();
    Map<Long, Integer> numbers = new HashMap<>();
    IntBinaryOperator stateOf =
        (p, q) -> {
          if (both ? p == Dfa.DEAD || q == Dfa.DEAD : p == Dfa.DEAD && q == Dfa.DEAD) {
            return Dfa.DEAD;
          }
          int state =
              numbers.computeIfAbsent((p + 1L) * (b.size() + 1) + q + 1, unused -> pairs.size());
          if (state == pairs.size()) {
            pairs.add(List.of(p, q));
          }
          return state;
        };
    int start = stateOf.applyAsInt(a.start(0), b.start(0));
    Dfa.Builder product = new Dfa.Builder(alphabet);
    for (int state = 0; state < pairs.size(); state++) {
      if (state == 2 * Limits.DEFAULT.maxStates()) {
        throw new BadInput("The product has more than " + state + " states, which is the limit.");
      }
      int p = pairs.get(state).get(0);
      int q = pairs.get(state).get(1);
      boolean accepts = both ? a.accepts(p) && b.accepts(q) : a.accepts(p) != b.accepts(q);
      int[] row = product.addState(accepts ? 0 : Dfa.NONE, Dfa.NONE);
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        int codePoint = alphabet.classes().get(symbol).first(0);
        row[symbol] = stateOf.applyAsInt(a.read(p, codePoint), b.read(q, codePoint));
      }
    }
    return new Product(product.build(start), pairs);
  }
}

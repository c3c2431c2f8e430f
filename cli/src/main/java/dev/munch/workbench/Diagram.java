package dev.munch.workbench;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Any automaton, ready to be shown.
 *
 * @param title what it is, with its size
 * @param states its states; at least one
 * @param start the index of the start state
 * @param edges its edges, by the indexes of their states
 */
record Diagram(String title, List<State> states, int start, List<Edge> edges) {
  /** A state, with a note on what it stands for or "". */
  record State(String name, String note, boolean accepts) {}

  /** An edge. Without a set, it is an empty move. */
  record Edge(int from, @Nullable CodePointSet set, int to) {
    String label() {
      return set == null ? "ε" : AutomatonFile.printSymbol(set);
    }
  }

  static Diagram of(Operand operand) {
    Nfa nfa = operand.nfa();
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < nfa.size(); state++) {
      states.add(new State(operand.names().get(state), "", nfa.role(state) == Nfa.Role.ACCEPT));
      for (int edge = nfa.firstEdge(state); edge != Nfa.NO_EDGE; edge = nfa.nextEdge(edge)) {
        int label = nfa.label(edge);
        edges.add(
            new Edge(
                state, label == Nfa.EPSILON ? null : nfa.labels().get(label), nfa.target(edge)));
      }
    }
    return new Diagram(title("NFA", nfa.size()), states, nfa.starts()[0], edges);
  }

  static Diagram of(String what, Dfa dfa, IntFunction<String> notes) {
    if (dfa.start(0) == Dfa.DEAD) {
      return new Diagram(
          title(what, 0) + ": it accepts nothing",
          List.of(new State("0", "dead", false)),
          0,
          List.of());
    }
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      states.add(new State(String.valueOf(state), notes.apply(state), dfa.accepts(state)));
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        if (dfa.next(state, symbol) != Dfa.DEAD) {
          edges.add(new Edge(state, dfa.alphabet().classes().get(symbol), dfa.next(state, symbol)));
        }
      }
    }
    return new Diagram(title(what, dfa.size()), states, dfa.start(0), edges);
  }

  String name(int state) {
    return states.get(state).name();
  }

  /** Returns the edges, with those that read between the same two states made into one. */
  List<Edge> mergedEdges() {
    Map<List<Object>, Edge> merged = new LinkedHashMap<>();
    for (Edge edge : edges) {
      merged.merge(
          List.of(edge.from(), edge.to(), edge.set() == null),
          edge,
          (a, b) ->
              a.set() == null || b.set() == null
                  ? a
                  : new Edge(a.from(), a.set().union(b.set()), a.to()));
    }
    return List.copyOf(merged.values());
  }

  private static String title(String what, int size) {
    return what + " with " + size + (size == 1 ? " state" : " states");
  }
}

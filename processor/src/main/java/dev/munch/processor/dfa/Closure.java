package dev.munch.processor.dfa;

import dev.munch.processor.dfa.Answers.Answer;
import dev.munch.processor.nfa.IntList;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Nfa.Part;
import dev.munch.processor.nfa.Nfa.Purpose;
import dev.munch.processor.nfa.Nfa.Role;
import java.util.HashSet;
import java.util.Set;

/**
 * Computes epsilon closures in a canonical order, so that equal DFA states are equal arrays. The
 * states come part by part: those of a lazy part in order of preference, and any others sorted.
 */
final class Closure {
  private final Nfa nfa;
  private final boolean[] kept;
  private final int[] visitedIn;
  private final Set<Long> visitedInEmptyIteration = new HashSet<>();
  private final IntList stack = new IntList();
  private final IntList edges = new IntList();
  private final IntList reached = new IntList();
  private final IntList result = new IntList();
  private int generation;
  private long steps;

  /** Unless {@code keepAll}, a closure lists only the states that read, ask or accept. */
  Closure(Nfa nfa, boolean keepAll) {
    this.nfa = nfa;
    visitedIn = new int[nfa.size()];
    kept = new boolean[nfa.size()];
    for (int state = 0; state < nfa.size(); state++) {
      kept[state] = keepAll || nfa.role(state) == Role.ACCEPT;
      for (int edge = nfa.firstEdge(state); edge != Nfa.NO_EDGE; edge = nfa.nextEdge(edge)) {
        kept[state] |= nfa.label(edge) != Nfa.EPSILON;
      }
    }
  }

  /** Returns how many states all closures so far have visited. */
  long steps() {
    return steps;
  }

  /** Returns the target of a state that has just one epsilon edge, and any other state itself. */
  int shortcut(int state) {
    int edge = nfa.firstEdge(state);
    boolean onlyLeadsOn =
        !kept[state]
            && nfa.role(state) == Role.PLAIN
            && edge != Nfa.NO_EDGE
            && nfa.nextEdge(edge) == Nfa.NO_EDGE;
    return onlyLeadsOn ? nfa.target(edge) : state;
  }

  /**
   * Returns the closure of states that are listed part by part, in order of preference. It passes
   * or drops each guard that has an answer, and lists the others.
   */
  int[] of(int[] seeds, Answers answers) {
    generation++;
    if (!visitedInEmptyIteration.isEmpty()) {
      visitedInEmptyIteration.clear();
    }
    reached.truncate(0);
    for (int seed : seeds) {
      explore(seed, answers);
    }
    result.truncate(0);
    int previousPart = 0;
    for (int from = 0, to; from < reached.size(); from = to) {
      Part part = nfa.part(reached.get(from));
      to = from + 1;
      while (to < reached.size() && nfa.inOnePart(reached.get(from), reached.get(to))) {
        to++;
      }
      int start = result.size();
      if (part.purpose() == Purpose.EXCEPT) {
        addExcept(part, from, to, previousPart);
      } else {
        add(part, from, to);
      }
      previousPart = start;
    }
    return result.toArray();
  }

  /**
   * A depth-first search, which also counts the enclosing iterations that have consumed nothing.
   */
  private void explore(int seed, Answers answers) {
    push(seed, 0);
    while (!stack.isEmpty()) {
      int emptyIterations = stack.removeLast();
      int state = stack.removeLast();
      steps++;
      Role role = nfa.role(state);
      Answer answer = nfa.isGuard(state) ? answers.to(nfa.operand(state)) : null;
      if (!visit(state, emptyIterations, kept[state] || answer == Answer.OPEN)) {
        continue;
      }
      int first = nfa.firstEdge(state);
      if (role == Role.ROUND_END) {
        int edge = emptyIterations == 0 ? first : nfa.nextEdge(first);
        push(nfa.target(edge), Math.max(0, emptyIterations - 1));
      } else if (answer == null || answer == (role == Role.IF ? Answer.YES : Answer.NO)) {
        for (int edge = first; edge != Nfa.NO_EDGE; edge = nfa.nextEdge(edge)) {
          if (nfa.label(edge) == Nfa.EPSILON) {
            edges.add(edge);
          }
        }
        while (!edges.isEmpty()) {
          push(
              nfa.target(edges.removeLast()), emptyIterations + (role == Role.ROUND_START ? 1 : 0));
        }
      }
    }
  }

  private void push(int state, int emptyIterations) {
    stack.add(state);
    stack.add(emptyIterations);
  }

  private boolean visit(int state, int emptyIterations, boolean listed) {
    if (emptyIterations > 0 && !listed) {
      // A hashed visit costs about as much as this many plain ones.
      steps += 16;
      return visitedInEmptyIteration.add((long) emptyIterations * nfa.size() + state);
    }
    if (visitedIn[state] == generation) {
      return false;
    }
    visitedIn[state] = generation;
    if (listed) {
      reached.add(state);
    }
    return true;
  }

  private void add(Part part, int from, int to) {
    int start = result.size();
    for (int i = from; i < to; i++) {
      int state = reached.get(i);
      boolean accepts = nfa.role(state) == Role.ACCEPT;
      if (accepts && part.purpose() == Purpose.FIRST_MATCH) {
        // The first match answers the question, so nothing needs to be read after it.
        result.truncate(start);
        result.add(state);
        return;
      }
      result.add(state);
      if (accepts && part.purpose() == Purpose.LAZY) {
        return;
      }
    }
    if (part.purpose() != Purpose.LAZY) {
      result.sortFrom(start);
    }
  }

  /** Where an except matches, it removes the states in which its rule would accept here. */
  private void addExcept(Part part, int from, int to, int bodyStart) {
    if (bodyStart >= result.size() || nfa.part(result.get(bodyStart)).rule() != part.rule()) {
      return;
    }
    boolean matches = false;
    for (int i = from; i < to; i++) {
      matches |= nfa.role(reached.get(i)) == Role.ACCEPT;
    }
    int size = bodyStart;
    for (int i = bodyStart; i < result.size(); i++) {
      int state = result.get(i);
      // A lazy rule's guard stays: if it holds, the rule's less preferred paths must be dropped.
      boolean asks = nfa.isGuard(state) && nfa.part(state).purpose() == Purpose.LAZY;
      if (!matches || asks || !nfa.endsMatch(state)) {
        result.set(size++, state);
      }
    }
    result.truncate(size);
    if (size > bodyStart) {
      add(part, from, to);
    }
  }
}

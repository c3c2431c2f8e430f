package dev.munch.processor.nfa;

import dev.munch.processor.nfa.Nfa.Role;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Builds a difference as a product: each state pairs a state of the body with the set of states
 * that the exception can be in after the same text. Only the exception is made deterministic, so
 * the body keeps its order of preference and its groups.
 */
final class Subtraction {
  /** Following this many states of the exception costs about as much as adding one. */
  private static final int MEMBERS_PER_UNIT = 8;

  private record Pair(int state, List<Integer> excepted) {}

  /** A state of the exception, and how many enclosing loop iterations have read nothing yet. */
  private record Visit(int state, int emptyIterations) {}

  /** Code points that all lead the exception into the same states. */
  private record Move(CodePointSet set, List<Integer> targets) {}

  private final Nfa body;
  private final Nfa except;
  private final Nfa.Builder nfa;
  private final Budget budget;
  private final Map<Pair, Integer> states = new HashMap<>();
  private final Deque<Pair> pending = new ArrayDeque<>();

  private Subtraction(Nfa body, Nfa except, Nfa.Builder nfa, Budget budget) {
    this.body = body;
    this.except = except;
    this.nfa = nfa;
    this.budget = budget;
  }

  /** Builds onto {@code from}, and returns the states, without edges, in which a match ends. */
  static IntList add(Nfa body, Nfa except, int from, Nfa.Builder nfa, Budget budget) {
    return new Subtraction(body, except, nfa, budget).addOnto(from);
  }

  private IntList addOnto(int from) {
    IntList ends = new IntList();
    nfa.addEpsilon(from, enter(body.starts()[0], List.of(except.starts()[0]), Map.of()));
    while (!pending.isEmpty()) {
      Pair pair = pending.remove();
      int state = stateOf(pair);
      if (body.role(pair.state()) != Role.ACCEPT) {
        nfa.setRole(state, body.role(pair.state()), body.operand(pair.state()));
        addEdges(pair, state);
      } else if (pair.excepted().stream().noneMatch(s -> except.role(s) == Role.ACCEPT)) {
        ends.add(state);
      }
    }
    return ends;
  }

  private void addEdges(Pair pair, int state) {
    for (int edge = body.firstEdge(pair.state()); edge != Nfa.NO_EDGE; edge = body.nextEdge(edge)) {
      if (body.label(edge) == Nfa.EPSILON) {
        nfa.addEpsilon(state, stateOf(new Pair(body.target(edge), pair.excepted())));
      } else {
        for (Move move : divide(body.labels().get(body.label(edge)), pair.excepted())) {
          nfa.addEdge(state, move.set(), enter(body.target(edge), move.targets(), Map.of()));
        }
      }
    }
  }

  private List<Move> divide(CodePointSet set, List<Integer> excepted) {
    List<Move> moves = new ArrayList<>(List.of(new Move(set, new ArrayList<>())));
    for (int state : excepted) {
      for (int edge = except.firstEdge(state); edge != Nfa.NO_EDGE; edge = except.nextEdge(edge)) {
        CodePointSet label = except.labels().get(except.label(edge));
        spend(moves.size() / MEMBERS_PER_UNIT);
        for (int i = moves.size() - 1; i >= 0; i--) {
          Move move = moves.get(i);
          CodePointSet outside = move.set().minus(label);
          if (!outside.equals(move.set())) {
            if (!outside.isEmpty()) {
              moves.add(new Move(outside, new ArrayList<>(move.targets())));
              moves.set(i, new Move(move.set().minus(outside), move.targets()));
            }
            move.targets().add(except.target(edge));
          }
        }
      }
    }
    return moves;
  }

  /** Takes the epsilon closure of the exception's states, with a fork for each guard in it. */
  private int enter(int state, List<Integer> seeds, Map<Integer, Boolean> answers) {
    Set<Visit> seen = new HashSet<>();
    Set<Integer> excepted = new TreeSet<>();
    Deque<Visit> open = new ArrayDeque<>();
    seeds.forEach(seed -> open.push(new Visit(seed, 0)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      int member = visit.state();
      int edge = except.firstEdge(member);
      if (edge == Nfa.NO_EDGE || except.label(edge) != Nfa.EPSILON) {
        excepted.add(member);
      } else if (except.isGuard(member) && !answers.containsKey(except.operand(member))) {
        return ask(except.operand(member), state, seeds, answers);
      } else if (seen.add(visit)) {
        follow(visit, answers, open);
      }
    }
    spend((seen.size() + excepted.size()) / MEMBERS_PER_UNIT);
    return stateOf(new Pair(state, List.copyOf(excepted)));
  }

  private void follow(Visit visit, Map<Integer, Boolean> answers, Deque<Visit> open) {
    Role role = except.role(visit.state());
    int first = except.firstEdge(visit.state());
    int iterations = visit.emptyIterations();
    if (role == Role.ROUND_END) {
      int edge = iterations == 0 ? first : except.nextEdge(first);
      open.push(new Visit(except.target(edge), Math.max(0, iterations - 1)));
    } else if (!except.isGuard(visit.state())
        || Boolean.valueOf(role == Role.IF).equals(answers.get(except.operand(visit.state())))) {
      for (int edge = first; edge != Nfa.NO_EDGE; edge = except.nextEdge(edge)) {
        open.push(new Visit(except.target(edge), iterations + (role == Role.ROUND_START ? 1 : 0)));
      }
    }
  }

  private int ask(int condition, int state, List<Integer> seeds, Map<Integer, Boolean> answers) {
    int fork = newState();
    for (Role role : List.of(Role.IF, Role.UNLESS)) {
      Map<Integer, Boolean> more = new HashMap<>(answers);
      more.put(condition, role == Role.IF);
      int guard = newState();
      nfa.setRole(guard, role, condition);
      nfa.addEpsilon(fork, guard);
      nfa.addEpsilon(guard, enter(state, seeds, more));
    }
    return fork;
  }

  private int stateOf(Pair pair) {
    return states.computeIfAbsent(
        pair,
        unused -> {
          pending.add(pair);
          return newState();
        });
  }

  private int newState() {
    spend(1);
    return nfa.addState();
  }

  private void spend(int units) {
    budget.spend(nfa.part().rule(), units);
  }
}

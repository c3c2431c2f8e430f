package dev.munch.processor.nfa;

import dev.munch.processor.nfa.Nfa.Part;
import dev.munch.processor.nfa.Nfa.Purpose;
import dev.munch.processor.nfa.Nfa.Role;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Conditions;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the nodes of a tree into NFA fragments. A fragment starts from a state with no outgoing
 * edge, adds no edge into that state, and ends in a state with no outgoing edge. So one fragment's
 * end can be the next one's start, with no epsilon edge between them.
 */
final class Fragments {
  private final Nfa.Builder nfa;
  private final Conditions conditions;
  private final List<String> groups;
  private final Budget budget;
  private final List<Guard> lineBreakGuards = new ArrayList<>();

  /** The states on either side of a guard. */
  private record Guard(int before, int after) {}

  Fragments(Nfa.Builder nfa, Conditions conditions, List<String> groups, Budget budget) {
    this.nfa = nfa;
    this.conditions = conditions;
    this.groups = groups;
    this.budget = budget;
  }

  /** Returns an automaton of one part. */
  static Nfa alone(
      Regex regex, Part part, Conditions conditions, List<String> groups, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(conditions);
    return nfa.build(new Fragments(nfa, conditions, groups, budget).addPart(part, regex));
  }

  /** Returns the start of the new part. */
  int addPart(Part part, Regex regex) {
    nfa.beginPart(part);
    int start = newState();
    int end = add(regex, start);
    nfa.setRole(end, Role.ACCEPT);
    // An except tests only the matched text, so there \R takes a final CR even before an LF.
    for (Guard guard : lineBreakGuards) {
      if (nfa.leadsFreely(guard.after(), end)) {
        nfa.addEpsilon(guard.before(), end);
      }
    }
    lineBreakGuards.clear();
    return start;
  }

  private int add(Regex regex, int from) {
    if (regex instanceof Regex.Chars chars) {
      int end = newState();
      nfa.addEdge(from, chars.set(), end);
      return end;
    }
    if (regex instanceof Regex.Repeat repeat) {
      return addRepeat(repeat, from);
    }
    if (regex instanceof Regex.Choice) {
      IntList ends = new IntList();
      for (Regex option : regex.children()) {
        ends.add(add(option, branch(from)));
      }
      return join(ends);
    }
    if (regex instanceof Regex.Assertion assertion) {
      return addGuard(assertion, from);
    }
    if (regex instanceof Regex.Group group) {
      int index = groups.indexOf(group.name());
      return mark(add(group.body(), mark(from, Role.OPEN, index)), Role.CLOSE, index);
    }
    if (regex instanceof Regex.Difference difference) {
      Nfa body = alone(difference.body(), nfa.part(), conditions, groups, budget);
      Part excepting = new Part(nfa.part().rule(), Purpose.EXCEPT, nfa.part().auxiliary());
      Nfa except = alone(difference.except(), excepting, conditions, groups, budget);
      return join(Subtraction.add(body, except, from, nfa, budget));
    }
    if (!(regex instanceof Regex.Sequence)) {
      throw new IllegalArgumentException("not an expanded regex: " + regex.span().text());
    }
    int end = regex.children().isEmpty() ? branch(from) : from;
    for (Regex item : regex.children()) {
      end = add(item, end);
    }
    return end;
  }

  private int addGuard(Regex.Assertion assertion, int from) {
    Role role = assertion.negated() ? Role.UNLESS : Role.IF;
    if (nfa.part().purpose() == Purpose.EXCEPT
        && assertion instanceof Regex.LookAhead ahead
        && ahead.guardsLineBreak()) {
      int end = mark(branch(from), role, conditions.askedBy(assertion));
      lineBreakGuards.add(new Guard(from, end));
      return end;
    }
    return mark(from, role, conditions.askedBy(assertion));
  }

  /** Unrolls a counted repeat. If it has no maximum, the last iteration loops. */
  private int addRepeat(Regex.Repeat repeat, int from) {
    boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
    int iterations = loops ? Math.max(repeat.min(), 1) : repeat.max();
    // java.util.regex leaves a loop after an iteration that matched nothing. That changes which
    // match is preferred. It also changes the language if the minimum is not yet reached, and the
    // body can be empty only where an assertion holds.
    boolean leavesWhenEmpty =
        repeat.body().matchesEmpty()
            && (nfa.part().purpose() == Purpose.LAZY
                || (repeat.min() > 1 && !repeat.body().matchesEmpty(false)));
    IntList exits = new IntList();
    int end = from;
    for (int iteration = 0; iteration < iterations; iteration++) {
      if (iteration >= repeat.min() && !loops) {
        end = fork(end, newState(), repeat.lazy(), exits);
      }
      if (loops && iteration == iterations - 1) {
        return addLoop(repeat, end, leavesWhenEmpty, exits);
      }
      end = addIteration(repeat.body(), end, leavesWhenEmpty, exits);
    }
    exits.add(end);
    return join(exits);
  }

  private int addLoop(Regex.Repeat repeat, int from, boolean leavesWhenEmpty, IntList exits) {
    int again = newState();
    int end = addIteration(repeat.body(), again, leavesWhenEmpty, exits);
    int exit = join(exits);
    addChoice(end, again, exit, repeat.lazy());
    if (repeat.min() == 0) {
      addChoice(from, again, exit, repeat.lazy());
    } else {
      nfa.addEpsilon(from, again);
    }
    return exit;
  }

  private int addIteration(Regex body, int from, boolean leavesWhenEmpty, IntList exits) {
    if (!leavesWhenEmpty) {
      return add(body, from);
    }
    int end = add(body, mark(from, Role.ROUND_START, 0));
    nfa.setRole(end, Role.ROUND_END);
    int consumed = branch(end);
    exits.add(branch(end));
    return consumed;
  }

  /** Lets {@code from} go on to {@code iteration} or leave, and returns {@code iteration}. */
  private int fork(int from, int iteration, boolean lazy, IntList exits) {
    if (lazy) {
      exits.add(branch(from));
      nfa.addEpsilon(from, iteration);
    } else {
      nfa.addEpsilon(from, iteration);
      // The edge that join adds comes second, as a greedy quantifier wants.
      exits.add(from);
    }
    return iteration;
  }

  private void addChoice(int from, int again, int exit, boolean lazy) {
    nfa.addEpsilon(from, lazy ? exit : again);
    nfa.addEpsilon(from, lazy ? again : exit);
  }

  private int mark(int state, Role role, int operand) {
    nfa.setRole(state, role, operand);
    return branch(state);
  }

  private int branch(int from) {
    int state = newState();
    nfa.addEpsilon(from, state);
    return state;
  }

  private int join(IntList ends) {
    int state = newState();
    for (int i = 0; i < ends.size(); i++) {
      nfa.addEpsilon(ends.get(i), state);
    }
    return state;
  }

  private int newState() {
    budget.spend(nfa.part().rule(), 1);
    return nfa.addState();
  }
}

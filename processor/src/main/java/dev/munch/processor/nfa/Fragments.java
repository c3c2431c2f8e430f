package dev.munch.processor.nfa;

import dev.munch.processor.nfa.Nfa.Part;
import dev.munch.processor.nfa.Nfa.Purpose;
import dev.munch.processor.nfa.Nfa.Role;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Conditions;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the nodes of a tree into states. Each piece is built onto a state that has no edge out yet,
 * never adds an edge into that state, and ends in a state with no edge out. So pieces join without
 * glue.
 */
final class Fragments {
  private final Nfa.Builder nfa;
  private final Conditions conditions;
  private final List<String> groups;
  private final Budget budget;
  private final List<Detour> lineBreakGuards = new ArrayList<>();

  /** The states on either side of a guard. */
  private record Detour(int before, int after) {}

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
    // An exception is about the matched text: a CR that ends it is a line break, whatever follows.
    for (Detour guard : lineBreakGuards) {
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
      lineBreakGuards.add(new Detour(from, end));
      return end;
    }
    return mark(from, role, conditions.askedBy(assertion));
  }

  /** Unrolls the counted rounds. If there is no upper count, the last round loops. */
  private int addRepeat(Regex.Repeat repeat, int from) {
    boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
    int rounds = loops ? Math.max(repeat.min(), 1) : repeat.max();
    // java.util.regex leaves a loop after a round that matched nothing. That changes which match
    // is preferred. It changes the language only if a round is owed that cannot be empty anywhere.
    boolean leavesWhenEmpty =
        repeat.body().matchesEmpty()
            && (nfa.part().purpose() == Purpose.LAZY
                || (repeat.min() > 1 && !repeat.body().matchesEmpty(false)));
    IntList exits = new IntList();
    int end = from;
    for (int round = 0; round < rounds; round++) {
      if (round >= repeat.min() && !loops) {
        end = fork(end, newState(), repeat.lazy(), exits);
      }
      if (loops && round == rounds - 1) {
        return addLoop(repeat, end, leavesWhenEmpty, exits);
      }
      end = addRound(repeat.body(), end, leavesWhenEmpty, exits);
    }
    exits.add(end);
    return join(exits);
  }

  private int addLoop(Regex.Repeat repeat, int from, boolean leavesWhenEmpty, IntList exits) {
    int again = newState();
    int end = addRound(repeat.body(), again, leavesWhenEmpty, exits);
    int exit = join(exits);
    addChoice(end, again, exit, repeat.lazy());
    if (repeat.min() == 0) {
      addChoice(from, again, exit, repeat.lazy());
    } else {
      nfa.addEpsilon(from, again);
    }
    return exit;
  }

  private int addRound(Regex body, int from, boolean leavesWhenEmpty, IntList exits) {
    if (!leavesWhenEmpty) {
      return add(body, from);
    }
    int end = add(body, mark(from, Role.ROUND_START, 0));
    nfa.setRole(end, Role.ROUND_END);
    int consumed = branch(end);
    exits.add(branch(end));
    return consumed;
  }

  /** Lets {@code from} go on to {@code round} or leave, and returns {@code round}. */
  private int fork(int from, int round, boolean lazy, IntList exits) {
    if (lazy) {
      exits.add(branch(from));
      nfa.addEpsilon(from, round);
    } else {
      nfa.addEpsilon(from, round);
      // The edge that join adds comes second, as a greedy quantifier wants.
      exits.add(from);
    }
    return round;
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

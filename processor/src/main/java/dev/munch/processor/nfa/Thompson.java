package dev.munch.processor.nfa;

import dev.munch.processor.nfa.Nfa.Part;
import dev.munch.processor.nfa.Nfa.Purpose;
import dev.munch.processor.nfa.Nfa.Role;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import java.util.BitSet;
import java.util.List;

/**
 * Thompson's construction. Each piece is built onto a state that has no edge out yet, never adds an
 * edge into that state, and ends in a state with no edge out. So pieces join without glue.
 */
public final class Thompson {
  private final Nfa.Builder nfa = new Nfa.Builder();
  private final Limits limits;
  private final long[] workByRule;
  private long work;

  private Thompson(int rules, Limits limits) {
    this.limits = limits;
    this.workByRule = new long[rules];
  }

  /**
   * Builds the automaton of one plain regex.
   *
   * @throws LimitException if it is too large
   */
  public static Nfa build(Regex regex, Limits limits) {
    Thompson thompson = new Thompson(1, limits);
    return thompson.nfa.build(thompson.addPart(0, purposeOf(regex), List.of(), regex, List.of()));
  }

  /**
   * Builds the automaton of a lexer, with a start state for each mode and each condition.
   *
   * @throws LimitException if it is too large
   */
  public static Nfa build(RuleSet lexer, Limits limits) {
    return new Thompson(lexer.rules().size(), limits).addLexer(lexer);
  }

  private Nfa addLexer(RuleSet lexer) {
    int modes = lexer.modes().size();
    int[] starts = new int[modes + lexer.conditions().size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = nfa.addState();
    }
    BitSet builtConditions = new BitSet();
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      int body = addPart(index, purposeOf(rule.body()), rule.before(), rule.body(), rule.after());
      enterFromModes(rule, starts, body);
      if (rule.except() != null) {
        int except = addPart(index, Purpose.EXCEPT, List.of(), rule.except(), List.of());
        enterFromModes(rule, starts, except);
      }
      for (Rule.Guard guard : rule.after()) {
        if (lexer.conditions().get(guard.condition()) instanceof Condition.FollowedBy ahead
            && !builtConditions.get(guard.condition())) {
          builtConditions.set(guard.condition());
          int start = addPart(index, Purpose.LOOK_AHEAD, List.of(), ahead.regex(), List.of());
          nfa.addEpsilon(starts[modes + guard.condition()], start);
        }
      }
    }
    return nfa.build(starts);
  }

  private void enterFromModes(Rule rule, int[] starts, int part) {
    for (int mode : rule.modes()) {
      nfa.addEpsilon(starts[mode], part);
    }
  }

  private static Purpose purposeOf(Regex body) {
    return body.hasLazyQuantifier() ? Purpose.LAZY : Purpose.GREEDY;
  }

  /** Returns the start of the new part. */
  private int addPart(
      int rule, Purpose purpose, List<Rule.Guard> before, Regex regex, List<Rule.Guard> after) {
    nfa.beginPart(new Part(rule, purpose));
    int start = newState();
    int end = addGuards(after, add(regex, addGuards(before, start)));
    nfa.setRole(end, Role.ACCEPT);
    return start;
  }

  private int addGuards(List<Rule.Guard> guards, int from) {
    int end = from;
    for (Rule.Guard guard : guards) {
      nfa.setGuard(end, guard);
      end = branch(end);
    }
    return end;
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
    if (!(regex instanceof Regex.Sequence)) {
      throw new IllegalArgumentException("not a plain regex: " + regex.span().text());
    }
    int end = regex.children().isEmpty() ? branch(from) : from;
    for (Regex item : regex.children()) {
      end = add(item, end);
    }
    return end;
  }

  /** Unrolls the counted rounds. If there is no upper count, the last round loops. */
  private int addRepeat(Regex.Repeat repeat, int from) {
    boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
    int rounds = loops ? Math.max(repeat.min(), 1) : repeat.max();
    // java.util.regex leaves a loop after a round that matched nothing. That changes which match
    // is preferred, though never the language.
    boolean leavesWhenEmpty = nfa.part().purpose() == Purpose.LAZY && repeat.body().matchesEmpty();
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
    nfa.setRole(from, Role.ROUND_START);
    int end = add(body, branch(from));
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
    workByRule[nfa.part().rule()]++;
    if (++work > limits.maxNodes()) {
      int largest = 0;
      for (int rule = 0; rule < workByRule.length; rule++) {
        largest = workByRule[rule] > workByRule[largest] ? rule : largest;
      }
      throw new LimitException(
          largest,
          "with its repeats written out, it is too large for maxStates = " + limits.maxStates());
    }
    return nfa.addState();
  }
}

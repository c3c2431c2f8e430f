package dev.munch.processor.analysis;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.munch.processor.dfa.Answers;
import dev.munch.processor.dfa.Answers.Answer;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds rules that could change the mode for ever without consuming anything. It simulates the
 * scanner at one position, for each next code point and each outcome of the assertions. At one
 * position a mode always picks the same rule, so a return to a mode is an endless loop.
 */
public final class EmptyLoops {
  /** A rule, by index, that wins in a mode and consumes nothing. */
  private record EmptyMatch(int mode, int rule) {}

  private final RuleSet lexer;
  private final Dfa dfa;
  private final Limits limits;
  private final List<Finding> findings = new ArrayList<>();
  private final BitSet reported = new BitSet();

  /** The rules whose whole match can be trailing context, which leaves an empty token. */
  private final BitSet contextOnly = new BitSet();

  private final Map<Integer, Set<Integer>> contextOnlyFrom = new HashMap<>();
  private final List<EmptyMatch> path = new ArrayList<>();
  private long steps;

  /** The class of the next code point, or {@link Dfa#NONE} at the end of the input. */
  private int symbol = Dfa.NONE;

  private String position = "at the end of the input";

  private EmptyLoops(RuleSet lexer, Dfa dfa, Limits limits) {
    this.lexer = lexer;
    this.dfa = dfa;
    this.limits = limits;
  }

  /**
   * Returns an error for each such cycle of rules.
   *
   * @throws LimitException if there are too many ways to try
   */
  public static List<Finding> find(RuleSet lexer, Dfa minimal, Limits limits) {
    for (Rule rule : lexer.rules()) {
      if (rule.mayBeEmpty()) {
        return new EmptyLoops(lexer, minimal, limits).search();
      }
    }
    return List.of();
  }

  private List<Finding> search() {
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      contextOnly.set(index, rule.ending() instanceof Ending.TrailingContext && rule.mayBeEmpty());
    }
    Answers none = Answers.none(lexer.conditions());
    simulateEachMode(none.atEnd());
    for (Samples.Letter letter : Samples.letters(dfa.alphabet())) {
      symbol = letter.symbol();
      position = "before " + Notation.quote(Character.toString(letter.codePoint()));
      simulateEachMode(none.withNext(dfa.alphabet().classes().get(symbol)));
    }
    return findings;
  }

  private void simulateEachMode(Answers answers) {
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      simulate(mode, dfa.start(mode), answers);
    }
  }

  private void simulate(int mode, int state, Answers answers) {
    if (state == Dfa.DEAD) {
      return;
    }
    int condition = dfa.condition(state);
    if (condition == Dfa.NONE) {
      for (int rule : emptyWinners(state)) {
        path.add(new EmptyMatch(mode, rule));
        follow(answers);
        path.remove(path.size() - 1);
      }
      return;
    }
    Answer known = answers.to(condition);
    for (boolean holds : new boolean[] {true, false}) {
      if (known != (holds ? Answer.NO : Answer.YES)) {
        Answers more = known == Answer.OPEN ? answers.with(condition, holds) : answers;
        simulate(mode, dfa.next(state, dfa.answer(holds)), more);
      }
    }
  }

  /** Goes on from the last move. A pop of a mode that was saved earlier cannot repeat for ever. */
  private void follow(Answers answers) {
    EmptyMatch last = path.get(path.size() - 1);
    if (++steps > limits.maxNodes()) {
      throw new LimitException(
          last.rule(), "its empty matches lead through too many modes and conditions to check");
    }
    boolean pops = action(last).modeChange() == ModeChange.POP;
    int target = lexer.modes().indexOf(action(last).mode());
    for (int i = path.size() - 1; i >= 0; i--) {
      EmptyMatch match = path.get(i);
      if (pops ? action(match).modeChange() == ModeChange.PUSH : match.mode() == target) {
        report(path.subList(i, path.size()));
        return;
      }
    }
    if (!pops && target >= 0) {
      simulate(target, dfa.start(target), answers);
    }
  }

  private Set<Integer> emptyWinners(int start) {
    Set<Integer> winners = new TreeSet<>();
    int next = symbol == Dfa.NONE ? Dfa.DEAD : dfa.next(start, symbol);
    if (dfa.accepts(start) && !dfa.answered(next).stream().allMatch(dfa::accepts)) {
      winners.add(dfa.rule(start));
    }
    if (!contextOnly.isEmpty()) {
      winners.addAll(contextOnlyFrom.computeIfAbsent(next, this::findContextOnly));
    }
    return winners;
  }

  private Set<Integer> findContextOnly(int from) {
    return IntStream.concat(IntStream.of(from), dfa.reachableFrom(from).stream())
        .filter(dfa::accepts)
        .map(dfa::rule)
        .filter(contextOnly::get)
        .boxed()
        .collect(toSet());
  }

  private void report(List<EmptyMatch> cycle) {
    if (cycle.stream().anyMatch(match -> reported.get(match.rule()))) {
      return;
    }
    cycle.forEach(match -> reported.set(match.rule()));
    String names = cycle.stream().map(m -> rule(m).name()).distinct().collect(joining(" and "));
    String modes = cycle.stream().map(this::modeName).collect(joining(" -> "));
    findings.add(
        Finding.error(
            rule(cycle.get(0)).spec().textSite(),
            "%s could go round for ever: %s, empty matches lead %s -> %s."
                .formatted(names, position, modes, modeName(cycle.get(0))),
            "Let one of these rules consume a character, or give it a look-ahead that fails there."));
  }

  private Rule rule(EmptyMatch match) {
    return lexer.rules().get(match.rule());
  }

  private Action action(EmptyMatch match) {
    return rule(match).spec().action();
  }

  private String modeName(EmptyMatch match) {
    return lexer.modes().get(match.mode());
  }
}

package dev.munch.processor.tables;

import dev.munch.processor.dfa.Answers.Answer;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.RuleSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Answers the questions of a DFA as far as the code points on either side of a position can. Each
 * of those may also be {@link Condition#EDGE} or {@link #UNKNOWN}.
 */
final class Neighbours {
  static final int UNKNOWN = Condition.EDGE - 1;

  /** One of each sort of neighbour that an anchor tells apart. */
  private static final int[] SORTS = {Condition.EDGE, '\n', '\r', ' '};

  private final RuleSet lexer;
  private final Dfa dfa;
  private final Map<List<Answer>, Integer> firstAlike = new HashMap<>();

  Neighbours(RuleSet lexer, Dfa dfa) {
    this.lexer = lexer;
    this.dfa = dfa;
  }

  boolean asks(int state) {
    return state != Dfa.DEAD && dfa.condition(state) != Dfa.NONE;
  }

  /** Follows the answers from a state to one that reads, or whose question stays open. */
  int settle(int state, int before, int after) {
    int settled = state;
    while (asks(settled)) {
      Answer answer = answer(dfa.condition(settled), before, after);
      if (answer == Answer.OPEN) {
        break;
      }
      settled = dfa.next(settled, dfa.answer(answer == Answer.YES));
    }
    return settled;
  }

  /** Returns one code point for all those that give the same answers when they come before. */
  int alikeBefore(int before) {
    List<Answer> answers =
        lexer.conditions().stream()
            .filter(Condition.Local.class::isInstance)
            .map(Condition.Local.class::cast)
            .flatMap(
                local -> List.of(answer(local, before, '\n'), answer(local, before, ' ')).stream())
            .toList();
    return firstAlike.computeIfAbsent(answers, key -> before);
  }

  private Answer answer(int condition, int before, int after) {
    if (lexer.conditions().get(condition) instanceof Condition.Local local) {
      return answer(local, before, after);
    }
    int start = settle(dfa.start(lexer.startOfCondition(condition)), before, after);
    if (start == Dfa.DEAD || dfa.accepts(start)) {
      return start == Dfa.DEAD ? Answer.NO : Answer.YES;
    }
    if (asks(start) || after == UNKNOWN) {
      return Answer.OPEN;
    }
    int next = after == Condition.EDGE ? Dfa.DEAD : settle(dfa.read(start, after), after, UNKNOWN);
    return next == Dfa.DEAD ? Answer.NO : dfa.accepts(next) ? Answer.YES : Answer.OPEN;
  }

  private static Answer answer(Condition.Local local, int before, int after) {
    if (before == UNKNOWN && local instanceof Condition.LookBehind) {
      return Answer.OPEN;
    }
    boolean mayHold = false;
    boolean mayFail = false;
    for (int left : before == UNKNOWN ? SORTS : new int[] {before}) {
      for (int right : after == UNKNOWN ? SORTS : new int[] {after}) {
        mayHold |= local.holds(left, right);
        mayFail |= !local.holds(left, right);
      }
    }
    return !mayFail ? Answer.YES : !mayHold ? Answer.NO : Answer.OPEN;
  }
}

package dev.munch.processor.tables;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import java.util.HashSet;
import java.util.Set;

/** What the fast loop does when each rule wins. docs/table-format.md has the bits of an action. */
final class RuleActions {
  /** The action of a state in which nothing matches. */
  static final int NO_MATCH = 0;

  private static final int TOKEN = 1;
  private static final int SKIPPED_KIND = 2;
  private static final int SKIPPED = 4;
  private static final int CUT = 1 << 3;
  private static final int MAX_CUT = 7;
  private static final int RULE = 1 << 6;

  /** The action that leaves a match to the careful matcher. */
  static final int CAREFUL = CUT;

  private final int[] actions;

  /** By rule, the start state of the closer that is spliced behind its opener, or the dead end. */
  private final int[] closers;

  RuleActions(RuleSet lexer, Dfa dfa, int unmatchedKind) {
    actions = new int[lexer.rules().size()];
    closers = new int[actions.length];
    for (int index = 0, search = lexer.startOfSearches(); index < actions.length; index++) {
      Rule rule = lexer.rules().get(index);
      int action = (index + 1) * RULE + plainBit(rule.spec().action(), unmatchedKind);
      // A group is sought in the opener alone, whose end the fast loop would not note.
      boolean splices = rule.ending() instanceof Ending.Closer && rule.groups().isEmpty();
      closers[index] = splices ? dfa.start(search) : Dfa.DEAD;
      if (rule.ending() instanceof Ending.TrailingContext) {
        action = givingBack(action, fixedLength(dfa, dfa.start(search + 1)));
      } else if (!(rule.ending() instanceof Ending.AtMatch) && closers[index] == Dfa.DEAD) {
        action = CAREFUL;
      }
      actions[index] = action;
      search += rule.ending().searches().size();
    }
  }

  /** Takes what {@link Dfa#rule} gives. */
  int of(int rule) {
    return rule >= 0 ? actions[rule] : rule == Dfa.NONE ? NO_MATCH : CAREFUL;
  }

  int closer(int rule) {
    return rule >= 0 ? closers[rule] : Dfa.DEAD;
  }

  /** Returns the action that does the same, but first gives back so many more code points. */
  static int givingBack(int action, int codePoints) {
    if (action == NO_MATCH) {
      return NO_MATCH;
    }
    boolean fits = action >= RULE && action % RULE / CUT + codePoints <= MAX_CUT;
    return fits ? action - action % CUT + codePoints * CUT : CAREFUL;
  }

  private static int plainBit(Action action, int unmatchedKind) {
    if (action.modeChange() != Action.ModeChange.NONE) {
      return 0;
    }
    return switch (action.outcome()) {
      case TOKEN -> action.kind() == unmatchedKind ? 0 : TOKEN;
      case SKIP -> action.isLexerSkip() ? SKIPPED : SKIPPED_KIND;
      case MORE, RECOVER -> 0;
    };
  }

  /** Returns the length that all matches from a state have, or else one that is too long to cut. */
  private static int fixedLength(Dfa dfa, int start) {
    Set<Integer> layer = Set.of(start);
    for (int length = 0; length <= MAX_CUT && start != Dfa.DEAD; length++) {
      Set<Integer> next = new HashSet<>();
      for (int state : layer) {
        for (int target : dfa.row(state)) {
          next.add(target);
        }
      }
      next.remove(Dfa.DEAD);
      if (layer.stream()
          .anyMatch(state -> dfa.accepts(state) || dfa.condition(state) != Dfa.NONE)) {
        return next.isEmpty() ? length : MAX_CUT + 1;
      }
      layer = next;
    }
    return MAX_CUT + 1;
  }
}

package dev.munch.processor.report;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the real scanner on whole inputs, from offset 0 to the first error. */
final class Replay {
  /** A whole text, and the index of the mode in which the scanner starts on it. */
  record Input(int mode, String text) {
    Input append(String more) {
      return new Input(mode, text + more);
    }
  }

  /**
   * One match or error.
   *
   * @param mode the mode in which it starts
   * @param depth the number of saved modes at its start
   * @param rule the index of its rule, or {@link Matches#NONE} for an error
   */
  record Step(Input input, int mode, int depth, int rule, int start, int end) {
    boolean isError() {
      return rule == Matches.NONE;
    }
  }

  private final RuleSet rules;
  private final Matches scanner;

  /** The same lexer without {@code more}, so that it stops at each piece of a joined token. */
  private final Matches piecewise;

  Replay(CompiledLexer lexer) {
    rules = lexer.rules();
    scanner = new Matches(rules, lexer.minimal());
    List<Rule> separate = rules.rules().stream().map(Replay::withoutMore).toList();
    piecewise =
        new Matches(
            new RuleSet(rules.modes(), separate, rules.conditions(), rules.skipByteOrderMark()),
            lexer.minimal());
  }

  /** Returns each match, with those of {@code more} rules, and last the first error if any. */
  List<Step> steps(Input input) {
    return run(piecewise, input);
  }

  /**
   * Returns the first error as a parser gets it, which includes the {@code more} text before it.
   */
  Optional<Step> firstError(Input input) {
    return run(scanner, input).stream().filter(Step::isError).findFirst();
  }

  private List<Step> run(Matches matches, Input input) {
    List<Step> steps = new ArrayList<>();
    matches.reset(input.text, input.mode);
    for (int depth = 0; matches.next(); ) {
      int start = (int) matches.start();
      int end = (int) matches.end();
      if (matches.error() != null) {
        steps.add(new Step(input, matches.mode(), depth, Matches.NONE, start, end));
        break;
      }
      // A byte-order mark is skipped without a rule.
      if (matches.rule() != Matches.NONE) {
        steps.add(new Step(input, matches.mode(), depth, matches.rule(), start, end));
        depth +=
            switch (rules.rules().get(matches.rule()).spec().action().modeChange()) {
              case PUSH -> 1;
              case POP -> -1;
              case NONE, GO_TO -> 0;
            };
      }
    }
    return steps;
  }

  private static Rule withoutMore(Rule rule) {
    RuleSpec spec = rule.spec();
    Action action = spec.action();
    if (action.outcome() != Action.Outcome.MORE) {
      return rule;
    }
    RuleSpec token =
        new RuleSpec(
            spec.name(),
            spec.text(),
            spec.literal(),
            spec.except(),
            spec.ignoreCase(),
            spec.priority(),
            spec.modes(),
            new Action(action.kind(), Action.Outcome.TOKEN, action.modeChange(), action.mode()),
            spec.site());
    return new Rule(
        token, rule.body(), rule.except(), rule.ending(), rule.withGroups(), rule.modes());
  }
}

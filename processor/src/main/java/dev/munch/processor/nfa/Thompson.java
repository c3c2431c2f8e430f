package dev.munch.processor.nfa;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.nfa.Nfa.Part;
import dev.munch.processor.nfa.Nfa.Purpose;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Conditions;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import java.util.BitSet;
import java.util.List;

/** Thompson's construction: one part for each regex, linked from the start states that use it. */
public final class Thompson {
  private final RuleSet lexer;
  private final Nfa.Builder nfa;
  private final Fragments fragments;
  private final IntList starts = new IntList();
  private final BitSet builtConditions = new BitSet();

  private Thompson(RuleSet lexer, Limits limits) {
    this.lexer = lexer;
    nfa = new Nfa.Builder(lexer.conditions());
    Budget budget = new Budget(lexer.rules().size(), limits);
    fragments = new Fragments(nfa, lexer.conditions(), List.of(), budget);
  }

  /**
   * Builds the automaton of one expanded regex. It has guards, but no automata for their
   * conditions.
   *
   * @throws LimitException if it is too large
   */
  public static Nfa build(Regex regex, Limits limits) {
    Part part = new Part(0, purposeOf(regex), /* auxiliary= */ false);
    Conditions conditions = new Conditions(List.of(regex));
    return Fragments.alone(regex, part, conditions, List.of(), new Budget(1, limits));
  }

  /**
   * Builds the automaton of a lexer, with the start states that {@link RuleSet} lists.
   *
   * @throws LimitException if it is too large
   */
  public static Nfa build(RuleSet lexer, Limits limits) {
    return new Thompson(lexer, limits).addLexer();
  }

  /**
   * Builds the automaton whose preferred path through a match locates a rule's groups. It needs no
   * limit, since its size is within a constant factor of the rule's part of the lexer's NFA.
   */
  public static Nfa buildGroups(Rule rule, Conditions conditions) {
    return Fragments.alone(
        requireNonNull(rule.withGroups()),
        new Part(0, Purpose.LAZY, /* auxiliary= */ true),
        conditions,
        rule.groups(),
        new Budget(1, new Limits(Integer.MAX_VALUE)));
  }

  private Nfa addLexer() {
    for (int i = 0; i < lexer.startOfSearches(); i++) {
      starts.add(nfa.addState());
    }
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      addToModes(rule, new Part(index, purposeOf(rule.body()), false), rule.body());
      if (rule.except() != null) {
        addToModes(rule, new Part(index, Purpose.EXCEPT, false), rule.except());
      }
      for (Ending.Search search : rule.ending().searches()) {
        starts.add(fragments.addPart(new Part(index, purposeOf(search), true), search.regex()));
      }
      if (builtConditions.cardinality() < lexer.conditions().size()) {
        addConditions(index, rule);
      }
    }
    return nfa.build(starts.toArray());
  }

  private void addToModes(Rule rule, Part part, Regex regex) {
    int start = fragments.addPart(part, regex);
    for (int mode : rule.modes()) {
      nfa.addEpsilon(starts.get(mode), start);
    }
  }

  /** A look-around counts toward the size of the first rule that has it. */
  private void addConditions(int index, Rule rule) {
    for (Regex tree : rule.trees()) {
      for (Regex.Assertion assertion : tree.all(Regex.Assertion.class)) {
        int condition = lexer.conditions().askedBy(assertion);
        if (!builtConditions.get(condition)) {
          builtConditions.set(condition);
          for (Regex body : assertion.children()) {
            int start = fragments.addPart(new Part(index, Purpose.FIRST_MATCH, true), body);
            nfa.addEpsilon(starts.get(lexer.startOfCondition(condition)), start);
          }
        }
      }
    }
  }

  private static Purpose purposeOf(Regex body) {
    return body.hasLazyQuantifier() ? Purpose.LAZY : Purpose.GREEDY;
  }

  private static Purpose purposeOf(Ending.Search search) {
    return switch (search.wanted()) {
      case FIRST -> Purpose.FIRST_MATCH;
      case ALL -> Purpose.GREEDY;
      case PREFERRED -> Purpose.LAZY;
    };
  }
}

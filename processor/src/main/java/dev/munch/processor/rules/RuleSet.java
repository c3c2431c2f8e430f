package dev.munch.processor.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The checked rules of a lexer.
 *
 * @param modes the names of the modes, the default one first
 * @param rules the rules; among matches of one length, the one with the lower index wins
 * @param conditions what the guards of the rules refer to
 */
public record RuleSet(List<String> modes, List<Rule> rules, List<Condition> conditions) {
  /** Returns a lexer of one mode that has only this rule. */
  public RuleSet only(Rule rule) {
    Rule alone =
        new Rule(rule.spec(), rule.before(), rule.body(), rule.after(), rule.except(), Set.of(0));
    return new RuleSet(List.of(RuleSpec.DEFAULT_MODE), List.of(alone), conditions);
  }

  /** Returns this lexer without the rule at {@code index}. */
  public RuleSet without(int index) {
    List<Rule> rest = new ArrayList<>(rules);
    rest.remove(index);
    return new RuleSet(modes, List.copyOf(rest), conditions);
  }
}

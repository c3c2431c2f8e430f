package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The checked rules of a lexer. Its automaton has a start state for each mode, then one for each
 * condition, and then one for each search of each rule's ending.
 *
 * @param modes the names of the modes, the default one first
 * @param rules the rules; among matches of one length, the one with the lower index wins
 * @param conditions what the assertions of the rules ask about
 * @param skipByteOrderMark whether a leading U+FEFF is passed over
 */
public record RuleSet(
    List<String> modes, List<Rule> rules, Conditions conditions, boolean skipByteOrderMark) {
  /** Returns the lexer that has these rules. */
  public static RuleSet of(List<String> modes, List<Rule> rules) {
    return of(modes, rules, /* skipByteOrderMark= */ true);
  }

  static RuleSet of(List<String> modes, List<Rule> rules, boolean skipByteOrderMark) {
    List<Regex> trees = new ArrayList<>();
    for (Rule rule : rules) {
      trees.addAll(rule.trees());
    }
    return new RuleSet(modes, List.copyOf(rules), new Conditions(trees), skipByteOrderMark);
  }

  /** Returns a lexer of one mode in which only this rule competes. */
  public static RuleSet only(Rule rule) {
    Rule alone =
        new Rule(
            rule.spec(), rule.body(), rule.except(), rule.ending(), rule.withGroups(), Set.of(0));
    return of(List.of(RuleSpec.DEFAULT_MODE), List.of(alone));
  }

  /** Returns this lexer without the rule at {@code index}. */
  public RuleSet without(int index) {
    List<Rule> rest = new ArrayList<>(rules);
    rest.remove(index);
    return of(modes, rest, skipByteOrderMark);
  }

  /** Returns the index of the start state of a condition. */
  public int startOfCondition(int condition) {
    return modes.size() + condition;
  }

  /** Returns the index of the start state of the first search. */
  public int startOfSearches() {
    return modes.size() + conditions.size();
  }

  /** Returns the index of the start state of a rule's first search. */
  public int startOfSearches(int rule) {
    return startOfSearches()
        + rules.subList(0, rule).stream().mapToInt(each -> each.ending().searches().size()).sum();
  }
}

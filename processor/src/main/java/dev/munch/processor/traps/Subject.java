package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One of a rule's regexes, as the subject of the checks that apply to any regex.
 *
 * @param rule the rule that it belongs to
 * @param role what it is for
 * @param tree the regex, expanded
 * @param accepts confirms an example of the regex on the lexer's automaton, where that is possible
 */
record Subject(Rule rule, Role role, Regex tree, Predicate<String> accepts) {
  enum Role {
    /** What competes with the other rules, which includes a trailing context. */
    VALUE,
    /** The trailing context of a literal. */
    CONTEXT,
    /** The except of the rule, or of one of its definitions. */
    EXCEPT,
    /** The part of a closer before its first back-reference. */
    START_OF_CLOSER,
    /** A whole closer, or its part after the last back-reference. */
    END_OF_CLOSER
  }

  /** Returns the regexes of a rule. A literal is not one. */
  static List<Subject> allOf(Rule rule, Probe probe) {
    List<Subject> all = new ArrayList<>();
    if (!rule.spec().literal()) {
      all.add(new Subject(rule, Role.VALUE, rule.body(), text -> probe.canWin(rule, text)));
    } else if (rule.ending() instanceof Ending.TrailingContext split) {
      all.add(search(rule, Role.CONTEXT, split.context(), probe, 1));
    }
    if (rule.except() != null) {
      all.add(new Subject(rule, Role.EXCEPT, rule.except(), text -> true));
    }
    for (Regex.Difference difference : rule.body().all(Regex.Difference.class)) {
      all.add(new Subject(rule, Role.EXCEPT, difference.except(), text -> true));
    }
    if (rule.ending() instanceof Ending.Closer plain) {
      all.add(search(rule, Role.END_OF_CLOSER, plain.closer(), probe, 0));
    } else if (rule.ending() instanceof Ending.BackReferenceCloser closer) {
      all.add(search(rule, Role.START_OF_CLOSER, closer.before(), probe, 0));
      all.add(search(rule, Role.END_OF_CLOSER, closer.after(), probe, 1));
    }
    return all;
  }

  private static Subject search(Rule rule, Role role, Regex tree, Probe probe, int search) {
    return new Subject(rule, role, tree, text -> probe.canFind(rule, search, text));
  }

  boolean isInCloser() {
    return role == Role.START_OF_CLOSER || role == Role.END_OF_CLOSER;
  }

  /** Returns the attribute as it was written. */
  String text() {
    return switch (role) {
      case VALUE -> rule.spec().text();
      case CONTEXT -> rule.spec().followedBy();
      case EXCEPT -> rule.spec().except();
      case START_OF_CLOSER, END_OF_CLOSER -> rule.spec().until();
    };
  }

  /** Returns where the attribute was written. */
  Site site() {
    return switch (role) {
      case VALUE -> rule.spec().textSite();
      case CONTEXT -> rule.spec().site().attribute("followedBy");
      case EXCEPT -> rule.spec().site().attribute("except");
      case START_OF_CLOSER, END_OF_CLOSER -> rule.spec().site().attribute("until");
    };
  }
}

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
 * @param attribute where it was written
 * @param tree the regex, expanded
 * @param accepts confirms an example of the regex on the lexer's automaton, where that is possible
 */
record Subject(Rule rule, Attribute attribute, Regex tree, Predicate<String> accepts) {
  enum Attribute {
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
      all.add(new Subject(rule, Attribute.VALUE, rule.body(), text -> probe.canWin(rule, text)));
    } else if (rule.ending() instanceof Ending.TrailingContext split) {
      all.add(search(rule, Attribute.CONTEXT, split.context(), probe, 1));
    }
    if (rule.except() != null) {
      all.add(new Subject(rule, Attribute.EXCEPT, rule.except(), text -> true));
    }
    for (Regex.Difference difference : rule.body().all(Regex.Difference.class)) {
      all.add(new Subject(rule, Attribute.EXCEPT, difference.except(), text -> true));
    }
    if (rule.ending() instanceof Ending.Closer plain) {
      all.add(search(rule, Attribute.END_OF_CLOSER, plain.closer(), probe, 0));
    } else if (rule.ending() instanceof Ending.BackReferenceCloser closer) {
      all.add(search(rule, Attribute.START_OF_CLOSER, closer.before(), probe, 0));
      all.add(search(rule, Attribute.END_OF_CLOSER, closer.after(), probe, 1));
    }
    return all;
  }

  private static Subject search(
      Rule rule, Attribute attribute, Regex tree, Probe probe, int search) {
    return new Subject(rule, attribute, tree, text -> probe.canFind(rule, search, text));
  }

  boolean isInCloser() {
    return attribute == Attribute.START_OF_CLOSER || attribute == Attribute.END_OF_CLOSER;
  }

  /** Returns the attribute as it was written. */
  String text() {
    return switch (attribute) {
      case VALUE -> rule.spec().text();
      case CONTEXT -> rule.spec().followedBy();
      case EXCEPT -> rule.spec().except();
      case START_OF_CLOSER, END_OF_CLOSER -> rule.spec().until();
    };
  }

  /** Returns where the attribute was written. */
  Site site() {
    return switch (attribute) {
      case VALUE -> rule.spec().textSite();
      case CONTEXT -> rule.spec().site().attribute("followedBy");
      case EXCEPT -> rule.spec().site().attribute("except");
      case START_OF_CLOSER, END_OF_CLOSER -> rule.spec().site().attribute("until");
    };
  }
}

package dev.munch.processor.declaration;

import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.declaration.Declaration.Parameter;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks each {@code @Group} against the rules of its token. */
public final class GroupUses {
  private GroupUses() {}

  /** Returns an error for each parameter that could never be filled. */
  public static List<Finding> check(Declaration declaration, RuleSet lexer) {
    List<Finding> errors = new ArrayList<>();
    for (int kind = 0; kind < declaration.members().size(); kind++) {
      Member member = declaration.members().get(kind);
      for (Parameter use :
          member.call() == null ? List.<Parameter>of() : member.call().parameters()) {
        Finding error =
            use.group() == null ? null : check(member, use.argument(), use.group(), kind, lexer);
        if (error != null) {
          errors.add(error);
        }
      }
    }
    return errors;
  }

  private static @Nullable Finding check(
      Member member, Argument argument, String group, int kind, RuleSet lexer) {
    List<Rule> rules =
        lexer.rules().stream().filter(rule -> rule.spec().action().kind() == kind).toList();
    if (rules.size() < Annotation.named(member.annotations(), Annotation.TOKEN).size()) {
      return null; // The group may be in a rule whose own fault has been reported.
    }
    boolean isName = !group.isEmpty() && !Regex.Group.isNumber(group);
    if (!isName || rules.stream().noneMatch(rule -> rule.groups().contains(group))) {
      return Finding.error(
          Annotation.ofToken(member.annotations()).get(0).site(),
          "%s has no group named %s for its @Group."
              .formatted(member.element().getSimpleName(), Notation.quote(group)),
          "Write (?<name>...) in the rule's value, outside any look-around, and give that name.");
    }
    return rules.stream()
        .filter(rule -> argument != Argument.TEXT && isDelivered(rule))
        .filter(rule -> !rule.groups().contains(group))
        .findFirst()
        .map(
            rule ->
                Finding.error(
                    rule.spec().textSite(),
                    "This rule of %s has no group named %s, and a number cannot be null."
                        .formatted(rule.name(), Notation.quote(group)),
                    "Add the group to this rule, or take it as a String."))
        .orElse(null);
  }

  private static boolean isDelivered(Rule rule) {
    return rule.spec().action().outcome() == Action.Outcome.TOKEN;
  }
}

package dev.munch.processor.declaration;

import dev.munch.processor.declaration.Declaration.Call;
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
    for (Member member : declaration.members()) {
      for (Call call : member.calls()) {
        for (Parameter use : call.parameters()) {
          Finding error =
              use.group() == null ? null : check(member, call, use.argument(), use.group(), lexer);
          if (error != null) {
            errors.add(error);
          }
        }
      }
    }
    return errors;
  }

  private static @Nullable Finding check(
      Member member, Call call, ArgumentType argument, String group, RuleSet lexer) {
    List<Rule> rules = lexer.rules().stream().filter(rule -> call.serves(rule.spec())).toList();
    List<Annotation> marks = Annotation.ofToken(member.annotations());
    marks.removeIf(mark -> !mark.element().equals(call.target()));
    if (rules.size() < Annotation.named(marks, Annotation.TOKEN).size()) {
      return null; // The group may be in a rule whose own fault has been reported.
    }
    boolean isName = !group.isEmpty() && !Regex.Group.isNumber(group);
    if (!isName || rules.stream().noneMatch(rule -> rule.groups().contains(group))) {
      return Finding.error(
          marks.get(0).site(),
          "%s has no group named %s for its @Group."
              .formatted(Placement.nameOf(call.target()), Notation.quote(group)),
          "Write (?<name>...) in the rule's value, outside any look-around, and give that name.");
    }
    return rules.stream()
        .filter(rule -> argument != ArgumentType.TEXT && isDelivered(rule))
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

package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.Notation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a branch that an earlier one cuts short. One lazy quantifier makes a whole rule take the
 * first branch that matches, and no longer the longest.
 */
final class CutBranches {
  private final Dfa whole;

  private CutBranches(Dfa whole) {
    this.whole = whole;
  }

  static @Nullable Trap find(Rule rule, Probe probe) {
    Regex body = rule.body();
    if (!body.hasLazyQuantifier() || body.all(Regex.Choice.class).isEmpty()) {
      return null;
    }
    Dfa whole = probe.automata().of(body);
    return whole == null
        ? null
        : new CutBranches(whole).inspect("", body, body instanceof Regex.Choice);
  }

  /** Only a choice at the rule's end can be cut: elsewhere, what follows makes it try again. */
  private @Nullable Trap inspect(String before, Regex end, boolean isOutermost) {
    if (end instanceof Regex.Choice) {
      for (Regex branch : Branches.of(end)) {
        Trap trap = inspect(before, branch, false);
        trap = trap != null ? trap : tryBranch(before, branch, isOutermost);
        if (trap != null) {
          return trap;
        }
      }
    } else if (end instanceof Regex.Repeat option && option.max() == 1 && !option.lazy()) {
      return inspect(before, option.body(), false);
    } else if (end instanceof Regex.Sequence && !end.children().isEmpty()) {
      List<Regex> head = end.children().subList(0, end.children().size() - 1);
      String text = head.stream().allMatch(CutBranches::isExact) ? Examples.shortest(head) : null;
      return text == null ? null : inspect(before + text, end.children().get(head.size()), false);
    }
    return null;
  }

  private @Nullable Trap tryBranch(String before, Regex branch, boolean isOutermost) {
    if (!isExact(branch)) {
      return null;
    }
    String full = branch.hasLazyQuantifier() ? null : Examples.full(branch);
    for (String text : Arrays.asList(Examples.shortest(branch), full)) {
      if (text != null && !Probe.canMatch(whole, before + text)) {
        return new Trap(
            Warning.CUT_BRANCH,
            branch.span(),
            "this branch never takes %s. With a lazy quantifier anywhere in it, a rule stops at"
                    .formatted(Notation.quote(before + text))
                + " the first branch that matches.",
            isOutermost
                ? "Make each branch that has a lazy quantifier a rule of its own."
                : "Put this branch before the shorter one.");
      }
    }
    return null;
  }

  /** Returns whether the examples of a tree are sure to be in its language. */
  private static boolean isExact(Regex tree) {
    return tree.all(Regex.Difference.class).isEmpty()
        && tree.all(Regex.Assertion.class).stream().allMatch(Regex.Anchor.class::isInstance);
  }
}

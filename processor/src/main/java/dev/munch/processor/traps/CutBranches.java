package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.unicode.Notation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a part at the end of a regex that is never matched, because the regex stops earlier. A rule
 * with a lazy quantifier stops at the first branch that matches, and a closer at the match that
 * ends first.
 */
final class CutBranches {
  private final Predicate<String> accepts;
  private final boolean isCloser;

  private CutBranches(Predicate<String> accepts, boolean isCloser) {
    this.accepts = accepts;
    this.isCloser = isCloser;
  }

  static @Nullable Trap find(Subject subject, Probe probe) {
    Regex tree = subject.tree();
    if (subject.attribute() == Subject.Attribute.END_OF_CLOSER) {
      return new CutBranches(subject.accepts(), true).inspect("", tree, false);
    }
    if (subject.attribute() != Subject.Attribute.VALUE
        || !tree.hasLazyQuantifier()
        || tree.all(Regex.Choice.class).isEmpty()) {
      return null;
    }
    Dfa alone = probe.automata().of(tree);
    return alone == null
        ? null
        : new CutBranches(text -> Probe.canMatch(alone, text), false)
            .inspect("", tree, tree instanceof Regex.Choice);
  }

  /**
   * Looks at a node that ends the regex. Elsewhere, what follows makes the regex try every branch.
   *
   * @param before a text that leads up to the node, or null if none is known
   */
  private @Nullable Trap inspect(@Nullable String before, Regex end, boolean isOutermost) {
    if (end instanceof Regex.Choice) {
      for (Regex branch : end.branches()) {
        Trap trap = inspect(before, branch, false);
        trap = trap != null || before == null ? trap : tryBranch(before, branch, isOutermost);
        if (trap != null) {
          return trap;
        }
      }
    } else if (isCloser && end instanceof Regex.Repeat repeat && repeat.max() != repeat.min()) {
      return cutRepeat(repeat);
    } else if (end instanceof Regex.Repeat option && option.max() == 1 && !option.lazy()) {
      return inspect(before, option.body(), false);
    } else if (end instanceof Regex.Sequence && !end.children().isEmpty()) {
      List<Regex> head = end.children().subList(0, end.children().size() - 1);
      String text = head.stream().allMatch(CutBranches::isExact) ? Examples.shortest(head) : null;
      return inspect(
          before == null || text == null ? null : before + text,
          end.children().get(head.size()),
          false);
    }
    return null;
  }

  /** The closer has matched as soon as a repeat at its end has reached its minimum. */
  private static Trap cutRepeat(Regex.Repeat repeat) {
    String body = Notation.abbreviate(RegexPrinter.print(repeat.body()), 60);
    return new Trap(
        Warning.CUT_CLOSER,
        repeat.span(),
        "a token ends at the earliest match of until, so this never %s."
            .formatted(
                repeat.min() == 0
                    ? "takes anything"
                    : "repeats more than its minimum of " + repeat.min()),
        repeat.max() == 1
            ? "To take it where it comes, write (%1$s|(?!%1$s)).".formatted(body)
            : "To take all that comes, put (?!%s) after it.".formatted(body));
  }

  private @Nullable Trap tryBranch(String before, Regex branch, boolean isOutermost) {
    if (!isExact(branch)) {
      return null;
    }
    String full = isCloser || branch.hasLazyQuantifier() ? null : Examples.full(branch);
    for (String text : Arrays.asList(Examples.shortest(branch), full)) {
      if (text != null && !accepts.test(before + text)) {
        if (isCloser) {
          return new Trap(
              Warning.CUT_CLOSER,
              branch.span(),
              "a token ends at the earliest match of until, so this branch never takes %s."
                  .formatted(Notation.quote(before + text)),
              "Keep the shorter branch from matching there, as in \\r\\n|\\r(?!\\n).");
        }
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

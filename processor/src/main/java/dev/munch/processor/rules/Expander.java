package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.Span;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Replaces references by the trees they stand for, within one budget for the whole lexer. */
final class Expander {
  /** A group costs up to four levels of the tree: a repeat, itself, a choice and a sequence. */
  private static final int MAX_HEIGHT = 4 * Regex.MAX_DEPTH + 10;

  private final Definitions definitions;
  private final Limits limits;

  private long nodes;

  Expander(Definitions definitions, Limits limits) {
    this.definitions = definitions;
    this.limits = limits;
  }

  /**
   * Returns the tree with its definitions written out. A group stays only if it can capture, and
   * has a name or a number that is {@code referenced} by the closer.
   *
   * @throws RegexException if that tree is too large or too deep, or looks too far behind
   */
  Regex expand(Regex regex, Set<String> referenced) {
    long before = nodes;
    try {
      return expand(regex, referenced, 0, regex.span());
    } catch (RegexException overLimit) {
      nodes = before;
      throw overLimit;
    }
  }

  private Regex expand(Regex written, Set<String> referenced, int height, Span whole) {
    Regex regex = written;
    while (regex instanceof Regex.Group group
        && Regex.Group.isNumber(group.name())
        && !referenced.contains(group.name())) {
      regex = group.body();
    }
    if (++nodes > limits.maxNodes()) {
      throw new RegexException(
          whole,
          "with their definitions expanded, the rules are too large for maxStates = "
              + limits.maxStates(),
          "Use definitions less often within each other, or raise @Lexer(maxStates = ...).");
    }
    if (height > MAX_HEIGHT) {
      throw new RegexException(
          whole,
          "groups and definitions nest deeper than the limit of " + Regex.MAX_DEPTH,
          "Write some of the definitions out, or split the rule.");
    }
    if (regex instanceof Regex.Reference reference) {
      // The groups of a definition have no numbers in the rule.
      return expand(definitions.resolve(reference), Set.of(), height + 1, whole);
    }
    if (regex.children().isEmpty()) {
      return regex;
    }
    List<Regex> children = new ArrayList<>();
    for (Regex child : regex.children()) {
      Regex expanded = expand(child, referenced, height + 1, whole);
      boolean consumed =
          !(regex instanceof Regex.Assertion)
              && !(regex instanceof Regex.Difference && !children.isEmpty());
      children.add(consumed ? expanded : expanded.withoutGroups());
    }
    return regex instanceof Regex.LookBehind behind
        ? lookBehind(children.get(0), behind.negated(), behind.span())
        : regex.withChildren(List.copyOf(children));
  }

  /**
   * Reduces a look-behind to tests of single sets, so that {@code (?<=^|,)} becomes {@code
   * ^|(?<=,)}.
   */
  private static Regex lookBehind(Regex body, boolean negated, Span span) {
    CodePointSet set = body.asSet();
    if (set != null) {
      return new Regex.LookBehind(new Regex.Chars(set, span), negated, span);
    }
    Regex holds = body;
    if (body instanceof Regex.Choice) {
      List<Regex> options = body.children().stream().map(o -> lookBehind(o, false, span)).toList();
      holds = body.withChildren(options);
    } else if (!body.flatten().stream().allMatch(Regex.Assertion.class::isInstance)) {
      throw new RegexException(
          span,
          "a look-behind can see only one character",
          "Give it one class, as in (?<![\\w.]). For more, let the rule for the text before it enter"
              + " a mode.");
    }
    return negated ? new Regex.LookAhead(holds, true, span) : holds;
  }
}

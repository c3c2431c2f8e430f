package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.Span;
import java.util.ArrayList;
import java.util.List;

/** Replaces references by the trees they stand for, within one budget for the whole lexer. */
final class Expander {
  /** A group costs up to three levels of the tree: a repeat, a choice and a sequence. */
  private static final int MAX_HEIGHT = 3 * Regex.MAX_DEPTH + 10;

  private final Definitions definitions;
  private final Limits limits;

  private long nodes;

  Expander(Definitions definitions, Limits limits) {
    this.definitions = definitions;
    this.limits = limits;
  }

  /**
   * Returns the tree without references.
   *
   * @throws RegexException if that tree is too large or too deep
   */
  Regex expand(Regex regex) {
    long before = nodes;
    try {
      return expand(regex, 0, regex.span());
    } catch (RegexException overLimit) {
      nodes = before;
      throw overLimit;
    }
  }

  private Regex expand(Regex regex, int height, Span whole) {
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
      return expand(definitions.resolve(reference), height + 1, whole);
    }
    if (regex.children().isEmpty()) {
      return regex;
    }
    List<Regex> children = new ArrayList<>();
    for (Regex child : regex.children()) {
      children.add(expand(child, height + 1, whole));
    }
    if (regex instanceof Regex.Repeat loop) {
      return new Regex.Repeat(children.get(0), loop.min(), loop.max(), loop.lazy(), loop.span());
    }
    if (regex instanceof Regex.LookAhead ahead) {
      return new Regex.LookAhead(children.get(0), ahead.negated(), ahead.span());
    }
    return regex instanceof Regex.Choice
        ? new Regex.Choice(List.copyOf(children), regex.span())
        : new Regex.Sequence(List.copyOf(children), regex.span());
  }
}

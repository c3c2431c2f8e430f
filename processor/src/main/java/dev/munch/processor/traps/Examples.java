package dev.munch.processor.traps;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Derives an example of a match from a tree, with no automaton. It ignores assertions and excepts,
 * so where they matter the example is only a candidate. Each method returns null if there is no
 * example short enough to show.
 */
final class Examples {
  private static final int MAX_LENGTH = 200;

  private record Example(String text, boolean hasTarget) {
    boolean isBetterThan(Example other) {
      return hasTarget != other.hasTarget ? hasTarget : text.length() < other.text.length();
    }
  }

  private final @Nullable Regex target;
  private final String replacement;
  private final boolean takesOptions;

  private Examples(@Nullable Regex target, String replacement, boolean takesOptions) {
    this.target = target;
    this.replacement = replacement;
    this.takesOptions = takesOptions;
  }

  static @Nullable String shortest(Regex tree) {
    return new Examples(null, "", false).text(tree);
  }

  static @Nullable String shortest(List<Regex> items) {
    return shortest(new Regex.Sequence(items, Span.NONE));
  }

  /** Returns a match that leaves out nothing optional. */
  static @Nullable String full(Regex tree) {
    return new Examples(null, "", true).text(tree);
  }

  /** Returns a short match in which the node {@code target} matches {@code text}. */
  static @Nullable String through(Regex tree, Regex target, String text) {
    return new Examples(target, text, false).text(tree);
  }

  /** Returns the text from the first back-reference to the last, for the shortest opener. */
  static @Nullable String repeatedBy(Ending.BackReferenceCloser closer, Rule rule) {
    StringBuilder text = new StringBuilder();
    for (Ending.Piece piece : closer.pieces()) {
      String part = piece.text();
      if (piece.isGroup()) {
        Regex group = rule.group(part);
        part = group == null ? null : shortest(group);
      }
      if (part == null) {
        return null;
      }
      text.append(part);
    }
    return text.toString();
  }

  private @Nullable String text(Regex tree) {
    Example example = of(tree);
    return example == null ? null : example.text();
  }

  private @Nullable Example of(Regex node) {
    if (node instanceof Regex.Chars chars) {
      if (target != null && chars.equals(target)) {
        return new Example(replacement, true);
      }
      return chars.set().isEmpty() ? null : new Example(Samples.of(chars.set()), false);
    }
    if (node instanceof Regex.Assertion) {
      return new Example("", false);
    }
    if (node instanceof Regex.Repeat repeat) {
      return repeated(repeat);
    }
    if (node instanceof Regex.Difference difference) {
      return of(difference.body());
    }
    return node instanceof Regex.Choice ? best(node.children()) : joined(node.children());
  }

  private @Nullable Example repeated(Regex.Repeat repeat) {
    Example once = of(repeat.body());
    if (once == null || repeat.max() == 0) {
      return repeat.min() == 0 ? new Example("", false) : null;
    }
    int count = Math.max(repeat.min(), takesOptions || once.hasTarget() ? 1 : 0);
    return (long) count * once.text().length() > MAX_LENGTH
        ? null
        : new Example(once.text().repeat(count), once.hasTarget());
  }

  private @Nullable Example best(List<Regex> options) {
    Example best = null;
    for (Regex option : options) {
      Example example = of(option);
      if (example != null && (best == null || example.isBetterThan(best))) {
        best = example;
      }
    }
    return best;
  }

  private @Nullable Example joined(List<Regex> items) {
    StringBuilder text = new StringBuilder();
    boolean hasTarget = false;
    for (Regex item : items) {
      Example example = of(item);
      if (example == null || text.append(example.text()).length() > MAX_LENGTH) {
        return null;
      }
      hasTarget |= example.hasTarget();
    }
    return new Example(text.toString(), hasTarget);
  }
}

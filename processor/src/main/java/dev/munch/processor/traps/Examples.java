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

  private record Derivation(String text, boolean hasTarget) {
    boolean isBetterThan(Derivation other) {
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
    Derivation example = of(tree);
    return example == null ? null : example.text();
  }

  private @Nullable Derivation of(Regex node) {
    if (node instanceof Regex.Chars chars) {
      if (target != null && chars.equals(target)) {
        return new Derivation(replacement, true);
      }
      return chars.set().isEmpty() ? null : new Derivation(Samples.of(chars.set()), false);
    }
    if (node instanceof Regex.Assertion) {
      return new Derivation("", false);
    }
    if (node instanceof Regex.Repeat repeat) {
      return repeated(repeat);
    }
    if (node instanceof Regex.Difference difference) {
      return of(difference.body());
    }
    return node instanceof Regex.Choice ? best(node.children()) : joined(node.children());
  }

  private @Nullable Derivation repeated(Regex.Repeat repeat) {
    Derivation once = of(repeat.body());
    if (once == null || repeat.max() == 0) {
      return repeat.min() == 0 ? new Derivation("", false) : null;
    }
    int count = Math.max(repeat.min(), takesOptions || once.hasTarget() ? 1 : 0);
    return (long) count * once.text().length() > MAX_LENGTH
        ? null
        : new Derivation(once.text().repeat(count), once.hasTarget());
  }

  private @Nullable Derivation best(List<Regex> options) {
    Derivation best = null;
    for (Regex option : options) {
      Derivation example = of(option);
      if (example != null && (best == null || example.isBetterThan(best))) {
        best = example;
      }
    }
    return best;
  }

  private @Nullable Derivation joined(List<Regex> items) {
    StringBuilder text = new StringBuilder();
    boolean hasTarget = false;
    for (Regex item : items) {
      Derivation example = of(item);
      if (example == null || text.append(example.text()).length() > MAX_LENGTH) {
        return null;
      }
      hasTarget |= example.hasTarget();
    }
    return new Derivation(text.toString(), hasTarget);
  }
}

package dev.munch.workbench;

import static dev.munch.processor.regex.Expr.EMPTY;
import static dev.munch.processor.regex.Expr.UNBOUNDED;
import static dev.munch.processor.regex.Expr.sequence;

import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.Expr.Chars;
import dev.munch.processor.regex.Expr.Choice;
import dev.munch.processor.regex.Expr.Repeat;
import dev.munch.processor.regex.Expr.Sequence;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds regexes from sets with the operators ?, * and +, applying the laws that make them shorter.
 *
 * <p>The laws that keep a regex's shape are in the factory methods of {@link Expr}. Those here keep
 * only its language: they reorder and factor options. So the importers, which keep a rule as its
 * author wrote it, do not apply them.
 */
final class Simplifier {
  private Simplifier() {}

  /**
   * Returns one code point out of a set. Even a single one is a class, so that it can be merged.
   */
  static Expr chars(CodePointSet set) {
    return new Chars(set, List.of(), false);
  }

  /** Returns one regex and then another. */
  static Expr concat(Expr left, Expr right) {
    List<Expr> items = new ArrayList<>(items(left));
    List<Expr> rest = items(right);
    int seam = items.size();
    items.addAll(rest);
    // Each side is simplified already, but a loop near the seam may now meet a copy of its body.
    for (int i = Math.min(items.size() - 1, seam + 8); i >= Math.max(0, seam - 8); i--) {
      i = absorbNeighbour(items, i);
    }
    return sequence(items);
  }

  /** Returns either of two regexes. */
  static Expr union(Expr left, Expr right) {
    List<Expr> options = new ArrayList<>();
    boolean optional = false;
    for (Expr side : List.of(left, right)) {
      Expr required = side;
      if (side instanceof Repeat repeat && repeat.max() == 1) {
        required = repeat.body();
        optional = true;
      }
      if (required.equals(EMPTY)) {
        optional = true;
      } else {
        options(required).forEach(option -> addOption(options, option));
      }
    }
    Expr choice = options.isEmpty() ? EMPTY : Expr.choice(options);
    if (!optional || matchesEmpty(choice)) {
      return choice;
    }
    return choice instanceof Repeat plus ? star(plus.body()) : Expr.repeat(choice, 0, 1);
  }

  /**
   * Returns a regex any number of times. Within a star, the repeats of the alternatives add
   * nothing.
   */
  static Expr star(Expr body) {
    if (body instanceof Repeat repeat) {
      return star(repeat.body());
    }
    List<Expr> parts = body instanceof Sequence && matchesEmpty(body) ? items(body) : options(body);
    Expr bare =
        parts.stream()
            .map(part -> part instanceof Repeat r ? r.body() : part)
            .reduce(Simplifier::union)
            .orElseThrow();
    return Expr.repeat(bare instanceof Repeat repeat ? repeat.body() : bare, 0, UNBOUNDED);
  }

  /** Turns x x*, x* x and x* x* into one loop. Returns the loop's new index. */
  private static int absorbNeighbour(List<Expr> items, int index) {
    if (!(items.get(index) instanceof Repeat loop) || loop.min() > 0 || loop.max() != UNBOUNDED) {
      return index;
    }
    Expr plus = Expr.repeat(loop.body(), 1, UNBOUNDED);
    for (Expr neighbour : List.of(loop, plus, loop.body())) {
      List<Expr> copy = items(neighbour);
      for (int from : new int[] {index - copy.size(), index + 1}) {
        if (from >= 0
            && from + copy.size() <= items.size()
            && items.subList(from, from + copy.size()).equals(copy)) {
          items.set(index, neighbour.equals(loop) ? loop : plus);
          items.subList(from, from + copy.size()).clear();
          return Math.min(from, index);
        }
      }
    }
    return index;
  }

  private static void addOption(List<Expr> options, Expr option) {
    for (int i = 0; i < options.size(); i++) {
      Expr merged = merge(options.get(i), option);
      if (merged != null) {
        options.set(i, merged);
        return;
      }
    }
    options.add(option);
  }

  /** Unites two sets, or factors out what two options start and end with. */
  private static @Nullable Expr merge(Expr a, Expr b) {
    if (a instanceof Chars first && b instanceof Chars second) {
      return chars(first.set().union(second.set()));
    }
    List<Expr> x = items(a);
    List<Expr> y = items(b);
    int shorter = Math.min(x.size(), y.size());
    int prefix = 0;
    while (prefix < shorter && x.get(prefix).equals(y.get(prefix))) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && x.get(x.size() - 1 - suffix).equals(y.get(y.size() - 1 - suffix))) {
      suffix++;
    }
    if (prefix + suffix == 0) {
      return null;
    }
    Expr middle =
        union(
            sequence(x.subList(prefix, x.size() - suffix)),
            sequence(y.subList(prefix, y.size() - suffix)));
    return concat(
        concat(sequence(x.subList(0, prefix)), middle),
        sequence(x.subList(x.size() - suffix, x.size())));
  }

  private static List<Expr> options(Expr regex) {
    return regex instanceof Choice ? Expr.children(regex) : List.of(regex);
  }

  private static List<Expr> items(Expr expr) {
    return expr.equals(EMPTY) ? List.of() : Expr.items(expr);
  }

  private static boolean matchesEmpty(Expr expr) {
    if (expr instanceof Repeat repeat && repeat.min() == 0) {
      return true;
    }
    return expr instanceof Choice
        ? Expr.children(expr).stream().anyMatch(Simplifier::matchesEmpty)
        : !(expr instanceof Chars)
            && Expr.children(expr).stream().allMatch(Simplifier::matchesEmpty);
  }
}

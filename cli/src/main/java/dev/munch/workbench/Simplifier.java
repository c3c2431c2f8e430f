package dev.munch.workbench;

import static dev.munch.processor.regex.Regex.Repeat.UNBOUNDED;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Regex.Chars;
import dev.munch.processor.regex.Regex.Choice;
import dev.munch.processor.regex.Regex.Repeat;
import dev.munch.processor.regex.Regex.Sequence;
import dev.munch.processor.regex.Span;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds regexes, applying the laws that make them shorter. Its repeats are only ?, * and +. */
final class Simplifier {
  static final Regex EMPTY_STRING = new Sequence(List.of(), Span.NONE);

  private Simplifier() {}

  static Regex chars(CodePointSet set) {
    return new Chars(set, Span.NONE);
  }

  static Regex concat(Regex left, Regex right) {
    List<Regex> items = new ArrayList<>(left.flatten());
    List<Regex> rest = right.flatten();
    int seam = items.size();
    items.addAll(rest);
    // Each side is simplified already, but a loop near the seam may now meet a copy of its body.
    for (int i = Math.min(items.size() - 1, seam + 8); i >= Math.max(0, seam - 8); i--) {
      i = absorbNeighbour(items, i);
    }
    return sequence(items);
  }

  static Regex union(Regex left, Regex right) {
    List<Regex> options = new ArrayList<>();
    boolean optional = false;
    for (Regex side : List.of(left, right)) {
      Regex required = side;
      if (side instanceof Repeat repeat && repeat.max() == 1) {
        required = repeat.body();
        optional = true;
      }
      if (required.equals(EMPTY_STRING)) {
        optional = true;
      } else {
        options(required).forEach(option -> addOption(options, option));
      }
    }
    if (options.isEmpty()) {
      return EMPTY_STRING;
    }
    Regex choice =
        options.size() == 1 ? options.get(0) : new Choice(List.copyOf(options), Span.NONE);
    if (!optional || choice.matchesEmpty()) {
      return choice;
    }
    return choice instanceof Repeat plus
        ? star(plus.body())
        : new Repeat(choice, 0, 1, false, Span.NONE);
  }

  /** Within a star, the repeats of the alternatives add nothing. */
  static Regex star(Regex body) {
    if (body instanceof Repeat repeat) {
      return star(repeat.body());
    }
    if (body.equals(EMPTY_STRING)) {
      return body;
    }
    List<Regex> parts =
        body instanceof Sequence && body.matchesEmpty() ? body.children() : options(body);
    Regex bare =
        parts.stream()
            .map(part -> part instanceof Repeat r ? r.body() : part)
            .reduce(Simplifier::union)
            .orElseThrow();
    return new Repeat(
        bare instanceof Repeat repeat ? repeat.body() : bare, 0, UNBOUNDED, false, Span.NONE);
  }

  /** Turns x x*, x* x and x* x* into one loop. Returns the loop's new index. */
  private static int absorbNeighbour(List<Regex> items, int index) {
    if (!(items.get(index) instanceof Repeat loop) || loop.min() > 0 || loop.max() != UNBOUNDED) {
      return index;
    }
    Regex plus = new Repeat(loop.body(), 1, UNBOUNDED, false, Span.NONE);
    for (Regex neighbour : List.of(loop, plus, loop.body())) {
      List<Regex> copy = neighbour.flatten();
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

  private static void addOption(List<Regex> options, Regex option) {
    for (int i = 0; i < options.size(); i++) {
      Regex merged = merge(options.get(i), option);
      if (merged != null) {
        options.set(i, merged);
        return;
      }
    }
    options.add(option);
  }

  /** Unites two sets, or factors out what two options start and end with. */
  private static @Nullable Regex merge(Regex a, Regex b) {
    if (a instanceof Chars first && b instanceof Chars second) {
      return chars(first.set().union(second.set()));
    }
    List<Regex> x = a.flatten();
    List<Regex> y = b.flatten();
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
    Regex middle =
        union(
            sequence(x.subList(prefix, x.size() - suffix)),
            sequence(y.subList(prefix, y.size() - suffix)));
    return concat(
        concat(sequence(x.subList(0, prefix)), middle),
        sequence(x.subList(x.size() - suffix, x.size())));
  }

  private static List<Regex> options(Regex regex) {
    return regex instanceof Choice ? regex.children() : List.of(regex);
  }

  private static Regex sequence(List<Regex> items) {
    return items.size() == 1 ? items.get(0) : new Sequence(List.copyOf(items), Span.NONE);
  }
}

package dev.munch.importer.antlr;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.regex.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rules use which, directly or not. */
final class Recursion {
  /** {@code again} before each call of a rule by itself, and {@code last} for the last call. */
  private record Tail(Expr again, Expr last) {}

  private final Map<String, Expr> bodies;
  private final List<String> order;
  private final Map<String, Set<String>> reached = new HashMap<>();

  /** Rewrites each rule that calls itself only at its end as a loop. */
  Recursion(Map<String, Expr> bodies) {
    this.bodies = bodies;
    order = List.copyOf(bodies.keySet());
    for (String name : order) {
      Expr body = body(name);
      // The loop tries the options in another order, which matters only if the rule is lazy.
      if (references(body).anyMatch(name::equals) && !isLazy(body)) {
        Tail tail = tail(body, new Expr.Reference(name));
        if (tail != null) {
          bodies.put(
              name, Expr.sequence(Expr.repeat(tail.again(), 0, Expr.UNBOUNDED), tail.last()));
        }
      }
    }
    reached.clear();
  }

  private static Stream<String> references(Expr expr) {
    return Expr.nodes(expr)
        .flatMap(
            node -> node instanceof Expr.Reference use ? Stream.of(use.name()) : Stream.empty());
  }

  Expr body(String name) {
    return requireNonNull(bodies.get(name));
  }

  /** Returns the rules that a regex uses, directly or not. */
  Stream<String> used(Expr expr) {
    return references(expr)
        .flatMap(name -> Stream.concat(Stream.of(name), reachedFrom(name).stream()))
        .distinct();
  }

  /** Returns the nodes of a regex and of the rules that it uses. */
  Stream<Expr> allNodes(Expr expr) {
    return Stream.concat(Stream.of(expr), used(expr).map(this::body)).flatMap(Expr::nodes);
  }

  boolean isLazy(Expr expr) {
    return allNodes(expr).anyMatch(node -> node instanceof Expr.Repeat loop && loop.lazy());
  }

  boolean isRegular(Expr expr) {
    return used(expr).noneMatch(name -> reachedFrom(name).contains(name));
  }

  /** Returns the options of a regex, through any references around them. */
  List<Expr> options(Expr expr) {
    Expr inner = expr;
    while (inner instanceof Expr.Reference use) {
      inner = body(use.name());
    }
    return inner instanceof Expr.Choice choice
        ? choice.options().stream().flatMap(option -> options(option).stream()).toList()
        : List.of(expr);
  }

  /**
   * Turns {@code a(b|c)d} into {@code abd} and {@code acd}, at the first choice that passes a test.
   */
  List<Expr> spread(Expr expr, Predicate<Expr> test) {
    List<Expr> items = Expr.items(expr);
    for (int i = 0; i < items.size(); i++) {
      Expr item = items.get(i);
      List<Expr> options =
          item instanceof Expr.Repeat loop && loop.max() == 1 && !loop.lazy()
              ? List.of(loop.body(), Expr.EMPTY)
              : options(item);
      if (item instanceof Expr.Reference use
          && options.size() == 1
          && isRegular(use)
          && test.test(use)) {
        options = spread(body(use.name()), test);
      }
      if (options.size() > 1 && test.test(item)) {
        Expr before = Expr.sequence(items.subList(0, i));
        Expr after = Expr.sequence(items.subList(i + 1, items.size()));
        return options.stream().map(option -> Expr.sequence(before, option, after)).toList();
      }
    }
    return List.of(expr);
  }

  /** Returns the rules that a rule both uses and is used by, as declared. */
  List<String> cycle(String name) {
    return reachedFrom(name).stream()
        .filter(other -> reachedFrom(other).contains(name))
        .sorted(Comparator.comparingInt(order::indexOf))
        .toList();
  }

  private Set<String> reachedFrom(String name) {
    return reached.computeIfAbsent(
        name,
        unused -> {
          Set<String> found = new LinkedHashSet<>();
          Deque<String> open = new ArrayDeque<>(List.of(name));
          while (!open.isEmpty()) {
            references(body(open.remove())).filter(found::add).forEach(open::add);
          }
          return found;
        });
  }

  /** Returns null if {@code self} stands anywhere but at an end of {@code expr}. */
  private static @Nullable Tail tail(Expr expr, Expr self) {
    if (expr.equals(self)) {
      return new Tail(Expr.EMPTY, Expr.NOTHING);
    }
    if (Expr.nodes(expr).noneMatch(self::equals)) {
      return new Tail(Expr.NOTHING, expr);
    }
    if (expr instanceof Expr.Sequence sequence) {
      List<Expr> items = sequence.items();
      Expr start = Expr.sequence(items.subList(0, items.size() - 1));
      Tail end = tail(items.get(items.size() - 1), self);
      return end == null || Expr.nodes(start).anyMatch(self::equals)
          ? null
          : new Tail(Expr.sequence(start, end.again()), Expr.sequence(start, end.last()));
    }
    if (expr instanceof Expr.Repeat loop && loop.max() != 1) {
      return null;
    }
    List<Expr> again = new ArrayList<>();
    List<Expr> last = new ArrayList<>();
    for (Expr option : Expr.children(expr)) {
      Tail tail = tail(option, self);
      if (tail == null) {
        return null;
      }
      again.add(tail.again());
      last.add(tail.last());
    }
    if (expr instanceof Expr.Repeat) {
      last.add(Expr.EMPTY);
    }
    return new Tail(Expr.choice(again), Expr.choice(last));
  }
}

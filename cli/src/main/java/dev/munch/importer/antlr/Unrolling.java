package dev.munch.importer.antlr;

import dev.munch.processor.regex.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Recursion of any shape, as a copy of each rule for each level of nesting. Where one more level
 * adds no text, that is exact; otherwise it has to stop somewhere.
 */
final class Unrolling {
  private static final int DEPTH = 6;

  /** Within a lazy loop, each level multiplies the states of the automaton. */
  private static final int LAZY_DEPTH = 2;

  /** How deep the rules of one cycle are copied. */
  record Depth(int levels, boolean exact) {}

  private final Map<String, Expr> bodies;
  private final Recursion rules;
  private final Simulator antlr;
  private final Map<List<String>, Depth> depths = new HashMap<>();

  Unrolling(Map<String, Expr> bodies, Recursion rules, Simulator antlr) {
    this.bodies = bodies;
    this.rules = rules;
    this.antlr = antlr;
  }

  /** Returns a regex that uses copies, which are added to the bodies as RULE#levels. */
  Expr unroll(Expr expr) {
    return unroll(expr, "", 0);
  }

  Depth depth(List<String> cycle) {
    Depth depth = depths.get(cycle);
    if (depth == null) {
      depth = findDepth(cycle);
      depths.put(cycle, depth);
    }
    return depth;
  }

  private Depth findDepth(List<String> cycle) {
    List<Expr> members = cycle.stream().map(rules::body).toList();
    if (members.stream().anyMatch(rules::isLazy)) {
      boolean nestsLazily =
          members.stream()
              .flatMap(Expr::nodes)
              .anyMatch(
                  node ->
                      node instanceof Expr.Repeat loop && loop.lazy() && !rules.isRegular(loop));
      return new Depth(nestsLazily ? LAZY_DEPTH : DEPTH, false);
    }
    for (int levels = 1; levels < DEPTH; levels++) {
      int tried = levels;
      if (cycle.stream().allMatch(name -> matchAlike(copy(name, tried), copy(name, tried + 1)))) {
        return new Depth(levels, true);
      }
    }
    return new Depth(DEPTH, false);
  }

  private boolean matchAlike(Expr one, Expr other) {
    return antlr.findDifference(antlr.start(one), List.of(antlr.start(other))) == null;
  }

  private Expr unroll(Expr expr, String owner, int levels) {
    if (!(expr instanceof Expr.Reference use) || rules.isRegular(use)) {
      return Expr.map(expr, child -> unroll(child, owner, levels));
    }
    List<String> cycle = rules.cycle(use.name());
    if (!cycle.contains(owner)) {
      return copy(use.name(), cycle.isEmpty() ? 1 : depth(cycle).levels());
    }
    // Each way round the cycle uses a rule that is not declared later. That use counts as a level.
    return copy(use.name(), levels - (cycle.indexOf(use.name()) <= cycle.indexOf(owner) ? 1 : 0));
  }

  private Expr copy(String name, int levels) {
    String copy = name + "#" + levels;
    if (!bodies.containsKey(copy)) {
      bodies.put(copy, levels == 0 ? Expr.NOTHING : unroll(rules.body(name), name, levels));
    }
    return rules.body(copy).equals(Expr.NOTHING) ? Expr.NOTHING : new Expr.Reference(copy);
  }
}

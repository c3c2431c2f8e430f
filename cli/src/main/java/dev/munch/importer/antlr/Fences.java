package dev.munch.importer.antlr;

import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.processor.regex.Expr;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Recursion that only counts the marks around a text, as in {@code F : '#' F '#' | '"' .*? '"'}. It
 * becomes {@code until} with a back-reference.
 */
final class Fences {
  private Fences() {}

  /** Returns null for another shape, or if some other rule matches text that the opener starts. */
  static @Nullable Patterns translate(Expr expr, Recursion rules, Predicate<Expr> hasRival) {
    List<Expr> items = Expr.items(expr);
    List<Expr> recursive = items.stream().filter(item -> !rules.isRegular(item)).toList();
    if (recursive.size() != 1 || !(recursive.get(0) instanceof Expr.Reference self)) {
      return null;
    }
    Expr before = Expr.sequence(items.subList(0, items.indexOf(self)));
    Expr after = Expr.sequence(items.subList(items.indexOf(self) + 1, items.size()));
    Expr body = rules.body(self.name());
    List<Expr> options = Expr.children(body);
    if (!(body instanceof Expr.Choice)) {
      return rules.used(body).anyMatch(self.name()::equals)
          ? null
          : translate(Expr.sequence(before, body, after), rules, hasRival);
    }
    if (options.size() != 2 || rules.isLazy(before) || !(after instanceof Expr.Text)) {
      return null;
    }
    int counting = rules.isRegular(options.get(0)) ? 1 : 0;
    List<Expr> fence = threeItems(options.get(counting), self);
    List<Expr> core = threeItems(options.get(1 - counting), Expr.LAZY_TEXT);
    if (fence.isEmpty() || core.isEmpty() || !fence.get(0).equals(fence.get(2))) {
      return null;
    }
    Expr marks = Expr.repeat(fence.get(0), 0, Expr.UNBOUNDED);
    if (hasRival.test(Expr.sequence(before, marks, core.get(0)))) {
      return null;
    }
    return new Patterns(
        Expr.sequence(before, new Expr.Group("<marks>", marks), core.get(0)),
        null,
        Expr.sequence(core.get(2), new Expr.Atom("\\k<marks>"), after),
        null,
        false);
  }

  /** Returns the items if they are a text, {@code middle} and a text, or else none. */
  private static List<Expr> threeItems(Expr expr, Expr middle) {
    return expr instanceof Expr.Sequence sequence
            && sequence.items().size() == 3
            && sequence.items().get(0) instanceof Expr.Text
            && sequence.items().get(1).equals(middle)
            && sequence.items().get(2) instanceof Expr.Text
        ? sequence.items()
        : List.of();
  }
}

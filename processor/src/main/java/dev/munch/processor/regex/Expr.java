package dev.munch.processor.regex;

import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A regex on its way to being printed. Unlike a {@link Regex}, which is for building automata, it
 * keeps words, the names of properties and the uses of definitions, and has no spans. Build it with
 * the static methods, which keep it flat.
 */
public sealed interface Expr {
  /** The {@code max} of a loop without end. */
  int UNBOUNDED = Regex.Repeat.UNBOUNDED;

  /** The empty string. */
  Expr EMPTY = new Text("");

  /** Any one code point. */
  Expr ANY = chars(CodePointSet.ALL);

  /** Any text, as much as there is. */
  Expr ANY_TEXT = new Repeat(ANY, 0, UNBOUNDED, false);

  /** Any text, as little as will do. */
  Expr LAZY_TEXT = new Repeat(ANY, 0, UNBOUNDED, true);

  /** The end of the input. */
  Expr END = new Atom("\\z");

  /** No string at all. */
  Expr NOTHING = chars(CodePointSet.EMPTY);

  /** Exact text. */
  record Text(String text) implements Expr {}

  /**
   * One code point out of a class.
   *
   * @param set the members that are written out
   * @param properties more members, each an escape such as <code>\p{Lu}</code>
   * @param negated whether the class is all the others
   */
  record Chars(CodePointSet set, List<String> properties, boolean negated) implements Expr {}

  /**
   * Regex syntax that a quantifier may follow as it is, such as {@code \z}. A dot in it must not
   * stand beside {@link #ANY}, which turns on the flag {@code s}.
   */
  record Atom(String regex) implements Expr {}

  /** A use of a definition. */
  record Reference(String name) implements Expr {}

  /** The items, one after another. */
  record Sequence(List<Expr> items) implements Expr {}

  /** Any one of the options. */
  record Choice(List<Expr> options) implements Expr {}

  /** The body, from {@code min} to {@code max} times. */
  record Repeat(Expr body, int min, int max, boolean lazy) implements Expr {}

  /** A group that opens with {@code (?} and then {@code opener}: {@code !} or {@code i:}, say. */
  record Group(String opener, Expr body) implements Expr {}

  /** Returns the nodes directly below one. */
  static List<Expr> children(Expr expr) {
    if (expr instanceof Sequence sequence) {
      return sequence.items();
    } else if (expr instanceof Choice choice) {
      return choice.options();
    } else if (expr instanceof Repeat repeat) {
      return List.of(repeat.body());
    }
    return expr instanceof Group group ? List.of(group.body()) : List.of();
  }

  /** Returns the items of a sequence, or else just the node. */
  static List<Expr> items(Expr expr) {
    return expr instanceof Sequence sequence ? sequence.items() : List.of(expr);
  }

  /** Returns a node like {@code expr}, with each of its children changed. */
  static Expr map(Expr expr, UnaryOperator<Expr> change) {
    List<Expr> children = children(expr).stream().map(change).toList();
    if (expr instanceof Repeat loop) {
      Expr greedy = repeat(children.get(0), loop.min(), loop.max());
      return loop.lazy() && greedy instanceof Repeat
          ? new Repeat(children.get(0), loop.min(), loop.max(), true)
          : greedy;
    } else if (expr instanceof Group group) {
      return new Group(group.opener(), children.get(0));
    } else if (expr instanceof Choice) {
      return choice(children);
    }
    return expr instanceof Sequence ? sequence(children) : expr;
  }

  /** Returns a node and all those below it. */
  static Stream<Expr> nodes(Expr expr) {
    return Stream.concat(Stream.of(expr), children(expr).stream().flatMap(Expr::nodes));
  }

  /** Returns one code point out of a set. */
  static Expr chars(CodePointSet set) {
    // As text, two lone surrogates in a row would read as one code point.
    return set.isSingle() && Character.getType(set.first(0)) != Character.SURROGATE
        ? new Text(Character.toString(set.first(0)))
        : new Chars(set, List.of(), false);
  }

  /** Returns the items one after another. */
  static Expr sequence(Expr... items) {
    return sequence(List.of(items));
  }

  /** Returns the items one after another, with neighbouring texts joined. */
  static Expr sequence(List<Expr> items) {
    if (items.contains(NOTHING)) {
      return NOTHING;
    }
    List<Expr> flat = new ArrayList<>();
    for (Expr item : items) {
      for (Expr part : items(item)) {
        int last = flat.size() - 1;
        if (part instanceof Text text && last >= 0 && flat.get(last) instanceof Text before) {
          flat.set(last, new Text(before.text() + text.text()));
        } else if (!part.equals(EMPTY)) {
          flat.add(part);
        }
      }
    }
    return flat.isEmpty() ? EMPTY : flat.size() == 1 ? flat.get(0) : new Sequence(flat);
  }

  /** Returns any one of the options, which keep their order. */
  static Expr choice(List<Expr> options) {
    List<Expr> flat =
        options.stream()
            .flatMap(each -> (each instanceof Choice ? children(each) : List.of(each)).stream())
            .filter(option -> !option.equals(NOTHING))
            .distinct()
            .toList();
    if (flat.size() > 1 && flat.get(flat.size() - 1).equals(EMPTY)) {
      return repeat(choice(flat.subList(0, flat.size() - 1)), 0, 1);
    }
    return flat.isEmpty() ? NOTHING : flat.size() == 1 ? flat.get(0) : new Choice(flat);
  }

  /** Returns a greedy loop. */
  static Expr repeat(Expr body, int min, int max) {
    if (body.equals(NOTHING)) {
      return min == 0 ? EMPTY : NOTHING;
    }
    return body.equals(EMPTY) || (min == 1 && max == 1) ? body : new Repeat(body, min, max, false);
  }
}

package dev.munch.importer.jflex;

import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import java.util.List;

/** A regex as JFlex reads it. */
sealed interface Term {
  Term ANY_CHAR = new Chars(CodePointSet.ALL);
  Term ANY_TEXT = new Repeat(ANY_CHAR, 0, Expr.UNBOUNDED);

  /** {@code \R}, and the context of {@code $}. The order counts: see {@link Contexts}. */
  Term LINE_BREAK = new Choice(List.of(new Named(NamedSets.LINE_END), new Text("\r\n", false, 2)));

  /** One code point out of a set, whatever {@code %ignorecase} says. */
  record Chars(CodePointSet set) implements Term {}

  /** A class that has a name, such as {@code \w}, {@code [:letter:]} or the dot. */
  record Named(String name) implements Term {}

  /**
   * Exact text.
   *
   * @param caseless whether {@code %ignorecase} stands above it
   * @param counted its length to JFlex, which counts a quoted surrogate pair as two
   */
  record Text(String text, boolean caseless, int counted) implements Term {}

  /** A use of a macro. */
  record Use(String name, Location location) implements Term {}

  /** A class in square brackets. Every term inside matches one code point. */
  record Bracket(Term body) implements Term {}

  record Sequence(List<Term> items) implements Term {}

  record Choice(List<Term> options) implements Term {}

  record Repeat(Term body, int min, int max) implements Term {}

  /** The strings of one term that another lacks: {@code !}, {@code [^ ]} and their like. */
  record Minus(Term whole, Term part) implements Term {}

  /** {@code ~end}: any text that does not contain the end, and then the end. */
  record UpTo(Term end) implements Term {}

  /** Returns the operands of an operator. A macro and a class have none. */
  static List<Term> parts(Term term) {
    if (term instanceof Sequence sequence) {
      return sequence.items();
    } else if (term instanceof Choice choice) {
      return choice.options();
    } else if (term instanceof Repeat repeat) {
      return List.of(repeat.body());
    } else if (term instanceof Minus minus) {
      return List.of(minus.whole(), minus.part());
    }
    return term instanceof UpTo upTo ? List.of(upTo.end()) : List.of();
  }

  static Term sequence(List<Term> items) {
    return items.size() == 1 ? items.get(0) : new Sequence(List.copyOf(items));
  }

  static Term choice(List<Term> options) {
    return options.size() == 1 ? options.get(0) : new Choice(List.copyOf(options));
  }
}

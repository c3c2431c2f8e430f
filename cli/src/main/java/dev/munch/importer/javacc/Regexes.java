package dev.munch.importer.javacc;

import static dev.munch.processor.unicode.CodePointSet.HIGH_SURROGATES;
import static dev.munch.processor.unicode.CodePointSet.LOW_SURROGATES;
import static java.util.Objects.requireNonNull;

import dev.munch.importer.model.NameScope;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.javacc.parser.CharacterRange;
import org.javacc.parser.RCharacterList;
import org.javacc.parser.RChoice;
import org.javacc.parser.RJustName;
import org.javacc.parser.ROneOrMore;
import org.javacc.parser.RRepetitionRange;
import org.javacc.parser.RSequence;
import org.javacc.parser.RStringLiteral;
import org.javacc.parser.RZeroOrMore;
import org.javacc.parser.RZeroOrOne;
import org.javacc.parser.RegularExpression;
import org.javacc.parser.SingleCharacter;
import org.jspecify.annotations.Nullable;

/** Translates JavaCC's regexes, which are over UTF-16 units, into regexes over code points. */
final class Regexes {

  private static final CodePointSet SURROGATES = HIGH_SURROGATES.union(LOW_SURROGATES);
  private static final CodePointSet UNITS = CodePointSet.range(0, Character.MAX_VALUE);

  /** A labelled regex under its name in the enum. */
  record Definition(String name, Expr regex) {}

  private final NameScope names = NameScope.ofDefinitions();
  private final IdentityHashMap<RegularExpression, Definition> definitions =
      new IdentityHashMap<>();
  private final Map<String, Boolean> matchesEmpty = new HashMap<>();

  /** Makes definitions of all that a regex uses, and of itself if it is private. */
  void prepare(RegularExpression regex) {
    Expr unused = regex.private_rexp ? define(regex) : translate(regex);
  }

  @Nullable Definition definition(RegularExpression regex) {
    return definitions.get(regex);
  }

  /** Makes a definition of a labelled regex, unless it has one, and returns a use of it. */
  private Expr define(RegularExpression labelled) {
    Definition definition = definitions.get(labelled);
    if (definition == null) {
      definition = new Definition(names.claim(labelled.label), translate(labelled));
      definitions.put(labelled, definition);
      matchesEmpty.put(definition.name(), matchesEmpty(definition.regex()));
    }
    return new Expr.Reference(definition.name());
  }

  Expr translate(RegularExpression regex) {
    if (regex instanceof RStringLiteral literal) {
      return new Expr.Text(literal.image);
    } else if (regex instanceof RCharacterList list) {
      return chars(list);
    } else if (regex instanceof RJustName use) {
      boolean isKeyword = use.regexpr instanceof RStringLiteral && !use.regexpr.private_rexp;
      return isKeyword ? translate(use.regexpr) : define(use.regexpr);
    } else if (regex instanceof RSequence) {
      return sequence(children(regex));
    } else if (regex instanceof RChoice) {
      return Expr.choice(children(regex).stream().map(this::translate).toList());
    }
    Expr body = translate(children(regex).get(0));
    if (regex instanceof RRepetitionRange range) {
      boolean isEndless = range.hasMax && range.max < 0;
      return Expr.repeat(
          body, range.min, isEndless ? Expr.UNBOUNDED : Math.max(range.min, range.max));
    }
    return Expr.repeat(
        body,
        regex instanceof ROneOrMore ? 1 : 0,
        regex instanceof RZeroOrOne ? 1 : Expr.UNBOUNDED);
  }

  boolean matchesEmpty(Expr expr) {
    if (expr instanceof Expr.Reference reference) {
      return requireNonNull(matchesEmpty.get(reference.name()));
    } else if (expr instanceof Expr.Repeat repeat) {
      return repeat.min() == 0 || matchesEmpty(repeat.body());
    } else if (expr instanceof Expr.Sequence sequence) {
      return sequence.items().stream().allMatch(this::matchesEmpty);
    }
    return expr.equals(Expr.EMPTY) || Expr.children(expr).stream().anyMatch(this::matchesEmpty);
  }

  /** Returns whether a translated regex is left with some surrogates that pair with nothing. */
  static boolean splitsPairs(Expr expr) {
    return Expr.nodes(expr)
        .anyMatch(
            node ->
                node instanceof Expr.Chars chars
                    ? !chars.set().intersect(SURROGATES).isEmpty()
                        && !SURROGATES.minus(chars.set()).isEmpty()
                    : node instanceof Expr.Text text
                        && text.text().codePoints().anyMatch(SURROGATES::contains));
  }

  /** Returns the regexes directly below one. Below a use is what it names. */
  static List<RegularExpression> children(RegularExpression regex) {
    List<?> children = List.of();
    if (regex instanceof RSequence sequence) {
      children = sequence.units;
    } else if (regex instanceof RChoice choice) {
      children = choice.getChoices();
    } else if (regex instanceof RJustName use) {
      children = List.of(use.regexpr);
    } else if (regex instanceof RZeroOrOne option) {
      children = List.of(option.regexpr);
    } else if (regex instanceof RZeroOrMore loop) {
      children = List.of(loop.regexpr);
    } else if (regex instanceof ROneOrMore loop) {
      children = List.of(loop.regexpr);
    } else if (regex instanceof RRepetitionRange range) {
      children = List.of(range.regexpr);
    }
    return children.stream().map(RegularExpression.class::cast).toList();
  }

  private static Expr chars(RCharacterList list) {
    CodePointSet set = units(list);
    // What takes any surrogate takes both halves of a pair, and so stands for that code point.
    if (SURROGATES.minus(set).isEmpty()) {
      set = set.union(UNITS.complement());
    }
    // Where case is ignored, a list is folded before it is negated.
    return list.negated_list && !list.descriptors.isEmpty()
        ? new Expr.Chars(set.complement(), List.of(), true)
        : Expr.chars(set);
  }

  /** High surrogates and then low ones become the code points that they spell. */
  private Expr sequence(List<RegularExpression> items) {
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (i + 1 < items.size()
          && units(items.get(i)).isWithin(HIGH_SURROGATES)
          && units(items.get(i + 1)).isWithin(LOW_SURROGATES)) {
        parts.add(Expr.chars(CodePointSet.ofPairs(units(items.get(i)), units(items.get(++i)))));
      } else {
        parts.add(translate(items.get(i)));
      }
    }
    return Expr.sequence(parts);
  }

  /** Returns the units that a list or a literal of one unit matches, and none for other regexes. */
  private static CodePointSet units(RegularExpression regex) {
    if (regex instanceof RJustName use) {
      return units(use.regexpr);
    } else if (regex instanceof RStringLiteral literal && literal.image.length() == 1) {
      return CodePointSet.of(literal.image.charAt(0));
    }
    if (!(regex instanceof RCharacterList list)) {
      return CodePointSet.EMPTY;
    }
    CodePointSet.Builder listed = new CodePointSet.Builder();
    for (Object member : list.descriptors) {
      if (member instanceof CharacterRange range) {
        listed.add(range.getLeft(), range.getRight());
      } else {
        listed.add(CodePointSet.of(((SingleCharacter) member).ch));
      }
    }
    return list.negated_list ? UNITS.minus(listed.build()) : listed.build();
  }
}

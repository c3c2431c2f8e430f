package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Macro;
import dev.munch.io.BadInput;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Looks through macros, to tell what a term matches. It refuses the uses that JFlex refuses. */
final class Macros {
  /** The length of a term whose strings JFlex does not see to be equally long. */
  static final long VARIABLE = -1;

  /**
   * What is known of a term's strings.
   *
   * @param matchesEmpty whether the empty string is one
   * @param singles those of one code point
   * @param alphabet at least the code points that occur in them
   * @param length as JFlex counts it, or {@link #VARIABLE}
   * @param miscounted whether JFlex takes a code point in them for two
   */
  record Facts(
      boolean matchesEmpty,
      CodePointSet singles,
      CodePointSet alphabet,
      long length,
      boolean miscounted) {

    private static final Facts EMPTY =
        new Facts(true, CodePointSet.EMPTY, CodePointSet.EMPTY, 0, false);

    private static Facts of(CodePointSet set) {
      return new Facts(false, set, set, 1, false);
    }

    private Facts then(Facts next) {
      CodePointSet first = next.matchesEmpty ? singles : CodePointSet.EMPTY;
      return new Facts(
          matchesEmpty && next.matchesEmpty,
          matchesEmpty ? first.union(next.singles) : first,
          alphabet.union(next.alphabet),
          length < 0 || next.length < 0 ? VARIABLE : length + next.length,
          miscounted || next.miscounted);
    }

    private Facts or(Facts other) {
      return new Facts(
          matchesEmpty || other.matchesEmpty,
          singles.union(other.singles),
          alphabet.union(other.alphabet),
          length == other.length ? length : VARIABLE,
          miscounted || other.miscounted);
    }
  }

  private final NamedSets sets;
  private final Map<String, Macro> byName = new HashMap<>();
  private final Map<String, Facts> known = new HashMap<>();
  private final Set<String> entered = new HashSet<>();

  /** Those that the rules use. */
  private final Set<CodePointSet> classes = new HashSet<>();

  Macros(Spec spec) {
    sets = spec.sets();
    spec.macros().forEach(macro -> byName.put(macro.name(), macro));
    Set<String> seen = new HashSet<>();
    for (Spec.Clause clause : spec.clauses()) {
      Stream.of(clause.pattern(), clause.context())
          .filter(Objects::nonNull)
          .forEach(term -> collectClasses(term, seen));
    }
  }

  /**
   * Returns the code points that match one of a text's. In a macro above {@code %ignorecase}, JFlex
   * takes a letter for each of its other cases that no class of any rule tells from it.
   */
  CodePointSet cases(Term.Text text, int codePoint) {
    CodePointSet cases = sets.cases(codePoint);
    if (!text.caseless() && !cases.isSingle()) {
      for (CodePointSet each : classes) {
        cases = each.contains(codePoint) ? cases.intersect(each) : cases.minus(each);
      }
    }
    return cases;
  }

  /** Returns false for a macro that a later one of the same name replaces. */
  boolean counts(Macro macro) {
    return macro.equals(byName.get(macro.name()));
  }

  /** Returns false for a broken macro. JFlex looks only at those that rules use. */
  boolean isSound(Macro macro) {
    try {
      Facts unused = facts(new Term.Use(macro.name(), macro.location()));
      return true;
    } catch (BadInput broken) {
      return false;
    }
  }

  /** Returns a term itself, or the body of the macro that it names. It must have facts. */
  Term resolve(Term term) {
    return term instanceof Term.Use use ? resolve(body(use)) : term;
  }

  /** Returns the branches of a term, through brackets and macros. */
  List<Term> options(Term term) {
    List<Term> options = new ArrayList<>();
    if (resolve(term) instanceof Term.Choice choice) {
      choice.options().forEach(option -> options.addAll(options(option)));
    } else {
      options.add(term);
    }
    return options;
  }

  Facts facts(Term term) {
    if (term instanceof Term.Chars chars) {
      return Facts.of(chars.set());
    } else if (term instanceof Term.Named named) {
      return Facts.of(sets.members(named.name()));
    } else if (term instanceof Term.Bracket bracket) {
      return Facts.of(members(bracket.body()));
    } else if (term instanceof Term.Text text) {
      return facts(text);
    } else if (term instanceof Term.Use use) {
      return facts(use);
    } else if (term instanceof Term.Sequence sequence) {
      return sequence.items().stream().map(this::facts).reduce(Facts.EMPTY, Facts::then);
    } else if (term instanceof Term.Choice choice) {
      return choice.options().stream().map(this::facts).reduce(Facts::or).orElseThrow();
    } else if (term instanceof Term.Repeat repeat) {
      Facts body = facts(repeat.body());
      return new Facts(
          body.matchesEmpty || repeat.min() == 0,
          body.matchesEmpty || repeat.min() <= 1 ? body.singles : CodePointSet.EMPTY,
          body.alphabet,
          body.length >= 0 && repeat.min() == repeat.max() ? body.length * repeat.min() : VARIABLE,
          body.miscounted);
    } else if (term instanceof Term.Minus minus) {
      Facts whole = facts(minus.whole());
      Facts part = facts(minus.part());
      boolean matchesEmpty = whole.matchesEmpty && !part.matchesEmpty;
      CodePointSet singles = whole.singles.minus(part.singles);
      return new Facts(matchesEmpty, singles, whole.alphabet, VARIABLE, false);
    }
    Facts end = facts(((Term.UpTo) term).end());
    CodePointSet singles = end.matchesEmpty ? CodePointSet.EMPTY : end.singles;
    return new Facts(false, singles, CodePointSet.ALL, VARIABLE, false);
  }

  /** Returns the code points of a term inside square brackets. */
  CodePointSet members(Term term) {
    if (term instanceof Term.Choice choice) {
      CodePointSet.Builder union = new CodePointSet.Builder();
      choice.options().forEach(option -> union.add(members(option)));
      return union.build();
    } else if (term instanceof Term.Minus minus) {
      return members(minus.whole()).minus(members(minus.part()));
    }
    CodePointSet set = facts(term).singles;
    if (term instanceof Term.Use use && !isClass(use)) {
      throw new BadInput(
          use.location(), "{" + use.name() + "} stands in a class, but is not a class itself.");
    }
    return set;
  }

  private boolean isClass(Term term) {
    Term body = resolve(term);
    return body instanceof Term.Bracket || body instanceof Term.Named;
  }

  private void collectClasses(Term term, Set<String> seen) {
    if (term instanceof Term.Bracket || term instanceof Term.Named) {
      classes.add(facts(term).singles);
    } else if (term instanceof Term.Use use && seen.add(use.name())) {
      collectClasses(body(use), seen);
    } else {
      Term.parts(term).forEach(part -> collectClasses(part, seen));
    }
  }

  private Facts facts(Term.Text text) {
    Facts all =
        text.text()
            .codePoints()
            .mapToObj(each -> Facts.of(cases(text, each)))
            .reduce(Facts.EMPTY, Facts::then);
    return new Facts(
        all.matchesEmpty, all.singles, all.alphabet, text.counted(), text.counted() != all.length);
  }

  private Facts facts(Term.Use use) {
    Facts facts = known.get(use.name());
    if (facts == null) {
      if (!entered.add(use.name())) {
        throw new BadInput(use.location(), "the macro " + use.name() + " uses itself.");
      }
      try {
        facts = facts(body(use));
      } finally {
        entered.remove(use.name());
      }
      known.put(use.name(), facts);
    }
    return facts;
  }

  private Term body(Term.Use use) {
    Macro macro = byName.get(use.name());
    if (macro == null) {
      throw new BadInput(use.location(), "the macro " + use.name() + " is not declared.");
    }
    return macro.body();
  }
}

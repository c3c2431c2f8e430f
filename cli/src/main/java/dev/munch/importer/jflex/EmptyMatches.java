package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNull;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * JFlex lets any rule match the empty string, and goes round for ever if its action then changes
 * nothing. Munch lets only those that lead on to another mode. This finds where it matters.
 */
final class EmptyMatches {
  static final Term NOTHING = new Term.Chars(CodePointSet.EMPTY);

  private final Kinds kinds;

  /** By state, the rules whose empty match may win. */
  private final Map<String, List<Clause>> winners = new LinkedHashMap<>();

  /** By state, the code points before which every longer match may fail. */
  private final Map<String, CodePointSet> gaps = new HashMap<>();

  /** Takes the rules in order of precedence. */
  EmptyMatches(List<Clause> clauses, States states, Kinds kinds, Macros macros) {
    this.kinds = kinds;
    for (String state : states.all()) {
      List<Clause> empty = new ArrayList<>();
      CodePointSet.Builder alwaysMatched = new CodePointSet.Builder();
      for (Clause clause : clauses) {
        if (clause.pattern() != null && states.of(clause).contains(state)) {
          Macros.Facts facts = macros.facts(clause.pattern());
          if (facts.matchesEmpty() && empty.stream().allMatch(Clause::atLineStart)) {
            empty.add(clause);
          }
          if (!clause.atLineStart() && clause.context() == null) {
            alwaysMatched.add(facts.singles());
          }
        }
      }
      CodePointSet gap = alwaysMatched.build().complement();
      gaps.put(state, gap);
      winners.put(state, gap.isEmpty() ? List.of() : empty);
    }
  }

  /** Returns the states in which a rule's empty match may win. */
  List<String> winsIn(Clause clause) {
    return winners.keySet().stream().filter(state -> winners(state).contains(clause)).toList();
  }

  /** Returns the rules whose empty match may win, best first. All but the last start with ^. */
  private List<Clause> winners(String state) {
    return requireNonNull(winners.get(state));
  }

  /** Returns whether the action leaves the state, and no empty matches lead back to it. */
  boolean leadsOn(Clause clause, String state) {
    String target = kinds.action(clause.action()).state();
    return target != null && !reaches(target, state, CodePointSet.ALL, new HashSet<>());
  }

  /** Asks whether empty matches lead from one state to another, before one of some code points. */
  private boolean reaches(String from, String to, CodePointSet before, Set<List<Object>> seen) {
    CodePointSet left = before.intersect(requireNonNull(gaps.get(from)));
    if (left.isEmpty() || !seen.add(List.of(from, left))) {
      return false;
    }
    return from.equals(to)
        || winners(from).stream()
            .map(clause -> kinds.action(clause.action()).state())
            .anyMatch(next -> next != null && reaches(next, to, left, seen));
  }

  /** Returns a term for all the strings of another but the empty one. */
  static Term without(Term term, Macros macros) {
    if (!macros.facts(term).matchesEmpty()) {
      return term;
    }
    Term body = macros.resolve(term);
    List<Term> options = new ArrayList<>();
    if (body instanceof Term.Minus minus) {
      options.add(new Term.Minus(without(minus.whole(), macros), minus.part()));
    } else if (body instanceof Term.Repeat loop) {
      Term once = without(loop.body(), macros);
      options.add(
          once.equals(NOTHING) || loop.max() == 1 ? once : new Term.Repeat(once, 1, loop.max()));
    } else if (body instanceof Term.Choice choice) {
      choice.options().forEach(option -> options.add(without(option, macros)));
    } else if (body instanceof Term.Sequence sequence) {
      // One branch for each item that can be the first to match something.
      for (int first = 0; first < sequence.items().size(); first++) {
        List<Term> rest = new ArrayList<>(sequence.items().subList(first, sequence.items().size()));
        rest.set(0, without(rest.get(0), macros));
        options.add(rest.get(0).equals(NOTHING) ? NOTHING : Term.sequence(rest));
      }
    }
    options.removeIf(NOTHING::equals);
    return options.isEmpty() ? NOTHING : Term.choice(options);
  }

  /** Returns a pattern kept from the end of the input, where JFlex tries no rule. */
  static Expr beforeEnd(Expr pattern) {
    return Expr.sequence(new Expr.Group("=", Expr.ANY), pattern);
  }
}

package dev.munch.importer.jflex;

import static dev.munch.importer.jflex.Macros.VARIABLE;
import static java.util.stream.Collectors.toSet;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.io.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Where the text of {@code r/s} can be split in several ways, both tools keep the longest {@code
 * r}, with one exception. If {@code s} is a choice of fixed lengths, JFlex takes its last branch
 * that fits. So {@code [^x]+$} leaves all of a CRLF, where the longest would take the CR.
 */
final class Contexts {
  private Contexts() {}

  /**
   * Returns a note for each rule that JFlex cuts in the wrong place.
   *
   * @throws BadInput if JFlex would refuse a rule
   */
  static List<Note> check(List<Clause> clauses, Macros macros) {
    Set<Code> withContext =
        clauses.stream().filter(c -> c.context() != null).map(Clause::action).collect(toSet());
    List<Note> notes = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.pattern() == null) {
        continue;
      }
      Macros.Facts pattern = macros.facts(clause.pattern());
      if (clause.context() == null) {
        if (withContext.contains(clause.action())) {
          String text = "that JFlex cuts this match as for the context of the rule after |.";
          notes.add(new Note(clause.location(), text));
        }
      } else if (pattern.matchesEmpty()) {
        throw new BadInput(clause.location(), "the regex before / or $ must not match \"\".");
      } else if (macros.facts(clause.context()).miscounted() || pattern.miscounted()) {
        String text = "where JFlex cuts off this context, if it miscounts a surrogate pair.";
        notes.add(new Note(clause.location(), text));
      }
    }
    return notes;
  }

  /** Returns the contexts of the rules that do the work of one, in order of precedence. */
  static List<Term> split(Term pattern, Term context, Macros macros) {
    Macros.Facts base = macros.facts(pattern);
    List<Term> branches = new ArrayList<>(macros.options(context));
    boolean orderMatters = false;
    long shortest = Long.MAX_VALUE;
    for (Term branch : branches) {
      Macros.Facts facts = macros.facts(branch);
      if (base.length() != VARIABLE || facts.length() == VARIABLE) {
        return List.of(context);
      }
      orderMatters |=
          facts.length() > shortest && !facts.alphabet().intersect(base.alphabet()).isEmpty();
      shortest = Math.min(shortest, facts.length());
    }
    Collections.reverse(branches);
    return orderMatters ? branches : List.of(context);
  }
}

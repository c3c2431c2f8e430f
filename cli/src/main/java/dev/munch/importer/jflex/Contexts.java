package dev.munch.importer.jflex;

import static dev.munch.importer.jflex.Macros.VARIABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where the text of {@code r/s} can be split in several ways, both tools keep the longest {@code
 * r}, with one exception. If {@code s} is a choice of fixed lengths, JFlex takes its last branch
 * that fits. So {@code [^x]+$} leaves all of a CRLF, where the longest would take the CR.
 */
final class Contexts {
  private Contexts() {}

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

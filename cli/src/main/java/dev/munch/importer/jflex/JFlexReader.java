package dev.munch.importer.jflex;

import static java.util.Comparator.comparingInt;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Macro;
import dev.munch.importer.jflex.Translator.Owner;
import dev.munch.importer.model.Expr;
import dev.munch.importer.model.ImportException;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Inherit;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.Place;
import dev.munch.importer.model.Rule;
import dev.munch.importer.model.Rule.Match;
import dev.munch.importer.model.SourceFiles;
import dev.munch.importer.model.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a JFlex specification into a lexer in Munch's terms. */
public final class JFlexReader {
  private final Path file;
  private final Spec spec;
  private final Preamble preamble;
  private final Macros macros;
  private final States states;
  private final List<Clause> clauses;
  private final Kinds kinds;
  private final Translator translator;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  private JFlexReader(Path file, Spec spec) {
    this.file = file;
    this.spec = spec;
    preamble = new Preamble(spec, file);
    macros = new Macros(spec);
    states = new States(spec);
    clauses = new ArrayList<>(spec.clauses());
    preamble.endRule().ifPresent(clauses::add);
    clauses.forEach(this::check);
    kinds = new Kinds(clauses, states, macros);
    translator =
        new Translator(spec.macros().stream().filter(this::isSound).toList(), macros, spec.sets());
  }

  /**
   * Reads a specification, and the files that it includes.
   *
   * @throws ImportException if JFlex would refuse it too
   */
  public static ImportedLexer read(Path file, SourceFiles files) {
    return new JFlexReader(file, new SpecParser(new SpecScanner(file, files)).parse()).lexer();
  }

  private ImportedLexer lexer() {
    List<Clause> ranked = clauses.stream().sorted(Clause.PRECEDENCE).toList();
    EmptyMatches empty = new EmptyMatches(ranked, states, kinds, macros);
    for (Clause clause : ranked) {
      if (clause.pattern() != null) {
        add(clause, clause.pattern(), empty);
      }
    }
    Kind end = new EndRules(clauses, states, kinds).addTo(rules, notes);
    declareEmptyStates();
    notes.addAll(preamble.notes());
    notes.addAll(kinds.notes());
    List<Inherit> inherits = states.inherits(rules);
    return new ImportedLexer(
        spec.className(),
        SourceText.lines(preamble.comment(), spec.lastComment()),
        translator.definitions(),
        inherits,
        constants(end),
        states.abbreviate(rules, inherits),
        notes);
  }

  private void check(Clause clause) {
    if (clause.pattern() == null) {
      return;
    }
    Macros.Facts pattern = macros.facts(clause.pattern());
    if (clause.context() != null) {
      if (pattern.matchesEmpty()) {
        throw new ImportException(clause.place(), "the regex before / or $ must not match \"\".");
      }
      if (macros.facts(clause.context()).miscounted() || pattern.miscounted()) {
        note(
            clause.place(), "where JFlex cuts off this context, if it miscounts a surrogate pair.");
      }
    } else if (clauses.stream()
        .anyMatch(c -> c.action().equals(clause.action()) && c.context() != null)) {
      note(clause.place(), "that JFlex cuts this match as for the context of the rule after |.");
    }
  }

  /** JFlex looks only at the macros that rules use, and those have been checked. */
  private boolean isSound(Macro macro) {
    if (!macros.counts(macro)) {
      note(macro.place(), "the macro " + macro.name() + ", which a later one replaces.");
      return false;
    }
    try {
      Macros.Facts unused = macros.facts(new Term.Use(macro.name(), macro.place()));
      return true;
    } catch (ImportException broken) {
      note(macro.place(), "the macro " + macro.name() + ", which is broken and not used.");
      return false;
    }
  }

  private void add(Clause clause, Term pattern, EmptyMatches empty) {
    List<String> in = states.of(clause);
    Owner owner = new Owner(Kinds.camel(kinds.of(clause.action())), clause.place());
    List<String> mayWin = in.stream().filter(state -> empty.mayWin(clause, state)).toList();
    List<String> leadsOn = mayWin.stream().filter(state -> empty.leadsOn(clause, state)).toList();
    Term nonEmpty = EmptyMatches.without(pattern, macros);
    if (leadsOn.size() < mayWin.size()) {
      note(
          clause.place(), "an empty match that could repeat for ever. Such text is now unmatched.");
    } else if (leadsOn.isEmpty() && nonEmpty.equals(EmptyMatches.NOTHING)) {
      note(clause.place(), "a rule that can never match.");
    }
    int first = rules.size();
    if (clause.context() != null) {
      for (Term context : Contexts.split(pattern, clause.context(), macros)) {
        add(clause, translator.match(pattern, context, clause.atLineStart(), owner), in, first);
      }
      return;
    }
    boolean isWhole = leadsOn.equals(in);
    if (!isWhole && !nonEmpty.equals(EmptyMatches.NOTHING)) {
      add(clause, translator.match(nonEmpty, null, clause.atLineStart(), owner), in, first);
    }
    if (!leadsOn.isEmpty()) {
      Term kept = isWhole ? pattern : new Term.Text("", false, 0);
      Match match = translator.match(kept, null, clause.atLineStart(), owner);
      Expr guarded = EmptyMatches.beforeEnd(match.pattern());
      add(clause, new Match(guarded, match.except(), null, null, false), leadsOn, first);
    }
  }

  /** Adds one of a clause's rules. Its comment goes to the one at index {@code first}. */
  private void add(Clause clause, Match match, List<String> in, int first) {
    String target = kinds.action(clause.action()).state();
    rules.add(
        new Rule(
            kinds.of(clause.action()),
            match,
            kinds.effect(clause.action(), target),
            states.modes(in),
            rules.size() == first ? kinds.comment(clause) : "",
            clause.place()));
  }

  /** A mode exists only through its rules, but a state needs none. */
  private void declareEmptyStates() {
    List<String> empty =
        states.modes(states.all()).stream()
            .filter(mode -> rules.stream().noneMatch(rule -> rule.modes().contains(mode)))
            .toList();
    if (!empty.isEmpty()) {
      String comment = "Never matches. It declares the modes that have no rule.";
      Match never = Match.of(Expr.NOTHING);
      rules.add(
          new Rule(
              kinds.claim("NEVER"), never, Rule.Effect.TOKEN, empty, comment, new Place(file, 0)));
    }
  }

  /** Returns the kinds in the order of their first rules in the file, and then the end. */
  private List<Kind> constants(@Nullable Kind end) {
    Map<Place, Integer> order = new HashMap<>();
    clauses.forEach(clause -> order.putIfAbsent(clause.place(), order.size()));
    Stream<Kind> tokens =
        rules.stream()
            .sorted(comparingInt(rule -> order.getOrDefault(rule.place(), order.size())))
            .map(rule -> Kind.of(rule.kind(), ""))
            .distinct();
    return Stream.concat(tokens, Stream.ofNullable(end)).toList();
  }

  private void note(Place place, String text) {
    notes.add(new Note(place, text));
  }
}

package dev.munch.importer.jflex;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Macro;
import dev.munch.importer.jflex.TermTranslator.Owner;
import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Inherit;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.io.Location;
import dev.munch.processor.regex.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules of a specification as a lexer in Munch's terms, with a mode for each state. */
final class Translation {
  private final Spec spec;
  private final Preamble preamble;
  private final List<Clause> clauses;
  private final Macros macros;
  private final States states;
  private final Kinds kinds;
  private final TermTranslator translator;
  private final List<ImportedRule> rules = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  Translation(Spec spec) {
    this.spec = spec;
    preamble = new Preamble(spec);
    clauses = Stream.concat(spec.clauses().stream(), preamble.endRule().stream()).toList();
    macros = new Macros(spec);
    states = new States(spec);
    notes.addAll(Contexts.check(clauses, macros));
    kinds = new Kinds(clauses, states, macros);
    translator = new TermTranslator(spec, macros);
  }

  ImportedLexer lexer() {
    spec.macros().forEach(this::noteIfLeftOut);
    List<Clause> ranked =
        clauses.stream().filter(c -> c.pattern() != null).sorted(Clause.PRECEDENCE).toList();
    EmptyMatches empty = new EmptyMatches(ranked, states, kinds, macros);
    ranked.forEach(clause -> add(clause, empty));
    Kind end = new EndRules(clauses, states, kinds).addTo(rules, notes);
    notes.addAll(preamble.notes());
    notes.addAll(kinds.notes());
    declareEmptyStates();
    List<Inherit> inherits = states.inherits(rules);
    return new ImportedLexer(
        spec.className(),
        CommentText.lines(preamble.comment(), spec.lastComment()),
        translator.definitions(),
        inherits,
        Stream.concat(kindsInFileOrder(), Stream.ofNullable(end)).toList(),
        states.abbreviate(rules, inherits),
        notes,
        Set.of());
  }

  /**
   * Adds the rules of a clause. It keeps its empty match only where that leads to another state.
   */
  private void add(Clause clause, EmptyMatches empty) {
    List<String> wins = empty.winsIn(clause);
    List<String> emptyIn = wins.stream().filter(state -> empty.leadsOn(clause, state)).toList();
    if (emptyIn.size() < wins.size()) {
      note(
          clause.location(),
          "an empty match that could repeat for ever. Such text is now unmatched.");
    }
    Term pattern = requireNonNull(clause.pattern());
    List<String> in = states.of(clause);
    Owner owner = new Owner(Kinds.camel(kinds.of(clause.action())), clause.location());
    Term nonEmpty = EmptyMatches.without(pattern, macros);
    if (nonEmpty.equals(EmptyMatches.NOTHING) && wins.isEmpty()) {
      note(clause.location(), "a rule that can never match.");
    }
    int first = rules.size();
    if (clause.context() != null) {
      for (Term context : Contexts.split(pattern, clause.context(), macros)) {
        add(clause, translator.patterns(pattern, context, clause.atLineStart(), owner), in, first);
      }
      return;
    }
    boolean isWhole = emptyIn.equals(in);
    if (!isWhole && !nonEmpty.equals(EmptyMatches.NOTHING)) {
      add(clause, translator.patterns(nonEmpty, null, clause.atLineStart(), owner), in, first);
    }
    if (!emptyIn.isEmpty()) {
      Term kept = isWhole ? pattern : new Term.Text("", false, 0);
      Patterns patterns = translator.patterns(kept, null, clause.atLineStart(), owner);
      Expr guarded = EmptyMatches.beforeEnd(patterns.value());
      add(clause, new Patterns(guarded, patterns.except(), null, null, false), emptyIn, first);
    }
  }

  private Stream<Kind> kindsInFileOrder() {
    Map<Location, Integer> order = new HashMap<>();
    clauses.forEach(clause -> order.putIfAbsent(clause.location(), order.size()));
    return rules.stream()
        .sorted(comparingInt(rule -> order.getOrDefault(rule.location(), order.size())))
        .map(rule -> Kind.of(rule.kind(), ""))
        .distinct();
  }

  private void note(Location location, String text) {
    notes.add(new Note(location, text));
  }

  private void noteIfLeftOut(Macro macro) {
    if (!macros.counts(macro)) {
      note(macro.location(), "the macro " + macro.name() + ", which a later one replaces.");
    } else if (!macros.isSound(macro)) {
      note(macro.location(), "the macro " + macro.name() + ", which is broken and not used.");
    }
  }

  /** Adds one of a clause's rules. Its comment goes to the one at index {@code first}. */
  private void add(Clause clause, Patterns patterns, List<String> in, int first) {
    String target = kinds.action(clause.action()).state();
    rules.add(
        new ImportedRule(
            kinds.of(clause.action()),
            patterns,
            kinds.effect(clause.action(), target),
            states.modes(in),
            rules.size() == first ? kinds.comment(clause) : "",
            clause.location()));
  }

  /** A mode exists only through its rules, but a state needs none. */
  private void declareEmptyStates() {
    List<String> empty =
        states.modes(states.all()).stream()
            .filter(mode -> rules.stream().noneMatch(rule -> rule.modes().contains(mode)))
            .toList();
    if (!empty.isEmpty()) {
      String comment = "Never matches. It declares the modes that have no rule.";
      Patterns never = Patterns.of(Expr.NOTHING);
      rules.add(
          new ImportedRule(
              kinds.claim("NEVER"),
              never,
              ImportedRule.Effect.TOKEN,
              empty,
              comment,
              new Location(spec.file(), 0)));
    }
  }
}

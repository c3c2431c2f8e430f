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
import java.util.stream.Stream;

/** The clauses of a specification on their way to being rules, with the notes that arise. */
final class Translation {
  final States states;
  final Kinds kinds;
  final EmptyMatches empty;

  /** The clauses other than {@code <<EOF>>}, in order of precedence. */
  final List<Clause> ranked;

  final List<ImportedRule> rules = new ArrayList<>();
  final List<Note> notes = new ArrayList<>();

  private final Spec spec;
  private final Macros macros;
  private final List<Clause> clauses;
  private final TermTranslator translator;

  /** Takes the specification's clauses, and those that its directives imply. */
  Translation(Spec spec, List<Clause> clauses) {
    this.spec = spec;
    this.clauses = clauses;
    macros = new Macros(spec);
    states = new States(spec);
    notes.addAll(Contexts.check(clauses, macros));
    spec.macros().forEach(this::noteIfLeftOut);
    kinds = new Kinds(clauses, states, macros);
    translator = new TermTranslator(spec, macros);
    ranked = clauses.stream().filter(c -> c.pattern() != null).sorted(Clause.PRECEDENCE).toList();
    empty = new EmptyMatches(ranked, states, kinds, macros);
  }

  /** Adds the rules of a clause. It keeps its empty match only in the states given. */
  void add(Clause clause, List<String> emptyIn) {
    Term pattern = requireNonNull(clause.pattern());
    List<String> in = states.of(clause);
    Owner owner = new Owner(Kinds.camel(kinds.of(clause.action())), clause.location());
    Term nonEmpty = EmptyMatches.without(pattern, macros);
    if (nonEmpty.equals(EmptyMatches.NOTHING) && empty.winsIn(clause).isEmpty()) {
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

  /**
   * Returns the lexer. Its kinds follow their first rules in the file, and then come the others.
   */
  ImportedLexer lexer(String name, String comment, List<Kind> others) {
    declareEmptyStates();
    Map<Location, Integer> order = new HashMap<>();
    clauses.forEach(clause -> order.putIfAbsent(clause.location(), order.size()));
    Stream<Kind> tokens =
        rules.stream()
            .sorted(comparingInt(rule -> order.getOrDefault(rule.location(), order.size())))
            .map(rule -> Kind.of(rule.kind(), ""))
            .distinct();
    List<Inherit> inherits = states.inherits(rules);
    return new ImportedLexer(
        name,
        CommentText.lines(comment, spec.lastComment()),
        translator.definitions(),
        inherits,
        Stream.concat(tokens, others.stream()).toList(),
        states.abbreviate(rules, inherits),
        notes);
  }

  void note(Location location, String text) {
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

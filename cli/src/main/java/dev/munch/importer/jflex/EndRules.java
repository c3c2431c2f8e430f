package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNull;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.processor.regex.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries over {@code <<EOF>>}. JFlex has an action for each state, and Munch one kind for all.
 * That is the kind with which the first state ends; another state's action becomes a rule for
 * {@code \z}.
 */
final class EndRules {
  private static final ImportedRule.Patterns AT_END = ImportedRule.Patterns.of(Expr.END);

  private final States states;
  private final Kinds kinds;
  private final Map<String, Clause> byState;

  /** The state whose action gives the {@code @EndOfInput} kind. */
  private final String lastState;

  /** Takes the clauses as declared. */
  EndRules(List<Clause> clauses, States states, Kinds kinds) {
    this.states = states;
    this.kinds = kinds;
    byState = byState(clauses, states.all());
    String last = Spec.INITIAL;
    for (String next = next(last); next != null; next = next(last)) {
      last = next;
    }
    lastState = last;
  }

  /** Returns the {@code <<EOF>>} rule of each state that has one. Takes the clauses as declared. */
  static Map<String, Clause> byState(List<Clause> clauses, List<String> states) {
    Map<String, Clause> byState = new HashMap<>();
    Clause general = null;
    for (Clause clause : clauses) {
      if (clause.pattern() == null && clause.states().isEmpty()) {
        general = general == null ? clause : better(general, clause);
        byState.replaceAll((state, earlier) -> better(earlier, clause));
      } else if (clause.pattern() == null) {
        clause.states().forEach(state -> byState.merge(state, clause, EndRules::better));
      }
    }
    for (String state : general == null ? List.<String>of() : states) {
      byState.putIfAbsent(state, general);
    }
    return byState;
  }

  /** Adds the rules and notes, and returns the {@code @EndOfInput} kind if there is one. */
  @Nullable Kind addTo(List<ImportedRule> rules, List<Note> notes) {
    String lastKind = kindIn(lastState);
    Map<List<Object>, List<String>> alike = new LinkedHashMap<>();
    for (String state : states.all()) {
      Clause clause = byState.get(state);
      String kind = kindIn(state);
      if (kind != null && kind.equals(lastKind)) {
        continue;
      }
      String next = next(state);
      if (clause != null && (kind != null || next != null)) {
        alike
            .computeIfAbsent(
                List.of(clause, next == null ? lastState : next), k -> new ArrayList<>())
            .add(state);
        if (next == null) {
          String text = "that <<EOF>> stays in its state: %s comes once, and leads to %s.";
          notes.add(new Note(clause.location(), text.formatted(kind, states.mode(lastState))));
        }
      } else if (lastKind != null) {
        notes.add(
            new Note(
                clauseIn(lastState).location(),
                "that %s is not the end of input in %s: check mode().".formatted(lastKind, state)));
      }
    }
    alike.forEach((key, in) -> rules.add(rule((Clause) key.get(0), (String) key.get(1), in)));
    if (lastKind == null) {
      return null;
    }
    String comment =
        CommentText.lines(
            states.all().stream()
                .filter(state -> lastKind.equals(kindIn(state)))
                .map(state -> kinds.comment(clauseIn(state)))
                .distinct()
                .toArray(String[]::new));
    String name = lastKind;
    if (rules.stream().anyMatch(rule -> rule.kind().equals(lastKind))) {
      name = kinds.claim("END_OF_INPUT");
      String text = "%s at the end of input, since it also has a rule: the end is %s.";
      notes.add(new Note(clauseIn(lastState).location(), text.formatted(lastKind, name)));
    }
    return new Kind(name, /* isEndOfInput= */ true, 0, comment);
  }

  private ImportedRule rule(Clause clause, String target, List<String> in) {
    return new ImportedRule(
        kinds.of(clause.action()),
        AT_END,
        kinds.effect(clause.action(), target),
        states.modes(in),
        kinds.comment(clause),
        clause.location());
  }

  private Clause clauseIn(String state) {
    return requireNonNull(byState.get(state));
  }

  /** Returns the kind that the end of input gives in a state, or null if it gives none. */
  private @Nullable String kindIn(String state) {
    Clause clause = byState.get(state);
    return clause == null
            || kinds.action(clause.action()).skips()
            || ActionCode.isPlainEnd(clause.action().text())
        ? null
        : kinds.of(clause.action());
  }

  /** Returns the state that the end of input leads on to, unless that leads back here. */
  private @Nullable String next(String state) {
    Set<String> seen = new HashSet<>();
    for (String at = target(state); at != null && seen.add(at); ) {
      at = target(at);
    }
    return seen.contains(state) ? null : target(state);
  }

  private @Nullable String target(String state) {
    Clause clause = byState.get(state);
    return clause == null ? null : kinds.action(clause.action()).state();
  }

  private static Clause better(Clause earlier, Clause later) {
    return later.action().line() < earlier.action().line() ? later : earlier;
  }
}

package dev.munch.importer.antlr;

import dev.munch.importer.antlr.Simulator.State;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.rules.Action.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Carries over what ANTLR does at the end of the input, and with empty matches. */
final class Ends {
  private static final Expr NOT_AT_END = new Expr.Group("!", Expr.END);

  private final List<Draft> drafts;
  private final Recursion rules;
  private final Simulator antlr;
  private final List<Note> notes;

  Ends(List<Draft> drafts, Recursion rules, Simulator antlr, List<Note> notes) {
    this.drafts = drafts;
    this.rules = rules;
    this.antlr = antlr;
    this.notes = notes;
  }

  /**
   * In ANTLR, {@code EOF} counts as a character, so a match that has it is the longer one. Where
   * that decides, the rule goes before all that do not use it: whole, or else a copy for that case.
   */
  List<Draft> translate() {
    Deque<Draft> first = new ArrayDeque<>();
    Deque<Draft> others = new ArrayDeque<>();
    for (int index = drafts.size() - 1; index >= 0; index--) {
      Draft rule = drafts.get(index);
      Expr pattern = rule.patterns().value();
      List<Draft> earlier = drafts.subList(0, index);
      boolean goesFirst =
          rules.allNodes(pattern).anyMatch(Expr.END::equals)
              && (ties(rule, earlier, this::winsByEnd)
                  || ties(
                      rule,
                      first,
                      (own, later) -> antlr.matchesByEnd(own) && antlr.matchesByEnd(later)));
      if (goesFirst
          && !ties(rule, earlier, (own, other) -> own.matches() && antlr.matchesAtEnd(other))
          && !ties(rule, first, (own, later) -> winsByEnd(later, own))) {
        first.push(rule);
        continue;
      }
      others.push(rule);
      if (goesFirst && rules.isLazy(pattern)) {
        notes.add(rule.note("that %s wins over other rules where it ends in EOF."));
      } else if (goesFirst) {
        first.push(rule.withoutComment().with(Patterns.of(throughEnd(pattern))));
      }
    }
    return Stream.concat(first.stream(), others.stream()).map(this::withEmptyMatch).toList();
  }

  private boolean winsByEnd(State one, State other) {
    return antlr.matchesByEnd(one) && other.matches() && !antlr.matchesByEnd(other);
  }

  private boolean ties(Draft rule, Collection<Draft> rivals, BiPredicate<State, State> tie) {
    State start = antlr.start(rule.patterns().value());
    return rivals.stream()
        .filter(rival -> rival.mode().equals(rule.mode()))
        .map(rival -> antlr.start(rival.patterns().value()))
        .anyMatch(
            rival ->
                antlr.findCommon(start, rival, both -> tie.test(both.get(0), both.get(1))) != null);
  }

  /** Returns the part of a greedy regex whose matches pass {@code EOF}. */
  private Expr throughEnd(Expr expr) {
    if (expr instanceof Expr.Reference use) {
      return throughEnd(rules.body(use.name()));
    }
    List<Expr> children = Expr.children(expr);
    List<Expr> ways = new ArrayList<>(expr.equals(Expr.END) ? List.of(expr) : List.of());
    for (int i = 0; i < children.size(); i++) {
      List<Expr> way = new ArrayList<>(List.of(throughEnd(children.get(i))));
      if (expr instanceof Expr.Sequence) {
        way.addAll(0, children.subList(0, i));
        way.addAll(children.subList(i + 1, children.size()));
      } else if (expr instanceof Expr.Repeat loop && loop.max() != 1) {
        way.add(0, Expr.repeat(loop.body(), 0, Expr.UNBOUNDED));
      }
      ways.add(Expr.sequence(way));
    }
    return Expr.choice(ways);
  }

  /**
   * ANTLR starts no token at the end of the input, but finishes one that {@code more} has begun.
   * Anywhere else, it repeats for ever an empty match that changes no mode.
   */
  private Draft withEmptyMatch(Draft rule) {
    Expr pattern = rule.patterns().value();
    State start = antlr.start(pattern);
    if (!antlr.matchesAtEnd(start)) {
      return rule;
    }
    boolean afterMore = isEnteredBy(rule.mode(), true);
    boolean changesMode = !rule.change().equals(StackChange.NONE);
    boolean showsAlways = rule.outcome() == Outcome.TOKEN && isEnteredBy(rule.mode(), false);
    if (afterMore && (!changesMode || showsAlways)) {
      notes.add(
          rule.note("that %s matches at the end of the input exactly if more has begun a token."));
    }
    if (changesMode && (afterMore || (rule.outcome() == Outcome.SKIP && start.matches()))) {
      return rule;
    }
    if (changesMode && start.matches()) {
      return rule.with(
          Patterns.of(Expr.sequence(NOT_AT_END, Expr.choice(optionsWithoutEnd(pattern)))));
    }
    Expr trimmed = Expr.choice(optionsWithoutEnd(pattern));
    if (trimmed instanceof Expr.Repeat loop && !loop.lazy()) {
      trimmed = Expr.repeat(loop.body(), 1, loop.max());
    }
    Expr except = antlr.matchesAtEnd(antlr.start(trimmed)) ? Expr.EMPTY : null;
    return rule.with(new Patterns(trimmed, except, null, null, false))
        .withComment(
            start.matches()
                ? "Never empty here. Where only that would match, ANTLR does not advance."
                : "Never empty here. In ANTLR it is, for an empty input.");
  }

  private static List<Expr> optionsWithoutEnd(Expr pattern) {
    return (pattern instanceof Expr.Choice choice ? choice.options() : List.of(pattern))
        .stream().filter(option -> !option.equals(Expr.END)).toList();
  }

  /** Returns whether a mode may follow a match that has {@code more}, or one that has not. */
  private boolean isEnteredBy(String mode, boolean more) {
    return (!more && mode.equals(ModeStacks.DEFAULT_MODE))
        || drafts.stream()
            .filter(rule -> (rule.outcome() == Outcome.MORE) == more)
            .anyMatch(rule -> mayEnter(rule, mode));
  }

  private boolean mayEnter(Draft rule, String mode) {
    List<String> adds = rule.change().adds();
    if (!adds.isEmpty()) {
      return adds.get(adds.size() - 1).equals(mode);
    }
    return rule.change().drops() == 0
        ? rule.mode().equals(mode)
        : drafts.stream()
            .filter(
                other ->
                    other.mode().equals(mode)
                        && other.change().adds().size() > other.change().drops())
            .flatMap(other -> other.change().adds().stream())
            .anyMatch(
                pushed ->
                    rule.change().drops() > 1 || leadsTo(pushed, rule.mode(), new HashSet<>()));
  }

  /** Returns whether commands that replace a mode can put {@code to} where {@code from} was. */
  private boolean leadsTo(String from, String to, Set<String> seen) {
    return from.equals(to)
        || (seen.add(from)
            && drafts.stream()
                .filter(rule -> rule.mode().equals(from) && rule.change().drops() > 0)
                .flatMap(rule -> rule.change().adds().stream())
                .anyMatch(next -> leadsTo(next, to, seen)));
  }
}

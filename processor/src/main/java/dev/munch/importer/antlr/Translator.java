package dev.munch.importer.antlr;

import static java.util.stream.Collectors.toCollection;

import dev.munch.importer.antlr.Simulator.State;
import dev.munch.importer.model.Expr;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.Rule.Match;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites rules where ANTLR's meaning is not a regex's: recursion, lazy loops and {@code EOF}. */
final class Translator {
  private static final Expr NOT_AT_END = new Expr.Group("!", Bodies.END);

  private final List<Draft> source;
  private final Recursion rules;
  private final Simulator antlr;
  private final Unrolling unrolling;
  private final List<Note> notes;
  private final Set<String> modes;

  /** The rules that win at the end of the input over all that were declared before them. */
  private final List<Draft> first = new ArrayList<>();

  private final List<Draft> others = new ArrayList<>();

  Translator(List<Draft> source, Map<String, Expr> bodies, Recursion rules, List<Note> notes) {
    this.source = source;
    this.rules = rules;
    this.notes = notes;
    antlr = new Simulator(bodies);
    unrolling = new Unrolling(bodies, rules, antlr);
    modes = source.stream().map(Draft::mode).collect(toCollection(HashSet::new));
  }

  /** Returns the rules in order of precedence. */
  List<Draft> translate() {
    for (int index = 0; index < source.size(); index++) {
      Draft rule = source.get(index);
      Expr pattern = rule.match().pattern();
      if (rules.isRegular(pattern)) {
        addRegular(rule, index);
      } else if (!addRecursive(rule, index)) {
        addUnrolled(rule, index);
      }
    }
    return Stream.concat(first.stream(), others.stream()).toList();
  }

  private void addUnrolled(Draft rule, int index) {
    Expr pattern = rule.match().pattern();
    for (List<String> cycle : rules.used(pattern).map(rules::cycle).distinct().toList()) {
      if (!cycle.isEmpty() && !unrolling.depth(cycle).exact()) {
        note(
            rule,
            "nesting more than %s deep in %%s. For any depth, write modes."
                .formatted(unrolling.depth(cycle).levels()));
      }
    }
    addRegular(rule.with(Match.of(unrolling.unroll(pattern))), index);
  }

  private boolean addRecursive(Draft rule, int index) {
    Expr pattern = rule.match().pattern();
    Match fence = Fences.translate(pattern, rules, opener -> hasRival(index, opener));
    if (fence != null) {
      others.add(rule.with(fence));
      return true;
    }
    List<Expr> options = rules.spread(pattern, item -> !rules.isRegular(item));
    List<@Nullable Nesting> nestings = new ArrayList<>();
    for (Expr option : options) {
      Nesting nesting = rules.isRegular(option) ? null : Nesting.of(option, rules, antlr);
      if (nesting == null && !rules.isRegular(option)) {
        return false;
      }
      nestings.add(nesting);
    }
    if (rules.isLazy(pattern) && !areIndependent(options)) {
      return false;
    }
    for (int i = 0; i < options.size(); i++) {
      Draft part = (i == 0 ? rule : rule.withoutComment()).with(Match.of(options.get(i)));
      Nesting nesting = nestings.get(i);
      if (nesting == null) {
        addRegular(part, index);
      } else {
        addNested(part, index, nesting);
      }
    }
    return true;
  }

  private void addNested(Draft rule, int index, Nesting nesting) {
    String caveat = "Nests through modes. One that has more openers than closers is an error.";
    others.addAll(nesting.drafts(rule.withComment(caveat), this::newMode));
    for (int other = 0; other < source.size(); other++) {
      Draft rival = source.get(other);
      if (other != index && rival.mode().equals(rule.mode())) {
        String text = nesting.lostTo(rival.match().pattern(), other < index);
        if (text != null) {
          note(rule, "the full length of %s against " + rival.rule() + ", which now wins", text);
        }
      }
    }
  }

  private String newMode(String wanted) {
    String name = wanted;
    for (int copy = 2; !modes.add(name); copy++) {
      name = wanted + "_" + copy;
    }
    return name;
  }

  /** Returns whether another rule matches some text that starts with a match of the opener. */
  private boolean hasRival(int index, Expr opener) {
    State opened = antlr.start(Expr.sequence(opener, Expr.repeat(Expr.ANY, 0, Expr.UNBOUNDED)));
    Draft rule = source.get(index);
    return source.stream()
        .filter(other -> !other.equals(rule) && other.mode().equals(rule.mode()))
        .anyMatch(other -> antlr.findCommon(opened, start(other), Translator::allMatch) != null);
  }

  /** Returns whether no option can match while another is still on its way. */
  private boolean areIndependent(List<Expr> options) {
    for (int i = 0; i < options.size(); i++) {
      for (Expr later : options.subList(i + 1, options.size())) {
        if (antlr.findCommon(
                antlr.start(options.get(i)), antlr.start(later), both -> both.get(0).matches())
            != null) {
          return false;
        }
      }
    }
    return true;
  }

  /** A lazy rule stays whole if it then means the same, or else gets a rule for each option. */
  private void addRegular(Draft rule, int index) {
    Expr pattern = rule.match().pattern();
    if (!rules.isLazy(pattern) || difference(pattern, List.of(pattern)) == null) {
      addWhole(rule, index);
      return;
    }
    List<Expr> options = rules.spread(pattern, rules::isLazy);
    String text = difference(pattern, options);
    if (text != null) {
      note(rule, "the way that the lazy loop of %s ends, which differs from a regex's", text);
      addWhole(rule, index);
      return;
    }
    for (int i = 0; i < options.size(); i++) {
      addWhole((i == 0 ? rule : rule.withoutComment()).with(Match.of(options.get(i))), index);
    }
  }

  /** Returns a text that either the rule, or else one of some rules of Munch's, matches. */
  private @Nullable String difference(Expr pattern, List<Expr> translation) {
    return antlr.findDifference(
        antlr.start(pattern),
        translation.stream()
            .map(part -> rules.isLazy(part) ? antlr.startAsLazyRegex(part) : antlr.start(part))
            .toList());
  }

  /** In ANTLR, {@code EOF} counts as a character, so a match that has it is the longer one. */
  private void addWhole(Draft rule, int index) {
    Expr pattern = rule.match().pattern();
    State start = antlr.start(pattern);
    boolean usesEnd = rules.allNodes(pattern).anyMatch(Bodies.END::equals);
    if (!usesEnd || !tiesWithEarlier(start, index, true)) {
      others.add(withEmptyMatch(rule));
    } else if (!tiesWithEarlier(start, index, false)) {
      first.add(withEmptyMatch(rule));
    } else {
      others.add(withEmptyMatch(rule));
      if (rules.isLazy(pattern)) {
        note(rule, "that %s wins over earlier rules where it ends in EOF.");
      } else {
        first.add(withEmptyMatch(rule.withoutComment().with(Match.of(throughEnd(pattern)))));
      }
    }
  }

  private boolean tiesWithEarlier(State start, int index, boolean byEnd) {
    String mode = source.get(index).mode();
    return source.subList(0, index).stream()
        .filter(earlier -> earlier.mode().equals(mode))
        .map(
            earlier ->
                antlr.findCommon(
                    start,
                    start(earlier),
                    both -> {
                      boolean earlierByEnd = antlr.matchesByEnd(both.get(1));
                      return byEnd
                          ? antlr.matchesByEnd(both.get(0))
                              && both.get(1).matches()
                              && !earlierByEnd
                          : (both.get(0).matches() && both.get(1).matches())
                              || (antlr.matchesByEnd(both.get(0)) && earlierByEnd);
                    }))
        .anyMatch(text -> text != null);
  }

  /** Returns the part of a greedy regex whose matches pass {@code EOF}. */
  private Expr throughEnd(Expr expr) {
    if (expr instanceof Expr.Reference use) {
      return throughEnd(rules.body(use.name()));
    }
    List<Expr> children = Expr.children(expr);
    List<Expr> ways = new ArrayList<>(expr.equals(Bodies.END) ? List.of(expr) : List.of());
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
    Expr pattern = rule.match().pattern();
    State start = antlr.start(pattern);
    if (!antlr.matchesAtEnd(start)) {
      return rule;
    }
    boolean afterMore = isEnteredBy(rule.mode(), true);
    boolean changesMode = !rule.change().equals(StackChange.NONE);
    if (afterMore
        && rule.outcome() == Outcome.TOKEN
        && (!changesMode || isEnteredBy(rule.mode(), false))) {
      note(rule, "that %s matches at the end of the input exactly if more has begun a token.");
    }
    if (changesMode && (afterMore || (rule.outcome() == Outcome.SKIP && start.matches()))) {
      return rule;
    }
    if (changesMode && start.matches()) {
      return rule.with(
          Match.of(Expr.sequence(NOT_AT_END, Expr.choice(optionsWithoutEnd(pattern)))));
    }
    Expr trimmed = Expr.choice(optionsWithoutEnd(pattern));
    if (trimmed instanceof Expr.Repeat loop && !loop.lazy()) {
      trimmed = Expr.repeat(loop.body(), 1, loop.max());
    }
    Expr except = antlr.matchesAtEnd(antlr.start(trimmed)) ? Expr.EMPTY : null;
    return rule.with(new Match(trimmed, except, null, null, false))
        .withComment(
            start.matches()
                ? "Never empty here. Where only that would match, ANTLR does not advance."
                : "Never empty here. In ANTLR it is, for an empty input.");
  }

  private static List<Expr> optionsWithoutEnd(Expr pattern) {
    return (pattern instanceof Expr.Choice choice ? choice.options() : List.of(pattern))
        .stream().filter(option -> !option.equals(Bodies.END)).toList();
  }

  /**
   * Returns whether a rule with {@code more}, or one without it, may leave the scanner in a mode.
   */
  private boolean isEnteredBy(String mode, boolean more) {
    return (!more && mode.equals(ModeStacks.DEFAULT_MODE))
        || source.stream()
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
        : source.stream()
            .anyMatch(
                other ->
                    other.mode().equals(mode)
                        && other.change().adds().size() > other.change().drops());
  }

  private State start(Draft rule) {
    return antlr.start(rule.match().pattern());
  }

  private static boolean allMatch(List<State> states) {
    return states.stream().allMatch(State::matches);
  }

  private void note(Draft rule, String what) {
    notes.add(new Note(rule.place(), what.replace("%s", rule.rule())));
  }

  private void note(Draft rule, String what, String text) {
    String example =
        text.equals(Simulator.UNDECIDED)
            ? " perhaps"
            : " on " + Notation.quote(Notation.abbreviate(text, 60));
    notes.add(new Note(rule.place(), what.replace("%s", rule.rule()) + example + "."));
  }
}

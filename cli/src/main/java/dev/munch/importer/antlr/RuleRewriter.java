package dev.munch.importer.antlr;

import static java.util.stream.Collectors.toCollection;

import dev.munch.importer.antlr.Simulator.State;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites rules where ANTLR's meaning is not a regex's: recursion and lazy loops. */
final class RuleRewriter {
  private static final int MAX_OPTIONS = 16;

  private final List<Draft> source;
  private final Recursion rules;
  private final Simulator antlr;
  private final Unrolling unrolling;
  private final List<Note> notes;
  private final Set<String> modes;
  private final List<Draft> drafts = new ArrayList<>();

  RuleRewriter(List<Draft> source, Map<String, Expr> bodies, Recursion rules, List<Note> notes) {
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
      Expr pattern = rule.patterns().value();
      if (rules.isRegular(pattern)) {
        addRegular(rule);
      } else if (!addRecursive(rule, index)) {
        addUnrolled(rule);
      }
    }
    return new Ends(drafts, rules, antlr, notes).translate();
  }

  private void addUnrolled(Draft rule) {
    Expr pattern = rule.patterns().value();
    for (List<String> cycle : rules.used(pattern).map(rules::cycle).distinct().toList()) {
      if (!cycle.isEmpty() && !unrolling.depth(cycle).exact()) {
        note(
            rule,
            "nesting more than %s deep in %%s. For any depth, write modes."
                .formatted(unrolling.depth(cycle).levels()));
      }
    }
    addRegular(rule.with(Patterns.of(unrolling.unroll(pattern))));
  }

  private boolean addRecursive(Draft rule, int index) {
    Expr pattern = rule.patterns().value();
    Patterns fence = Fences.translate(pattern, rules, opener -> hasRival(index, opener));
    if (fence != null) {
      drafts.add(rule.with(fence));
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
      Draft part = (i == 0 ? rule : rule.withoutComment()).with(Patterns.of(options.get(i)));
      Nesting nesting = nestings.get(i);
      if (nesting == null) {
        addRegular(part);
      } else {
        addNested(part, index, nesting);
      }
    }
    return true;
  }

  private void addNested(Draft rule, int index, Nesting nesting) {
    String caveat = "Nests through modes. One that has more openers than closers is an error.";
    drafts.addAll(nesting.drafts(rule.withComment(caveat), this::newMode));
    for (int other = 0; other < source.size(); other++) {
      Draft rival = source.get(other);
      if (other != index && rival.mode().equals(rule.mode())) {
        String text = nesting.lostTo(rival.patterns().value(), other < index);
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
    State opened = antlr.start(Expr.sequence(opener, Expr.ANY_TEXT));
    Draft rule = source.get(index);
    return source.stream()
        .filter(other -> !other.equals(rule) && other.mode().equals(rule.mode()))
        .anyMatch(other -> antlr.findCommon(opened, start(other), RuleRewriter::allMatch) != null);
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
  private void addRegular(Draft rule) {
    Expr pattern = rule.patterns().value();
    String text = rules.isLazy(pattern) ? difference(pattern, List.of(pattern)) : null;
    List<Expr> options = text == null ? List.of(pattern) : exactOptions(pattern);
    if (text != null && options.isEmpty()) {
      String what = "the way that the lazy loop of %s ends, which ";
      if (text.equals(Simulator.UNDECIDED)) {
        note(rule, what + "is too complex to compare with a regex's.");
      } else {
        note(rule, what + "differs from a regex's", text);
      }
      drafts.add(rule);
    }
    for (int i = 0; i < options.size(); i++) {
      drafts.add((i == 0 ? rule : rule.withoutComment()).with(Patterns.of(options.get(i))));
    }
  }

  /** Spreads ever more choices until the options mean what the rule does, or returns none. */
  private List<Expr> exactOptions(Expr pattern) {
    for (List<Expr> options = List.of(pattern); options.size() <= MAX_OPTIONS; ) {
      List<Expr> finer =
          options.stream().flatMap(option -> rules.spread(option, rules::isLazy).stream()).toList();
      if (finer.size() == options.size()) {
        break;
      }
      if (difference(pattern, finer) == null) {
        return finer;
      }
      options = finer;
    }
    return List.of();
  }

  /** Returns a text that either the rule, or else one of some rules of Munch's, matches. */
  private @Nullable String difference(Expr pattern, List<Expr> translation) {
    return antlr.findDifference(
        antlr.start(pattern),
        translation.stream()
            .map(part -> rules.isLazy(part) ? antlr.startAsLazyRegex(part) : antlr.start(part))
            .toList());
  }

  private State start(Draft rule) {
    return antlr.start(rule.patterns().value());
  }

  private static boolean allMatch(List<State> states) {
    return states.stream().allMatch(State::matches);
  }

  private void note(Draft rule, String what) {
    notes.add(rule.note(what));
  }

  private void note(Draft rule, String what, String example) {
    String quoted = Notation.quote(example, 60);
    notes.add(new Note(rule.location(), rule.note(what).text() + " on " + quoted + "."));
  }
}

package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNull;

import dev.munch.expr.Expr;
import dev.munch.expr.ExprPrinter;
import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.jflex.Translator.Owner;
import dev.munch.importer.model.Rule.Match;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleChecker;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.tables.TableWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The automaton of a drop-in class. A match's kind is the number of its action.
 *
 * <p>As in JFlex's own class, each lexical state has an even number, and the number after it stands
 * for that state at the start of a line. Each number is a mode, so {@code ^} costs no look-behind.
 */
final class ClassTables {
  /** The number of every empty action. The template has those below it for its own use. */
  private static final int EMPTY_ACTION = 2;

  /** A specification has no way to raise the limits, so they start high. */
  private static final Limits LIMITS = new Limits(4 * Limits.DEFAULT.maxStates());

  private record Line(Location location) implements Site {}

  private final List<RuleSpec> rules = new ArrayList<>();
  private final List<Code> actions = new ArrayList<>();
  private final Map<String, Integer> numbersOfActions = new HashMap<>();
  private final RuleSet checked;
  private final Dfa dfa;

  /** Takes the clauses other than {@code <<EOF>>}. */
  ClassTables(Spec spec, List<Clause> clauses, Macros macros) {
    States states = new States(spec);
    Translator translator = new Translator(spec, macros);
    // A mode's number follows from the first rule that names it, and a state may have none.
    List<String> modes = modes(spec, spec.states(), false);
    add(Match.of(Expr.NOTHING), modes, EMPTY_ACTION, new Location(spec.file(), 0));
    for (Clause clause : clauses.stream().sorted(Clause.PRECEDENCE).toList()) {
      Term pattern = requireNonNull(clause.pattern());
      Owner owner = new Owner("Rule", clause.location());
      List<String> in = modes(spec, states.of(clause), clause.atLineStart());
      int number = number(clause.action());
      if (clause.context() == null) {
        add(translator.match(pattern, null, false, owner), in, number, clause.location());
        continue;
      }
      for (Term context : Contexts.split(pattern, clause.context(), macros)) {
        add(translator.match(pattern, context, false, owner), in, number, clause.location());
      }
    }
    checked = check(translator);
    try {
      dfa =
          Hopcroft.minimize(
              SubsetConstruction.determinize(Thompson.build(checked, LIMITS), LIMITS).dfa());
    } catch (LimitException e) {
      Line line = (Line) checked.rules().get(e.rule()).spec().site();
      throw new BadInput(line.location(), "this rule is too complex: " + e.getMessage() + ".");
    }
  }

  /** Returns the Java source of the arguments for the constructor of {@code ScannerTables}. */
  String source() {
    return TableWriter.FORMAT
        + ", new Object[0]"
        + TableWriter.arguments(
            TableWriter.packWithoutEnum(checked, dfa, List.of(), TableWriter.NO_KIND));
  }

  /** Returns the code by its number. JFlex too leaves out the action of a rule that never wins. */
  SortedMap<Integer, Code> actions() {
    SortedMap<Integer, Code> used = new TreeMap<>();
    IntStream.range(0, dfa.size())
        .map(dfa::rule)
        .filter(rule -> rule >= 0)
        .map(rule -> checked.rules().get(rule).spec().action().kind())
        .filter(number -> number != EMPTY_ACTION)
        .forEach(number -> used.put(number, actions.get(number - EMPTY_ACTION - 1)));
    return used;
  }

  /** Actions with the same text share a number. */
  private int number(Code action) {
    if (List.of("", "break;").contains(JavaCode.of(action.text()).tight())) {
      return EMPTY_ACTION;
    }
    return numbersOfActions.computeIfAbsent(
        action.text(),
        unused -> {
          actions.add(action);
          return EMPTY_ACTION + actions.size();
        });
  }

  private static List<String> modes(Spec spec, List<String> states, boolean onlyAtLineStart) {
    return states.stream()
        .mapToInt(state -> 2 * spec.options().getStateNumber(state))
        .flatMap(number -> IntStream.rangeClosed(onlyAtLineStart ? number + 1 : number, number + 1))
        .mapToObj(number -> number == 0 ? RuleSpec.DEFAULT_MODE : "M" + number)
        .toList();
  }

  /**
   * Only a rule that changes the mode may match nothing, so each has a goTo that nobody follows.
   */
  private void add(Match match, List<String> modes, int number, Location location) {
    rules.add(
        new RuleSpec(
            "this rule",
            regex("value", match.pattern()),
            /* literal= */ false,
            regex("except", match.except()),
            regex("followedBy", match.followedBy()),
            /* until= */ "",
            match.ignoreCase(),
            /* priority= */ 0,
            modes,
            new Action(
                number, Action.Outcome.TOKEN, Action.ModeChange.GO_TO, RuleSpec.DEFAULT_MODE),
            new Line(location)));
  }

  private RuleSet check(Translator translator) {
    List<LexerSpec.Definition> definitions =
        translator.definitions().stream()
            .map(
                each ->
                    new LexerSpec.Definition(
                        each.name(),
                        regex("regex", each.regex()),
                        regex("except", each.except()),
                        false,
                        new Line(each.location())))
            .toList();
    List<Finding> findings = new ArrayList<>();
    RuleSet result =
        RuleChecker.check(new LexerSpec(rules, definitions, List.of(), LIMITS), findings);
    for (Finding finding : findings) {
      if (finding.isError()) {
        String problem = finding.message().lines().findFirst().orElseThrow();
        throw new BadInput(((Line) finding.site()).location(), problem);
      }
    }
    return result;
  }

  private static String regex(String attribute, @Nullable Expr expr) {
    return expr == null ? "" : ExprPrinter.attribute(attribute, expr);
  }
}

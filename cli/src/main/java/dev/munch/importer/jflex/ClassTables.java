package dev.munch.importer.jflex;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.jflex.TermTranslator.Owner;
import dev.munch.importer.model.ImportedRule.Patterns;
import dev.munch.importer.model.JavaCode;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.regex.Expr;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The automaton of a drop-in class. The class switches on the number of the rule that wins.
 *
 * <p>As in JFlex's own class, each lexical state has an even number, and the number after it stands
 * for that state at the start of a line. Each number is a mode, so {@code ^} costs no look-behind.
 */
final class ClassTables {
  /** A specification has no way to raise the limits, so they start high. */
  private static final Limits LIMITS = new Limits(4 * Limits.DEFAULT.maxStates());

  private record LineSite(Location location) implements Site {}

  // By rule.
  private final List<RuleSpec> rules = new ArrayList<>();
  private final List<Code> actions = new ArrayList<>();

  private final RuleSet checked;
  private final Dfa dfa;

  /** Takes the clauses other than {@code <<EOF>>}. */
  ClassTables(Spec spec, List<Clause> clauses, Macros macros) {
    States states = new States(spec);
    TermTranslator translator = new TermTranslator(spec, macros);
    // Rule 0 never matches. It numbers the modes in order, and stands for the empty actions.
    Location file = new Location(spec.file(), 0);
    add(
        Patterns.of(Expr.NOTHING),
        modes(spec, spec.states(), false),
        new Code("", 0, 0, file),
        file);
    for (Clause clause : clauses.stream().sorted(Clause.PRECEDENCE).toList()) {
      Term pattern = requireNonNull(clause.pattern());
      Owner owner = new Owner("Rule", clause.location());
      List<String> in = modes(spec, states.of(clause), clause.atLineStart());
      Code action = clause.action();
      if (clause.context() == null) {
        add(translator.patterns(pattern, null, false, owner), in, action, clause.location());
        continue;
      }
      for (Term context : Contexts.split(pattern, clause.context(), macros)) {
        add(translator.patterns(pattern, context, false, owner), in, action, clause.location());
      }
    }
    checked = check(translator);
    try {
      Dfa subsets = SubsetConstruction.determinize(Thompson.build(checked, LIMITS), LIMITS).dfa();
      dfa = Hopcroft.minimize(withOneRuleForEachAction(subsets));
    } catch (LimitException e) {
      LineSite line = (LineSite) checked.rules().get(e.rule()).spec().site();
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

  /**
   * Returns each action with the numbers of its rules, counted from 1. JFlex too leaves out the
   * action of a rule that never wins.
   */
  Map<Code, List<Integer>> actions() {
    return IntStream.range(0, dfa.size())
        .map(dfa::rule)
        .filter(rule -> rule > 0)
        .distinct()
        .sorted()
        .boxed()
        .collect(groupingBy(actions::get, LinkedHashMap::new, mapping(rule -> rule + 1, toList())));
  }

  /** Lets the first rule with the same code win in place of each, unless a context must be cut. */
  private Dfa withOneRuleForEachAction(Dfa subsets) {
    Map<String, Integer> firstRules = new HashMap<>(Map.of("", 0));
    int[] winners = IntStream.range(0, rules.size()).toArray();
    for (int rule = 1; rule < winners.length; rule++) {
      String code = actions.get(rule).text();
      String tight = JavaCode.of(code).tight();
      if (rules.get(rule).followedBy().isEmpty()) {
        winners[rule] = firstRules.merge(tight.matches("|break;") ? "" : code, rule, Math::min);
      }
    }
    Dfa.Builder result = new Dfa.Builder(subsets.alphabet());
    for (int state = 0; state < subsets.size(); state++) {
      int rule = subsets.rule(state);
      int[] row = result.addState(rule < 0 ? rule : winners[rule], subsets.condition(state));
      System.arraycopy(subsets.row(state), 0, row, 0, row.length);
    }
    int starts = checked.startOfSearches(rules.size());
    return result.build(IntStream.range(0, starts).map(subsets::start).toArray());
  }

  private static List<String> modes(Spec spec, List<String> states, boolean onlyAtLineStart) {
    return states.stream()
        .mapToInt(state -> 2 * spec.options().getStateNumber(state))
        .flatMap(number -> IntStream.rangeClosed(onlyAtLineStart ? number + 1 : number, number + 1))
        .mapToObj(number -> number == 0 ? RuleSpec.DEFAULT_MODE : "M" + number)
        .toList();
  }

  /**
   * Adds a rule at a priority below all others. The checker allows an empty match only with a
   * change of mode, so each rule gets a goTo, which the class ignores.
   */
  private void add(Patterns patterns, List<String> modes, Code action, Location location) {
    actions.add(action);
    Action goTo =
        new Action(0, Action.Outcome.TOKEN, Action.ModeChange.GO_TO, RuleSpec.DEFAULT_MODE);
    rules.add(patterns.toSpec("this rule", -rules.size(), modes, goTo, new LineSite(location)));
  }

  private RuleSet check(TermTranslator translator) {
    List<LexerSpec.Definition> definitions =
        translator.definitions().stream()
            .map(each -> each.toSpec(new LineSite(each.location())))
            .toList();
    List<Finding> findings = new ArrayList<>();
    RuleSet result =
        RuleChecker.check(new LexerSpec(rules, definitions, List.of(), LIMITS), findings);
    for (Finding finding : findings) {
      if (finding.isError()) {
        String problem = finding.message().lines().findFirst().orElseThrow();
        throw new BadInput(((LineSite) finding.site()).location(), problem);
      }
    }
    return result;
  }
}

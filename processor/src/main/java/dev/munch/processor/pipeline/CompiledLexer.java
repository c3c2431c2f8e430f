package dev.munch.processor.pipeline;

import dev.munch.processor.analysis.EmptyLoops;
import dev.munch.processor.analysis.SizeAdvice;
import dev.munch.processor.analysis.UselessRules;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleChecker;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.traps.Traps;
import java.util.ArrayList;
import java.util.List;

/**
 * A lexer after every stage. If any finding is an error, the automata lack the faulty rules.
 *
 * @param rules the checked rules
 * @param nfaStates the size of Thompson's automaton
 * @param subsets the subset automaton
 * @param minimal the minimal automaton
 * @param findings the errors and warnings
 */
public record CompiledLexer(
    RuleSet rules, int nfaStates, Subsets subsets, Dfa minimal, List<Finding> findings) {

  /** Reaching a limit takes seconds, so after this many rules have, the others get no automaton. */
  private static final int MAX_OVERSIZED_RULES = 2;

  /** Runs the stages. */
  public static CompiledLexer compile(LexerSpec spec) {
    List<Finding> findings = new ArrayList<>();
    RuleSet rules = RuleChecker.check(spec, findings);
    for (int oversized = 1; ; oversized++) {
      try {
        return build(spec, rules, findings);
      } catch (LimitException limit) {
        Rule largest = rules.rules().get(limit.rule());
        findings.add(
            Finding.error(
                largest.spec().textSite(),
                largest.name() + " is too complex: " + limit.getMessage() + ".",
                SizeAdvice.of(largest)));
        rules =
            oversized < MAX_OVERSIZED_RULES
                ? rules.without(limit.rule())
                : RuleSet.of(rules.modes(), List.of());
      }
    }
  }

  private static CompiledLexer build(LexerSpec spec, RuleSet rules, List<Finding> findings) {
    Limits limits = spec.limits();
    Nfa nfa = Thompson.build(rules, limits);
    Subsets subsets = SubsetConstruction.determinize(nfa, limits);
    Dfa minimal = Hopcroft.minimize(subsets.dfa());

    findings.addAll(EmptyLoops.find(rules, minimal, limits));
    findings.addAll(UselessRules.find(rules, subsets, minimal));
    findings.addAll(Traps.find(spec, rules, subsets, minimal));
    return new CompiledLexer(rules, nfa.size(), subsets, minimal, List.copyOf(findings));
  }
}

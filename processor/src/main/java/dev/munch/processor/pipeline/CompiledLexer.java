package dev.munch.processor.pipeline;

import dev.munch.processor.analysis.EmptyLoops;
import dev.munch.processor.analysis.GreedyLoops;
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
import dev.munch.processor.rules.RuleChecker;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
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

  /** Each explosion takes a moment to find, so after this many the other rules go unanalysed. */
  private static final int MAX_EXPLOSIONS = 2;

  /** Runs the stages. */
  public static CompiledLexer compile(LexerSpec spec) {
    List<Finding> findings = new ArrayList<>();
    RuleSet rules = RuleChecker.check(spec, findings);
    for (int explosions = 1; ; explosions++) {
      try {
        return build(rules, spec.limits(), findings);
      } catch (LimitException explosion) {
        RuleSpec culprit = rules.rules().get(explosion.rule()).spec();
        findings.add(
            Finding.error(
                culprit.textSite(),
                culprit.name() + " is too complex: " + explosion.getMessage() + ".",
                "A count after a loop, as in [ab]*a[ab]{20}, multiplies the states. Write * or +"
                    + " and check the length in the parser, or raise @Lexer(maxStates = ...)."));
        rules =
            explosions < MAX_EXPLOSIONS
                ? rules.without(explosion.rule())
                : RuleSet.of(rules.modes(), List.of());
      }
    }
  }

  private static CompiledLexer build(RuleSet rules, Limits limits, List<Finding> findings) {
    Nfa nfa = Thompson.build(rules, limits);
    Subsets subsets = SubsetConstruction.determinize(nfa, limits);
    Dfa minimal = Hopcroft.minimize(subsets.dfa());

    findings.addAll(EmptyLoops.find(rules, minimal, limits));
    findings.addAll(UselessRules.find(rules, subsets, minimal));
    findings.addAll(GreedyLoops.find(rules, limits));
    return new CompiledLexer(rules, nfa.size(), subsets, minimal, List.copyOf(findings));
  }

  /** Returns whether the lexer must not be used. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}

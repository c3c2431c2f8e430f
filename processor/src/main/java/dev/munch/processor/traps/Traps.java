package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the checks that need only the rules and their automaton. */
public final class Traps {
  private final List<Finding> findings = new ArrayList<>();

  /** A mistake in a definition is told once, however many rules use it. */
  private final Set<Span> told = new HashSet<>();

  private Traps() {}

  /** Returns the warnings for a lexer. */
  public static List<Finding> find(LexerSpec spec, RuleSet lexer, Subsets subsets, Dfa minimal) {
    Traps traps = new Traps();
    Probe probe = new Probe(lexer, subsets, minimal);
    traps.findings.addAll(MisreadEncoding.find(spec));
    traps.findings.addAll(MistypedModes.find(spec, lexer.modes()));
    traps.findings.addAll(SkippedLineEnds.find(lexer, probe));
    traps.findings.addAll(Delimiters.find(lexer, probe));
    traps.findings.addAll(Rivals.find(lexer, probe));
    for (Rule rule : lexer.rules()) {
      traps.check(rule, spec, probe);
    }
    return traps.findings;
  }

  private void check(Rule rule, LexerSpec spec, Probe probe) {
    add(rule, JavaEscapes.inCloser(rule));
    if (rule.spec().literal()) {
      add(rule, RegexAsLiteral.find(rule));
      return;
    }
    List<Leaf> leaves = Leaf.allOf(rule.body());
    add(rule, BareDots.find(rule, leaves, probe));
    add(rule, BareAnchors.find(leaves));
    add(rule, JavaEscapes.find(leaves));
    add(rule, PosixClasses.find(leaves));
    add(rule, MiswrittenClasses.find(leaves, spec.definitions()));
    add(rule, SurrogatePairs.find(leaves));
    add(rule, GreedyLoops.find(rule, probe));
    add(rule, CutBranches.find(rule, probe));
  }

  private void add(Rule rule, @Nullable Trap trap) {
    if (trap == null || rule.spec().site().suppresses(trap.warning().suppressionName())) {
      return;
    }
    boolean inDefinition = !trap.span().source().equals(rule.spec().text());
    if (!inDefinition || told.add(trap.span())) {
      String problem = rule.name() + ": " + trap.problem() + "\n" + trap.span().underlined();
      findings.add(Finding.warning(trap.warning(), rule.spec().textSite(), problem, trap.remedy()));
    }
  }
}

package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the checks that need only the rules and their automaton. */
public final class Traps {
  private static final Pattern BRACED_NAME = Pattern.compile("\\{(\\w+)}");

  private final List<Finding> findings = new ArrayList<>();

  /** A mistake in a definition is reported once, however many rules use it. */
  private final Set<Span> reported = new HashSet<>();

  private final Map<String, String> definitions = new HashMap<>();

  private Traps(LexerSpec spec) {
    for (LexerSpec.Definition definition : spec.definitions()) {
      definitions.putIfAbsent(definition.name(), definition.regex());
    }
  }

  /** Returns the warnings for a lexer, and an error for each recover that takes valid text. */
  public static List<Finding> find(LexerSpec spec, RuleSet lexer, Subsets subsets, Dfa minimal) {
    Traps traps = new Traps(spec);
    Probe probe = new Probe(lexer, subsets, minimal);
    traps.findings.addAll(MisreadEncoding.find(spec));
    traps.findings.addAll(MistypedModes.find(spec, lexer.modes()));
    traps.findings.addAll(SkippedLineEnds.find(lexer, probe));
    traps.findings.addAll(Delimiters.find(lexer, probe));
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      if (!rule.spec().until().isEmpty()) {
        traps.add(Openers.outrunByRule(rule, probe));
        traps.add(Openers.outrunByRecover(index, lexer, minimal));
      } else if (!rule.spec().isRecovery()) {
        traps.add(Overruns.find(rule, probe));
        traps.add(StolenPrefixes.find(rule, probe));
        traps.add(SkippedMargins.find(rule, probe));
      }
      traps.add(SplitLineEnds.find(rule, probe));
      if (!rule.spec().recover().isEmpty()) {
        traps.add(SwallowedTokens.find(rule, lexer, probe));
      }
      if (rule.spec().literal()) {
        traps.add(rule, rule.spec().text(), rule.spec().textSite(), RegexAsLiteral.find(rule));
      }
      for (Subject subject : Subject.allOf(rule, probe)) {
        traps.check(subject, probe);
      }
    }
    return traps.findings;
  }

  private void check(Subject subject, Probe probe) {
    List<Leaf> leaves = Leaf.allOf(subject.tree());
    add(subject, BareDots.find(subject, leaves));
    add(subject, BareAnchors.find(leaves));
    add(subject, JavaEscapes.find(subject, leaves));
    List<Leaf> classes = withDefinitionsInClasses(leaves);
    add(subject, PosixClasses.find(classes));
    add(subject, MiswrittenClasses.find(classes));
    add(subject, SurrogatePairs.find(leaves));
    add(subject, CutBranches.find(subject, probe));
    if (subject.attribute() == Subject.Attribute.VALUE) {
      add(subject, GreedyLoops.find(subject.rule(), probe));
    }
  }

  /** The parser merges a definition into the class around it, so the tree has no leaf for it. */
  private List<Leaf> withDefinitionsInClasses(List<Leaf> leaves) {
    List<Leaf> all = new ArrayList<>(leaves);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < all.size() && !definitions.isEmpty(); i++) {
      Span span = all.get(i).node().span();
      if (!span.source().startsWith("[", span.start()) || !span.text().contains("{")) {
        continue;
      }
      for (Matcher name = BRACED_NAME.matcher(span.text()); name.find(); ) {
        String regex = definitions.get(name.group(1));
        if (regex != null && seen.add(name.group(1))) {
          try {
            all.addAll(Leaf.allOf(RegexParser.parse(regex, Flags.initial(false)).regex()));
          } catch (RegexException needsItsOwnDefinitions) {
            // Such a definition goes unchecked.
          }
        }
      }
    }
    return all;
  }

  private void add(Subject subject, @Nullable Trap trap) {
    if (trap != null) {
      add(subject.rule(), subject.text(), subject.site(), trap);
    }
  }

  private void add(Rule rule, String written, Site site, @Nullable Trap trap) {
    if (trap == null || site.suppresses(trap.warning().suppressionName())) {
      return;
    }
    boolean inDefinition = !trap.span().source().equals(written);
    if (!inDefinition || reported.add(trap.span())) {
      String problem = rule.name() + ": " + trap.problem() + "\n" + trap.span().underlined();
      findings.add(Finding.warning(trap.warning(), site, problem, trap.remedy()));
    }
  }

  private void add(@Nullable Finding finding) {
    if (finding != null) {
      findings.add(finding);
    }
  }
}

package dev.munch.processor.rules;

import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses and checks a lexer's rules. A faulty rule is reported and left out; the rest go on. */
public final class RuleChecker {
  /** The sort is stable, so declaration order breaks the remaining ties. */
  private static final class Precedence implements Comparator<Rule> {
    @Override
    public int compare(Rule a, Rule b) {
      int byPriority = Integer.compare(b.spec().priority(), a.spec().priority());
      return byPriority != 0 ? byPriority : Boolean.compare(b.spec().literal(), a.spec().literal());
    }
  }

  private final List<Finding> findings;
  private final Definitions definitions;
  private final Expander expander;
  private final Modes modes;
  private final Guards guards = new Guards();

  private RuleChecker(LexerSpec lexer, List<Finding> findings) {
    this.findings = findings;
    definitions = new Definitions(lexer.definitions(), findings);
    expander = new Expander(definitions, lexer.limits());
    modes = new Modes(lexer, findings);
  }

  /** Returns the rules that have no fault, and adds what is wrong with the others to findings. */
  public static RuleSet check(LexerSpec lexer, List<Finding> findings) {
    RuleChecker checker = new RuleChecker(lexer, findings);
    List<Rule> rules = new ArrayList<>();
    for (RuleSpec spec : lexer.rules()) {
      Rule rule = checker.check(spec);
      if (rule != null) {
        rules.add(rule);
      }
    }
    checker.definitions.reportUnused();
    rules.sort(new Precedence());
    return new RuleSet(checker.modes.names(), List.copyOf(rules), checker.guards.conditions());
  }

  private @Nullable Rule check(RuleSpec spec) {
    Set<Integer> in = modes.of(spec);
    modes.checkTarget(spec);
    Guards.Split split =
        spec.literal()
            ? Guards.unguarded(RegexParser.literal(spec.text(), Flags.initial(spec.ignoreCase())))
            : parse(spec, spec.text(), spec.textSite(), /* allowGuards= */ true);
    Regex except = null;
    if (!spec.except().isEmpty()) {
      Guards.Split excepted =
          parse(spec, spec.except(), spec.site().attribute("except"), /* allowGuards= */ false);
      if (excepted == null) {
        return null;
      }
      except = excepted.body();
    }
    if (split == null || in.isEmpty()) {
      return null;
    }
    if (split.body().matchesEmpty() && (except == null || !except.matchesEmpty())) {
      findings.add(
          Finding.error(
              spec.textSite(),
              spec.name() + " matches the empty string \"\", so the scanner would never advance.",
              "Make it consume at least one character: for example, write + in place of *."));
      return null;
    }
    return new Rule(spec, split.before(), split.body(), split.after(), except, in);
  }

  /** Returns null once the fault has been reported. */
  private Guards.@Nullable Split parse(
      RuleSpec spec, String regex, Site site, boolean allowGuards) {
    try {
      Regex parsed = definitions.parse(regex, Flags.initial(spec.ignoreCase()), spec.name(), site);
      if (parsed == null) {
        return null;
      }
      Regex expanded = expander.expand(parsed);
      return allowGuards ? guards.split(expanded) : Guards.unguarded(expanded);
    } catch (RegexException fault) {
      findings.add(Finding.error(site, spec.name(), fault));
      return null;
    }
  }
}

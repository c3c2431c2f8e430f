package dev.munch.processor.rules;

import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses and checks a lexer's rules. A faulty rule is reported and left out; the rest go on. */
public final class RuleChecker {
  /** The sort is stable, so declaration order breaks the remaining ties. */
  private static final Comparator<Rule> PRECEDENCE =
      Comparator.comparing((Rule rule) -> rule.spec().priority(), Comparator.reverseOrder())
          .thenComparing(rule -> !rule.spec().literal());

  private final List<Finding> findings;
  private final Definitions definitions;
  private final Expander expander;
  private final Modes modes;
  private final Guards guards = new Guards();

  private RuleChecker(LexerSpec lexer, List<Finding> findings) {
    this.findings = findings;
    definitions = new Definitions(lexer.definitions(), findings);
    expander = new Expander(definitions, lexer.limits());
    modes = new Modes(lexer.rules(), findings);
  }

  /** Returns the rules that have no fault, and adds what is wrong with the others to findings. */
  public static RuleSet check(LexerSpec lexer, List<Finding> findings) {
    RuleChecker checker = new RuleChecker(lexer, findings);
    List<Rule> rules = new ArrayList<>();
    for (RuleSpec spec : lexer.rules()) {
      checker.check(spec).ifPresent(rules::add);
    }
    checker.definitions.reportUnused();
    rules.sort(PRECEDENCE);
    return new RuleSet(checker.modes.names(), List.copyOf(rules), checker.guards.conditions());
  }

  private Optional<Rule> check(RuleSpec spec) {
    Set<Integer> in = modes.of(spec);
    modes.checkTarget(spec);
    Guards.Split split =
        spec.literal()
            ? guards.split(RegexParser.literal(spec.text(), Flags.initial(spec.ignoreCase())))
            : parse(spec, spec.text(), spec.textSite(), guards::split);
    boolean hasExcept = !spec.except().isEmpty();
    Regex except =
        hasExcept
            ? parse(spec, spec.except(), spec.site().attribute("except"), Guards::requirePlain)
            : null;
    if (split == null || (hasExcept && except == null) || in.isEmpty()) {
      return Optional.empty();
    }
    if (split.body().matchesEmpty() && (except == null || !except.matchesEmpty())) {
      findings.add(
          Finding.error(
              spec.textSite(),
              spec.name() + " matches the empty string \"\", so the scanner would never advance.",
              "Make it consume at least one character: for example, write + in place of *."));
      return Optional.empty();
    }
    return Optional.of(new Rule(spec, split.before(), split.body(), split.after(), except, in));
  }

  private <T> @Nullable T parse(RuleSpec spec, String regex, Site site, Function<Regex, T> finish) {
    try {
      return definitions
          .parse(regex, Flags.initial(spec.ignoreCase()), spec.name(), site)
          .map(expander::expand)
          .map(finish)
          .orElse(null);
    } catch (RegexException fault) {
      findings.add(Finding.error(site, spec.name(), fault));
      return null;
    }
  }
}

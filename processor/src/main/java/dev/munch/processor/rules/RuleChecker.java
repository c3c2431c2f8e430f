package dev.munch.processor.rules;

import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.RegexParser.Parsed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses and checks a lexer's rules. A faulty rule is reported and left out; the rest go on. */
public final class RuleChecker {
  /** The sort is stable, so declaration order breaks the remaining ties. */
  private static final Comparator<Rule> PRECEDENCE =
      (a, b) ->
          a.spec().priority() != b.spec().priority()
              ? Integer.compare(b.spec().priority(), a.spec().priority())
              : Boolean.compare(b.spec().literal(), a.spec().literal());

  private final List<Finding> findings;
  private final Definitions definitions;
  private final Expander expander;
  private final Modes modes;

  /** Whether a regex of the rule at hand has had a fault. */
  private boolean faulty;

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
    rules.sort(PRECEDENCE);
    return RuleSet.of(checker.modes.names(), rules);
  }

  private @Nullable Rule check(RuleSpec spec) {
    Set<Integer> in = modes.of(spec);
    modes.checkTarget(spec);
    faulty = false;
    Regex except = optional(spec, "except", spec.except());
    Regex context = optional(spec, "followedBy", spec.followedBy());
    Regex closer = optional(spec, "until", spec.until());
    Parsed parsed = spec.literal() ? null : parse(spec, "value", spec.text());
    List<String> numbered = parsed == null ? List.of() : parsed.groups();
    Regex own =
        spec.literal()
            ? RegexParser.literal(spec.text(), Flags.initial(spec.ignoreCase()))
            : expand(spec, "value", parsed, echoedGroups(closer, numbered));
    if (own == null || faulty || in.isEmpty()) {
      return null;
    }
    Regex withGroups = own.all(Regex.Group.class).isEmpty() ? null : own;
    Regex body = withGroups == null ? own : own.withoutGroups();
    if (context != null) {
      // The exception is about the head alone, so it cannot wait for the end of the match.
      Regex head = except == null ? body : new Regex.Difference(body, except, body.span());
      Ending.BeforeContext split = Ending.BeforeContext.of(head, context);
      Regex whole = new Regex.Sequence(List.of(head, context), body.span());
      return advancing(new Rule(spec, whole, null, split, withGroups, in));
    }
    try {
      Ending ending =
          closer == null ? new Ending.AtMatch() : Closers.endingOf(closer, own, numbered);
      return advancing(new Rule(spec, body, except, ending, withGroups, in));
    } catch (RegexException fault) {
      findings.add(Finding.error(spec.site().attribute("until"), spec.name(), fault));
      return null;
    }
  }

  private @Nullable Rule advancing(Rule rule) {
    RuleSpec spec = rule.spec();
    if (!rule.mayBeEmpty() || spec.action().modeChange() != Action.ModeChange.NONE) {
      return rule;
    }
    findings.add(
        Finding.error(
            spec.textSite(),
            spec.name() + " matches the empty string \"\", so the scanner would never advance.",
            "Make it consume at least one character: for example, write + in place of *. Only a"
                + " rule with push, pop or goTo may match nothing."));
    return null;
  }

  private static Set<String> echoedGroups(@Nullable Regex closer, List<String> numbered) {
    Set<String> names = new HashSet<>();
    if (closer != null) {
      for (Regex.BackReference reference : closer.all(Regex.BackReference.class)) {
        names.add(Closers.groupOf(reference, numbered));
      }
    }
    return names;
  }

  /** Returns the tree, without groups, of an attribute that was given and has no fault. */
  private @Nullable Regex optional(RuleSpec spec, String attribute, String regex) {
    Regex tree =
        regex.isEmpty() ? null : expand(spec, attribute, parse(spec, attribute, regex), Set.of());
    return tree == null ? null : tree.withoutGroups();
  }

  private @Nullable Parsed parse(RuleSpec spec, String attribute, String regex) {
    Parsed parsed =
        definitions.parse(
            regex,
            Flags.initial(spec.ignoreCase()),
            /* closer= */ attribute.equals("until"),
            spec.name(),
            spec.site().attribute(attribute));
    faulty |= parsed == null;
    return parsed;
  }

  private @Nullable Regex expand(
      RuleSpec spec, String attribute, @Nullable Parsed parsed, Set<String> echoed) {
    try {
      return parsed == null ? null : expander.expand(parsed.withGroups(), echoed);
    } catch (RegexException fault) {
      findings.add(Finding.error(spec.site().attribute(attribute), spec.name(), fault));
      faulty = true;
      return null;
    }
  }
}

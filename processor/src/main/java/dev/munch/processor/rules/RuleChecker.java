package dev.munch.processor.rules;

import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.RegexParser.Parsed;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  /** The extra rules for {@code recover}, which go after all others so as to lose every tie. */
  private final List<Rule> recoveries = new ArrayList<>();

  /** Whether a regex of the current rule has had a fault. */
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
    checker.definitions.checkUses();
    checker.checkLabels(lexer.rules());
    rules.sort(PRECEDENCE);
    checker.recoveries.sort(PRECEDENCE);
    rules.addAll(checker.recoveries);
    return RuleSet.of(checker.modes.names(), rules, lexer.skipByteOrderMark());
  }

  private @Nullable Rule check(RuleSpec spec) {
    Set<Integer> in = modes.of(spec);
    modes.checkTarget(spec);
    faulty = false;
    Regex except = optional(spec, "except", spec.except());
    Regex context = optional(spec, "followedBy", spec.followedBy());
    Regex closer = optional(spec, "until", spec.until());
    Regex recover = optional(spec, "recover", spec.recover());
    Parsed parsed = spec.literal() ? null : parse(spec, "value", spec.text());
    List<String> groupNames = parsed == null ? List.of() : parsed.groups();
    Regex value =
        spec.literal()
            ? RegexParser.literal(spec.text(), Flags.initial(spec.ignoreCase()))
            : expand(spec, "value", parsed, referencedGroups(closer, groupNames));
    if (value == null || faulty || in.isEmpty()) {
      return null;
    }
    Regex withGroups = value.all(Regex.Group.class).isEmpty() ? null : value;
    Regex body = withGroups == null ? value : value.withoutGroups();
    Regex head = except == null ? body : new Regex.Difference(body, except, body.span());
    Regex whole = context == null ? head : new Regex.Sequence(List.of(head, context), body.span());
    if (recover != null) {
      addRecovery(new Rule(spec.recovery(), recover, null, new Ending.Recovery(whole), null, in));
    }
    if (context != null) {
      // The except applies to the token without its context, so it is built into the head.
      Ending.TrailingContext split = Ending.TrailingContext.of(head, context);
      return unlessEmpty(new Rule(spec, whole, null, split, withGroups, in));
    }
    try {
      Ending ending =
          closer == null ? new Ending.AtMatch() : Closers.endingOf(closer, value, groupNames);
      return unlessEmpty(new Rule(spec, body, except, ending, withGroups, in));
    } catch (RegexException fault) {
      findings.add(Finding.error(spec.site().attribute("until"), spec.name(), fault));
      return null;
    }
  }

  private @Nullable Rule unlessEmpty(Rule rule) {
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

  private void addRecovery(Rule rule) {
    if (rule.mayBeEmpty()) {
      findings.add(
          Finding.error(
              rule.spec().textSite(),
              rule.name() + " matches the empty string \"\", which cannot be a malformed token.",
              "Make it consume at least one character, such as the one that starts the token."));
    } else {
      recoveries.add(rule);
    }
  }

  private void checkLabels(List<RuleSpec> rules) {
    Map<Integer, String> labels = new HashMap<>();
    for (RuleSpec rule : rules) {
      String label = rule.label();
      if (label.isEmpty()) {
        continue;
      }
      String first = labels.computeIfAbsent(rule.action().kind(), kind -> label);
      if (label.isBlank() || label.chars().anyMatch(Character::isISOControl)) {
        findings.add(
            Finding.error(
                rule.site().attribute("label"),
                "%s has the label %s, which a message could not show."
                    .formatted(rule.name(), Notation.quote(label)),
                "Name the token in words, such as \"a line end\"."));
      } else if (!first.equals(label)) {
        findings.add(
            Finding.error(
                rule.site().attribute("label"),
                "%s has the label %s already.".formatted(rule.name(), Notation.quote(first)),
                "A label names the kind, not one of its rules: remove one of the two."));
      }
    }
  }

  private static Set<String> referencedGroups(@Nullable Regex closer, List<String> groupNames) {
    Set<String> names = new HashSet<>();
    if (closer != null) {
      for (Regex.BackReference reference : closer.all(Regex.BackReference.class)) {
        names.add(Closers.groupOf(reference, groupNames));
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
      RuleSpec spec, String attribute, @Nullable Parsed parsed, Set<String> referenced) {
    try {
      return parsed == null ? null : expander.expand(parsed.withGroups(), referenced);
    } catch (RegexException fault) {
      findings.add(Finding.error(spec.site().attribute(attribute), spec.name(), fault));
      faulty = true;
      return null;
    }
  }
}

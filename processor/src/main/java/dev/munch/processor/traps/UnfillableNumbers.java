package dev.munch.processor.traps;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.declaration.Argument;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.Declaration.Call;
import dev.munch.processor.declaration.Declaration.Parameter;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a number parameter that no match of its rule can fill, so that every call would throw. */
public final class UnfillableNumbers {
  // Each admits at least what the runtime parses, so that no warning is false.
  private static final String DIGITS = "\\p{Nd}[\\p{Nd}_]*";
  private static final String WHOLE =
      "[+-]?(" + DIGITS + "|0[xX][\\p{IsHex_Digit}_]+|0[bBoO][\\p{Nd}_]+)";
  private static final String DECIMAL =
      WHOLE + "|[+-]?(D(\\.(D)?)?|\\.D)([eE][+-]?D)?".replace("D", DIGITS);
  private static final String HEX_FLOAT = "0[xX][\\p{XDigit}_.]+[pP][+-]?" + DIGITS;
  private static final String DOUBLE =
      "[\\x00- ]*((" + DECIMAL + "|[+-]?" + HEX_FLOAT + ")[fFdD]?|[+-]?(NaN|Infinity))[\\x00- ]*";

  private final RuleSet lexer;
  private final Automata automata = new Automata();

  private UnfillableNumbers(RuleSet lexer) {
    this.lexer = lexer;
  }

  /** Returns a warning for each such rule. */
  public static List<Finding> find(Declaration declaration, RuleSet lexer) {
    UnfillableNumbers check = new UnfillableNumbers(lexer);
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : lexer.rules()) {
      Action action = rule.spec().action();
      Call call =
          action.outcome() == Action.Outcome.TOKEN ? declaration.callFor(rule.spec()) : null;
      for (Parameter parameter : call == null ? List.<Parameter>of() : call.parameters()) {
        Finding warning = check.inspect(rule, parameter);
        if (warning != null) {
          findings.add(warning);
          break;
        }
      }
    }
    return findings;
  }

  private @Nullable Finding inspect(Rule rule, Parameter parameter) {
    String syntax = syntax(parameter.argument());
    Regex text = syntax == null ? null : textOf(rule, parameter.group());
    String sample = text == null ? null : Examples.shortest(text);
    if (syntax == null || text == null || sample == null || canBe(text, sample, syntax)) {
      return null;
    }
    String remedy;
    if (syntax.equals(WHOLE) && canBe(text, sample, DECIMAL)) {
      remedy = "Make the parameter a double or a BigDecimal.";
    } else if (parameter.group() != null) {
      remedy = "Put the group around the number alone, or make the parameter a String.";
    } else {
      remedy =
          "Put (?<digits>...) around the number and @Group(\"digits\") on the parameter, or make"
              + " the parameter a String.";
    }
    return Finding.warning(
        Finding.Warning.UNFILLABLE_NUMBER,
        rule.spec().textSite(),
        "%s takes a number, but no match of %s, such as %s, can fill it."
            .formatted(
                rule.name(),
                parameter.group() == null ? "this rule" : "the group " + parameter.group(),
                Notation.quote(sample)),
        remedy);
  }

  private static @Nullable String syntax(Argument argument) {
    return switch (argument) {
      case INT, LONG, BIG_INTEGER -> WHOLE;
      case BIG_DECIMAL -> DECIMAL;
      case DOUBLE -> DOUBLE;
      case TEXT, LEXEME -> null;
    };
  }

  /** Returns null where the text is more than a match of the rule. */
  private @Nullable Regex textOf(Rule rule, @Nullable String group) {
    if (group != null) {
      List<Regex> bodies =
          rule.withGroups() == null
              ? List.of()
              : rule.withGroups().all(Regex.Group.class).stream()
                  .filter(candidate -> candidate.name().equals(group))
                  .map(Regex.Group::withoutGroups)
                  .toList();
      return bodies.isEmpty() ? null : new Regex.Choice(bodies, Span.NONE);
    }
    if (lexer.rules().stream().anyMatch(other -> canLeadInto(other, rule))) {
      return null;
    }
    if (rule.ending() instanceof Ending.BeforeContext split) {
      return split.head();
    }
    return rule.ending() instanceof Ending.AtMatch ? rule.body() : null;
  }

  private boolean canLeadInto(Rule first, Rule second) {
    Action action = first.spec().action();
    return action.outcome() == Action.Outcome.MORE
        && switch (action.modeChange()) {
          case NONE -> first.modes().stream().anyMatch(second.modes()::contains);
          case POP -> true;
          case PUSH, GO_TO -> second.modes().contains(lexer.modes().indexOf(action.mode()));
        };
  }

  /** Returns false only if no match of {@code text} has the syntax. */
  private boolean canBe(Regex text, String sample, String syntax) {
    if (sample.matches("[0-9]+") || (!syntax.equals(WHOLE) && sample.matches("[0-9]*\\.[0-9]+"))) {
      return true; // Nearly every rule ends here, and needs no automaton.
    }
    Regex all = loosened(text);
    Regex number = RegexParser.parse(syntax, Flags.initial(false)).regex();
    Regex others = new Regex.Difference(all, number, Span.NONE);
    Dfa both = automata.of(new Regex.Difference(all, others, Span.NONE));
    return both == null || Samples.shortestAccepted(both).isPresent();
  }

  /** Returns a tree for all that this one can match, in any context. */
  private static Regex loosened(Regex tree) {
    if (tree instanceof Regex.Assertion) {
      return new Regex.Sequence(List.of(), tree.span());
    }
    if (tree instanceof Regex.Difference difference) {
      return loosened(difference.body());
    }
    if (tree instanceof Regex.Repeat loop) {
      return new Regex.Repeat(loosened(loop.body()), loop.min(), loop.max(), false, loop.span());
    }
    return tree.withChildren(tree.children().stream().map(UnfillableNumbers::loosened).toList());
  }
}

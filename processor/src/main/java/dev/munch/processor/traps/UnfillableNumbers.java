package dev.munch.processor.traps;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.munch.processor.analysis.Samples;
import dev.munch.processor.declaration.ArgumentType;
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
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a number parameter that no match of its rule can fill, so that every call would throw, and
 * one that reads its rule's digits in the wrong radix.
 */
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
    if (syntax == null || text == null || sample == null) {
      return null;
    }
    if (canBe(text, sample, syntax)) {
      return misread(rule, text, sample);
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

  /** The runtime takes a radix only from a prefix such as 0x, and never from the digits. */
  private @Nullable Finding misread(Rule rule, Regex text, String sample) {
    CodePointSet.Builder used = new CodePointSet.Builder();
    Leaf.allOf(text)
        .forEach(leaf -> used.add(requireNonNullElse(leaf.node().asSet(), CodePointSet.EMPTY)));
    // A fixed number, such as 10, has the digits of radix 2 only by chance.
    int radix = text.all(Regex.Repeat.class).isEmpty() ? 0 : radixOf(used.build());
    Dfa dfa = radix == 0 ? null : automata.of(loosened(text));
    for (String digits :
        List.of("10", "010", "10" + "0".repeat(Math.max(0, sample.length() - 2)))) {
      if (dfa != null && dfa.matches(digits)) {
        return Finding.warning(
            Finding.Warning.MISREAD_NUMBER,
            rule.spec().textSite(),
            "%s takes digits of radix %d, but reads them as decimal: %s gives %s, not %s."
                .formatted(
                    rule.name(),
                    radix,
                    Notation.quote(digits),
                    new BigInteger(digits),
                    new BigInteger(digits, radix)),
            "Make the parameter a String, and parse it with the radix " + radix + ".");
      }
    }
    return null;
  }

  /** Returns 2, 8 or 16 if a set is just the digits of that radix, with signs and separators. */
  private static int radixOf(CodePointSet used) {
    if (!used.isWithin(CodePointSet.range('+', 'f'))) {
      return 0;
    }
    String digits =
        IntStream.rangeClosed('+', 'f')
            .filter(c -> used.contains(c) && "+-_".indexOf(c) < 0)
            .mapToObj(c -> Character.toString(Character.toUpperCase(c)))
            .distinct()
            .sorted()
            .collect(joining());
    return Map.of("01", 2, "01234567", 8, "0123456789ABCDEF", 16).getOrDefault(digits, 0);
  }

  private static @Nullable String syntax(ArgumentType argument) {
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
      return rule.group(group);
    }
    if (lexer.rules().stream().anyMatch(other -> canLeadInto(other, rule))) {
      return null;
    }
    if (rule.ending() instanceof Ending.TrailingContext split) {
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
      return true; // This holds for nearly every rule, and needs no automaton.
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

package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.unicode.CaseFolding;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules of the shape opener, greedy loop, closer, in which the loop can swallow the closer.
 * Such a rule runs on to the last closer in reach, and its author nearly always meant the first.
 */
public final class GreedyLoops {
  private final RuleSet lexer;
  private final Limits limits;

  private GreedyLoops(RuleSet lexer, Limits limits) {
    this.lexer = lexer;
    this.limits = limits;
  }

  /** Returns a warning for each such rule. */
  public static List<Finding> find(RuleSet lexer, Limits limits) {
    GreedyLoops loops = new GreedyLoops(lexer, limits);
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : lexer.rules()) {
      try {
        Finding warning = loops.inspect(rule, rule.body());
        if (warning != null) {
          findings.add(warning);
        }
      } catch (LimitException tooLargeToAnalyse) {
        // A loop's body alone can need more states than it does in its rule. A warning is no
        // reason to fail a lexer that fits.
      }
    }
    return findings;
  }

  private @Nullable Finding inspect(Rule rule, Regex regex) {
    List<Regex> items = new ArrayList<>(regex.flatten());
    items.removeIf(item -> item instanceof Regex.Assertion);
    if (items.size() == 1 && items.get(0) instanceof Regex.Choice choice) {
      for (Regex option : choice.children()) {
        Finding warning = inspect(rule, option);
        if (warning != null) {
          return warning;
        }
      }
      return null;
    }
    boolean opened = false;
    for (int i = 0; i < items.size(); i++) {
      if (opened
          && items.get(i) instanceof Regex.Repeat loop
          && loop.max() == Regex.Repeat.UNBOUNDED
          && !loop.lazy()) {
        String closer = literalPrefix(items.subList(i + 1, items.size()));
        if (!closer.isEmpty() && swallows(loop, closer)) {
          String sample = overrun(rule).orElse(null);
          return sample == null ? null : warning(rule, loop, closer, sample);
        }
      }
      opened = opened || isLiteral(items.get(i));
    }
    return null;
  }

  /** A closer of letters is a mere suffix, as in {@code 0x\w+L}, unless the loop crosses words. */
  private boolean swallows(Regex.Repeat loop, String closer) {
    Dfa dfa = SubsetConstruction.determinize(Thompson.build(loop, limits), limits).dfa();
    return dfa.matches(closer)
        && (!closer.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
            || dfa.matches(" "));
  }

  /** Returns a shortest match of the rule that has a shorter match as its prefix. */
  private Optional<String> overrun(Rule rule) {
    Dfa dfa =
        SubsetConstruction.determinize(Thompson.build(lexer.only(rule), limits), limits).dfa();
    // Two copies of the automaton: reading on from a match leads into the second.
    Dfa.Builder doubled = new Dfa.Builder(dfa.alphabet());
    for (boolean second : new boolean[] {false, true}) {
      for (int state = 0; state < dfa.size(); state++) {
        int[] row = doubled.addState(second ? dfa.rule(state) : Dfa.NONE, dfa.condition(state));
        int offset = second || dfa.accepts(state) ? dfa.size() : 0;
        for (int symbol = 0; symbol < row.length; symbol++) {
          int target = dfa.next(state, symbol);
          row[symbol] = target == Dfa.DEAD ? Dfa.DEAD : target + offset;
        }
      }
    }
    return Samples.shortestAccepted(doubled.build(dfa.start(0)));
  }

  private static Finding warning(Rule rule, Regex.Repeat loop, String closer, String sample) {
    return Finding.warning(
        Finding.Warning.GREEDY_LOOP,
        rule.spec().textSite(),
        "%s: this greedy loop runs past the closing %s, so %s is one token.\n%s"
            .formatted(
                rule.name(),
                Notation.quote(closer),
                Notation.quote(sample),
                loop.span().underlined()),
        "Put ? after the loop to make it lazy, and it stops at the first %s."
            .formatted(Notation.quote(closer)));
  }

  private static String literalPrefix(List<Regex> items) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < items.size() && isLiteral(items.get(i)); i++) {
      text.appendCodePoint(((Regex.Chars) items.get(i)).set().first(0));
    }
    return text.toString();
  }

  /** One character, or the cases of one letter. */
  private static boolean isLiteral(Regex regex) {
    if (!(regex instanceof Regex.Chars chars) || chars.set().isEmpty()) {
      return false;
    }
    CodePointSet set = chars.set();
    int first = set.first(0);
    return set.isSingle()
        || (Character.isLetter(first)
            && set.last(0) - first < 3
            && set.minus(CaseFolding.JAVA.close(first, first)).isEmpty());
  }
}

package dev.munch.processor.traps;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.CaseFolding;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules of the shape opener, greedy loop, closer, in which the loop can swallow the closer.
 * Such a rule runs on to the last closer that it can, and its author nearly always meant the first.
 */
final class GreedyLoops {
  private static final int MAX_CLOSER = 40;
  private static final int MAX_LOOPS = 8;

  private final Rule rule;
  private final Probe probe;
  private final List<Regex> items;

  private GreedyLoops(Rule rule, Probe probe, Regex branch) {
    this.rule = rule;
    this.probe = probe;
    this.items = branch.flatten();
  }

  static @Nullable Trap find(Rule rule, Probe probe) {
    for (Regex branch : rule.body().branches()) {
      Trap trap = new GreedyLoops(rule, probe, branch).lastOverrun();
      if (trap != null) {
        return trap;
      }
    }
    return null;
  }

  /** The last loop comes first, since its closer is the one that ends the token. */
  private @Nullable Trap lastOverrun() {
    int opener = 0;
    while (opener < items.size() && literal(items.get(opener)) == null) {
      opener++;
    }
    int loops = 0;
    for (int i = items.size() - 2; i > opener && loops < MAX_LOOPS; i--) {
      if (items.get(i) instanceof Regex.Repeat loop
          && loop.max() == Regex.Repeat.UNBOUNDED
          && !loop.lazy()) {
        loops++;
        Trap trap = inspect(loop, i);
        if (trap != null) {
          return trap;
        }
      }
    }
    return null;
  }

  private @Nullable Trap inspect(Regex.Repeat loop, int index) {
    StringBuilder closer = new StringBuilder();
    int end = index + 1;
    for (; end < items.size(); end++) {
      String text = literal(items.get(end));
      if (text != null) {
        closer.append(text);
      } else if (!(items.get(end) instanceof Regex.LookBehind)) {
        break;
      }
    }
    // An assertion in the loop or after the closer says which closer is meant.
    if (closer.isEmpty()
        || loop.hasAssertion()
        || (end < items.size() && isAssertion(items.get(end)))) {
      return null;
    }
    String head = Examples.shortest(items.subList(0, index + 1));
    String tail = Examples.shortest(items.subList(end, items.size()));
    if (head == null || tail == null) {
      return null;
    }
    String sample = head + (closer + tail).repeat(2);
    return probe.canWin(rule, sample) && swallows(loop, closer.toString(), tail.isEmpty())
        ? warning(loop, closer.toString(), sample)
        : null;
  }

  private static boolean isAssertion(Regex item) {
    return item instanceof Regex.Assertion
        || (item instanceof Regex.Choice choice
            && choice.children().stream().allMatch(Regex.Assertion.class::isInstance));
  }

  /**
   * Returns whether the loop can match the closer. A loop that cannot match a space counts only if
   * the closer is a sign that ends the token: the L of {@code 0x\w+L} is just a suffix, and the dot
   * of {@code @\S+\.\w+} just a separator.
   */
  private boolean swallows(Regex.Repeat loop, String closer, boolean endsToken) {
    Dfa dfa = probe.automata().of(new Regex.Repeat(loop.body(), 0, loop.max(), false, loop.span()));
    boolean isSign = !closer.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    if (dfa == null || !dfa.matches(closer)) {
      return false;
    }
    if (closer.isBlank()) {
      return dfa.matches("a"); // Otherwise it only takes blank lines, as in ;\s*\n.
    }
    return (isSign && endsToken) || dfa.matches(" ");
  }

  private Trap warning(Regex.Repeat loop, String closer, String sample) {
    String remedy =
        "Put ? after the loop to make it lazy, and it stops at the first %s."
            .formatted(Notation.quote(closer));
    return new Trap(
        Warning.GREEDY_LOOP,
        loop.span(),
        "this greedy loop runs past the closing %s, so %s is one token."
            .formatted(Notation.quote(closer), Notation.quote(sample)),
        rule.body().branches().size() == 1
            ? remedy
            : remedy + " Make its branch a rule of its own, so that the others stay greedy.");
  }

  /** Returns the text of one character, of the cases of one letter, or of a fixed count of such. */
  private static @Nullable String literal(Regex regex) {
    if (regex instanceof Regex.Repeat count && count.min() == count.max()) {
      StringBuilder once = new StringBuilder();
      for (Regex item : count.body().flatten()) {
        String text = literal(item);
        if (text == null) {
          return null;
        }
        once.append(text);
      }
      long length = (long) once.length() * count.min();
      return length > MAX_CLOSER ? null : once.toString().repeat(count.min());
    }
    if (!(regex instanceof Regex.Chars chars) || chars.set().isEmpty()) {
      return null;
    }
    CodePointSet set = chars.set();
    int first = set.first(0);
    boolean isOne =
        set.isSingle()
            || (Character.isLetter(first)
                && set.last(0) - first < 3
                && set.minus(CaseFolding.JAVA.close(first, first)).isEmpty());
    return isOne ? Character.toString(first) : null;
  }
}

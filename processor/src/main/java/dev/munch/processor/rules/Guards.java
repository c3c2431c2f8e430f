package dev.munch.processor.rules;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes the anchors and look-ahead off the ends of rules, and numbers their conditions. */
final class Guards {
  /** A regex in three parts, the middle one plain. */
  record Split(List<Rule.Guard> before, Regex body, List<Rule.Guard> after) {}

  private final List<Condition> conditions = new ArrayList<>();

  /** By the condition's text, so that rules which ask the same share one answer. */
  private final Map<String, Integer> indexes = new HashMap<>();

  List<Condition> conditions() {
    return List.copyOf(conditions);
  }

  /**
   * Splits a tree without references.
   *
   * @throws RegexException if an anchor or look-ahead is anywhere but at its end of the rule
   */
  Split split(Regex regex) {
    List<Regex> items = regex.flatten();
    int from = 0;
    int to = items.size();
    while (from < to && isLineStart(items.get(from))) {
      from++;
    }
    while (to > from && isAssertion(items.get(to - 1)) && !isLineStart(items.get(to - 1))) {
      to--;
    }
    Regex body = requirePlain(new Regex.Sequence(items.subList(from, to), regex.span()));
    return new Split(guards(items.subList(0, from)), body, guards(items.subList(to, items.size())));
  }

  /**
   * Returns a tree as a body without guards.
   *
   * @throws RegexException if it holds an anchor or look-ahead
   */
  static Split unguarded(Regex regex) {
    return new Split(List.of(), requirePlain(regex), List.of());
  }

  /** Returns {@code regex}, having checked that it holds no anchor or look-ahead. */
  private static Regex requirePlain(Regex regex) {
    Regex assertion = regex.firstNotPlain();
    if (assertion != null) {
      throw misplaced(assertion);
    }
    return regex;
  }

  private static RegexException misplaced(Regex assertion) {
    if (assertion instanceof Regex.LookAhead) {
      return new RegexException(
          assertion.span(),
          "a look-ahead can only end a whole rule",
          "Write (?:a|b)(?=c), or one @Token for each alternative. To stop at a delimiter write"
              + " .*? before it, and to leave out words use except.");
    }
    return new RegexException(
        assertion.span(),
        isLineStart(assertion)
            ? "the anchor ^ can only start a whole rule"
            : "the anchor $ can only end a whole rule",
        "Write ^(?:a|b)$, or one @Token for each alternative; for (?=\\s|$) write (?!\\S). For the"
            + " character itself, write \\"
            + assertion.span().text()
            + ".");
  }

  private List<Rule.Guard> guards(List<Regex> assertions) {
    List<Rule.Guard> guards = new ArrayList<>();
    for (Regex assertion : assertions) {
      guards.add(guard(assertion));
    }
    return List.copyOf(guards);
  }

  private Rule.Guard guard(Regex assertion) {
    if (assertion instanceof Regex.LookAhead ahead) {
      Regex body = requirePlain(ahead.body());
      int index = index("?=" + RegexPrinter.print(body), new Condition.FollowedBy(body));
      return new Rule.Guard(index, !ahead.negated());
    }
    Regex.Anchor anchor = (Regex.Anchor) assertion;
    Condition condition =
        anchor.lineStart()
            ? new Condition.LineStart(anchor.unixLines())
            : new Condition.LineEnd(anchor.unixLines());
    return new Rule.Guard(index(anchor.span().text() + anchor.unixLines(), condition), true);
  }

  private int index(String text, Condition condition) {
    if (!indexes.containsKey(text)) {
      indexes.put(text, conditions.size());
      conditions.add(condition);
    }
    return indexes.get(text);
  }

  private static boolean isAssertion(Regex regex) {
    return regex instanceof Regex.Anchor || regex instanceof Regex.LookAhead;
  }

  private static boolean isLineStart(Regex regex) {
    return regex instanceof Regex.Anchor anchor && anchor.lineStart();
  }
}

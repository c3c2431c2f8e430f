package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.unicode.Notation;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds syntax that has a meaning outside a class, but inside one is just characters or a range.
 */
final class MiswrittenClasses {
  /** The members of a class: an escape, a name in braces, or a character; or a range of those. */
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?s)\\\\Q.*?\\\\E|\\\\[pPxN]\\{[^}]*}|\\{\\w+}|\\\\u\\w{4}|\\\\x\\w{2}"
              + "|\\\\?.(?:-\\\\?[^]\\[])?");

  private static final Pattern WORD_RANGE = Pattern.compile("\\p{Alnum}-\\p{Alnum}");

  /** Signs that are listed with a minus, and seldom end a range. */
  private static final String SIGNS = "+*/=._%";

  private static final Pattern SIGN_RANGE =
      Pattern.compile("\\\\?[" + SIGNS + "]-\\\\?[" + SIGNS + "]");

  /** Texts that belong together, and that nobody lists between parentheses by chance. */
  private static final Pattern SEQUENCE =
      Pattern.compile("\\?:.+|\\\\\\\\?[\"']|\\\\r\\\\n|\\\\?\\*\\\\?/|\\p{Alpha}{2,}|.+\\|.+");

  private static final Pattern IN_PARENTHESES = Pattern.compile("\\[\\^?\\((.+)\\)]");

  private final Span set;
  private final List<MatchResult> matches;

  /** The text of each member, with the class's own brackets as the first and the last. */
  private final List<String> members;

  private MiswrittenClasses(Span set) {
    this.set = set;
    matches = MEMBER.matcher(set.text()).results().toList();
    members = matches.stream().map(MatchResult::group).toList();
  }

  static @Nullable Trap find(List<Leaf> leaves) {
    for (Leaf leaf : leaves) {
      Span span = leaf.node().span();
      if (leaf.node() instanceof Regex.Chars && mayBeMiswritten(span.text())) {
        MiswrittenClasses check = new MiswrittenClasses(span);
        for (int index = 1; index < check.members.size() - 1; index++) {
          Trap trap = check.inspect(index);
          if (trap != null) {
            return trap;
          }
        }
      }
    }
    return null;
  }

  /** A quick test, which spares most classes the parsing. Some list hundreds of ranges. */
  private static boolean mayBeMiswritten(String text) {
    if (!text.startsWith("[")) {
      return false;
    }
    for (int dash = text.indexOf('-'); dash > 0; dash = text.indexOf('-', dash + 1)) {
      if (SIGNS.indexOf(text.charAt(dash - 1)) >= 0) {
        return true;
      }
    }
    return text.contains("(") || text.contains("|");
  }

  private @Nullable Trap inspect(int index) {
    String member = members.get(index);
    Span span =
        new Span(
            set.source(),
            set.start() + matches.get(index).start(),
            set.start() + matches.get(index).end());
    if (member.equals("(")
        ? startsGroup(index) || holdsCloser()
        : member.startsWith("(-") && holdsCloser()) {
      return new Trap(
          Warning.MISWRITTEN_CLASS,
          span,
          "within a class, ( starts no group: a class matches just one character.",
          remedyForSequences());
    }
    if (member.equals("|") && isWordRange(index - 1) && isWordRange(index + 1)) {
      return new Trap(
          Warning.MISWRITTEN_CLASS,
          span,
          "within a class, | is no \"or\", so it matches \"|\".",
          "Leave it out.");
    }
    if (member.equals("|") && separatesAlternatives(index)) {
      return new Trap(
          Warning.MISWRITTEN_CLASS,
          span,
          "within a class, | is no \"or\": a class matches just one character.",
          remedyForSequences());
    }
    return SIGN_RANGE.matcher(member).matches() && hasOneRangeOfSigns() ? signRange(span) : null;
  }

  /** Parentheses that are meant as characters stand once, and mostly side by side. */
  private boolean startsGroup(int open) {
    int close = members.subList(open, members.size()).indexOf(")") + open;
    if (close <= open + 1) {
      return false;
    }
    List<String> inside = members.subList(open + 1, close);
    return Collections.frequency(members, "(") > 1
        || (inside.size() > 1 && new HashSet<>(inside.subList(0, 2)).size() == 1)
        || (!inside.contains("{") && SEQUENCE.matcher(String.join("", inside)).matches());
  }

  /** In {@code [^(?>)]*\?>}, all of the class is in parentheses, and that text comes again. */
  private boolean holdsCloser() {
    Matcher whole = IN_PARENTHESES.matcher(set.text());
    String text = whole.matches() ? whole.group(1).replace("\\", "") : "";
    return text.length() > 1 && set.source().substring(set.end()).replace("\\", "").contains(text);
  }

  /** In {@code [\r\n|\n]} and {@code [true|false]}, a member stands on both sides of the bar. */
  private boolean separatesAlternatives(int bar) {
    List<String> after = members.subList(bar + 1, members.size() - 1);
    return !members.subList(1, members.size()).contains("[")
        && members.subList(1, bar).stream()
            .anyMatch(each -> each.matches("\\p{Alpha}|\\\\[rn]") && after.contains(each));
  }

  private String remedyForSequences() {
    return set.text().startsWith("[^")
        ? "To exclude a longer text, use a look-ahead, as in (?:(?!ab)[\\s\\S])."
        : "Write alternatives in a group, as in (ab|c).";
  }

  private boolean isWordRange(int index) {
    return WORD_RANGE.matcher(members.get(index)).matches();
  }

  /** Several ranges of signs in one class show that the author means them. */
  private boolean hasOneRangeOfSigns() {
    return members.stream().filter(each -> each.matches("\\\\?[\\p{Punct} ]-.+")).count() == 1;
  }

  private static @Nullable Trap signRange(Span range) {
    String ends = range.text().replace("\\", "");
    char stray = (char) (ends.charAt(0) + 1);
    return stray >= ends.charAt(2)
        ? null
        : new Trap(
            Warning.SUSPICIOUS_RANGE,
            range,
            "the range %s also matches %s."
                .formatted(range.text(), Notation.quote(String.valueOf(stray))),
            "Write \\- for a hyphen.");
  }
}

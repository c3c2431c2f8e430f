package dev.munch.processor.traps;

import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.LexerSpec.Definition;
import dev.munch.processor.unicode.Notation;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what means something outside a class, and within one is mere characters or a range. */
final class MiswrittenClasses {
  /** The members of a class: an escape, a name in braces, or a character; or a range of those. */
  private static final Pattern MEMBER =
      Pattern.compile("(?s)\\\\Q.*?\\\\E|\\\\[pPxN]\\{[^}]*}|\\{\\w+}|\\\\?.(?:-\\\\?[^]\\[])?");

  private static final Pattern WORD_RANGE = Pattern.compile("\\p{Alnum}-\\p{Alnum}");

  /** Signs that are listed with a minus, and seldom end a range. */
  private static final Pattern SIGN_RANGE = Pattern.compile("\\\\?[+*/=._%]-\\\\?[+*/=._%]");

  private MiswrittenClasses() {}

  static @Nullable Trap find(List<Leaf> leaves, List<Definition> definitions) {
    for (Leaf leaf : leaves) {
      Span span = leaf.node().span();
      if (leaf.node() instanceof Regex.Chars && span.text().startsWith("[")) {
        List<MatchResult> members = MEMBER.matcher(span.text()).results().toList();
        for (int index = 1; index < members.size() - 1; index++) {
          Trap trap = inspect(span, members, index, definitions);
          if (trap != null) {
            return trap;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Trap inspect(
      Span set, List<MatchResult> members, int index, List<Definition> definitions) {
    MatchResult member = members.get(index);
    String text = member.group();
    Span span = new Span(set.source(), set.start() + member.start(), set.start() + member.end());
    if (text.startsWith("{")
        && definitions.stream().anyMatch(each -> text.equals("{" + each.name() + "}"))) {
      return new Trap(
          Warning.MISWRITTEN_CLASS,
          span,
          "within a class, " + text + " is just those characters, so it matches \"{\".",
          "Put it beside the class, as in ([...]|" + text + ").");
    }
    if (text.equals("|")
        && WORD_RANGE.matcher(members.get(index - 1).group()).matches()
        && WORD_RANGE.matcher(members.get(index + 1).group()).matches()) {
      return new Trap(
          Warning.MISWRITTEN_CLASS,
          span,
          "within a class, | is no \"or\", so it matches \"|\".",
          "Leave it out.");
    }
    return SIGN_RANGE.matcher(text).matches() && isOnlyRangeOfSigns(members)
        ? signRange(span)
        : null;
  }

  /** Whoever writes several has the ASCII table at hand. */
  private static boolean isOnlyRangeOfSigns(List<MatchResult> members) {
    return members.stream().filter(each -> each.group().matches("\\\\?[\\p{Punct} ]-.+")).count()
        == 1;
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

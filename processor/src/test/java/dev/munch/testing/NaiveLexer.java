package dev.munch.testing;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The contract, written the slow and obvious way on {@code java.util.regex}. */
public final class NaiveLexer {
  /** What {@link #scan} gives for rules that go round for ever. */
  public static final String ENDLESS = "endless";

  private static final int MAX_EMPTY_MATCHES = 200;
  private static final Pattern BACK_REFERENCE = Pattern.compile("\\\\([1-9])");

  /** A match that competes with its {@code reach}, and keeps the text up to its {@code end}. */
  private record Match(RuleSpec rule, int end, int reach) {}

  private final List<RuleSpec> rules;
  private final Map<String, Pattern> patterns = new HashMap<>();
  private final Deque<String> stack = new ArrayDeque<>();
  private String mode = RuleSpec.DEFAULT_MODE;
  private String text = "";

  public NaiveLexer(List<RuleSpec> rules) {
    this.rules = rules;
  }

  /** Returns the tokens as {@link Lexers#drain} does, for a lexer with an unmatched kind. */
  public String scan(String input) {
    text = input;
    mode = RuleSpec.DEFAULT_MODE;
    stack.clear();
    StringJoiner tokens = new StringJoiner(" ");
    int start = 0;
    for (int at = 0, emptyMatches = 0; ; ) {
      Match match = winner(at);
      int end = match == null ? at : closerEnd(match, at);
      boolean fails = end < 0 || match == null || !changeMode(match.rule().action());
      if (fails && at == text.length()) {
        break;
      }
      end = end < 0 ? text.length() : end;
      if (end == at && !fails && ++emptyMatches > MAX_EMPTY_MATCHES) {
        return ENDLESS;
      }
      at = fails && end == at ? text.offsetByCodePoints(at, 1) : end;
      if (match == null || fails) {
        tokens.add("BAD(" + text.substring(start, at) + ")");
      } else if (match.rule().action().outcome() == Action.Outcome.MORE) {
        continue;
      } else if (match.rule().action().outcome() == Action.Outcome.TOKEN) {
        tokens.add(
            Lexers.Kind.at(match.rule().action().kind()) + "(" + text.substring(start, at) + ")");
      }
      start = at;
    }
    return (start < text.length() ? tokens.add("BAD(" + text.substring(start) + ")") : tokens)
        .toString();
  }

  private @Nullable Match winner(int at) {
    Match best = null;
    for (RuleSpec rule : rules) {
      Match match =
          rule.modes().contains(mode) || rule.modes().contains("*") ? match(rule, at) : null;
      if (match != null && (best == null || beats(match, best))) {
        best = match;
      }
    }
    return best;
  }

  private static boolean beats(Match later, Match earlier) {
    if (later.reach() != earlier.reach()) {
      return later.reach() > earlier.reach();
    }
    return later.rule().priority() != earlier.rule().priority()
        ? later.rule().priority() > earlier.rule().priority()
        : later.rule().literal() && !earlier.rule().literal();
  }

  private boolean changeMode(Action action) {
    switch (action.modeChange()) {
      case NONE -> {}
      case GO_TO -> mode = action.mode();
      case PUSH -> {
        stack.push(mode);
        mode = action.mode();
      }
      case POP -> {
        if (stack.isEmpty()) {
          return false;
        }
        mode = stack.pop();
      }
    }
    return true;
  }

  private @Nullable Match match(RuleSpec rule, int at) {
    String own = rule.literal() ? Pattern.quote(rule.text()) : rule.text();
    Matcher whole = within("(?<own>" + own + ")(?:" + rule.followedBy() + ")", at, text.length());
    if (!whole.lookingAt()) {
      return null;
    }
    if (JavaRegex.isLazy(own + rule.followedBy())) {
      return new Match(rule, whole.end("own"), whole.end());
    }
    Match best = null;
    for (int end : placesFrom(at)) {
      if (within(own, at, end).matches()
          && (rule.except().isEmpty() || !within(rule.except(), at, end).matches())) {
        int reach = JavaRegex.matchEnd(pattern(rule.followedBy()), text, end);
        best = reach >= (best == null ? 0 : best.reach()) ? new Match(rule, end, reach) : best;
      }
    }
    return best;
  }

  /** Returns where the token ends, or -1 if its closer never comes. */
  private int closerEnd(Match match, int at) {
    RuleSpec rule = match.rule();
    if (rule.until().isEmpty()) {
      return match.end();
    }
    Matcher opener =
        within(rule.literal() ? Pattern.quote(rule.text()) : rule.text(), at, match.end());
    if (!opener.matches()) {
      throw new AssertionError(rule + " no longer matches");
    }
    String closer =
        BACK_REFERENCE
            .matcher(rule.until())
            .replaceAll(reference -> Matcher.quoteReplacement(echo(opener, reference)));
    return IntStream.of(placesFrom(match.end()))
        .filter(end -> within("(?s:.)*(?:" + closer + ")", match.end(), end).matches())
        .findFirst()
        .orElse(-1);
  }

  private static String echo(Matcher opener, MatchResult reference) {
    String group = opener.group(Integer.parseInt(reference.group(1)));
    return group == null ? "(?!)" : "(?:" + Pattern.quote(group) + ")";
  }

  private int[] placesFrom(int from) {
    return IntStream.rangeClosed(from, text.length())
        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
        .toArray();
  }

  private Matcher within(String regex, int from, int to) {
    return JavaRegex.within(pattern(regex), text, from, to);
  }

  private Pattern pattern(String regex) {
    return patterns.computeIfAbsent(regex, JavaRegex::compile);
  }
}

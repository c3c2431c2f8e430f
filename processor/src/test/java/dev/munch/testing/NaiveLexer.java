package dev.munch.testing;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contract, written the slow and obvious way on {@code java.util.regex}. */
public final class NaiveLexer {
  /** What {@link #scan} gives for rules that go round for ever. */
  public static final String ENDLESS = "endless";

  private static final int MAX_EMPTY_MATCHES = 200;
  private static final Pattern BACK_REFERENCE = Pattern.compile("\\\\([1-9])");

  /** A match whose token ends at {@code end}, and whose context ends at {@code contextEnd}. */
  public record Match(RuleSpec rule, int end, int contextEnd) {}

  /**
   * What happens at one position.
   *
   * @param winner the match that wins there, if any rule matches
   * @param tokenStart where the text that is joined to this match begins, or else {@code start}
   * @param end where the scan goes on
   */
  public record Step(
      String mode, @Nullable Match winner, Result result, int tokenStart, int start, int end) {}

  /** How a step ends. All but the first are errors. */
  public enum Result {
    MATCHED,
    NO_MATCH,
    UNCLOSED,
    NOTHING_TO_POP,
    RECOVERED,
    /** The input ends after this match of a {@code more} rule. */
    UNFINISHED
  }

  private final List<RuleSpec> rules;
  private final Map<String, Pattern> patterns = new HashMap<>();
  private final Deque<String> stack = new ArrayDeque<>();
  private String mode = RuleSpec.DEFAULT_MODE;
  private String text = "";

  public NaiveLexer(List<RuleSpec> rules) {
    this.rules =
        Stream.concat(
                rules.stream(),
                rules.stream().filter(rule -> !rule.recover().isEmpty()).map(RuleSpec::recovery))
            .toList();
  }

  /** Returns the tokens as {@link Lexers#drain} does, for a lexer with an unmatched kind. */
  public String scan(String input) {
    List<Step> steps = steps(input, RuleSpec.DEFAULT_MODE);
    if (steps == null) {
      return ENDLESS;
    }
    StringJoiner tokens = new StringJoiner(" ");
    for (Step step : steps) {
      String lexeme = "(" + input.substring(step.tokenStart(), step.end()) + ")";
      if (step.winner() == null || step.result() != Result.MATCHED) {
        tokens.add("BAD" + lexeme);
      } else if (step.winner().rule().action().outcome() == Action.Outcome.TOKEN) {
        tokens.add(Lexers.Kind.at(step.winner().rule().action().kind()) + lexeme);
      }
    }
    return tokens.toString();
  }

  /** Returns every match and error of an input, or null if the rules go round for ever. */
  public @Nullable List<Step> steps(String input, String startMode) {
    text = input;
    mode = startMode;
    stack.clear();
    List<Step> steps = new ArrayList<>();
    int tokenStart = 0;
    for (int at = 0, emptyMatches = 0; ; ) {
      String before = mode;
      Match match = winner(at);
      int end = match == null ? at : closerEnd(match, at);
      Result result = apply(match, end);
      boolean fails = result != Result.MATCHED && result != Result.RECOVERED;
      if (fails && at == text.length()) {
        break;
      }
      end = end < 0 ? text.length() : end;
      if (end == at && !fails && ++emptyMatches > MAX_EMPTY_MATCHES) {
        return null;
      }
      end = fails && end == at ? text.offsetByCodePoints(at, 1) : end;
      steps.add(new Step(before, match, result, tokenStart, at, end));
      at = end;
      if (match == null || fails || match.rule().action().outcome() != Action.Outcome.MORE) {
        tokenStart = at;
      }
    }
    if (tokenStart < text.length()) {
      Step last = steps.remove(steps.size() - 1);
      steps.add(
          new Step(last.mode, last.winner, Result.UNFINISHED, tokenStart, last.start, last.end));
    }
    return steps;
  }

  /** Returns the match of each rule of a mode at a position, whether it wins or not. */
  public List<Match> matches(String input, String inMode, int at) {
    text = input;
    return rules.stream()
        .filter(rule -> rule.modes().contains(inMode) || rule.modes().contains("*"))
        .map(rule -> match(rule, at))
        .filter(Objects::nonNull)
        .toList();
  }

  private Result apply(@Nullable Match match, int end) {
    if (match == null) {
      return Result.NO_MATCH;
    }
    if (end < 0) {
      return Result.UNCLOSED;
    }
    if (!changeMode(match.rule().action())) {
      return Result.NOTHING_TO_POP;
    }
    return match.rule().isRecovery() ? Result.RECOVERED : Result.MATCHED;
  }

  private @Nullable Match winner(int at) {
    Match best = null;
    for (Match match : matches(text, mode, at)) {
      if (best == null || beats(match, best)) {
        best = match;
      }
    }
    return best;
  }

  private static boolean beats(Match later, Match earlier) {
    if (later.contextEnd() != earlier.contextEnd()) {
      return later.contextEnd() > earlier.contextEnd();
    }
    if (later.rule().isRecovery() && !earlier.rule().isRecovery()) {
      return false;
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
    for (int end : positionsFrom(at)) {
      if (within(own, at, end).matches()
          && (rule.except().isEmpty() || !within(rule.except(), at, end).matches())) {
        int contextEnd = JavaRegex.matchEnd(pattern(rule.followedBy()), text, end);
        best =
            contextEnd >= (best == null ? 0 : best.contextEnd())
                ? new Match(rule, end, contextEnd)
                : best;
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
            .replaceAll(reference -> Matcher.quoteReplacement(repeated(opener, reference)));
    return IntStream.of(positionsFrom(match.end()))
        .filter(end -> within("(?s:.)*(?:" + closer + ")", match.end(), end).matches())
        .findFirst()
        .orElse(-1);
  }

  private static String repeated(Matcher opener, MatchResult reference) {
    String group = opener.group(Integer.parseInt(reference.group(1)));
    return group == null ? "(?!)" : "(?:" + Pattern.quote(group) + ")";
  }

  private int[] positionsFrom(int from) {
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

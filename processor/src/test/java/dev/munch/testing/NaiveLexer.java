package dev.munch.testing;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The contract, written the slow and obvious way on {@code java.util.regex}. */
public final class NaiveLexer {
  private final List<RandomLexer.Parts> rules;
  private final String text;
  private final Deque<String> stack = new ArrayDeque<>();
  private String mode = RuleSpec.DEFAULT_MODE;

  private NaiveLexer(RandomLexer lexer, String text) {
    this.rules = lexer.rules();
    this.text = text;
  }

  /** Returns the tokens as {@link Lexers#drain} does, for a lexer with an unmatched kind. */
  public static String scan(RandomLexer lexer, String text) {
    return new NaiveLexer(lexer, text).scan();
  }

  static boolean isLazy(String regex) {
    return Pattern.compile("\\)([*+?]|\\{[0-9,]+})\\?").matcher(regex).find();
  }

  private String scan() {
    StringJoiner tokens = new StringJoiner(" ");
    int start = 0;
    for (int at = 0; at < text.length(); ) {
      RuleSpec winner = null;
      int end = at;
      for (RandomLexer.Parts rule : rules) {
        int candidate = matchEnd(rule, at);
        if (candidate > end
            || (candidate == end && winner != null && outranks(rule.spec(), winner))) {
          winner = rule.spec();
          end = candidate;
        }
      }
      at = winner == null ? text.offsetByCodePoints(at, 1) : end;
      if (winner == null || !changeMode(winner.action())) {
        tokens.add("BAD(" + text.substring(start, at) + ")");
      } else if (winner.action().outcome() == Action.Outcome.MORE) {
        continue;
      } else if (winner.action().outcome() == Action.Outcome.TOKEN) {
        tokens.add(Lexers.Kind.at(winner.action().kind()) + "(" + text.substring(start, at) + ")");
      }
      start = at;
    }
    return (start < text.length() ? tokens.add("BAD(" + text.substring(start) + ")") : tokens)
        .toString();
  }

  private static boolean outranks(RuleSpec later, RuleSpec earlier) {
    return later.priority() != earlier.priority()
        ? later.priority() > earlier.priority()
        : later.literal() && !earlier.literal();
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

  /** Returns -1 if the rule does not match. */
  private int matchEnd(RandomLexer.Parts rule, int at) {
    RuleSpec spec = rule.spec();
    if ((!spec.modes().contains(mode) && !spec.modes().contains("*"))
        || !from(rule.before(), at).lookingAt()) {
      return -1;
    }
    if (!spec.literal() && isLazy(rule.body())) {
      Matcher lazy = from(rule.body() + rule.after(), at);
      return lazy.lookingAt() ? lazy.end() : -1;
    }
    Pattern body = Pattern.compile(rule.body(), spec.literal() ? Pattern.LITERAL : 0);
    for (int end = text.length(); end > at; end = text.offsetByCodePoints(end, -1)) {
      String candidate = text.substring(at, end);
      if (body.matcher(candidate).matches()
          && !Pattern.matches(spec.except(), candidate)
          && from(rule.after(), end).lookingAt()) {
        return end;
      }
    }
    return -1;
  }

  private Matcher from(String regex, int at) {
    return Pattern.compile(regex, Pattern.MULTILINE)
        .matcher(text)
        .region(at, text.length())
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }
}

package dev.munch.scanning;

import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomLexer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What comes after a token, as a function of its end and its modes, by {@code java.util.regex}. */
final class Model {
  /** The call that advances. */
  enum Filter {
    NEXT,
    FIND,
    WITH_SKIPPED
  }

  enum Status {
    TOKEN,
    FAULT,
    END
  }

  /** A mode, over those that are saved. */
  record Modes(int mode, Modes saved, int depth) {
    static final Modes INITIAL = new Modes(0, null, 0);

    Modes push(int next) {
      return new Modes(next, this, depth + 1);
    }

    Modes goTo(int next) {
      return new Modes(next, saved, depth);
    }

    /** Lists the modes, without the recursion of a record's own methods. */
    @Override
    public String toString() {
      StringBuilder all = new StringBuilder();
      for (Modes modes = this; modes != null; modes = modes.saved) {
        all.append(modes.mode);
      }
      return all.toString();
    }
  }

  /** All of a scanner's state. Offsets count chars. */
  record Token(Status status, Kind kind, int start, int end, Modes modes, String group) {
    static Token before(int offset, Modes modes) {
      return new Token(Status.TOKEN, null, offset, offset, modes, null);
    }

    Token endingAt(int offset) {
      return new Token(status, kind, start, offset, modes, group);
    }

    Token with(Modes changed) {
      return new Token(status, kind, start, end, changed, group);
    }
  }

  /** A rule, with a matcher of what competes, and one that goes on through the closer. */
  private record Rule(RuleSpec spec, Matcher competing, Matcher closed) {}

  private static final String BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";

  int maxDepth = Integer.MAX_VALUE;
  boolean keepsSkipped;

  /** Whether each U+FFFD stands for malformed bytes. */
  boolean damaged;

  /** Whether the latest {@link #after} depended on what follows the text. */
  boolean sawEnd;

  private final List<Rule> rules;
  private final boolean hasUnmatchedKind;
  private final String text;

  /** The length of the byte-order mark, which the matchers do not see. */
  private final int origin;

  Model(PooledLexer lexer, String text) {
    this.text = text;
    origin = text.startsWith("\uFEFF") ? 1 : 0;
    hasUnmatchedKind = lexer.hasUnmatchedKind();
    Stream<RuleSpec> recoveries =
        lexer.rules().stream().filter(rule -> !rule.recover().isEmpty()).map(RuleSpec::recovery);
    rules = Stream.concat(lexer.rules().stream(), recoveries).map(this::compile).toList();
  }

  Token after(Token previous, Filter filter) {
    sawEnd = text.isEmpty();
    if (previous.end() < origin && filter == Filter.WITH_SKIPPED) {
      return new Token(Status.TOKEN, null, 0, origin, previous.modes(), null);
    }
    Token token = previous.endingAt(Math.max(origin, previous.end()));
    for (int start = token.end(); ; ) {
      int at = token.end();
      Modes modes = token.modes();
      Rule rule = winner(at, modes);
      int end = rule == null ? -1 : tokenEnd(rule, at);
      Action action = rule == null ? null : rule.spec().action();
      boolean shown;
      if (end < 0 || (action.modeChange() == ModeChange.POP && modes.depth() == 0)) {
        if (rule == null || (end < 0 && filter == Filter.FIND)) {
          sawEnd |= at == text.length();
          if (start == text.length()) {
            return new Token(Status.END, null, start, start, modes, null);
          }
          end = at == text.length() ? at : text.offsetByCodePoints(at, 1);
        }
        token = unmatched(start, end < 0 ? text.length() : end, modes);
        shown = filter != Filter.FIND;
      } else if (action.modeChange() == ModeChange.PUSH && modes.depth() >= maxDepth) {
        return new Token(Status.FAULT, null, start, end, modes, null);
      } else if (action.outcome() == Outcome.RECOVER) {
        token = unmatched(start, end, change(modes, action));
        shown = filter != Filter.FIND;
      } else {
        String group =
            rule.spec().text().contains(PooledLexer.GROUP)
                ? rule.competing().group(PooledLexer.GROUP)
                : null;
        Kind kind = action.isLexerSkip() ? null : Kind.at(action.kind());
        token = new Token(Status.TOKEN, kind, start, end, change(modes, action), group);
        if (action.outcome() == Outcome.MORE) {
          continue;
        }
        shown =
            action.outcome() == Outcome.TOKEN
                ? filter != Filter.FIND || kind != Kind.BAD || !hasUnmatchedKind
                : filter == Filter.WITH_SKIPPED || (keepsSkipped && kind != null);
      }
      if (isMalformed(start, token.end())) {
        return new Token(Status.FAULT, null, start, token.end(), token.modes(), null);
      }
      if (shown) {
        return token;
      }
      start = token.end();
    }
  }

  boolean isMalformed(int from, int to) {
    return damaged && text.substring(from, Math.min(to, text.length())).contains("\uFFFD");
  }

  private Token unmatched(int start, int end, Modes modes) {
    return hasUnmatchedKind
        ? new Token(Status.TOKEN, Kind.BAD, start, end, modes, null)
        : new Token(Status.FAULT, null, start, end, modes, null);
  }

  private Rule winner(int at, Modes modes) {
    Rule winner = null;
    for (Rule rule : rules) {
      String mode = rule.spec().modes().get(0);
      if ((mode.equals("*") || mode.equals(RandomLexer.MODES.get(modes.mode())))
          && matches(rule.competing(), at)
          && (winner == null || rule.competing().end() > winner.competing().end())) {
        winner = rule;
      }
    }
    boolean popsNothingInPlace =
        winner != null
            && winner.spec().action().modeChange() == ModeChange.POP
            && modes.depth() == 0
            && origin + winner.competing().end() == at;
    return popsNothingInPlace ? null : winner;
  }

  /** Returns -1 if the closer never comes. */
  private int tokenEnd(Rule rule, int at) {
    if (!rule.spec().until().isEmpty()) {
      return matches(rule.closed(), at) ? origin + rule.closed().end() : -1;
    }
    Matcher match = rule.competing();
    return origin + (rule.spec().followedBy().isEmpty() ? match.end() : match.start("context"));
  }

  private static Modes change(Modes modes, Action action) {
    return switch (action.modeChange()) {
      case NONE -> modes;
      case POP -> modes.saved();
      case PUSH -> modes.push(RandomLexer.MODES.indexOf(action.mode()));
      case GO_TO -> modes.goTo(RandomLexer.MODES.indexOf(action.mode()));
    };
  }

  private boolean matches(Matcher matcher, int at) {
    boolean matches = matcher.region(at - origin, text.length() - origin).lookingAt();
    sawEnd |= matcher.hitEnd();
    return matches;
  }

  private Rule compile(RuleSpec spec) {
    return new Rule(
        spec,
        matcher("(?:" + spec.text() + ")(?<context>" + spec.followedBy() + ")"),
        spec.until().isEmpty()
            ? null
            : matcher("(?>" + spec.text() + ")[\\s\\S]*?(?:" + spec.until() + ")"));
  }

  /** Spells out the assertions that mean something else in some JDK. */
  private Matcher matcher(String regex) {
    String spelled =
        regex
            .replace("\\b", BOUNDARY)
            .replace("\\B", "(?!" + BOUNDARY + ")")
            .replace(":^", ":(?:\\A|(?<=\\n)|(?<=\\r)(?!\\n))")
            .replace("$", "(?=\\z|\\r|(?<!\\r)\\n)");
    return Pattern.compile(spelled)
        .matcher(text.substring(origin))
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }
}

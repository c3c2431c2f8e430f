package dev.munch.processor.traps;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.traps.Probe.Match;
import dev.munch.processor.traps.Probe.Sample;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rule for malformed tokens that reads past the end of a valid token, and so wins as the
 * longer match. That is an error in the token's own {@code recover}, and otherwise a warning.
 *
 * <p>A recover may extend a token that has no closing delimiter, as {@code [0-9]\w*} does to make
 * {@code 12ab} one error, but not over a separator.
 */
final class Overruns {
  static final String SEPARATORS = " \t\n()[]{};=*";
  private static final String SEPARATORS_AND_SIGNS = SEPARATORS + ",.:+-/<>!?&|^%~#@$\\'\"`";
  private static final int MAX_OPENER = 8;

  private final Probe probe;
  private final Rule rule;
  private final int mode;

  /** A text that the rule wins. */
  private final String token;

  /** The index in the token of a character of its contents, or -1. */
  private final int body;

  private Overruns(Probe probe, Rule rule, int mode, String token, int body) {
    this.probe = probe;
    this.rule = rule;
    this.mode = mode;
    this.token = token;
    this.body = body;
  }

  /** Returns the first overrun of a rule without {@code until}, if it has one. */
  static @Nullable Finding find(Rule rule, Probe probe) {
    boolean hasRecover = !rule.spec().recover().isEmpty();
    for (Sample sample : probe.samplesOf(rule)) {
      if (!hasRecover && !looksDelimited(sample.text())) {
        continue;
      }
      List<Character> followers = new ArrayList<>();
      for (int i = 0; i < SEPARATORS_AND_SIGNS.length(); i++) {
        char next = SEPARATORS_AND_SIGNS.charAt(i);
        if (probe.mayContinue(sample, next)) {
          followers.add(next);
        }
      }
      for (int mode : rule.modes()) {
        if (!followers.isEmpty() && Probe.same(probe.ruleFor(mode, sample.text()), rule)) {
          Finding finding = withBody(probe, rule, mode, sample.text()).before(followers);
          if (finding != null) {
            return finding;
          }
        }
      }
    }
    return null;
  }

  /** Turns {@code ''} into {@code 'a'} if the rule allows that. */
  private static Overruns withBody(Probe probe, Rule rule, int mode, String sample) {
    for (int at = 1; at < Math.min(sample.length(), MAX_OPENER); at++) {
      for (String filler : List.of("a", "A", "0")) {
        String longer = sample.substring(0, at) + filler + sample.substring(at);
        if (Probe.same(probe.ruleFor(mode, longer), rule)) {
          return new Overruns(probe, rule, mode, longer, at);
        }
      }
    }
    return new Overruns(probe, rule, mode, sample, sample.lastIndexOf('a'));
  }

  /** Tries the token before texts that start with each of some characters. */
  private @Nullable Finding before(List<Character> followers) {
    boolean closed =
        looksDelimited(token)
            && !probe.canStartWith(rule, mode, token + "a")
            && !probe.canStartWith(rule, mode, token + "0");
    int nextMode = probe.modeAfter(rule, mode);
    for (char next : followers) {
      boolean separates = SEPARATORS.indexOf(next) >= 0;
      if ((!closed && !separates) || probe.canStartWith(rule, mode, token + next)) {
        continue;
      }
      for (String rest :
          List.of(next + "b", next + "", token.charAt(0) == next ? token : next + token)) {
        Rule rival = ruleOver(token + rest);
        // Nothing is known of the mode after a pop, so there a separator is taken to be valid.
        if (rival == null
            || (nextMode == Probe.UNKNOWN_MODE
                ? !separates
                : probe.tokenize(nextMode, rest) == null)) {
          continue;
        }
        if (rival.spec().isRecovery() && rival.spec().equals(rule.spec().recovery())) {
          return error(rest, closed);
        }
        if (looksDelimited(token) && isQuoted() && isForUnclosedTokens(rival, rest)) {
          return warning(rival, rest);
        }
      }
    }
    return null;
  }

  /** Returns whether the contents are free text, or stand between a pair of quotes or brackets. */
  private boolean isQuoted() {
    if (body <= 0) {
      return false;
    }
    String ends = "" + token.charAt(body - 1) + token.charAt(token.length() - 1);
    return ends.charAt(0) == ends.charAt(1)
        || List.of("()", "[]", "{}", "<>").contains(ends)
        || probe.canStartWith(rule, mode, token.substring(0, body) + "~ ,");
  }

  /** Returns whether a rival matches the token without its closer, but not without its opener. */
  private boolean isForUnclosedTokens(Rule rival, String rest) {
    return Probe.same(ruleOver(token.substring(0, token.length() - 1)), rival)
        && !probe.canStartWith(rival, mode, token.substring(body) + rest);
  }

  /** Returns the rule that reads all of a text, at the end of the input or else of a line. */
  private @Nullable Rule ruleOver(String text) {
    for (String input : List.of(text, text + "\n")) {
      Match match = probe.matchOrRecovery(mode, "", input);
      if (match != null && match.length() >= text.length()) {
        return match.rule();
      }
    }
    return null;
  }

  /** Returns whether a text ends with a sign, and has another one before that. */
  private static boolean looksDelimited(String text) {
    return text.length() > 1
        && isSign(text.charAt(text.length() - 1))
        && text.chars().filter(Overruns::isSign).count() > 1;
  }

  private static boolean isSign(int c) {
    return c > ' ' && c != '_' && !Character.isLetterOrDigit(c);
  }

  /** Returns null if the author has said that the text is meant to be an error. */
  private @Nullable Finding error(String rest, boolean closed) {
    String name = Warning.GREEDY_RECOVER.suppressionName();
    if (rule.spec().site().suppresses(name)) {
      return null;
    }
    return Finding.error(
        rule.spec().site().attribute("recover"),
        "%s's recover reads past the end of %s, and so turns the valid text %s into an error."
            .formatted(rule.name(), Notation.quote(token), Notation.quote(token + rest)),
        (closed
                ? "Let it stop at the closing delimiter, as '[^'\\n]*'? does."
                : "Keep it from matching %s.".formatted(Notation.quote(rest.substring(0, 1))))
            + Finding.howToSuppress(name));
  }

  private Finding warning(Rule rival, String rest) {
    return Finding.warning(
        Warning.OUTRUN_CLOSER,
        rival.spec().textSite(),
        "%s reads past the end of the %s %s, and so takes all of %s as the longer match."
            .formatted(
                rival.name(), rule.name(), Notation.quote(token), Notation.quote(token + rest)),
        "Keep its loop from matching the closing delimiter, as '[^'\\n]* does.");
  }
}

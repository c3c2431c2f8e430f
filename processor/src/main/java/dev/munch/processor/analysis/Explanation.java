package dev.munch.processor.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far each rule of a mode matches at one position. Rules are indexes, and lengths count chars.
 *
 * @param matches the longest match of each rule that has one, from the best to the worst
 * @param attempts the rules that read something but matched nothing, the farthest first
 */
public record Explanation(List<Match> matches, List<Attempt> attempts) {
  /** What decided between a match and the winner. */
  public enum Reason {
    /** It is the winner. */
    WON("it wins"),
    LENGTH("the winner is longer"),
    PRIORITY("the winner has a higher priority"),
    LITERAL("the winner is a literal"),
    ORDER("the winner is declared first"),
    RECOVER("a recover loses every tie");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    /** Returns the reason as a clause. */
    public String words() {
      return words;
    }
  }

  /** A rule's longest match. The length includes a trailing context, but not a closer. */
  public record Match(int rule, int length, Reason reason) {}

  /** A rule, and how much it read before it failed. */
  public record Attempt(int rule, int length) {}

  /** Returns the match of a rule, if it has one. */
  public @Nullable Match of(int rule) {
    for (Match match : matches) {
      if (match.rule() == rule) {
        return match;
      }
    }
    return null;
  }
}

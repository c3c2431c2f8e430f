package dev.munch.processor.rules;

/**
 * What a scanner does when a rule wins.
 *
 * @param kind the ordinal of the token's kind, or -1 if the rule belongs to none
 * @param outcome what becomes of the text
 * @param modeChange what becomes of the mode
 * @param mode the name of the mode to enter, or ""
 */
public record Action(int kind, Outcome outcome, ModeChange modeChange, String mode) {
  /** The action of {@code @Lexer(skip)}. */
  public static final Action SKIP = new Action(-1, Outcome.SKIP, ModeChange.NONE, "");

  /** What becomes of the matched text. */
  public enum Outcome {
    TOKEN,
    SKIP,
    MORE,
    /** It is reported as a malformed token of the kind. See {@link RuleSpec#recovery}. */
    RECOVER
  }

  /** What becomes of the mode. */
  public enum ModeChange {
    NONE,
    PUSH,
    POP,
    GO_TO
  }

  /** Returns whether this is the action of a regex in {@code @Lexer(skip)}. */
  public boolean isLexerSkip() {
    return kind < 0;
  }

  /** Returns the action that only delivers a token. */
  public static Action token(int kind) {
    return new Action(kind, Outcome.TOKEN, ModeChange.NONE, "");
  }
}

package dev.munch.internal.scan;

import dev.munch.internal.input.Input;

/**
 * A token, or a fault in its place. All that decides the tokens after it is its {@link #end}, its
 * {@link #mode} and the modes {@link #saved}. So look-ahead, marks and relexing are all copies of
 * one of these, from which a {@link Tokenizer} goes on.
 */
public final class Cursor {
  /** The status of the text of a rule, skipped or not. */
  static final int MATCHED = 0;

  /** The status of the end of input. */
  static final int END = 1;

  /** The status before the first token, and while the next one is being read. */
  static final int NONE = 2;

  /** The status while the text comes from {@code more} rules, so that the next match joins it. */
  static final int JOINING = 3;

  // Unmatched text, which is a fault unless the lexer has a kind for it.
  static final int NO_RULE = 4;
  static final int BOTCHED = 5;
  static final int NOTHING_TO_POP = 6;
  static final int UNFINISHED = 7;

  // Always faults.
  static final int MALFORMED = 8;
  static final int TOO_LONG = 9;
  static final int TOO_DEEP = 10;

  int status = NONE;
  int kind;
  long start;
  long end;
  int mode;
  ModeStack saved;
  Input input;

  /** The last rule that matched. */
  int rule;

  // That rule's own match. If no rule matched: the attempt, up to where it went wrong. For
  // malformed bytes, their place.
  long matchStart;
  long matchEnd;

  /** If no rule matched, the last state of the attempt that was alive. */
  int lastState;

  /** Makes the place before the first token. */
  public Cursor(Lexicon lexicon, Input input) {
    this.input = input;
    this.saved = lexicon.noModes;
    this.kind = lexicon.automaton.noKind;
  }

  /** Returns the ordinal of the kind, or the automaton's {@code noKind}. */
  public int kind() {
    return kind;
  }

  /** Returns the offset of the first char. */
  public long start() {
    return start;
  }

  /** Returns the offset after the last char. */
  public long end() {
    return end;
  }

  /** Returns the mode after the token. */
  public int mode() {
    return mode;
  }

  /** Returns the saved modes after the token. */
  public ModeStack saved() {
    return saved;
  }

  /** Returns what holds the text: the scanner's input, unless a look-ahead had to freeze that. */
  public Input input() {
    return input;
  }

  /** Returns whether this is the end of input. */
  public boolean isEnd() {
    return status == END;
  }

  /** Returns whether this is the text of a rule. */
  public boolean isMatched() {
    return status == MATCHED;
  }

  /** Returns the last rule of such text, or else -1. */
  public int matchedRule() {
    return isMatched() ? rule : -1;
  }

  /** Makes this the place between two tokens. */
  public void moveTo(long offset, int newMode, ModeStack newSaved) {
    status = NONE;
    start = offset;
    end = offset;
    mode = newMode;
    saved = newSaved;
  }

  void copyFrom(Cursor other) {
    moveTo(other.end, other.mode, other.saved);
    status = other.status;
    kind = other.kind;
    start = other.start;
    input = other.input;
    rule = other.rule;
    matchStart = other.matchStart;
    matchEnd = other.matchEnd;
    lastState = other.lastState;
  }
}

package dev.munch.internal.scan;

import dev.munch.internal.input.Input;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.tables.Automaton;

/** Turns a {@link Cursor} into the next one: finds matches, and applies their rules' actions. */
public final class Tokenizer {
  /** The goal of the next token or fault. */
  public static final int TOKENS = 0;

  /** As {@link #TOKENS}, but unmatched text is passed over. */
  public static final int MATCHES = 1;

  /** As {@link #TOKENS}, but skipped text counts too. */
  public static final int EVERYTHING = 2;

  // How a step can end. After the last two, the token keeps its progress for another call.
  static final int GOING_ON = 0;
  static final int FINISHED = 1;
  static final int WAITING = 2;
  static final int AT_HORIZON = 3;

  /** The matcher. */
  public final LongestMatch matcher;

  /** No match starts beyond this offset. It lets those who hold on to text set a bound. */
  long horizon = Input.NEVER;

  int maxDepth = 1_000_000;

  final Lexicon lexicon;
  final Input input;

  private final Automaton automaton;

  /** Makes a tokenizer for one scanner. */
  public Tokenizer(Lexicon lexicon, Input input) {
    this.lexicon = lexicon;
    this.automaton = lexicon.automaton;
    this.input = input;
    this.matcher = new LongestMatch(automaton, input);
  }

  /** Takes steps until one ends otherwise than by going on, and returns how. */
  public int advance(Cursor token, int goal) {
    int result;
    do {
      result = step(token, goal);
    } while (result == GOING_ON);
    return result;
  }

  /** Deals with the one match, or the lack of one, at the token's end. */
  int step(Cursor token, int goal) {
    beginMatch(token);
    if (token.end == 0 && !passByteOrderMark(token)) {
      return WAITING;
    }
    long from = token.end;
    if (from > horizon) {
      return AT_HORIZON;
    }
    if (token.start == from
        && input.endsAt(from)
        && !automaton.mayAccept(automaton.modeStarts[token.mode])) {
      return endOfInput(token);
    }
    int rule = matcher.find(token.mode, token.start, from);
    return rule >= 0 ? apply(token, rule, matcher.end, goal) : recover(token, rule, goal);
  }

  /** Starts a new token at the cursor's end, unless the next match is to be joined to this one. */
  void beginMatch(Cursor token) {
    token.kind = automaton.noKind;
    if (token.status != Cursor.JOINING) {
      token.status = Cursor.NONE;
      token.start = token.end;
    }
  }

  /** Adds the match of a rule, from the token's end up to {@code end}, to the token. */
  int apply(Cursor token, int rule, long end, int goal) {
    long from = token.end;
    token.rule = rule;
    token.matchStart = from;
    token.matchEnd = automaton.ending(rule) == null ? end : matcher.matchEnd;
    token.end = end;
    int change = automaton.modeChanges[rule];
    if (change != Automaton.STAY && !changeMode(token, change, automaton.targetModes[rule])) {
      if (change == Automaton.PUSH) {
        token.status = Cursor.TOO_DEEP;
        return FINISHED;
      }
      // An empty match that changes nothing would be found again and again.
      return end == from
          ? passCodePoint(token, from, Automaton.DEAD, goal)
          : unmatched(token, Cursor.NOTHING_TO_POP, goal);
    }
    int outcome = automaton.outcomes[rule];
    if (outcome == Automaton.MORE) {
      token.status = Cursor.JOINING;
      return GOING_ON;
    }
    token.status = outcome == Automaton.TOKEN ? Cursor.MATCHED : Cursor.SKIPPED;
    token.kind = automaton.kinds[rule];
    return outcome == Automaton.TOKEN || goal == EVERYTHING ? FINISHED : GOING_ON;
  }

  /** Changes the mode as a rule or a parser asks. Returns false if the stack does not allow it. */
  boolean changeMode(Cursor token, int change, int mode) {
    if (change == Automaton.POP) {
      if (token.saved.depth == 0) {
        return false;
      }
      token.mode = token.saved.top;
      token.saved = token.saved.pop();
      return true;
    }
    if (change == Automaton.PUSH) {
      if (token.saved.depth >= maxDepth) {
        return false;
      }
      token.saved = token.saved.push(token.mode, lexicon);
    }
    token.mode = mode;
    return true;
  }

  /** Moves a token at offset 0 past the mark, if there is one. Returns false if it must wait. */
  boolean passByteOrderMark(Cursor token) {
    int start = input.contentStart();
    token.start = Math.max(0, start);
    token.end = token.start;
    return start != Input.WAITING;
  }

  /** Deals with a place where no rule won. */
  private int recover(Cursor token, int code, int goal) {
    if (code == Input.WAITING) {
      return WAITING;
    }
    if (code == LongestMatch.NO_MATCH) {
      return passCodePoint(token, matcher.end, matcher.lastState, goal);
    }
    token.end = matcher.end;
    if (code == LongestMatch.UNCLOSED) {
      token.rule = matcher.opener;
      return token.start == token.end
          ? endOfInput(token)
          : unmatched(token, Cursor.UNFINISHED, goal);
    }
    return fault(token, code);
  }

  /** Makes the code point at the token's end unmatched, after an attempt that got to a stop. */
  private int passCodePoint(Cursor token, long stop, int lastState, int goal) {
    input.beginToken(token.start);
    int codePoint = input.codePointAt(token.end);
    if (codePoint == Input.END && token.start == token.end) {
      return endOfInput(token);
    }
    if (codePoint < 0) {
      return switch (codePoint) {
        case Input.END -> unmatched(token, Cursor.UNFINISHED, goal);
        case Input.WAITING -> WAITING;
        default -> fault(token, codePoint);
      };
    }
    token.matchStart = token.end;
    token.matchEnd = stop;
    token.lastState = lastState;
    token.end += Character.charCount(codePoint);
    if (goal == MATCHES) {
      token.end = matcher.passUnmatched(token.mode, token.end);
    }
    return unmatched(token, Cursor.NO_RULE, goal);
  }

  private int endOfInput(Cursor token) {
    token.status = Cursor.END;
    token.kind = automaton.endKind;
    return FINISHED;
  }

  private int unmatched(Cursor token, int status, int goal) {
    token.status = status;
    token.kind = automaton.unmatchedKind;
    return goal == MATCHES ? GOING_ON : FINISHED;
  }

  /** Ends a token at the limit, or after the malformed bytes at its end. */
  private static int fault(Cursor token, int code) {
    token.matchStart = token.end;
    token.status = code == Input.MALFORMED ? Cursor.MALFORMED : Cursor.TOO_LONG;
    token.end += code == Input.MALFORMED ? 1 : 0;
    return FINISHED;
  }
}

package dev.munch.internal.scan;

import dev.munch.internal.input.Input;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@link Cursor} into the next one: finds matches, and applies their rules' actions. A
 * <em>goal</em> says where it stops: at the matches up to a <em>level</em>, and unless {@link
 * #PASS_UNMATCHED} is added, at unmatched text.
 */
public final class Tokenizer {
  /** The level of the rules that are not skipped. */
  public static final int TOKENS = 0;

  /** The level of the skipped rules that have a kind. */
  public static final int KINDS = 1;

  /** The level of the skipped rules that have none. */
  public static final int EVERYTHING = 2;

  static final int LEVELS = EVERYTHING + 1;

  /** Added to a level: passes over unmatched text. */
  static final int PASS_UNMATCHED = 4;

  // How a step can end. After the last two, the token keeps its progress for another call.
  private static final int GOING_ON = 0;
  static final int FINISHED = 1;
  static final int WAITING = 2;
  static final int AT_HORIZON = 3;

  /** The matcher. */
  public final LongestMatch matcher;

  /** No match starts beyond this offset. It lets those who hold on to text set a bound. */
  long horizon = Input.NEVER;

  int maxDepth = 1_000_000;

  private final Lexicon lexicon;
  private final Automaton automaton;
  private final Input input;
  private final @Nullable MatchQueue queue;

  /** Makes a tokenizer that reads no further than each match needs. */
  public Tokenizer(Lexicon lexicon, Input input) {
    this(lexicon, input, null);
  }

  Tokenizer(Lexicon lexicon, Input input, @Nullable MatchQueue queue) {
    this.lexicon = lexicon;
    this.automaton = lexicon.automaton;
    this.input = input;
    this.queue = queue;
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

  /** Returns whether a level stops at a token that {@link #EVERYTHING} has stopped at. */
  public boolean shows(int level, Cursor token) {
    return token.status != Cursor.MATCHED || level(automaton, token.rule) <= level;
  }

  /** Returns the lowest level that stops at a rule's match. */
  static int level(Automaton automaton, int rule) {
    if (automaton.outcomes[rule] != Automaton.SKIP) {
      return TOKENS;
    }
    return automaton.kinds[rule] == automaton.noKind ? EVERYTHING : KINDS;
  }

  static boolean givesUnmatchedKind(Automaton automaton, int rule) {
    return automaton.kinds[rule] == automaton.unmatchedKind
        && automaton.unmatchedKind != automaton.noKind;
  }

  /** Changes the mode if a rule asks for that. Returns false if the stack does not allow it. */
  boolean changeMode(Cursor token, int rule) {
    int change = automaton.modeChanges[rule];
    return change == Automaton.STAY || changeMode(token, change, automaton.targetModes[rule]);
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

  /** Deals with the one match, or the lack of one, at the token's end. */
  private int step(Cursor token, int goal) {
    token.kind = automaton.noKind;
    if (token.status != Cursor.JOINING) {
      token.status = Cursor.NONE;
      token.start = token.end;
    }
    if (token.end == 0) {
      int start = input.contentStart();
      if (start == Input.WAITING) {
        return WAITING;
      }
      token.start = token.end = start;
    }
    if (token.end > horizon) {
      return AT_HORIZON;
    }
    if (queue == null || input.endsAt(token.end)) {
      return match(token, goal);
    }
    int rule = queue.rule(token, goal & ~PASS_UNMATCHED, this);
    if (rule >= 0) {
      return apply(token, rule, queue.end(), queue.end(), goal);
    }
    long from = token.end;
    int result = match(token, goal);
    queue.missed(from, token.end);
    return result;
  }

  private int match(Cursor token, int goal) {
    if (token.start == token.end
        && input.endsAt(token.end)
        && !automaton.mayAccept(automaton.modeStarts[token.mode])) {
      return endOfInput(token);
    }
    int rule = matcher.find(token.mode, token.start, token.end);
    return rule >= 0
        ? apply(token, rule, matcher.matchEnd(), matcher.end(), goal)
        : withoutRule(token, rule, goal);
  }

  /** Adds the match of a rule, from the token's end up to {@code end}, to the token. */
  private int apply(Cursor token, int rule, long matchEnd, long end, int goal) {
    long from = token.end;
    token.rule = rule;
    token.matchStart = from;
    token.matchEnd = matchEnd;
    token.end = end;
    if (!changeMode(token, rule)) {
      if (automaton.modeChanges[rule] == Automaton.PUSH) {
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
    if (outcome == Automaton.RECOVER) {
      return unmatched(token, Cursor.BOTCHED, goal);
    }
    token.status = Cursor.MATCHED;
    token.kind = automaton.kinds[rule];
    boolean shown =
        level(automaton, rule) <= (goal & ~PASS_UNMATCHED)
            && (goal < PASS_UNMATCHED || !givesUnmatchedKind(automaton, rule));
    return finish(token, shown);
  }

  /** Deals with a place where the matcher has given a code. */
  private int withoutRule(Cursor token, int code, int goal) {
    if (code == Input.WAITING) {
      return WAITING;
    }
    if (code == LongestMatch.NO_MATCH) {
      return passCodePoint(token, matcher.end(), matcher.lastState(), goal);
    }
    token.end = matcher.end();
    if (code != LongestMatch.UNCLOSED) {
      return tooLong(token);
    }
    token.rule = matcher.opener();
    return token.start == token.end ? endOfInput(token) : unmatched(token, Cursor.UNFINISHED, goal);
  }

  /** Makes the code point at the token's end unmatched, after an attempt that got to a stop. */
  private int passCodePoint(Cursor token, long stop, int lastState, int goal) {
    input.beginToken(token.start);
    int codePoint = input.codePointAt(token.end);
    if (codePoint == Input.END) {
      return token.start == token.end
          ? endOfInput(token)
          : unmatched(token, Cursor.UNFINISHED, goal);
    }
    if (codePoint < 0) {
      return codePoint == Input.WAITING ? WAITING : tooLong(token);
    }
    token.matchStart = token.end;
    token.matchEnd = stop;
    token.lastState = lastState;
    token.end += Character.charCount(codePoint);
    int result = unmatched(token, Cursor.NO_RULE, goal);
    if (result == GOING_ON) {
      token.end = matcher.passUnmatched(lexicon.prefilter(token.mode), token.end);
    }
    return result;
  }

  private int unmatched(Cursor token, int status, int goal) {
    token.status = status;
    token.kind = automaton.unmatchedKind;
    return finish(token, goal < PASS_UNMATCHED);
  }

  /** Text that holds malformed bytes is a fault, whatever the goal. */
  private int finish(Cursor token, boolean shown) {
    long malformed = input.firstMalformed(token.start, token.end);
    if (malformed < 0) {
      return shown ? FINISHED : GOING_ON;
    }
    token.status = Cursor.MALFORMED;
    token.kind = automaton.noKind;
    token.matchStart = malformed;
    return FINISHED;
  }

  private int endOfInput(Cursor token) {
    token.status = Cursor.END;
    token.kind = automaton.endKind;
    return FINISHED;
  }

  private static int tooLong(Cursor token) {
    token.status = Cursor.TOO_LONG;
    return FINISHED;
  }
}

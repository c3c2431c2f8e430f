package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;
import dev.munch.internal.input.Source;
import dev.munch.internal.tables.Automaton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One scanner's way through its input: the current token, and all that moves on from it. */
public final class Scan {
  /** The current token. After a fault, the faulty text with no kind. */
  public final Cursor token;

  /** The shared tables. */
  public final Lexicon lexicon;

  final Input input;
  final Tokenizer tokenizer;
  final Feed feed;

  /** Makes the exception that users catch, which belongs to the floor above. */
  private final Function<Fault, RuntimeException> exceptions;

  /** Whether the next token must come by way of the look-ahead. */
  private boolean detour;

  // Made on first use.
  private @Nullable Lookahead lookahead;
  private @Nullable Marks marks;
  private @Nullable Faults faults;

  /** Starts before the first token of a source. */
  public Scan(Lexicon lexicon, Source source, Function<Fault, RuntimeException> exceptions) {
    this.lexicon = lexicon;
    this.exceptions = exceptions;
    input = new Input(source);
    tokenizer = new Tokenizer(lexicon, input);
    feed = new Feed(lexicon, input, tokenizer);
    token = new Cursor(tokenizer);
    detour = source.canWait();
  }

  /** Returns the source that is being read. */
  public Source source() {
    return input.source();
  }

  /** Starts over, between two tokens of another source. It leaves the old one open. */
  public void reset(Source source, long offset, int mode, ModeStack saved) {
    input.open(source);
    tokenizer.matcher.forget();
    marks = null;
    if (token.input != input) {
      token.input = input;
    }
    clearLookahead();
    feed.reset(token, offset);
    token.moveTo(offset, mode, saved);
    token.kind = lexicon.automaton.noKind;
  }

  /** Advances toward a goal of the {@link Tokenizer}, and returns the kind. */
  public int next(int goal) {
    int result =
        detour || marks != null || goal == Tokenizer.EVERYTHING
            ? nextWithCare(goal)
            : feed.advance(token, goal);
    if (token.status != Cursor.MATCHED || result != Tokenizer.FINISHED) {
      requireFinished(result);
      if (isFault(token)) {
        throw fail(faults().of(token));
      }
    }
    return token.kind;
  }

  /** Returns the kind of the nth token ahead. */
  public int peekKind(int n) {
    int kind = n < 1 || (detour && token.index == 0) ? -1 : feed.peek(token, n);
    return kind >= 0 ? kind : peek(n).kind;
  }

  /** Returns the nth token ahead, from 1, or the end of input if that comes first. */
  public Cursor peek(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("The tokens ahead are counted from 1, not " + n + ".");
    }
    requireFinished(lookAhead(n));
    Cursor ahead = requireNonNull(lookahead).get(n);
    if (isFault(ahead)) {
      throw fail(faults().of(ahead));
    }
    return ahead;
  }

  /** Returns whether the next token needs no more text to be fed. */
  public boolean ready() {
    return !source().canWait() || token.queuedKind() >= 0 || lookAhead(1) != Tokenizer.WAITING;
  }

  /** Changes the mode for the parser. Returns false if there is nothing to pop. */
  public boolean changeMode(int change, int mode) {
    if (change == Automaton.GO_TO
        && (detour ? mode == token.mode : feed.survives(token.mode, mode))) {
      token.mode = mode;
      return true;
    }
    steer();
    boolean changed = tokenizer.changeMode(token, change, mode);
    if (!changed && change == Automaton.PUSH) {
      throw fail(Messages.tooDeep(tokenizer.maxDepth));
    }
    return changed;
  }

  /** Moves the end of the current token to an offset that was read already. */
  void moveEnd(long end) {
    if (end != token.end) {
      steer();
      token.end = end;
      token.findSkews();
    }
  }

  /** Sets the limit of a token from a stream. */
  public void setMaxTokenLength(int chars) {
    forgetLookahead();
    input.setStreamLimit(chars);
    tokenizer.matcher.forget();
  }

  /** Sets the limit of the mode stack. */
  public void setMaxModeDepth(int depth) {
    forgetLookahead();
    tokenizer.maxDepth = depth;
  }

  /** Returns the marks in the present input. */
  public Marks marks() {
    if (marks == null) {
      marks = new Marks(this);
    }
    return marks;
  }

  /** Returns the exception for a problem at the start of the current token. */
  public RuntimeException fail(String problem) {
    return fail(faults().at(token, token.start, problem));
  }

  /** Returns the place of an offset in or after a token, which is the current one or lies ahead. */
  public Place place(Cursor of, long offset) {
    // The current token is in another input only if that one is frozen.
    long start = token.input == of.input ? token.start : 0;
    of.input.beginToken(start);
    return of.input.lines().ahead(start, offset);
  }

  /** Returns the builder of located messages. */
  public Faults faults() {
    if (faults == null) {
      faults = new Faults(this);
    }
    return faults;
  }

  boolean isFault(Cursor candidate) {
    return candidate.status >= Cursor.NO_RULE && candidate.kind == lexicon.automaton.noKind;
  }

  /**
   * Advances a token while a stream holds the text from an offset on, and that of the marks.
   * Returns how that ended.
   */
  int run(Cursor scout, int goal, long hold, long horizon) {
    while (true) {
      holdFrom(hold, horizon);
      int result =
          goal == Tokenizer.EVERYTHING ? tokenizer.advance(scout, goal) : feed.advance(scout, goal);
      if (result != Tokenizer.AT_HORIZON || marks == null || !marks.overdue) {
        return result;
      }
      marks.loseBefore(scout.end - input.maxLength);
      marks.overdue = false;
    }
  }

  /** Has a stream hold only the text of the marks. */
  void holdForMarks() {
    holdFrom(Input.NEVER, Input.NEVER);
  }

  private void holdFrom(long hold, long horizon) {
    long marked = marks == null ? Input.NEVER : marks.hold();
    input.hold = Math.min(hold, marked);
    tokenizer.horizon = Math.min(horizon, marked + input.maxLength);
  }

  private int nextWithCare(int goal) {
    int result;
    if (goal == Tokenizer.EVERYTHING) {
      result = nextWithSkipped();
    } else if (!detour) {
      result = run(token, goal, Input.NEVER, Input.NEVER);
    } else {
      do {
        result = lookAhead(1);
        if (result == Tokenizer.FINISHED) {
          token.continueFrom(requireNonNull(lookahead).get(1));
          dropFirstAhead();
        }
      } while (result == Tokenizer.FINISHED && goal == Tokenizer.MATCHES && token.isUnmatched());
    }
    if (result == Tokenizer.AT_HORIZON) {
      requireNonNull(marks).overdue = true;
    }
    token.findSkews();
    return result;
  }

  /** The look-ahead has no skipped text, so that is scanned again. What it has stays true. */
  private int nextWithSkipped() {
    requireText();
    if (!detour) {
      feed.drop(token);
      return run(token, Tokenizer.EVERYTHING, Input.NEVER, Input.NEVER);
    }
    Cursor scout = new Cursor(tokenizer);
    scout.copyFrom(token);
    int result = run(scout, Tokenizer.EVERYTHING, token.start, Input.NEVER);
    if (result == Tokenizer.FINISHED) {
      token.copyFrom(scout);
      if (lookahead == null || lookahead.count() == 0) {
        forgetLookahead();
      } else if (token.status != Cursor.SKIPPED) {
        dropFirstAhead();
      }
    }
    return result;
  }

  private int lookAhead(int n) {
    if (lookahead == null) {
      lookahead = new Lookahead(this, input);
    }
    detour = true;
    return lookahead.extendTo(n);
  }

  private void dropFirstAhead() {
    if (lookahead != null) {
      lookahead.dropFirst();
      detour = !lookahead.isEmpty() || source().canWait();
      holdForMarks();
      feed.keepWithinHorizon(token);
    }
  }

  private void requireFinished(int result) {
    if (result == Tokenizer.WAITING) {
      throw new IllegalStateException(Messages.NOT_READY);
    }
    if (result == Tokenizer.AT_HORIZON) {
      throw fail(Messages.markTooOld(input.maxLength));
    }
  }

  /** Comes before a change to what follows the current token. */
  private void steer() {
    requireText();
    forgetLookahead();
  }

  private void requireText() {
    if (token.input != input) {
      throw fail(Messages.lost("this token", input.maxLength));
    }
  }

  /** What follows a frozen token cannot be scanned again, and so stays as it is. */
  private void forgetLookahead() {
    if (token.input == input) {
      feed.drop(token);
      if (detour) {
        clearLookahead();
      }
    }
  }

  void clearLookahead() {
    if (lookahead != null) {
      lookahead.clear();
    }
    detour = source().canWait();
    holdForMarks();
  }

  RuntimeException fail(Fault fault) {
    return exceptions.apply(fault);
  }
}

package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.input.Place;
import dev.munch.internal.input.Source;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.tables.Automaton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One scanner's way through its input: the current token, and all that moves on from it. */
public final class Scan {
  /** The queue finds the nth token ahead in n steps, which is the quicker way up to here. */
  private static final int NEAR = 4;

  /** The current token. After a fault, the faulty text with no kind. */
  public final Cursor token;

  /** The shared tables. */
  public final Lexicon lexicon;

  final Input input;
  final Tokenizer tokenizer;

  /** The level of the matches that count as tokens. */
  int level = Tokenizer.TOKENS;

  private final Block block;
  private final MatchQueue queue;

  /** Makes the exception that users catch, which belongs to the package above. */
  private final Function<Fault, ? extends RuntimeException> exceptions;

  /** Whether the next token must come by way of the look-ahead. */
  private boolean detour;

  // Made on first use.
  private @Nullable Lookahead lookahead;
  private @Nullable Marks marks;
  private @Nullable Faults faults;

  /** Starts before the first token of a source. */
  public Scan(
      Lexicon lexicon, Source source, Function<Fault, ? extends RuntimeException> exceptions) {
    this.lexicon = lexicon;
    this.exceptions = exceptions;
    input = new Input(source, lexicon.automaton.skipsByteOrderMark);
    block = new Block(lexicon, input);
    queue = new MatchQueue(block, lexicon, input);
    tokenizer = new Tokenizer(lexicon, input, queue);
    token = new Cursor(lexicon, input);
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
    queue.clear();
    marks = null;
    if (faults != null) {
      faults.forgetSource();
    }
    token.input = input;
    token.moveTo(offset, mode, saved);
    token.kind = lexicon.automaton.noKind;
    clearLookahead();
  }

  /** Advances to the next token, and returns its kind. */
  public int next() {
    int kind = block.take(token, level);
    return kind >= 0 ? kind : advance(level);
  }

  /** As {@link #next}, but passes over unmatched text. */
  public int find() {
    int kind = block.take(token, level);
    return kind >= 0 ? kind : advance(level + Tokenizer.PASS_UNMATCHED);
  }

  /** Advances to the next match, skipped or not. Returns false at the end of input. */
  public boolean nextWithSkipped() {
    if (block.take(token, Tokenizer.EVERYTHING) < 0) {
      advance(Tokenizer.EVERYTHING);
    }
    return token.status != Cursor.END;
  }

  /** Returns the kind of the nth token ahead. */
  public int peekKind(int n) {
    int kind = n < 1 || n > NEAR ? -1 : block.peek(n, level);
    return kind >= 0 ? kind : peek(n).kind;
  }

  /** Returns the nth token ahead, from 1, or the end of input if that comes first. */
  public Cursor peek(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("The tokens ahead are counted from 1, not " + n + ".");
    }
    requireFinished(lookahead().extendTo(n));
    return requireNoFault(lookahead().get(n));
  }

  /** Returns whether the next token needs no more text to be fed. */
  public boolean ready() {
    return !source().canWait()
        || block.peek(1, level) >= 0
        || lookahead().extendTo(1) != Tokenizer.WAITING;
  }

  /** Changes the mode for the parser. Returns false if there is nothing to pop. */
  public boolean changeMode(int change, int mode) {
    if (change == Automaton.GO_TO && (queue.followsIn(mode) || mode == token.mode)) {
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

  /** Sets whether the skipped rules that have a kind give tokens. */
  public void setKeepSkipped(boolean keep) {
    int wanted = keep ? Tokenizer.KINDS : Tokenizer.TOKENS;
    if (wanted != level) {
      steer();
      level = wanted;
    }
  }

  /** Sets the limit of a token from a stream. */
  public void setMaxTokenLength(int chars) {
    forgetLookahead();
    queue.clear();
    input.setStreamLimit(chars);
    tokenizer.matcher.forget();
    holdForMarks();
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

  /** Returns the builder of located messages. */
  public Faults faults() {
    if (faults == null) {
      faults = new Faults(this);
    }
    return faults;
  }

  /** Returns the exception for a problem at the start of the current token. */
  public RuntimeException fail(String problem) {
    return fail(faults().atCurrent(problem));
  }

  /** Returns the place of an offset in or after a token, which is the current one or lies ahead. */
  public Place place(Cursor of, long offset) {
    // The current token is in another input only if that one is frozen.
    long start = token.input == of.input ? token.start : 0;
    of.input.beginToken(start);
    return of.input.lines().ahead(start, offset);
  }

  RuntimeException fail(Fault fault) {
    return exceptions.apply(fault);
  }

  /** Returns a matcher for the text of a token. */
  LongestMatch matcher(Cursor of) {
    return of.input == input ? tokenizer.matcher : new LongestMatch(lexicon.automaton, of.input);
  }

  boolean isFault(Cursor candidate) {
    return candidate.status >= Cursor.NO_RULE && candidate.kind == lexicon.automaton.noKind;
  }

  /** Comes before a change to what follows the current token. */
  void steer() {
    requireText();
    forgetLookahead();
  }

  /**
   * Advances a token while a stream holds the text from an offset on, and that of the marks.
   * Returns how that ended.
   */
  int run(Cursor scout, int goal, long hold, long horizon) {
    queue.park();
    while (true) {
      holdFrom(hold, horizon);
      int result = tokenizer.advance(scout, goal);
      if (result != Tokenizer.AT_HORIZON || marks == null || !marks.overdue) {
        return result;
      }
      marks.loseBefore(scout.end - input.maxLength());
      marks.overdue = false;
    }
  }

  /** Has a stream hold only the text of the marks. */
  void holdForMarks() {
    holdFrom(Input.NEVER, Input.NEVER);
  }

  /** Lets the queue give the next tokens, if nothing speaks against it. */
  void resume() {
    if (!detour || lookahead == null || lookahead.isEmpty()) {
      queue.follow(token, tokenizer.horizon);
    }
  }

  void clearLookahead() {
    if (lookahead != null) {
      lookahead.clear();
    }
    detour = source().canWait();
    holdForMarks();
  }

  /** The way of every token that the queue cannot simply hand out. */
  private int advance(int goal) {
    if (queue.takeWithModeChange(token, goal, tokenizer)
        || (!detour && queue.takeAtEdge(token, goal, tokenizer))) {
      return token.kind;
    }
    int result;
    if (!detour) {
      result = run(token, goal, Input.NEVER, Input.NEVER);
    } else if (goal == Tokenizer.EVERYTHING) {
      requireText();
      result = lookahead().takeWithSkipped();
    } else {
      do {
        result = lookahead().take();
      } while (result == Tokenizer.FINISHED && goal != level && isUnmatched(token));
    }
    if (result == Tokenizer.AT_HORIZON) {
      requireNonNull(marks).overdue = true;
    }
    requireFinished(result);
    if (detour) {
      endDetour(goal == Tokenizer.EVERYTHING ? goal : level);
    } else {
      queue.follow(token, tokenizer.horizon);
    }
    return requireNoFault(token).kind;
  }

  /** Drops the look-ahead if it is empty, or if the queue has all of it. */
  private void endDetour(int wanted) {
    Lookahead ahead = lookahead();
    holdForMarks();
    if (token.input != input || ahead.isScouting() || ahead.count() > NEAR) {
      return;
    }
    queue.follow(token, tokenizer.horizon);
    if (ahead.count() == 0 || (wanted == level && block.peek(ahead.count(), level) >= 0)) {
      clearLookahead();
    } else {
      queue.park();
    }
  }

  private boolean isUnmatched(Cursor candidate) {
    return candidate.status == Cursor.MATCHED
        ? Tokenizer.givesUnmatchedKind(lexicon.automaton, candidate.rule)
        : candidate.status >= Cursor.NO_RULE && candidate.status < Cursor.MALFORMED;
  }

  private void holdFrom(long hold, long horizon) {
    long marked = marks == null ? Input.NEVER : marks.hold();
    input.hold(Math.min(hold, marked));
    tokenizer.horizon = Math.min(horizon, marked + input.maxLength());
  }

  private Lookahead lookahead() {
    if (lookahead == null) {
      lookahead = new Lookahead(this, input);
    }
    detour = true;
    return lookahead;
  }

  private Cursor requireNoFault(Cursor candidate) {
    if (isFault(candidate)) {
      throw fail(faults().of(candidate));
    }
    return candidate;
  }

  private void requireFinished(int result) {
    if (result == Tokenizer.WAITING) {
      throw new IllegalStateException(Messages.NOT_READY);
    }
    if (result == Tokenizer.AT_HORIZON) {
      throw fail(Messages.markTooOld(input.maxLength()));
    }
  }

  private void requireText() {
    if (token.input != input) {
      throw fail(Messages.lost("this token", input.maxLength()));
    }
  }

  /** What follows a frozen token cannot be scanned again, and so stays as it is. */
  private void forgetLookahead() {
    queue.park();
    if (detour && token.input == input) {
      clearLookahead();
    }
  }
}

package dev.munch.internal.scan;

import dev.munch.internal.batch.Batch;
import dev.munch.internal.input.Input;

/**
 * A token, or a fault in its place. All that decides the tokens after it is its {@link #end}, its
 * {@link #mode} and the modes {@link #saved}. So look-ahead, marks and relexing are all copies of
 * one of these, from which a {@link Tokenizer} goes on.
 */
public final class Cursor {
  /** The status of the token of a rule. */
  public static final int MATCHED = 0;

  /** The status of skipped text. */
  public static final int SKIPPED = 1;

  /** The status of the end of input. */
  static final int END = 2;

  /** The status before the first token, and while the next one is being read. */
  static final int NONE = 3;

  /** The status while the text comes from {@code more} rules, so that the next match joins it. */
  static final int JOINING = 4;

  // Unmatched text, which is a fault unless the lexer has a kind for it.
  static final int NO_RULE = 5;
  static final int NOTHING_TO_POP = 6;
  static final int UNFINISHED = 7;

  // Always faults.
  static final int MALFORMED = 8;
  static final int TOO_LONG = 9;
  static final int TOO_DEEP = 10;

  /** What this is. An end of input from the queue is {@link #MATCHED} until it is settled. */
  public int status;

  /** The ordinal of the kind, or the automaton's {@code noKind}. */
  public int kind;

  /** The offset of the first char. */
  public long start;

  /** The offset after the last char. */
  public long end;

  /** The mode after the token. */
  public int mode;

  /** The saved modes after the token. */
  public ModeStack saved;

  /** What holds the text: the scanner's own input, unless a look-ahead had to freeze that. */
  public Input input;

  /** The last rule that matched. */
  int rule;

  // That rule's own match. If no rule matched: the attempt, up to where it went wrong.
  long matchStart;
  long matchEnd;

  /** If no rule matched, the last state of the attempt that was alive. */
  int lastState;

  // The place in the fast path's queue. Index 0 is none: every queue has an end there. Only a
  // token or the end of input has a place, except while a Feed is advancing the cursor.
  long[] queue = Batch.NO_QUEUE;
  long base;
  int index;

  /** The index at which {@link #rule} and its match were last brought up to date. */
  int settled;

  /** What {@link #start} lacks in the units that users see. It holds for the current token. */
  public long startSkew;

  /** The same for {@link #end}. */
  public long endSkew;

  /** Whether the tokens of the queue may have other skews than this one. */
  boolean skewVaries;

  private final Tokenizer tokenizer;
  private final int[] moves;

  /** Makes the place before the first token. */
  public Cursor(Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
    this.moves = tokenizer.lexicon.moves;
    this.input = tokenizer.input;
    this.saved = tokenizer.lexicon.noModes;
    this.kind = tokenizer.lexicon.automaton.noKind;
    this.status = NONE;
  }

  /**
   * Advances if the fast path has queued a token, and returns its kind, or else -1. This is all
   * that most tokens cost. It is small enough to be inlined into a parser, and for a plain token
   * makes no call that a cold JVM would have to count.
   */
  public int takeQueued() {
    long entry = queue[index];
    int taken = (int) (entry >>> Batch.KIND);
    if (entry < 0 && (taken = takeModeChange(entry)) < 0) {
      return -1;
    }
    index++;
    kind = taken;
    start = base + ((int) entry >>> Batch.START);
    end = base + (char) entry - 1;
    if (skewVaries) {
      findSkews();
    }
    return taken;
  }

  /**
   * Changes the mode and returns the kind if an entry is a token that does so as foreseen, else -1.
   * It leaves new stacks to the tokenizer: that code would make {@link #takeQueued} too large to
   * inline.
   */
  private int takeModeChange(long entry) {
    int move = moves[Batch.rule(entry) + 1];
    int next = Batch.nextMode(entry);
    ModeStack after = move == 0 ? null : saved.known(move & 3, mode, next);
    if (after == null || after.depth > tokenizer.maxDepth) {
      return -1;
    }
    saved = after;
    mode = next;
    return move >>> 2;
  }

  /** Returns the kind of the next token if it is queued and plain, or else -1. */
  public int queuedKind() {
    long entry = queue[index];
    return entry < 0 ? -1 : Batch.kind(entry);
  }

  /** Makes this the place between two tokens. */
  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  public void moveTo(long offset, int newMode, ModeStack newSaved) {
    leaveQueue();
    status = NONE;
    start = offset;
    end = offset;
    startSkew = 0;
    endSkew = 0;
    mode = newMode;
    if (saved != newSaved) {
      saved = newSaved;
    }
  }

  /** Becomes a copy of another cursor, and takes over its place in the queue. */
  void continueFrom(Cursor other) {
    copyFrom(other);
    enterQueue(other.queue, other.base, other.index);
    other.leaveQueue();
  }

  void copyFrom(Cursor other) {
    other.settle();
    moveTo(other.end, other.mode, other.saved);
    status = other.status;
    kind = other.kind;
    start = other.start;
    rule = other.rule;
    matchStart = other.matchStart;
    matchEnd = other.matchEnd;
    lastState = other.lastState;
    if (input != other.input) {
      input = other.input;
    }
  }

  void enterQueue(long[] entries, long offset, int first) {
    if (queue != entries) {
      queue = entries;
    }
    base = offset;
    index = first;
    settled = first;
    skewVaries = input.countsBytes();
  }

  void leaveQueue() {
    settle();
    base = 0;
    index = 0;
    settled = 0;
  }

  /** Must follow each move of the current token. So a parser reads its offsets without a call. */
  void findSkews() {
    if (input.countsBytes()) {
      startSkew = input.toUnits(start) - start;
      endSkew = input.toUnits(end) - end;
    }
  }

  /** Fills in what {@link #takeQueued} has spared itself. */
  void settle() {
    if (settled != index) {
      settled = index;
      rule = Batch.rule(queue[index - 1]);
      matchStart = start;
      matchEnd = end;
      status = rule < 0 ? END : status;
    }
  }

  /** Returns whether this is the end of input. */
  public boolean isEnd() {
    settle();
    return status == END;
  }

  boolean isUnmatched() {
    return status >= NO_RULE && status <= UNFINISHED;
  }
}

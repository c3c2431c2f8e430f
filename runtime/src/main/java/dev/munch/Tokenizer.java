package dev.munch;

import org.jspecify.annotations.Nullable;

/**
 * Turns matches into tokens: applies the rules' actions, keeps the modes, and reports faults.
 * Between two tokens, all that decides the rest is {@link #end} and {@link #modes}.
 */
final class Tokenizer {
  private static final int NOTHING = -1;
  private static final long[] NO_QUEUE = {QueuedToken.END_OF_QUEUE};

  private final Automaton automaton;
  private final LongestMatch match;
  final ScannerInput input;

  /** Made on first use, which spares a cold JVM one class before the first token. */
  private @Nullable ModeStack modes;

  int maxTokenLength = 1 << 26;

  // The current token. After a fault, the faulty text with no kind.
  int kind;
  long start;
  long end;

  /** Whether the text from {@link #start} to {@link #end} came from {@code more} rules. */
  private boolean joining;

  private @Nullable Batch batch;

  // The batch's fields of these names while its queue starts with the true next token. They are
  // copied here because next is bound by its loads.
  private long[] queue = NO_QUEUE;
  private int cursor;
  private long base;

  /** While peeking, the start and end of the token that is really current; else NOTHING. */
  private long heldStart = NOTHING;

  private long heldEnd;

  // The latest peek, valid while the current token ends where it did then.
  private int peekedKind;
  private long peekedAt = NOTHING;

  private final boolean changesModes;

  Tokenizer(Automaton automaton, ScannerInput input) {
    this.automaton = automaton;
    this.input = input;
    this.match = new LongestMatch(automaton, input);
    this.kind = automaton.noKind;
    this.changesModes = automaton.changesModes;
  }

  /** Small enough to be inlined into the caller's loop, with all that is rare kept out of it. */
  int next(boolean search) {
    int index = cursor;
    long token = queue[index];
    if (token < 0
        || (changesModes
            && !modes().follow(QueuedToken.step(token), QueuedToken.nextMode(token)))) {
      return advance(search);
    }
    cursor = index + 1;
    start = base + QueuedToken.start(token);
    end = base + QueuedToken.end(token);
    kind = QueuedToken.kind(token);
    return kind;
  }

  /** Scans ahead and then goes back, so a mode change or a fault has nothing to take back. */
  int peek() {
    long token = queue[cursor];
    if (token >= 0 && QueuedToken.step(token) == 0) {
      return QueuedToken.kind(token);
    }
    if (peekedAt == end) {
      return peekedKind;
    }
    int heldKind = kind;
    boolean heldJoining = joining;
    heldStart = start;
    heldEnd = end;
    modes().mark();
    try {
      peekedKind = advance(false);
      peekedAt = heldEnd;
      return peekedKind;
    } finally {
      modes().undo();
      kind = heldKind;
      joining = heldJoining;
      start = heldStart;
      end = heldEnd;
      heldStart = NOTHING;
    }
  }

  int mode() {
    return modes == null ? 0 : modes.current();
  }

  ModeStack modes() {
    if (modes == null) {
      modes = new ModeStack();
    }
    return modes;
  }

  /** Changes the mode as a rule or a parser asks. Returns false if there is nothing to pop. */
  boolean changeMode(int change, int mode) {
    forgetLookAhead();
    if (change == Automaton.POP) {
      return modes().pop();
    }
    if (change == Automaton.GO_TO) {
      modes().set(mode);
    } else if (!modes().push(mode)) {
      throw fault(start, Messages.tooDeep(modes().maxDepth()));
    }
    return true;
  }

  void setLimits(int tokenLength, int modeDepth) {
    forgetLookAhead();
    batch = null;
    maxTokenLength = tokenLength;
    modes().setMaxDepth(modeDepth);
  }

  /** Returns the exception for a fault in or after the current token. */
  RuntimeException fault(long offset, String problem) {
    return Excerpt.exception(input, heldStart == NOTHING ? start : heldStart, offset, problem);
  }

  /**
   * Scans until a token is finished. This is one method of over 325 bytes on purpose. HotSpot never
   * inlines that much, so {@link #next} stays small enough to be inlined itself.
   */
  private int advance(boolean search) {
    kind = automaton.noKind;
    if (end == 0 && input.codePointAt(0) == ScannerInput.BYTE_ORDER_MARK) {
      input.contentStart = input.width(ScannerInput.BYTE_ORDER_MARK);
      end = input.contentStart;
    }
    boolean inStep = leaveQueue();
    while (true) {
      start = joining ? start : end;
      Batch source = heldStart != NOTHING ? null : inStep ? batch : catchUp();
      int rule = FusedTable.UNKNOWN;
      int expectedMode = NOTHING;
      if (source != null) {
        long token = source.upcoming();
        long tokenStart = source.base + QueuedToken.start(token);
        long tokenEnd = source.base + QueuedToken.end(token);
        if (!joining) {
          start = tokenStart;
          end = tokenStart;
          inStep = QueuedToken.endsQueue(token) && source.moveTo(end, modes());
          if (inStep) {
            continue;
          }
        }
        // While joining, a skipped token that the queue left out matters, and so does the limit.
        if (tokenStart == end && tokenEnd - start <= maxTokenLength) {
          rule = source.rule(token);
        }
        if (rule != FusedTable.UNKNOWN) {
          source.cursor++;
          end = tokenEnd;
          expectedMode = QueuedToken.nextMode(token);
        }
      }
      rule = rule == FusedTable.UNKNOWN ? matchPlainly() : rule;
      int found = rule >= 0 ? apply(rule, search) : recover(rule, search);
      inStep = mode() == expectedMode;
      if (found != NOTHING) {
        if (inStep && source != null) {
          queue = source.queue;
          cursor = source.cursor;
          base = source.base;
        }
        kind = found;
        return found;
      }
    }
  }

  private void forgetLookAhead() {
    peekedAt = NOTHING;
    leaveQueue();
  }

  /** Hands the cursor back to the batch, and returns whether the two were in step. */
  private boolean leaveQueue() {
    if (batch == null || queue != batch.queue) {
      return false;
    }
    batch.cursor = cursor;
    queue = NO_QUEUE;
    cursor = 0;
    return true;
  }

  /** Returns the batch if it can take over from here. */
  private @Nullable Batch catchUp() {
    if (batch == null) {
      boolean wanted = input.readEnd() - end >= Batch.MIN_WINDOW;
      FusedTable table = wanted ? automaton.fused() : null;
      if (table == null) {
        return null;
      }
      batch = new Batch(table, input, maxTokenLength);
    }
    return batch.seek(end, mode()) || (!joining && batch.moveTo(end, modes())) ? batch : null;
  }

  /** Returns the winning rule and moves {@link #end} past its match, or returns a negative code. */
  private int matchPlainly() {
    // A peek must keep all that it passes, so skipped text counts against the limit once more.
    long limit =
        heldStart == NOTHING
            ? input.restrict(start, start + maxTokenLength)
            : input.restrict(heldStart, Math.min(start, heldEnd + maxTokenLength) + maxTokenLength);
    int rule = match.find(mode(), end);
    if (rule < 0) {
      return rule;
    }
    end = match.end;
    return end > limit ? LongestMatch.TOO_LONG : rule;
  }

  /** Returns the kind of the finished token, or NOTHING if scanning goes on. */
  private int apply(int rule, boolean search) {
    joining = false;
    int change = automaton.modeChanges[rule];
    if (change != Automaton.STAY && !changeMode(change, automaton.targetModes[rule])) {
      if (throwsOnUnmatched(search)) {
        throw fault(start, Messages.nothingToPop(input.text(start, end)));
      }
      return unmatched(search);
    }
    int outcome = automaton.outcomes[rule];
    joining = outcome == Automaton.MORE;
    return outcome == Automaton.TOKEN ? automaton.kinds[rule] : NOTHING;
  }

  /** Deals with a place where no rule won. Returns as {@link #apply} does. */
  private int recover(int code, boolean search) {
    joining = false;
    if (code == LongestMatch.TOO_LONG) {
      end = match.end;
      throw fault(start, Messages.tooLong(maxTokenLength));
    }
    if (code == LongestMatch.MALFORMED) {
      end = match.end + input.widthAt(match.end);
      throw fault(match.end, input.describeMalformed(match.end));
    }
    long offset = end;
    int codePoint = input.codePointAt(offset);
    if (codePoint == ScannerInput.END && start == end) {
      return automaton.endKind;
    }
    end += codePoint == ScannerInput.END ? 0 : input.width(codePoint);
    if (throwsOnUnmatched(search)) {
      throw codePoint == ScannerInput.END
          ? fault(start, Messages.unfinished(input.text(start, end)))
          : fault(offset, Messages.unexpected(codePoint, automaton, mode()));
    }
    return unmatched(search);
  }

  private boolean throwsOnUnmatched(boolean search) {
    return !search && automaton.unmatchedKind == automaton.noKind;
  }

  private int unmatched(boolean search) {
    return search ? NOTHING : automaton.unmatchedKind;
  }
}

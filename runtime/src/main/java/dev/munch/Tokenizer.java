package dev.munch;

import static java.util.stream.Collectors.joining;

import org.jspecify.annotations.Nullable;

/**
 * Turns matches into tokens: applies the rules' actions, keeps the modes, and reports faults.
 * Between two tokens, all that decides the rest is {@link #end}, {@link #mode} and the stack.
 */
final class Tokenizer {
  private static final int NOTHING = -1;

  private final Automaton automaton;
  private final LongestMatch match;
  final ScannerInput input;

  int maxTokenLength = 1 << 26;
  int maxModeDepth = 1_000_000;

  // The current token. After a fault, the faulty text with no kind.
  int kind;
  long start;
  long end;

  int mode;
  private @Nullable ModeStack stack;

  /** Whether the text from {@link #start} to {@link #end} came from {@code more} rules. */
  private boolean joining;

  /** While peeking, the start and end of the token that is really current; else NOTHING. */
  private long heldStart = NOTHING;

  private long heldEnd;

  // The latest peek, valid while the current token ends where it did then.
  private int peekedKind;
  private long peekedAt = NOTHING;

  private @Nullable Batch batch;

  /** Whether the batch's queue starts with the true next token. */
  private boolean inStep;

  Tokenizer(Automaton automaton, ScannerInput input) {
    this.automaton = automaton;
    this.input = input;
    this.match = new LongestMatch(automaton, input);
    this.kind = automaton.noKind;
  }

  /** Small enough to be inlined into the caller's loop, with all that is rare kept out of it. */
  int next(boolean search) {
    Batch queued = batch;
    if (queued != null && inStep) {
      long token = queued.queue[queued.cursor];
      if (token >= 0) {
        queued.cursor++;
        start = queued.start(token);
        end = queued.end(token);
        kind = Batch.kind(token);
        return kind;
      }
    }
    return advance(search);
  }

  /** Scans ahead and then goes back, so a mode change or a fault has nothing to take back. */
  int peek() {
    if (batch != null && inStep && batch.queue[batch.cursor] >= 0) {
      return Batch.kind(batch.queue[batch.cursor]);
    }
    if (peekedAt == end) {
      return peekedKind;
    }
    int heldKind = kind;
    int heldMode = mode;
    boolean heldJoining = joining;
    heldStart = start;
    heldEnd = end;
    stack().mark();
    try {
      peekedKind = advance(false);
      peekedAt = heldEnd;
      return peekedKind;
    } finally {
      stack().undo();
      kind = heldKind;
      mode = heldMode;
      joining = heldJoining;
      start = heldStart;
      end = heldEnd;
      heldStart = NOTHING;
    }
  }

  void setMaxTokenLength(int length) {
    maxTokenLength = length;
    batch = null;
    inStep = false;
  }

  void setMode(int newMode) {
    mode = newMode;
    peekedAt = NOTHING;
    inStep = false;
  }

  void pushMode(int newMode) {
    if (stack().depth() >= maxModeDepth) {
      throw fault(start, Messages.tooDeep(maxModeDepth));
    }
    stack().push(mode);
    setMode(newMode);
  }

  /** Returns false if there is nothing to pop. */
  boolean popMode() {
    if (stack().depth() == 0) {
      return false;
    }
    setMode(stack().pop());
    return true;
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
    boolean peeking = heldStart != NOTHING;
    while (true) {
      start = joining ? start : end;
      Batch queued = peeking ? null : inStep ? batch : catchUp();
      int rule = NOTHING;
      int expectedMode = NOTHING;
      if (queued != null) {
        long token = queued.upcoming();
        if (!joining) {
          start = queued.start(token);
          end = start;
          if (Batch.isEndOfQueue(token) && queued.moveTo(end, mode)) {
            inStep = true;
            continue;
          }
        }
        // While joining, a skipped token that the queue left out matters, and so does the limit.
        if (!joining
            || (queued.start(token) == end && queued.end(token) - start <= maxTokenLength)) {
          rule = queued.rule(token);
        }
        if (rule != FusedTable.UNKNOWN) {
          queued.cursor++;
          end = queued.end(token);
          expectedMode = queued.modeAfter(token);
        }
      }
      inStep = false;
      if (rule == NOTHING) {
        rule = matchPlainly();
      }
      int found = rule >= 0 ? apply(rule, search) : recover(rule, search);
      inStep = mode == expectedMode;
      if (found != NOTHING) {
        kind = found;
        return found;
      }
    }
  }

  /** Returns the batch if it can take over from here. */
  private @Nullable Batch catchUp() {
    if (batch == null) {
      // The first token is scanned plainly, which deals with a byte-order mark.
      FusedTable table =
          end > 0 && input.readEnd() - end >= Batch.MIN_WINDOW ? automaton.fused() : null;
      if (table == null) {
        return null;
      }
      batch = new Batch(table, input, maxTokenLength);
    }
    return batch.seek(end, mode) || (!joining && batch.moveTo(end, mode)) ? batch : null;
  }

  /** Returns the winning rule and moves {@link #end} past its match, or returns a negative code. */
  private int matchPlainly() {
    // A peek must keep all that it passes, so skipped text counts against the limit once more.
    long limit =
        heldStart == NOTHING
            ? input.restrict(start, start + maxTokenLength)
            : input.restrict(heldStart, Math.min(start, heldEnd + maxTokenLength) + maxTokenLength);
    int rule = match.find(mode, end);
    if (rule < 0) {
      return rule;
    }
    end = match.end;
    return end > limit ? LongestMatch.TOO_LONG : rule;
  }

  /** Returns the kind of the finished token, or NOTHING if scanning goes on. */
  private int apply(int rule, boolean search) {
    joining = false;
    int modeChange = automaton.modeChanges[rule];
    if (modeChange == Automaton.PUSH) {
      pushMode(automaton.targetModes[rule]);
    } else if (modeChange == Automaton.GO_TO) {
      setMode(automaton.targetModes[rule]);
    } else if (modeChange == Automaton.POP && !popMode()) {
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
          : fault(offset, Messages.unexpected(codePoint, automaton, mode));
    }
    return unmatched(search);
  }

  private boolean throwsOnUnmatched(boolean search) {
    return !search && automaton.unmatchedKind == automaton.noKind;
  }

  private int unmatched(boolean search) {
    return search ? NOTHING : automaton.unmatchedKind;
  }

  private ModeStack stack() {
    if (stack == null) {
      stack = new ModeStack();
    }
    return stack;
  }
}

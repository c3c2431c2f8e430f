package dev.munch.internal.batch;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.HEADER;

import dev.munch.internal.input.Input;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * Queues the matches that follow an offset, as far as they are certain without reading a stream. It
 * changes nothing that a scanner shows, so a queue can be dropped at any time.
 *
 * <p>At first the matches come from the plain interpreter's bare loop. Once a lexer has scanned
 * enough to repay a {@link FusedTable}, most come from a {@link Trace} of the whole window instead.
 *
 * <p>An entry of the queue is a long. From the lowest bit:
 *
 * <pre>
 * 16  end, from {@link #base}, plus 1
 * 16  start, from the base
 * 17  rule, plus 1
 * 14  the kind of a plain token; else the mode that comes next
 * </pre>
 *
 * The sign bit is set unless the match is a plain token: one of a rule that does nothing else, or
 * the end of input, which has no rule. The last entry has none either, and starts where the next
 * match does.
 *
 * <p>A template is an entry without its place, so its low half is 1. That is also how much the
 * queue grows by it: for a match that is plainly skipped it is 0, and more if the match is unsure.
 */
public final class Batch {
  /** The most entries that one call queues. */
  public static final int MAX_ENTRIES = 512;

  /** The index of the first entry. Before it is an end, for a cursor that has left the queue. */
  public static final int FIRST = 1;

  /** The entry that ends a queue, at its base. */
  private static final long END = Long.MIN_VALUE;

  /** A queue for before the first. */
  @SuppressWarnings("MutablePublicArray") // It is too short ever to be filled.
  public static final long[] NO_QUEUE = {END};

  /** How far from its base a queue can reach. */
  public static final int MAX_REACH = Character.MAX_VALUE - 1;

  /** As a next mode: none is known. */
  static final int NO_MODE = (1 << 14) - 1;

  /** The template of a match that cannot be queued. */
  static final long UNSURE = 4;

  /** Set in the template of a match that ends one char before its event, which is unsure. */
  static final long ONE_BACK = 2;

  /** HotSpot compiles a loop after a hundred short calls, long before it would within one. */
  private static final int FEW = 16;

  /** A window of this many chars repays the buffers of a trace. */
  private static final int LONG_INPUT = 1 << 11;

  /** Where in an entry its start is. */
  public static final int START = 16;

  /** Where in an entry its kind is. */
  public static final int KIND = 49;

  private static final int RULE = 32;

  /** The entries. */
  public long[] queue = NO_QUEUE;

  /** The offset from which the entries count. */
  public long base;

  /** Whether the queue ends before a match that another filling would not find either. */
  public boolean stuck;

  /** Changes whenever a place in the queue ceases to be good. */
  public long fills;

  /** For the caller to fill: the latest saved modes, from which to guess where a pop will lead. */
  public final int[] saved = new int[8];

  /** How many of those there are. */
  public int savedCount;

  private final Fusion fusion;
  private final Automaton automaton;
  private final Input input;
  private final LongestMatch matcher;

  /** Where the last queue started. */
  private long lastOffset;

  /** The chars that were scanned, and not yet reported to the lexer's {@link Fusion}. */
  private long unreported;

  private @Nullable Trace trace;
  private @Nullable SimilarModes similar;

  /** Comparing two modes pays only for a parser that switches often. */
  private int switchesToIgnore;

  /** By rule, its entry without a place or a next mode. */
  private long[] templates;

  // The queue that is being filled: its size, and where and in which mode its next match starts.
  int size;
  int next;
  int mode;

  /** Makes the fast path of one scanner. */
  public Batch(Fusion fusion, Input input, LongestMatch matcher) {
    this.fusion = fusion;
    this.automaton = fusion.automaton;
    this.input = input;
    this.matcher = matcher;
    this.templates = fusion.templates;
    this.switchesToIgnore = fusion.reportEvery;
  }

  /** Returns where an entry starts, from the base. */
  public static int start(long entry) {
    return (int) entry >>> START;
  }

  /** Returns where an entry ends, from the base. */
  public static int end(long entry) {
    return (char) entry - 1;
  }

  /** Returns the rule of an entry, or -1 if it has none. */
  public static int rule(long entry) {
    return (char) (entry >>> RULE) - 1;
  }

  /** Returns the kind of a plain token. */
  public static int kind(long entry) {
    return (int) (entry >>> KIND);
  }

  /** Returns the mode that the queue takes to follow a match that is no plain token. */
  public static int nextMode(long entry) {
    return kind(entry) & NO_MODE;
  }

  /** Returns an entry without its place. A class file cannot hold 2^14 kinds, or modes. */
  static long template(Automaton automaton, int rule, int nextMode) {
    if (rule < 0 || rule >= Character.MAX_VALUE) {
      return UNSURE;
    }
    long fields = ((rule + 1L) << RULE) | 1;
    if (automaton.modeChanges[rule] != Automaton.STAY
        || automaton.outcomes[rule] == Automaton.MORE) {
      return Long.MIN_VALUE | fields | ((long) nextMode << KIND);
    }
    return automaton.outcomes[rule] == Automaton.SKIP
        ? 0
        : fields | ((long) automaton.kinds[rule] << KIND);
  }

  /** Returns the template of the end of input. It is left out if a rule might match there. */
  static long endOfInput(Automaton automaton) {
    for (int start : automaton.modeStarts) {
      if (automaton.mayAccept(start)) {
        return 0;
      }
    }
    return ((long) automaton.endKind << KIND) | 1;
  }

  static long place(long template, int start, int end) {
    return template + ((long) start << START) + end;
  }

  static boolean isUnsure(long template) {
    return (int) template > 1;
  }

  /** Returns 1 if an entry belongs in the queue, else 0. */
  static int kept(long template) {
    return (int) template;
  }

  /** Returns whether every queue that is right in one mode is right in another. */
  public boolean areAlike(int one, int other) {
    return similar == null ? one == other : similar.families[one] == similar.families[other];
  }

  /** Learns that the parser switches between two modes that are not alike. They may become so. */
  public void noteSwitch(int from, int to) {
    if (--switchesToIgnore >= 0) {
      return;
    }
    switchesToIgnore = fusion.reportEvery;
    similar = similar == null ? new SimilarModes(automaton) : similar;
    if (similar.join(from, to)) {
      templates = similar.restrict(templates);
      if (trace != null) {
        trace.templates = similar.restrict(trace.templates);
      }
    }
  }

  /** Returns the offset at which the queue ends. */
  public long end() {
    return base + next;
  }

  /** Turns to a new input. */
  public void reset(long offset) {
    lastOffset = offset;
    if (trace != null) {
      trace.forget();
    }
  }

  /**
   * Fills the queue anew, with about as many entries as wanted, and returns whether it got
   * anywhere. To keep time linear, it must not start before {@link LongestMatch#carefulUntil}.
   *
   * @param horizon no match may end beyond this offset
   */
  public boolean fill(long offset, int firstMode, int wanted, long horizon) {
    long progress = Math.max(0, offset - lastOffset);
    lastOffset = offset;
    mode = firstMode;
    Trace traced = trace == null ? countDemand() : trace;
    boolean covered = traced != null && traced.prepare(this, offset, progress);
    base = traced != null && covered ? traced.base : offset;
    int room = traced == null && wanted <= FEW ? FEW + 3 : MAX_ENTRIES + Trace.OVERRUN;
    if (queue.length < room) {
      queue = new long[room];
      queue[0] = END;
    }
    fills++;
    stuck = false;
    size = FIRST;
    next = (int) (offset - base);
    int last = (int) Math.min(MAX_REACH, Math.min(horizon, offset + input.maxLength) - base);
    if (offset >= input.base) {
      if (traced != null && covered && last >= traced.length) {
        traced.fill(this, FIRST + wanted, last);
      } else if (traced != null && wanted >= FEW && traced.fillShort(this, last)) {
        stuck = true;
      } else {
        // With a trace, few: it may soon be of use again.
        int count = traced == null ? wanted : Math.min(wanted, FEW);
        stuck = !matchPlainly(FIRST + count, last) && mode != NO_MODE;
        unreported += base + next - offset;
      }
    }
    if (next <= last && input.endsAt(base + next)) {
      queue[size] = place(fusion.endOfInput, next, next);
      size += kept(fusion.endOfInput);
    }
    queue[size] = place(END, next, 0);
    return size > FIRST || base + next > offset;
  }

  /**
   * Queues matches up to a size, or one match if it has that size. Returns false if it is stuck.
   */
  boolean matchPlainly(int wanted, int last) {
    long toWindow = base - input.base;
    if (toWindow + next >= input.limit || mode == NO_MODE) {
      return false;
    }
    do {
      boolean simple =
          size < wanted && matchSimple(Math.min(wanted, size + FEW), (int) toWindow, last);
      if (!simple && !matchAny((int) toWindow, last)) {
        return false;
      }
    } while (size < wanted);
    return true;
  }

  /**
   * Queues plain tokens and skips up to a size, and returns whether it got there.
   *
   * <p>A cold JVM spends its time here. All else takes the same exit as a window's end, so HotSpot
   * has seen every branch when it compiles this. {@link Automaton#ruleAt}, {@link #place} and
   * {@link #kept} are written out, as it counts and compiles each method that is called.
   */
  private boolean matchSimple(int wanted, int toWindow, int last) {
    int[] rows = automaton.rows;
    char[] columns = automaton.columns;
    char[] chars = input.chars;
    int start = automaton.modeStarts[mode];
    int count = size;
    int from = next;
    do {
      long stop = LongestMatch.run(rows, columns, chars, start, toWindow + from);
      int state = (int) (stop >> Integer.SIZE);
      int cell = rows[state + columns[chars[(int) stop]]];
      int rule = cell == DEAD ? (rows[state + HEADER] >> 1) - 1 : Automaton.UNSURE - 1 - cell;
      int end = (int) stop - toWindow;
      long template = (rule | (last - end)) < 0 ? UNSURE : templates[rule];
      if ((template & (Long.MIN_VALUE | UNSURE)) != 0) {
        break;
      }
      queue[count] = template + ((long) from << START) + end;
      count += (int) template;
      from = end;
    } while (count < wanted);
    size = count;
    next = from;
    return count == wanted;
  }

  /** Queues one match, and returns whether it did and knows the mode after it. */
  private boolean matchAny(int toWindow, int last) {
    long match = matcher.matchInWindow(automaton.modeStarts[mode], toWindow + next);
    int end = LongestMatch.index(match) - toWindow;
    long template = match < 0 ? UNSURE : templates[LongestMatch.rule(match)];
    if (end > last || isUnsure(template)) {
      return false;
    }
    if (template < 0) {
      mode = modeAfter(rule(template));
      template |= (long) mode << KIND;
    }
    queue[size] = place(template, next, end);
    size += kept(template);
    next = end;
    return mode != NO_MODE;
  }

  private int modeAfter(int rule) {
    int change = automaton.modeChanges[rule];
    return change == Automaton.STAY
        ? mode
        : change == Automaton.POP ? NO_MODE : automaton.targetModes[rule];
  }

  /** Returns a trace once the lexer has a fused table. */
  private @Nullable Trace countDemand() {
    FusedTable table = input.limit >= LONG_INPUT ? fusion.table : null;
    if (unreported >= fusion.reportEvery) {
      table = fusion.report(unreported);
      unreported = 0;
    }
    if (table != null) {
      trace = new Trace(table, input);
      trace.templates = similar == null ? table.templates : similar.restrict(table.templates);
    }
    return trace;
  }
}

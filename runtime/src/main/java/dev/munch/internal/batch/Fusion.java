package dev.munch.internal.batch;

import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/** What the fast path shares among the scanners of one lexer. It decides when to fuse the table. */
public final class Fusion {
  /**
   * Building a fused table, and compiling the code that uses it, takes as long as it saves on about
   * this many chars. A program that scans less is better off without.
   */
  private static final long CHARS_TO_REPAY = 48_000_000;

  private static final int CHARS_PER_CELL = 50;

  final Automaton automaton;

  /** By rule, its entry without a place or a next mode. Unsure if its token ends elsewhere. */
  final long[] templates;

  final long endOfInput;

  /**
   * How many chars a scanner counts by itself. So threads seldom meet here, and a scanner that gets
   * only one short input makes no buffers for a trace.
   */
  int reportEvery = 1 << 11;

  private long demand;
  volatile @Nullable FusedTable table;

  /** Starts without a fused table. */
  public Fusion(Automaton automaton) {
    this.automaton = automaton;
    endOfInput = Batch.endOfInput(automaton);
    templates = new long[automaton.kinds.length];
    for (int rule = 0; rule < templates.length; rule++) {
      templates[rule] =
          automaton.ending(rule) == null ? Batch.template(automaton, rule, 0) : Batch.UNSURE;
    }
  }

  /** Fuses the table at once, and has every scanner use it from its first token. For tests. */
  public void fuseNow() {
    reportEvery = 0;
    report(Long.MAX_VALUE / 2);
  }

  /** Counts chars that were scanned plainly, and returns the table if there is one. */
  @Nullable FusedTable report(long chars) {
    if (table == null && automaton.modeStarts.length <= FusedTable.MAX_MODES && claim(chars)) {
      table = new FusedTable(automaton);
    }
    return table;
  }

  /** True for just one caller, who builds the table while all others go on without it. */
  private synchronized boolean claim(long chars) {
    long cells = Math.min(automaton.rows.length, FusedTable.MAX_ENTRIES);
    long enough = CHARS_TO_REPAY + CHARS_PER_CELL * cells;
    boolean was = demand >= enough;
    demand += was ? 0 : chars;
    return !was && demand >= enough;
  }
}

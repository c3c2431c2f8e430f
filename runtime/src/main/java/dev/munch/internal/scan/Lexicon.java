package dev.munch.internal.scan;

import dev.munch.internal.fused.FusedTable;
import dev.munch.internal.match.Prefilter;
import dev.munch.internal.tables.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * All that the scanners of one lexer share. Threads may race to write the fields that are not
 * final: they write equal values, or lose a little of a count.
 */
public final class Lexicon {
  /**
   * Compiling the lanes, and each cell that is fused, take about what they save on so many chars.
   */
  private static final int CHARS_TO_REPAY = 50_000_000;

  private static final int CHARS_PER_CELL = 100;

  /** How many pairs of modes have their differences kept. It is a prime, for hashing. */
  private static final int KEPT_DIFFERENCES = 127;

  /** The tables. */
  public final Automaton automaton;

  /** The empty stack, from which all others of this lexer grow. */
  public final ModeStack noModes;

  /** The constants of the enum of kinds, for their names. */
  private final Object[] kinds;

  /** How much more the mode stacks may keep. */
  int cellsToKeep = 1 << 15;

  /** About how many chars the scanners have read. */
  long scanned;

  /** How many they must have read before the table is fused. */
  private long fuseAt;

  private @Nullable FusedTable fused;

  // What the entries of a Block start from, by level: for each rule, or 0 until it is
  // needed; and for each event.
  final long[][] ruleTemplates;
  volatile long @Nullable [][] eventTemplates;

  private @Nullable Prefilter @Nullable [] prefilters;
  private ModeDifferences.@Nullable Found @Nullable [] differences;

  /** Unpacks the tables of a lexer. */
  public Lexicon(int format, String packed, Object[] kinds) {
    this.automaton = new Automaton(format, packed, kinds.length);
    this.noModes = new ModeStack(automaton.modeNames.length);
    this.kinds = kinds;
    if (automaton.kindsHash != 0 && automaton.kindsHash != hashOfNames(kinds)) {
      throw new IncompatibleClassChangeError(
          Messages.stale(kinds.getClass().getComponentType().getName()));
    }
    fuseAt = CHARS_TO_REPAY + (long) CHARS_PER_CELL * automaton.rows.length;
    ruleTemplates = new long[Tokenizer.LEVELS][automaton.kinds.length];
  }

  /** Sets how many chars count as read, and how many it takes to fuse the table. For tests. */
  public void setDemand(long scanned, long fuseAt) {
    this.scanned = scanned;
    this.fuseAt = fuseAt;
  }

  /** Returns the fused table, if there is one or the scanners have now read enough to repay it. */
  @Nullable FusedTable fused() {
    if (fused == null && scanned >= fuseAt) {
      fuseAt = Long.MAX_VALUE;
      fused = FusedTable.of(automaton);
    }
    return fused;
  }

  Prefilter prefilter(int mode) {
    @Nullable Prefilter[] known = prefilters;
    if (known == null) {
      known = new Prefilter[automaton.modeNames.length];
      prefilters = known;
    }
    Prefilter prefilter = known[mode];
    if (prefilter == null) {
      prefilter = new Prefilter(automaton, mode);
      known[mode] = prefilter;
    }
    return prefilter;
  }

  /** Returns {@link ModeDifferences.Found#inDoubt} for the matches of a mode in another. */
  boolean @Nullable [] rulesInDoubt(int mode, int other, int level) {
    ModeDifferences.@Nullable Found[] known = differences;
    if (known == null) {
      known = new ModeDifferences.Found[KEPT_DIFFERENCES];
      differences = known;
    }
    long key = ((long) mode * automaton.modeStarts.length + other) * Tokenizer.LEVELS + level;
    int slot = (int) (key % KEPT_DIFFERENCES);
    ModeDifferences.Found found = known[slot];
    if (found == null || found.key != key) {
      found = new ModeDifferences(automaton, level).between(mode, other, key);
      known[slot] = found;
    }
    return found.inDoubt;
  }

  /** Returns what a parser's message calls a kind: its label, its one literal, or its name. */
  public String describe(int kind) {
    String literal = automaton.appendix().literal(kind);
    boolean labelled = automaton.appendix().label(kind) != null;
    return labelled || literal == null ? name(kind) : Messages.literal(literal);
  }

  /** Returns what messages call a kind: its label, or else its name. */
  String name(int kind) {
    if (kind == automaton.noKind) {
      return "skipped text";
    }
    String label = automaton.appendix().label(kind);
    return label != null ? label : constant(kind);
  }

  /** Returns the name of a kind. The command line has strings in place of an enum's constants. */
  String constant(int kind) {
    return kinds[kind] instanceof Enum ? ((Enum<?>) kinds[kind]).name() : kinds[kind].toString();
  }

  private static int hashOfNames(Object[] kinds) {
    int hash = 0;
    for (Object kind : kinds) {
      hash = 31 * hash + ((Enum<?>) kind).name().hashCode();
    }
    return hash & Integer.MAX_VALUE;
  }
}

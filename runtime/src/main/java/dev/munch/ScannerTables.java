package dev.munch;

import dev.munch.internal.match.BufferMatch;
import dev.munch.internal.scan.Lexicon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one lexer, immutable and shared by all its scanners. For generated code only.
 *
 * @param <K> the enum of token kinds
 */
public final class ScannerTables<K> {
  /** The newest format that this runtime reads. It reads every older one too. */
  private static final int FORMAT = 3;

  final Lexicon lexicon;

  /** The kinds by ordinal, and then a null for "no kind". */
  final @Nullable K[] kinds;

  /** Made on first use. Its fields are final, so threads may race to set it. */
  private @Nullable BufferMatch matcher;

  /**
   * Unpacks the tables.
   *
   * @param format the version of the table format
   * @param kinds the constants of the enum of token kinds
   * @param packed the packed tables, in pieces that each fit a string constant
   * @throws LinkageError if the format is newer than this runtime, or the kinds have changed
   */
  public ScannerTables(int format, K[] kinds, String... packed) {
    if (format > FORMAT) {
      throw new LinkageError(
          "This scanner has table format "
              + format
              + ", but this munch-runtime reads only up to format "
              + FORMAT
              + ". Use a munch-runtime at least as new as the munch-processor that generated it.");
    }
    this.lexicon = new Lexicon(format, String.join("", packed), kinds);
    this.kinds = Arrays.copyOf(kinds, kinds.length + 1);
  }

  /**
   * Matches once in an array, if the automaton alone can tell a plain token. It is for the classes
   * of {@code munch import --drop-in}, which keep their own text and run the actions themselves. So
   * a rule's {@code goTo} is left to the caller.
   *
   * @param mode the ordinal of a mode
   * @param text holds the input
   * @param from where the match starts
   * @param limit where the known text ends
   * @param ends whether the input ends there too
   * @return the end of the match, and in the upper half the ordinal of its kind; unmatched text has
   *     no length. Or, if it takes more text or a scanner, the complement of where reading stopped.
   */
  public long match(int mode, char[] text, int from, int limit, boolean ends) {
    BufferMatch known = matcher;
    if (known == null) {
      matcher = known = new BufferMatch(lexicon.automaton);
    }
    return known.find(mode, text, from, limit, ends);
  }
}

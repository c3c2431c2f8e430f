package dev.munch;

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
}

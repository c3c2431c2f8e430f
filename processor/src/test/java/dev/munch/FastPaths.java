package dev.munch;

import dev.munch.internal.tables.Automaton;

/** Reaches the fast path of a lexer, which otherwise starts only after millions of chars. */
public final class FastPaths {
  private FastPaths() {}

  /** Returns the tables, having made their scanners use the fused table from the first token. */
  public static <K> ScannerTables<K> fused(ScannerTables<K> tables) {
    tables.lexicon.fusion.fuseNow();
    return tables;
  }

  /** Returns whether the bare loops can read a char. */
  public static boolean hasColumn(ScannerTables<?> tables, char unit) {
    return tables.lexicon.automaton.columns[unit] != Automaton.NO_COLUMN;
  }
}

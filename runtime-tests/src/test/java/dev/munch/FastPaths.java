package dev.munch;

/** The tests' only reach into the runtime: it starts the paths that wait for long input. */
public final class FastPaths {
  private FastPaths() {}

  /** Returns the tables, having made their scanners take the fastest path from the first token. */
  public static <K> ScannerTables<K> fused(ScannerTables<K> tables) {
    tables.lexicon.fusion.fuseNow();
    return tables;
  }
}

package dev.munch;

/** The tests' only reach into the runtime: it picks the path that else depends on the past. */
public final class FastPaths {
  private FastPaths() {}

  /** Returns the tables, having made their scanners take the fastest path from the first token. */
  public static <K> ScannerTables<K> fused(ScannerTables<K> tables) {
    tables.lexicon.setDemand(/* scanned= */ 1L << 40, /* fuseAt= */ 0);
    return tables;
  }

  /** Returns new tables, having made their scanners find each match by itself for ever. */
  public static <K> ScannerTables<K> plain(ScannerTables<K> tables) {
    tables.lexicon.setDemand(/* scanned= */ 0, /* fuseAt= */ Long.MAX_VALUE);
    return tables;
  }
}

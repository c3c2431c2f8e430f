package dev.munch;

/**
 * Remembers whether reading on from a state at an offset leads to a match, so that no stretch of
 * input is searched in vain twice. This is what makes scanning linear; see Reps, "Maximal-munch
 * tokenization in linear time" (1998).
 *
 * <p>Only the first offset that a walk reaches in each block is remembered. A later walk that joins
 * a known path therefore notices within one block, and the memory is a fraction of the text's.
 */
final class Memo {
  static final int BLOCK_BITS = 5;
  static final int BLOCK = 1 << BLOCK_BITS;

  static final int UNKNOWN = -1;
  static final int FAILS = 0;
  static final int MATCHES = 1;

  private static final int MIN_CAPACITY = 64;

  private final int rowLength;
  private final long stateCount;

  /** Open addressing. An entry is its key times two plus the verdict; no key is 0. */
  private long[] entries = new long[MIN_CAPACITY];

  private int size;

  Memo(Automaton automaton) {
    rowLength = automaton.rowLength;
    stateCount = automaton.rows.length / rowLength;
  }

  static boolean entersBlock(long from, long to) {
    return (from ^ to) >= BLOCK;
  }

  int get(int state, long offset) {
    long entry = entries[slot(key(state, offset))];
    return entry == 0 ? UNKNOWN : (int) entry & 1;
  }

  /** Stores a verdict. What lies before {@code position} may be forgotten to make room. */
  void put(int state, long offset, int verdict, long position) {
    if (2 * size >= entries.length) {
      rebuild(key(Automaton.DEAD, position));
    }
    insert(2 * key(state, offset) + verdict);
  }

  private long key(int state, long offset) {
    return (offset >> BLOCK_BITS) * stateCount + state / rowLength;
  }

  private int slot(long key) {
    int mask = entries.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (entries[slot] != 0 && entries[slot] >> 1 != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void insert(long entry) {
    int slot = slot(entry >> 1);
    size += entries[slot] == 0 ? 1 : 0;
    entries[slot] = entry;
  }

  private void rebuild(long oldestKey) {
    long[] old = entries;
    int live = 0;
    for (long entry : old) {
      live += entry >> 1 > oldestKey ? 1 : 0;
    }
    entries = new long[Math.max(MIN_CAPACITY, Integer.highestOneBit(3 * live) << 1)];
    size = 0;
    for (long entry : old) {
      if (entry >> 1 > oldestKey) {
        insert(entry);
      }
    }
  }
}

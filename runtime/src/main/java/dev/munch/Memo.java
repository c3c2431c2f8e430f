package dev.munch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what reading on from a state at an offset leads to, so that no stretch of input is
 * searched twice. This is what makes scanning linear; see Reps, "Maximal-munch tokenization in
 * linear time" (1998).
 *
 * <p>Only the first offset of each block is remembered, so a walk that joins a known path notices
 * within one block. Blocks double in size when too many states meet in one. So a char costs at most
 * four bytes whatever the lexer, and far less where neighbouring blocks can share their entries.
 */
final class Memo {
  static final int UNKNOWN = -1;
  static final int SMALLEST_BLOCK = 16;

  /** An entry is two longs: the state above the outcome, and an offset. */
  private static final int ENTRY = 2;

  private static final int CHARS_PER_ENTRY = 5;

  /** No entry lies beyond this offset. */
  long end;

  /** No walk that is remembered read beyond this offset. */
  long furthest;

  private final ScannerInput input;
  private int blockBits = Integer.numberOfTrailingZeros(SMALLEST_BLOCK);
  private long firstBlock;

  /** The entries of each block. An array is never changed, as it may be shared. */
  private long[] @Nullable [] blocks = new long[0][];

  /** The entries among which {@link #find} last looked. */
  private long @Nullable [] found;

  Memo(ScannerInput input) {
    this.input = input;
  }

  boolean entersBlock(long from, long to) {
    return (from ^ to) >> blockBits != 0;
  }

  /** Returns the entry for a state that a step from {@code previous} has led to, or unknown. */
  int find(int state, long previous, long offset) {
    if (!entersBlock(previous, offset)) {
      return UNKNOWN;
    }
    found = entries((offset >> blockBits) - firstBlock);
    return indexOf(state, found);
  }

  /** Returns the outcome of the entry that was just found. */
  int outcome(int entry) {
    return (int) requireNonNull(found)[entry];
  }

  /** Returns the offset of the entry that was just found. */
  long offset(int entry) {
    return requireNonNull(found)[entry + 1];
  }

  /** Stores an outcome and its offset for a state at the first offset of a block. */
  void put(int state, long offset, int outcome, long outcomeOffset) {
    long block = offset >> blockBits;
    if (block < firstBlock || block - firstBlock >= blocks.length) {
      moveTo(block);
    }
    int index = (int) (block - firstBlock);
    long[] old = entries(index);
    int length = old == null ? 0 : old.length;
    int entry = indexOf(state, old);
    long[] entries =
        old == null ? new long[ENTRY] : Arrays.copyOf(old, entry < 0 ? length + ENTRY : length);
    entry = entry < 0 ? length : entry;
    entries[entry] = ((long) state << Integer.SIZE) | (outcome & 0xFFFFFFFFL);
    entries[entry + 1] = outcomeOffset;
    blocks[index] = Arrays.equals(entries, entries(index - 1)) ? entries(index - 1) : entries;
    end = Math.max(end, offset);
    if (entries.length / ENTRY >= (1L << blockBits) / CHARS_PER_ENTRY) {
      doubleBlocks();
    }
  }

  private long @Nullable [] entries(long index) {
    return index >= 0 && index < blocks.length ? blocks[(int) index] : null;
  }

  private static int indexOf(int state, long @Nullable [] entries) {
    for (int entry = 0; entries != null && entry < entries.length; entry += ENTRY) {
      if (entries[entry] >>> Integer.SIZE == state) {
        return entry;
      }
    }
    return UNKNOWN;
  }

  /** Makes room for a block, and forgets those before the token that is being read. */
  private void moveTo(long block) {
    long first = Math.min(block, input.tokenStart >> blockBits);
    long count = Math.max(block, end >> blockBits) - first + 1;
    long[][] moved = new long[(int) (count + count / 2)][];
    for (int index = 0; index < count; index++) {
      moved[index] = entries(first + index - firstBlock);
    }
    blocks = moved;
    firstBlock = first;
  }

  private void doubleBlocks() {
    long first = (firstBlock + 1) >> 1;
    long[][] even = new long[blocks.length / 2 + 1][];
    for (int index = 0; index < even.length; index++) {
      even[index] = entries(2 * (first + index) - firstBlock);
    }
    blocks = even;
    firstBlock = first;
    blockBits++;
  }
}

package dev.munch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * By index of a window on UTF-8, the <em>excess</em> of the offset in bytes over the one in chars.
 * Only the first index of each block has the whole number. The others have its low byte, which is
 * enough, since a char adds at most 2.
 */
final class ByteOffsets {
  private static final int BLOCK_BITS = 6;

  private final ScannerInput window;
  private byte[] low = {};
  private int[] whole = {};

  // The arrays hold up to this index. From there on each char is one byte, and the excess stays.
  private int counted;
  private int total;

  ByteOffsets(ScannerInput window) {
    this.window = window;
    fitWindow();
  }

  void restart() {
    whole[0] = counted = total = 0;
  }

  int excess(int index) {
    return index >= counted ? total : completed(whole[index >> BLOCK_BITS], index);
  }

  /** Counts the chars that were just decoded into a range of the window. */
  void count(int from, int to, @Nullable MalformedBytes malformed) {
    char[] chars = window.chars;
    int excess = total;
    Arrays.fill(low, counted, from + 1, (byte) excess);
    for (int index = from; index < to; index++) {
      char unit = chars[index];
      if (unit >= 0x80) {
        int bytes =
            unit == ScannerInput.SENTINEL && malformed != null
                ? malformed.length(window.base + index)
                : 0;
        excess += bytes != 0 ? bytes - 1 : unit < 0x800 || Character.isSurrogate(unit) ? 1 : 2;
      }
      low[index + 1] = (byte) excess;
    }
    for (int block = (counted >> BLOCK_BITS) + 1; block <= to >> BLOCK_BITS; block++) {
      whole[block] = completed(whole[block - 1], block << BLOCK_BITS);
    }
    counted = to;
    total = excess;
  }

  /** Follows the window, which has dropped so many chars. */
  void slide(int dropped) {
    int kept = Math.max(0, counted - dropped);
    for (int block = 0; block <= kept >> BLOCK_BITS; block++) {
      whole[block] = excess(dropped + (block << BLOCK_BITS));
    }
    System.arraycopy(low, counted - kept, low, 0, kept);
    counted = kept;
    fitWindow();
  }

  private void fitWindow() {
    if (low.length != window.chars.length) {
      low = Arrays.copyOf(low, window.chars.length);
      whole = Arrays.copyOf(whole, (low.length >> BLOCK_BITS) + 1);
    }
  }

  private int completed(int earlier, int index) {
    return earlier + ((low[index] - earlier) & 0xFF);
  }
}

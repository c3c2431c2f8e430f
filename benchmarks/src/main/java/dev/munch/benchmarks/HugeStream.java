package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.sample.JsonTokenScanner;
import java.io.InputStream;

/** Streams 10 GB of JSON through a scanner, and checks the place of every token. */
public final class HugeStream extends InputStream {
  private static final String LINE = "[\"" + "x".repeat(93) + "\",1]\n";
  private static final int[] STARTS = {0, 1, 96, 97, 98};
  private static final long LINES = 100_000_000;

  private final byte[] block = LINE.repeat(1000).getBytes(UTF_8);
  private long position;

  private HugeStream() {}

  /** Prints the offset, line and column of the end of input. Meant for a small heap. */
  public static void main(String[] args) {
    try (JsonTokenScanner scanner = JsonTokenScanner.of(new HugeStream())) {
      for (long line = 0; line < LINES; line++) {
        for (int start : STARTS) {
          if (scanner.next() == null || scanner.start() != line * LINE.length() + start) {
            throw new IllegalStateException("a token is misplaced at " + scanner.start());
          }
        }
      }
      scanner.next();
      System.out.println("offset " + scanner.start() + ", line " + scanner.line());
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0];
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (position == LINES * LINE.length()) {
      return -1;
    }
    int from = (int) (position % block.length);
    int count = Math.min(length, block.length - from);
    System.arraycopy(block, from, target, offset, count);
    position += count;
    return count;
  }
}

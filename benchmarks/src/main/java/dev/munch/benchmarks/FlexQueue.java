package dev.munch.benchmarks;

import java.io.IOException;

/** The ring of tokens that a parser keeps to look ahead, since JFlex cannot. */
@SuppressWarnings("EnumOrdinal")
final class FlexQueue {
  static final int END = -1;
  private static final int MASK = 7;

  private final FlexLexer lexer;
  private final int[] kinds = new int[MASK + 1];
  private final long[] starts = new long[MASK + 1];
  private final long[] ends = new long[MASK + 1];
  private int current = -1;
  private int scanned;

  FlexQueue(FlexLexer lexer) {
    this.lexer = lexer;
  }

  /** Returns the ordinal of the next token's kind, or {@link #END}. */
  int next() throws IOException {
    int kind = peek(1);
    current++;
    return kind;
  }

  /** Looks {@code n} tokens ahead, having looked at those between. */
  int peek(int n) throws IOException {
    int slot = (current + n) & MASK;
    if (current + n == scanned) {
      Enum<?> kind = lexer.next();
      kinds[slot] = kind == null ? END : kind.ordinal();
      starts[slot] = lexer.start();
      ends[slot] = lexer.end();
      scanned++;
    }
    return kinds[slot];
  }

  long start() {
    return starts[current & MASK];
  }

  long end() {
    return ends[current & MASK];
  }
}

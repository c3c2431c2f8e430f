package dev.munch.sample.hosts;

import dev.munch.sample.WordToken;
import dev.munch.sample.WordTokenScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** The word-breaking sample as a tokenizer for Lucene. It allocates nothing for a token. */
public final class WordTokenizer extends Tokenizer {
  /** A longer word is dropped, and leaves a gap in the positions: an index refuses huge terms. */
  private static final int MAX_LENGTH = 255;

  private final WordTokenScanner scanner = WordTokenScanner.of("");
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private int dropped;
  private boolean wasReset;

  /**
   * Makes a tokenizer, which needs {@link #setReader} and {@link #reset} before its first token.
   */
  public WordTokenizer() {}

  @Override
  public void reset() throws IOException {
    super.reset();
    scanner.reset(input);
    wasReset = true;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!wasReset) {
      throw new IllegalStateException("TokenStream contract violation: reset() was not called.");
    }
    clearAttributes();
    dropped = 0;
    try {
      for (WordToken kind; (kind = scanner.next()) != null; dropped++) {
        int length = scanner.length();
        if (length <= MAX_LENGTH) {
          scanner.getChars(term.resizeBuffer(length), 0);
          term.setLength(length);
          offsets.setOffset(corrected(scanner.start()), corrected(scanner.end()));
          type.setType(kind.name());
          step.setPositionIncrement(1 + dropped);
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void end() throws IOException {
    super.end();
    offsets.setOffset(corrected(scanner.end()), corrected(scanner.end()));
    step.setPositionIncrement(dropped);
  }

  @Override
  public void close() throws IOException {
    // Lets go of the reader now, since Lucene may refill it for another tokenizer.
    scanner.reset("");
    wasReset = false;
    super.close();
  }

  private int corrected(long offset) {
    return correctOffset(Math.toIntExact(offset));
  }
}

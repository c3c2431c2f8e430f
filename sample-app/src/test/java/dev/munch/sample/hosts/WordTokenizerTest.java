package dev.munch.sample.hosts;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class WordTokenizerTest {
  private static final String TEXT = "Can't pay 3,456.78€ — Größe, Ελλάδα; 東京タワー 👩‍🔬 צה\"ל.\r\n";

  @AutoClose
  private final Analyzer analyzer =
      new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
          return new TokenStreamComponents(new WordTokenizer());
        }
      };

  /** Returns each token's term, offsets and increment, and last those of the end. */
  private static List<String> consume(TokenStream opened) throws IOException {
    try (TokenStream stream = opened) {
      List<String> tokens = new ArrayList<>();
      stream.reset();
      while (stream.incrementToken()) {
        tokens.add(describe(stream));
      }
      stream.end();
      tokens.add(describe(stream));
      return tokens;
    }
  }

  private static String describe(TokenStream stream) {
    OffsetAttribute offsets = stream.getAttribute(OffsetAttribute.class);
    return "%s %d-%d +%d"
        .formatted(
            stream.getAttribute(CharTermAttribute.class),
            offsets.startOffset(),
            offsets.endOffset(),
            stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement());
  }

  @Test
  void aReusedTokenizerGivesWhatLucenesOwnDoes() throws IOException {
    for (String text : List.of(TEXT, "", "\uFEFFagain ", TEXT.repeat(500))) {
      StandardTokenizer standard = new StandardTokenizer();
      standard.setReader(new StringReader(text));
      assertThat(consume(analyzer.tokenStream("f", text))).isEqualTo(consume(standard));
    }
  }

  @Test
  void aTokenBeforeResetIsAnError() throws IOException {
    WordTokenizer tokenizer = new WordTokenizer();
    for (int round = 0; round < 2; round++) {
      tokenizer.setReader(new StringReader("a"));
      assertThrows(IllegalStateException.class, tokenizer::incrementToken);
      assertThat(consume(tokenizer)).hasSize(2);
    }
  }

  @Test
  void aHugeWordLeavesAGap() throws IOException {
    String huge = "x".repeat(300);
    assertThat(consume(analyzer.tokenStream("f", "a " + huge + " b " + huge)))
        .containsExactly("a 0-1 +1", "b 303-304 +2", " 605-605 +1")
        .inOrder();
  }

  @Test
  void nothingIsAllocatedForAToken() throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    String text = TEXT.repeat(20_000);
    long bytes = 0;
    int tokens = 0;
    // The first pass builds the buffers.
    for (int pass = 0; pass < 2; pass++) {
      try (TokenStream stream = analyzer.tokenStream("f", text)) {
        stream.reset();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (tokens = 0; stream.incrementToken(); ) {
          tokens++;
        }
        bytes = threads.getCurrentThreadAllocatedBytes() - before;
      }
    }
    assertThat(tokens).isEqualTo(200_000);
    assertThat(bytes).isLessThan(tokens);
  }
}

package dev.munch.benchmarks;

import static dev.munch.benchmarks.Drain.fold;

import dev.munch.sample.WordToken;
import dev.munch.sample.WordTokenScanner;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizerImpl;

/** Word breaking. Of the kinds, only that of numbers is the same in Munch's sample and Lucene. */
final class Words {
  /** JFlex's usual buffer, in place of Lucene's 255 chars. */
  private static final int BUFFER_CHARS = 16_384;

  private Words() {}

  static long munch(WordTokenScanner scanner) {
    long sum = 0;
    for (WordToken kind; (kind = scanner.next()) != null; ) {
      sum = fold(sum, kind == WordToken.NUMBER ? 1 : 0, scanner.start(), scanner.end());
    }
    return sum;
  }

  /** The bare JFlex scanner, without the attributes that Lucene's tokenizer fills. */
  static Job.Pass lucene(List<String> inputs) {
    StandardTokenizerImpl lexer = new StandardTokenizerImpl(Reader.nullReader());
    lexer.setBufferSize(BUFFER_CHARS);
    return Tools.each(
        inputs,
        input -> {
          lexer.yyreset(new StringReader(input));
          long sum = 0;
          for (int kind; (kind = lexer.getNextToken()) != StandardTokenizerImpl.YYEOF; ) {
            long start = lexer.yychar();
            sum = fold(sum, kind == StandardTokenizer.NUM ? 1 : 0, start, start + lexer.yylength());
          }
          return sum;
        });
  }
}

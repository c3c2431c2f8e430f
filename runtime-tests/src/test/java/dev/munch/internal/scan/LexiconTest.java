package dev.munch.internal.scan;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.internal.input.TextSource;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.tables.TableWriter;
import dev.munch.testing.Lexers;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexiconTest {
  @ParameterizedTest
  @ValueSource(strings = {"ab cd ", "ab 𐐨𐐨𐐨 ", "𐐨𐐨𐐨 "})
  void allTextCountsTowardTheFusedTableWhoeverMatchesIt(String words) {
    CompiledLexer lexer = Lexers.compile(Lexers.rules("\\p{L}+", " "));
    int none = TableWriter.NO_KIND;
    String packed = TableWriter.pack(lexer.rules(), lexer.minimal(), List.of(), none, none);
    Lexicon lexicon = new Lexicon(TableWriter.FORMAT, packed, Lexers.Kind.values());
    String text = words.repeat(10_000);

    Scan scan = new Scan(lexicon, TextSource.of(text, text.length()), fault -> null);
    while (!scan.token.isEnd()) {
      scan.next();
    }

    assertThat(lexicon.scanned).isAtLeast(text.length() / 2L);
    assertThat(lexicon.scanned).isAtMost(2L * text.length());
  }
}

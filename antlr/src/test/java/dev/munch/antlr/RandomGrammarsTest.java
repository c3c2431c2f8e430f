package dev.munch.antlr;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ANTLRInputStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.UnbufferedCharStream;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the subclass with ANTLR's own class. {@code -Dseed=N} tries other grammars. */
class RandomGrammarsTest {
  private static final int GRAMMARS = 80;
  private static final int TEXTS = 120;

  @SuppressWarnings("deprecation")
  private enum Stream {
    /** Of 8, 16 or 32 bits, as the text needs. */
    CODE_POINTS,
    CHARS,
    UNBUFFERED,
    LOWER_CASE;

    CharStream of(String text) {
      return switch (this) {
        case CODE_POINTS -> CharStreams.fromString(text);
        case CHARS -> new ANTLRInputStream(text);
        case UNBUFFERED -> new UnbufferedCharStream(new StringReader(text), 2);
        case LOWER_CASE ->
            new ANTLRInputStream(text) {
              @Override
              public int LA(int i) {
                return Character.toLowerCase(super.LA(i));
              }
            };
      };
    }
  }

  @Test
  void theSubclassDoesAllThatAntlrsClassDoes(@TempDir Path directory) throws Exception {
    long seed = Long.getLong("seed", 0) * GRAMMARS;
    Build build = new Build(directory);
    List<String> grammars = new ArrayList<>();
    for (int i = 0; i < GRAMMARS; i++) {
      grammars.add(new RandomGrammar(seed + i).rules());
      build.accelerated("L" + i, grammars.get(i));
    }
    build.compile();
    for (int i = 0; i < GRAMMARS; i++) {
      RandomGrammar texts = new RandomGrammar(~(seed + i));
      for (int n = 0; n < TEXTS; n++) {
        String text = texts.text();
        for (Stream stream : Stream.values()) {
          List<String> expected = Trace.of(build.lexer("L" + i, stream.of(text)), 40);
          Lexer fast = build.lexer("FastL" + i, stream.of(text));
          assertWithMessage("the interpreter")
              .that(fast.getInterpreter().getClass())
              .isNotEqualTo(LexerATNSimulator.class);
          assertWithMessage("%s on %s of \"%s\"", grammars.get(i), stream, text)
              .that(Trace.of(fast, 40))
              .isEqualTo(expected);
        }
      }
    }
  }
}

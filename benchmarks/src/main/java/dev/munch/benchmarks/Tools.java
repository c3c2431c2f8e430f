package dev.munch.benchmarks;

import dev.munch.TokenScanner;
import dev.munch.benchmarks.Job.Tool;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;

/** Makes tools from loops. */
final class Tools {
  /** Reads all tokens from a scanner or an input, and returns their checksum. */
  interface Loop<T> {
    long drain(T source) throws IOException;
  }

  private Tools() {}

  /** One Munch scanner, which is reset for each input. */
  static <S extends TokenScanner<?>> Tool munch(Function<String, S> factory, Loop<S> loop) {
    return inputs -> {
      S scanner = factory.apply("");
      return each(
          inputs,
          input -> {
            scanner.reset(input);
            return loop.drain(scanner);
          });
    };
  }

  /** One Munch scanner, which is reset to a {@code Reader} for each input. */
  static <S extends TokenScanner<?>> Tool munchReading(Function<Reader, S> factory, Loop<S> loop) {
    return inputs -> {
      S scanner = factory.apply(Reader.nullReader());
      return each(
          inputs,
          input -> {
            scanner.reset(new StringReader(input));
            return loop.drain(scanner);
          });
    };
  }

  /** One JFlex scanner, which is reset for each input and takes it only as a {@code Reader}. */
  static Tool jflex(Function<Reader, FlexLexer> factory, Loop<FlexLexer> loop) {
    return inputs -> {
      FlexLexer lexer = factory.apply(Reader.nullReader());
      return each(
          inputs,
          input -> {
            lexer.yyreset(new StringReader(input));
            return loop.drain(lexer);
          });
    };
  }

  /** A new ANTLR lexer for each input. */
  static Tool antlr(Function<CharStream, Lexer> factory) {
    return inputs -> each(inputs, text -> Drain.antlr(factory.apply(CharStreams.fromString(text))));
  }

  /** Runs the loop on each input, which is converted before the clock starts. */
  static <T> Tool on(Function<String, T> conversion, Loop<T> loop) {
    return inputs -> each(inputs.stream().map(conversion).toList(), loop);
  }

  static <T> Job.Pass each(List<T> inputs, Loop<T> loop) {
    return () -> {
      long sum = 0;
      for (T input : inputs) {
        sum += loop.drain(input);
      }
      return sum;
    };
  }
}

package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.TokenScanner;
import dev.munch.benchmarks.Job.Tool;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Consumer;
import java.util.function.Function;

/** The form in which both Munch and JFlex are given their inputs. Both reuse one scanner. */
enum Source {
  STRING("", "`String`"),
  UTF8("-utf8", "UTF-8"),
  READER("-reader", "`Reader`");

  /** An {@code InputStreamReader} allocates this much, so shorter input is decoded without one. */
  private static final int DECODER_BYTES = 8192;

  final String suffix;
  final String title;

  Source(String suffix, String title) {
    this.suffix = suffix;
    this.title = title;
  }

  Tool munch(Grammar grammar) {
    return inputs -> munch(grammar.munch("")).apply(inputs);
  }

  Tool jflex(Grammar grammar) {
    return inputs -> jflex(grammar.jflex(Reader.nullReader())).apply(inputs);
  }

  private Tool munch(TokenScanner<?> scanner) {
    return switch (this) {
      case STRING -> reusing(scanner, text -> text, scanner::reset);
      case UTF8 -> reusing(scanner, Source::utf8, scanner::resetUtf8);
      case READER -> reusing(scanner, text -> text, text -> scanner.reset(new StringReader(text)));
    };
  }

  private Tool jflex(FlexLexer lexer) {
    return switch (this) {
      case STRING, READER -> reusing(lexer, text -> text, StringReader::new);
      case UTF8 -> reusing(lexer, Source::utf8, Source::decoding);
    };
  }

  private static <T> Tool reusing(
      TokenScanner<?> scanner, Function<String, T> conversion, Consumer<T> reset) {
    return Tools.on(
        conversion,
        input -> {
          reset.accept(input);
          return Drain.munch(scanner);
        });
  }

  private static <T> Tool reusing(
      FlexLexer lexer, Function<String, T> conversion, Function<T, Reader> reading) {
    return Tools.on(
        conversion,
        input -> {
          lexer.yyreset(reading.apply(input));
          return Drain.jflex(lexer);
        });
  }

  private static Reader decoding(byte[] utf8) {
    return utf8.length < DECODER_BYTES
        ? new StringReader(new String(utf8, UTF_8))
        : new InputStreamReader(new ByteArrayInputStream(utf8), UTF_8);
  }

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}

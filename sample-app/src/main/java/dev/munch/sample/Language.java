package dev.munch.sample;

import dev.munch.TokenScanner;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The languages that the command line can scan, known by their file names. */
enum Language {
  JAVA(JavaTokenScanner::of, JavaTokenScanner::of),
  JSON(JsonTokenScanner::of, JsonTokenScanner::of),
  TEMPLATE(TemplateTokenScanner::of, TemplateTokenScanner::of);

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods have no state.
  private final Function<Path, TokenScanner<?>> byMark;

  @SuppressWarnings("ImmutableEnumChecker")
  private final BiFunction<Path, Charset, TokenScanner<?>> byCharset;

  Language(
      Function<Path, TokenScanner<?>> byMark,
      BiFunction<Path, Charset, TokenScanner<?>> byCharset) {
    this.byMark = byMark;
    this.byCharset = byCharset;
  }

  static Optional<Language> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(l -> name.endsWith("." + l.name())).findFirst();
  }

  TokenScanner<?> open(Path file, @Nullable Charset charset) {
    return charset == null ? byMark.apply(file) : byCharset.apply(file, charset);
  }
}

package dev.munch.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Hands the compiler a scanner that Munch wrote earlier. What this costs is the compiler's own
 * work, which no generator of that scanner can avoid.
 */
public final class CopyingProcessor extends AbstractProcessor {
  /** The option with the scanner's qualified name. */
  static final String NAME = "scanner.name";

  /** The option with the path of its source. */
  static final String FILE = "scanner.file";

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.munch.Lexer");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(NAME, FILE);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!annotations.isEmpty()) {
      try (Writer source = processingEnv.getFiler().createSourceFile(option(NAME)).openWriter()) {
        source.write(Files.readString(Path.of(option(FILE))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }

  private String option(String name) {
    return requireNonNull(processingEnv.getOptions().get(name), name);
  }
}

package dev.munch.processor;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.declaration.Annotation;
import dev.munch.processor.pipeline.CompiledLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** For the command line: checks lexers as the processor does, but keeps them and writes nothing. */
public final class LexerReader extends AbstractProcessor {
  /**
   * A lexer without errors.
   *
   * @param kinds the names of its kinds
   * @param unmatchedKind the index of the kind for unmatched text, or -1
   * @param lexer its rules and automata
   */
  public record Found(List<String> kinds, int unmatchedKind, CompiledLexer lexer) {}

  private final List<Found> found = new ArrayList<>();
  private @Nullable Rounds rounds;

  /** Makes a processor for one run of the compiler. */
  public LexerReader() {}

  /** {@return the lexers that the compiler has come to} */
  public List<Found> found() {
    return List.copyOf(found);
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    rounds = new Rounds(environment, found::add);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Annotation.ALL_TYPES;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    requireNonNull(rounds).process(annotations, round);
    return false;
  }
}

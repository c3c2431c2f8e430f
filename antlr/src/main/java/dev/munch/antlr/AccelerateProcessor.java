package dev.munch.antlr;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Generates a subclass of each ANTLR lexer that {@code @Accelerate} names.
 *
 * <p>This class alone is compiled for Java 8. Under a compiler that is too old to load the others,
 * it leaves the annotation to Munch's main processor, which says which JDK is needed.
 */
@AutoService(Processor.class)
public final class AccelerateProcessor extends AbstractProcessor {
  /** Null on an old JDK. */
  private @Nullable Accelerator accelerator;

  /** Called by the compiler. */
  public AccelerateProcessor() {}

  @Override
  @SuppressWarnings("EnumOrdinal") // Java 8 has no RELEASE_17 to compare with.
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (SourceVersion.latest().ordinal() >= 17) {
      accelerator = new Accelerator(environment);
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return accelerator == null
        ? Collections.emptySet()
        : Collections.singleton(Accelerator.ANNOTATION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, it fails a build with -Xlint -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (accelerator != null) {
      accelerator.process(annotations, round);
    }
    return true;
  }
}

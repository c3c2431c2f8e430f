package dev.munch.processor;

import com.google.auto.service.AutoService;
import dev.munch.processor.declaration.Annotation;
import java.util.Collections;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Generates a scanner for each type that is annotated with {@code @Lexer}.
 *
 * <p>This class alone is compiled for Java 8, so that a compiler that is too old to load the others
 * gets a message in place of an {@code UnsupportedClassVersionError}.
 */
@AutoService(Processor.class)
public final class MunchProcessor extends AbstractProcessor {
  /** Null on an old JDK. */
  private @Nullable Rounds rounds;

  /** Called by the compiler. */
  public MunchProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    String jdk = System.getProperty("java.specification.version");
    if (!jdk.startsWith("1.") && Integer.parseInt(jdk) >= 17) {
      rounds = new Rounds(environment, null);
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return rounds == null ? Collections.singleton("dev.munch.*") : Annotation.ALL_TYPES;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Collections.singleton(Rounds.REPORT_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they fail a build with -Xlint -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds != null) {
      rounds.process(annotations, round);
    } else if (!annotations.isEmpty()) {
      String message =
          "Munch needs the compiler of JDK 17 or later: build with that, and pass --release 8 or"
              + " --release 11 for classes that run on an older Java.";
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message);
    }
    return true;
  }
}

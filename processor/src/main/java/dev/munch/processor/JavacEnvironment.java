package dev.munch.processor;

import java.lang.reflect.Field;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac's own environment, which alone gives access to the syntax trees. */
final class JavacEnvironment {
  private JavacEnvironment() {}

  /** Returns null under another compiler, or behind a wrapper that is not Gradle's. */
  static @Nullable ProcessingEnvironment behind(ProcessingEnvironment environment) {
    if (environment.getClass().getName().startsWith("com.sun.tools.javac.")) {
      return environment;
    }
    if (!isGradles(environment)) {
      return null;
    }
    try {
      // Gradle has no API for this.
      Field delegate = environment.getClass().getDeclaredField("delegate");
      delegate.setAccessible(true);
      return behind((ProcessingEnvironment) delegate.get(environment));
    } catch (ReflectiveOperationException | RuntimeException changed) {
      return null;
    }
  }

  static boolean isGradles(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }
}

package dev.munch.processor.declaration;

import java.lang.reflect.Field;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Tells which compiler or build tool is behind a processing environment. */
public final class Compilers {
  private Compilers() {}

  /**
   * Returns javac's own environment, which alone gives access to the syntax trees. Returns null
   * under another compiler, or behind a wrapper that is not Gradle's.
   */
  public static @Nullable ProcessingEnvironment javac(ProcessingEnvironment environment) {
    if (environment.getClass().getName().startsWith("com.sun.tools.javac.")) {
      return environment;
    }
    if (!isGradle(environment)) {
      return null;
    }
    try {
      // Gradle has no API for this.
      Field delegate = environment.getClass().getDeclaredField("delegate");
      delegate.setAccessible(true);
      return javac((ProcessingEnvironment) delegate.get(environment));
    } catch (ReflectiveOperationException | RuntimeException changed) {
      return null;
    }
  }

  /** Returns whether the environment is Gradle's wrapper for incremental processing. */
  public static boolean isGradle(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  /** Returns whether the environment is that of Eclipse's compiler. */
  public static boolean isEclipse(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.eclipse.");
  }
}

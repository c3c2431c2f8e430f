package dev.munch.testing;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.munch.processor.MunchProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles sources with the real processor, and runs what comes out. */
public final class Javac {
  private Javac() {}

  /** Compiles one file in the package p. The first line of {@code source} is line 1. */
  public static Compilation compile(String source, String... options) {
    return compile(List.of(file("p.Source", "package p; import dev.munch.*; " + source)), options);
  }

  public static Compilation compile(List<JavaFileObject> files, String... options) {
    return Compiler.javac()
        .withProcessors(new MunchProcessor())
        .withOptions(List.of(options))
        .compile(files);
  }

  public static JavaFileObject file(String name, String source) {
    return JavaFileObjects.forSourceString(name, source);
  }

  /** Returns "line: message" for each diagnostic of any kind. */
  public static List<String> messages(Compilation compilation) {
    return compilation.diagnostics().stream()
        .map(d -> d.getLineNumber() + ": " + d.getMessage(Locale.ROOT))
        .toList();
  }

  /** Returns what the static method {@code run} of a compiled class returns, as a string. */
  public static String run(Compilation compilation, String className)
      throws ReflectiveOperationException {
    var method = load(compilation, className).getDeclaredMethod("run");
    method.setAccessible(true);
    return String.valueOf(method.invoke(null));
  }

  /** Loads a class from a compilation that must have had nothing to say. */
  public static Class<?> load(Compilation compilation, String className)
      throws ClassNotFoundException {
    assertThat(messages(compilation)).isEmpty();
    return new ClassLoader(Javac.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }.loadClass(className);
  }
}

package dev.munch.antlr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.tool.ANTLRMessage;

/** A user's build: ANTLR's tool, and then javac with the processor, for Java 8 and with lint. */
final class Build {
  private static final String IMPORTS =
      "import dev.munch.Accelerate; import org.antlr.v4.runtime.*;";

  private final Path directory;
  private final Path classes;
  private final List<JavaFileObject> sources = new ArrayList<>();
  private ClassLoader loader;

  Build(Path directory) throws IOException {
    this.directory = directory;
    classes = Files.createDirectories(directory.resolve("classes"));
  }

  /** Returns the source that ANTLR generates for a lexer grammar. */
  String antlr(String name, String rules) throws IOException {
    Path grammar = directory.resolve(name + ".g4");
    Files.writeString(grammar, "lexer grammar " + name + ";\n" + rules);
    Tool tool =
        new Tool(new String[] {"-Xexact-output-dir", "-o", directory.toString(), grammar + ""}) {
          @Override
          public void warning(ANTLRMessage message) {}
        };
    tool.processGrammarsOnCommandLine();
    assertWithMessage(rules).that(tool.getNumErrors()).isEqualTo(0);
    return Files.readString(directory.resolve(name + ".java"));
  }

  Build grammar(String name, String rules) throws IOException {
    return file(name, antlr(name, rules));
  }

  /** Adds a grammar, and an annotation that names its lexer. */
  Build accelerated(String name, String rules) throws IOException {
    return grammar(name, rules)
        .source("Use" + name, "@Accelerate(%1$s.class) class Use%1$s {}".formatted(name));
  }

  Build source(String name, String code) {
    return file(name, IMPORTS + code);
  }

  Build file(String name, String code) {
    sources.add(JavaFileObjects.forSourceString(name, code));
    return this;
  }

  /** Compiles what was added since the last time, against the classes from then. */
  List<String> messages(Processor... others) throws IOException {
    List<Processor> processors = new ArrayList<>(List.of(others));
    processors.add(new AccelerateProcessor());
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    Compilation compilation =
        Compiler.javac()
            .withProcessors(processors)
            .withOptions("--release", "8", "-Xlint:all,-options,-processing,-path", "-cp", path)
            .compile(sources);
    sources.clear();
    if (compilation.status() == Compilation.Status.SUCCESS) {
      save(compilation);
    }
    return compilation.diagnostics().stream()
        .map(d -> d.getLineNumber() + ": " + d.getMessage(Locale.ROOT))
        .toList();
  }

  Build compile(Processor... others) throws IOException {
    assertThat(messages(others)).isEmpty();
    return this;
  }

  Class<?> load(String name) throws ClassNotFoundException {
    return loader.loadClass(name);
  }

  Lexer lexer(String name, CharStream input) throws ReflectiveOperationException {
    return (Lexer) load(name).getConstructor(CharStream.class).newInstance(input);
  }

  private void save(Compilation compilation) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path target = classes.resolve(file.getName().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(target.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.write(target, in.readAllBytes());
        }
      }
    }
    loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Build.class.getClassLoader());
  }
}

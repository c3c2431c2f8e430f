package dev.munch.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.munch.importer.model.SourceFiles;
import dev.munch.importer.model.SourceText;
import dev.munch.processor.LexerReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Reads the lexer in a source file with the JDK's compiler, which runs and writes nothing. */
final class JavaLexers {
  private JavaLexers() {}

  static LexerReader.Found read(Path file, @Nullable String classPath) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInput("Reading a .java lexer takes a JDK, and this Java has no compiler.");
    }
    String path =
        System.getProperty("java.class.path")
            + (classPath == null ? "" : File.pathSeparator + classPath);
    List<String> options =
        List.of(
            "-proc:only",
            "-implicit:none",
            "-Xprefer:source",
            "-cp",
            path,
            "-sourcepath",
            root(file));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    LexerReader reader = new LexerReader();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, null, UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              Writer.nullWriter(),
              files,
              diagnostics,
              options,
              null,
              files.getJavaFileObjects(file));
      task.setProcessors(List.of(reader));
      task.call();
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
    List<LexerReader.Found> found = reader.found();
    // A use of the scanner, which was not generated, is no fault of the lexer.
    String errors =
        diagnostics.getDiagnostics().stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
            .filter(
                each ->
                    found.isEmpty()
                        || !each.getCode()
                            .matches(".*(cant\\.resolve(\\.location)?|doesnt\\.exist)"))
            .map(Object::toString)
            .collect(joining("\n"));
    if (!errors.isEmpty()) {
      throw new BadInput(file + " does not compile.\n" + errors);
    }
    if (found.size() != 1) {
      String names = found.stream().map(LexerReader.Found::name).collect(joining(", "));
      throw new BadInput(
          file + " must hold one @Lexer, but has " + (found.isEmpty() ? "none" : names) + ".");
    }
    return found.get(0);
  }

  /** Returns the root of the file's packages, so that the sources beside it are found. */
  private static String root(Path file) {
    Path root = file.toAbsolutePath().resolveSibling("").normalize();
    String packageName = SourceText.packageOf(new SourceFiles(null).read(file));
    boolean isInPlace = !packageName.isEmpty() && root.endsWith(packageName.replace('.', '/'));
    String up = isInPlace ? "../".repeat(packageName.split("\\.", -1).length) : "";
    return root.resolve(up).normalize().toString();
  }
}

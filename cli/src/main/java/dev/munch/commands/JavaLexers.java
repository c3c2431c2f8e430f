package dev.munch.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.munch.importer.model.JavaCode;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.LexerReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Reads the lexers in a source file with the JDK's compiler, which runs and writes nothing. */
final class JavaLexers {
  /** A file that is decoded as every other input is, and that may have any name. */
  private static final class JavaSource extends SimpleJavaFileObject {
    private final Path file;
    private final String text;

    JavaSource(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.file = file;
      this.text = text;
    }

    @Override
    public String getName() {
      return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** An older version of a lexer is often kept under another name, to compare it. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private JavaLexers() {}

  static LexerFile read(Path file, SourceFiles files, @Nullable String classPath) {
    Charset charset = requireNonNullElse(files.charset(), UTF_8);
    LexerReader reader = new LexerReader();
    List<Diagnostic<? extends JavaFileObject>> diagnostics =
        compile(new JavaSource(file, files.read(file)), charset, classPath, reader);
    boolean sawLexer =
        !reader.found().isEmpty()
            || diagnostics.stream().anyMatch(each -> each.getCode().endsWith("err.proc.messager"));
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> each : diagnostics) {
      String code = each.getCode();
      if (code.endsWith("illegal.char.for.encoding")) {
        throw new BadInput.WrongEncoding(
            new Location(Path.of(each.getSource().getName()), (int) each.getLineNumber()),
            "this is not " + charset + ".");
      }
      // A use of the scanner, which was not generated, is no fault of the lexer.
      boolean mayNameScanner = code.matches(".*(cant\\.resolve(\\.location)?|doesnt\\.exist)");
      if (each.getKind() == Diagnostic.Kind.ERROR && !(sawLexer && mayNameScanner)) {
        // No other processor runs here, so what is missing must come from the class path.
        errors.add(
            each.toString()
                .replace("the processor which generates it runs", "--class-path has it"));
      } else if (code.endsWith("warn.proc.messager")) {
        warnings.add(each.toString());
      }
    }
    if (!errors.isEmpty()) {
      return new LexerFile(file, List.of(), errors, warnings);
    }
    if (reader.found().isEmpty()) {
      throw new BadInput(new Location(file, 0), "there is no @Lexer in this file.");
    }
    List<LoadedLexer> lexers =
        reader.found().stream()
            .map(
                found ->
                    LoadedLexer.of(
                        found.lexer(), found.kinds(), found.unmatchedKind(), List.of(), List.of()))
            .toList();
    return new LexerFile(file, lexers, errors, warnings);
  }

  private static List<Diagnostic<? extends JavaFileObject>> compile(
      JavaSource source, Charset charset, @Nullable String classPath, LexerReader reader) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInput("Reading a .java lexer takes a JDK, and this Java has no compiler.");
    }
    // The sources go on the class path. On the source path, a module-info.java would take effect.
    String path =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + root(source)
            + (classPath == null ? "" : File.pathSeparator + expanded(classPath));
    List<String> options = List.of("-proc:only", "-implicit:none", "-Xprefer:source", "-cp", path);
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, null, charset)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, List.of(source));
      task.setProcessors(List.of(reader));
      if (!task.call() && diagnostics.getDiagnostics().isEmpty()) {
        // When the compiler runs out of stack, it fails without a diagnostic.
        throw new BadInput(
            new Location(source.file, 0), "this is too large or nested too deeply to compile.");
      }
    } catch (IOException e) {
      throw BadInput.of(source.file, e);
    }
    return diagnostics.getDiagnostics();
  }

  /** Replaces each {@code lib/*} by the jars there. For javac, its launcher does that. */
  private static String expanded(String classPath) {
    StringJoiner entries = new StringJoiner(File.pathSeparator);
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      File file = new File(entry).getAbsoluteFile();
      File[] jars =
          file.getName().equals("*")
              ? file.getParentFile().listFiles((dir, name) -> name.matches("(?i).*\\.jar"))
              : null;
      Stream.of(jars == null ? new File[] {file} : jars)
          .sorted()
          .forEach(each -> entries.add(each.getPath()));
    }
    return entries.toString();
  }

  /** Returns the root of the file's packages, so that the sources beside it are found. */
  private static String root(JavaSource source) {
    Path root = source.file.toAbsolutePath().resolveSibling("").normalize();
    String packageName = JavaCode.of(source.text).packageName();
    boolean isInPlace = !packageName.isEmpty() && root.endsWith(packageName.replace('.', '/'));
    String up = isInPlace ? "../".repeat(packageName.split("\\.", -1).length) : "";
    return root.resolve(up).normalize().toString();
  }
}

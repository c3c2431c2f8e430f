package dev.munch.importer.javacc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.importer.model.DropIn;
import dev.munch.io.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Two builds of some grammars: one all JavaCC's, and one with Munch's token managers. */
final class Both {
  private final Path root;
  private final Path theirs;
  private final Path ours;

  Both(Path root) throws IOException {
    this.root = root;
    theirs = Files.createDirectory(root.resolve("theirs"));
    ours = Files.createDirectory(root.resolve("ours"));
  }

  /** Adds a grammar in no package to both builds, or returns null if JavaCC refuses it. */
  DropIn add(String name, String grammar) throws Exception {
    Path file = Files.writeString(root.resolve(name + ".jj"), grammar);
    if (!javacc("-OUTPUT_DIRECTORY=" + theirs, file)) {
      return null;
    }
    assertThat(javacc("-OUTPUT_DIRECTORY=" + ours, "-BUILD_TOKEN_MANAGER=false", file)).isTrue();
    DropIn dropIn = dropIn(file);
    Files.writeString(ours.resolve(dropIn.className() + ".java"), dropIn.source());
    return dropIn;
  }

  static DropIn dropIn(Path file) {
    return JavaCcReader.dropIn(new DropIn.Request(file, new SourceFiles(null, List.of()), ""));
  }

  /** Writes a source file in both builds. */
  void write(String name, String source) throws IOException {
    Files.writeString(theirs.resolve(name + ".java"), source);
    Files.writeString(ours.resolve(name + ".java"), source);
  }

  /** Writes the driver that runs any token manager with a {@code SimpleCharStream}. */
  void writeDriver() throws IOException {
    try (InputStream in = Both.class.getResourceAsStream("Driver.java.txt")) {
      write("Driver", new String(in.readAllBytes(), UTF_8));
    }
  }

  /** Deletes a source file from both builds. */
  void delete(String name) throws IOException {
    Files.delete(theirs.resolve(name + ".java"));
    Files.delete(ours.resolve(name + ".java"));
  }

  /** Returns whether a class of JavaCC's build compiled. */
  boolean has(String name) {
    return Files.exists(theirs.resolve(name + ".class"));
  }

  /** The class {@code Driver} of each build, which makes a trace from a name and a text. */
  record Drivers(
      BiFunction<String, String, String> theirs, BiFunction<String, String, String> ours) {
    /** Returns the trace, which must be the same in both. */
    String trace(String name, String text) {
      String expected = theirs.apply(name, text);
      assertWithMessage("%s on %s", name, text).that(ours.apply(name, text)).isEqualTo(expected);
      return expected;
    }
  }

  /** Compiles both builds. JavaCC now and then writes a token manager that javac refuses. */
  Drivers compile() throws Exception {
    for (var errors = javac(theirs); !errors.isEmpty(); errors = javac(theirs)) {
      for (Diagnostic<? extends JavaFileObject> error : errors) {
        assertWithMessage("%s", error).that(error.getSource().getName()).contains("TokenManager");
        Files.deleteIfExists(Path.of(error.getSource().toUri()));
      }
    }
    assertThat(javac(ours)).isEmpty();
    return new Drivers(driver(theirs), driver(ours));
  }

  private static boolean javacc(Object... arguments) throws Exception {
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    try {
      return org.javacc.parser.Main.mainProgram(
              Stream.of(arguments).map(Object::toString).toArray(String[]::new))
          == 0;
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  private static List<Diagnostic<? extends JavaFileObject>> javac(Path directory)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
        Stream<Path> all = Files.list(directory)) {
      List<Path> sources = all.filter(file -> file.toString().endsWith(".java")).toList();
      List<String> options = List.of("-proc:none", "--release", "8");
      compiler
          .getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>(found.getDiagnostics());
    errors.removeIf(each -> each.getKind() != Diagnostic.Kind.ERROR);
    return errors;
  }

  @SuppressWarnings("unchecked")
  private static BiFunction<String, String, String> driver(Path directory) throws Exception {
    URL[] path = {directory.toUri().toURL()};
    Class<?> driver = new URLClassLoader(path, Both.class.getClassLoader()).loadClass("Driver");
    return (BiFunction<String, String, String>) driver.getConstructor().newInstance();
  }
}

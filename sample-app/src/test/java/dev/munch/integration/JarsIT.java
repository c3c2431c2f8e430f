package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.PROCESSOR;
import static dev.munch.integration.Tools.ROOT;
import static dev.munch.integration.Tools.RUNTIME;
import static dev.munch.integration.Tools.run;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.LexException;
import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.JsonTokenScanner;
import java.io.IOException;
import java.io.Reader;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is in the jars, and that the two programs run. */
class JarsIT {
  private static final String JAVA = Tools.program(Tools.THIS_JDK, "java");

  @Test
  void theRuntimeNeedsOnlyJavaBase() throws IOException {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of(RUNTIME)).find("dev.munch").orElseThrow().descriptor();
    assertThat(module.requires().stream().map(ModuleDescriptor.Requires::name).toList())
        .containsExactly("java.base");
    assertThat(module.exports().stream().map(ModuleDescriptor.Exports::source).toList())
        .containsExactly("dev.munch");
  }

  @Test
  void fromJava17OnTheRuntimeHasRecords() throws Exception {
    URL[] path = {Path.of(RUNTIME).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, null)) {
      assertThat(loader.loadClass("dev.munch.Lexeme").isRecord()).isTrue();
      assertThat(loader.loadClass("dev.munch.LexedText$Change").isRecord()).isTrue();
    }
    assertThat(entries(RUNTIME))
        .containsAtLeast("META-INF/LICENSE", "META-INF/proguard/munch-runtime.pro");
  }

  @Test
  void theRuntimeIsABundle() throws IOException {
    // A stream finds the manifest only if that comes first.
    try (JarInputStream jar = new JarInputStream(Files.newInputStream(Path.of(RUNTIME)))) {
      Attributes manifest = jar.getManifest().getMainAttributes();
      assertThat(manifest.getValue("Bundle-License")).startsWith("Apache-2.0;link=");
      assertThat(manifest.getValue("Bundle-SymbolicName")).isEqualTo("dev.munch");
      assertThat(manifest.getValue("Export-Package")).matches("dev\\.munch(;.*)?");
      assertThat(manifest.getValue("Export-Package")).doesNotContain("internal");
    }
  }

  @Test
  void theProcessorHoldsOnlyItsOwnPackages() throws IOException {
    List<String> entries = entries(PROCESSOR);
    assertThat(
            entries.stream()
                .filter(
                    e -> !e.matches("META-INF/.*|dev/munch/processor/.*") || e.contains("/icu/"))
                .toList())
        .isEmpty();
    assertThat(entries)
        .containsAtLeast(
            "META-INF/LICENSE",
            "META-INF/LICENSE-Unicode",
            "META-INF/NOTICE",
            "META-INF/gradle/incremental.annotation.processors");
  }

  /** The sample's scanners show that the names in generated code are not relocated. */
  @Test
  void aPlainCompilationLoadsNoneOfTheProcessorsCopyOfTheRuntime(@TempDir Path directory)
      throws Exception {
    assertThat(entries(PROCESSOR))
        .contains("dev/munch/processor/shaded/runtime/TokenScanner.class");
    Tools.write(directory.resolve("T.java"), "@dev.munch.Lexer enum T {@dev.munch.Token(\"a\") A}");
    String javac = Tools.program(Tools.THIS_JDK, "javac");
    String log = "-J-Xlog:class+load:file=loaded.txt";
    run(directory, javac, log, "-cp", RUNTIME, "-processorpath", PROCESSOR, "T.java");

    String loaded = Files.readString(directory.resolve("loaded.txt"));
    assertThat(loaded).contains("dev.munch.processor.shaded.javapoet");
    assertThat(loaded).doesNotContain("dev.munch.processor.shaded.runtime");
  }

  @Test
  void aTokenTooLargeForTheHeapGetsAMessage(@TempDir Path directory) throws Exception {
    Tools.write(directory.resolve("G.g4"), "lexer grammar G; A: 'a'+; LF: '\\n';");
    Files.writeString(directory.resolve("in.txt"), "a\n" + "a".repeat(50_000_000));
    String jar = ROOT.resolve("processor/target/munch.jar").toString();
    Process munch =
        new ProcessBuilder(JAVA, "-Xmx48m", "-jar", jar, "tokens", "G.g4", "in.txt")
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(munch.getInputStream().readAllBytes(), UTF_8))
        .containsMatch("error: in.txt:\\d: .*too large for Java's heap");
    assertThat(munch.waitFor()).isEqualTo(2);
  }

  @Test
  void sourcesAndJavadocAreBuilt() throws IOException {
    assertThat(entries(Tools.jar("runtime", "-sources"))).contains("dev/munch/Token.java");
    assertThat(entries(Tools.jar("runtime", "-javadoc"))).contains("dev/munch/Token.html");
    assertThat(entries(Tools.jar("processor", "-sources")))
        .contains("dev/munch/processor/MunchProcessor.java");
    assertThat(entries(Tools.jar("processor", "-javadoc")))
        .contains("dev/munch/processor/MunchProcessor.html");
  }

  @Test
  void theWorkbenchAndTheSamplesRun() throws Exception {
    assertThat(
            run(
                ROOT,
                JAVA,
                "-jar",
                "processor/target/munch.jar",
                "search",
                "\\p{Lu}unch",
                "README.md"))
        .startsWith("1:3\tMunch");
    assertThat(run(ROOT, JAVA, "-jar", "sample-app/target/munch-sample.jar", "calc", "6 * 7"))
        .isEqualTo("42");
  }

  /** Past 2^31 chars, where an int would overflow. The benchmarks go to 10 GB. */
  @Test
  void aHugeStreamPassesThroughASmallHeap() throws Exception {
    String path = Tools.path("target/test-classes", "target/classes", RUNTIME);
    assertThat(run(Path.of("."), JAVA, "-Xmx32m", "-cp", path, HugeReader.class.getName()))
        .isEqualTo("2200000000 2200001");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void anEndlessCommentMeetsTheLimitWithinTheHeapThatTheManualNames(String collector)
      throws Exception {
    String path = Tools.path("target/test-classes", "target/classes", RUNTIME);
    assertThat(
            run(
                Path.of("."),
                JAVA,
                "-Xmx300m",
                collector,
                "-cp",
                path,
                EndlessComment.class.getName()))
        .contains("longer than the limit of 67108864");
  }

  static final class EndlessComment extends Reader {
    private boolean opened;

    public static void main(String[] args) {
      try {
        JavaTokenScanner.of(new EndlessComment()).next();
      } catch (LexException e) {
        System.out.println(e.problem());
      }
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      Arrays.fill(buffer, offset, offset + length, '*');
      buffer[offset] = opened ? '*' : '/';
      opened = true;
      return length;
    }

    @Override
    public void close() {}
  }

  /** Lines of 1,000 chars, each with one token. */
  static final class HugeReader extends Reader {
    private final String lines = ("1" + " ".repeat(998) + "\n").repeat(100);
    private long position;

    public static void main(String[] args) {
      JsonTokenScanner scanner = JsonTokenScanner.of(new HugeReader());
      for (long expected = 0; scanner.next() != null; expected += 1000) {
        if (scanner.start() != expected) {
          throw new AssertionError(scanner.start());
        }
      }
      System.out.println(scanner.start() + " " + scanner.line());
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      int from = (int) (position % lines.length());
      int count = Math.min(length, lines.length() - from);
      lines.getChars(from, from + count, buffer, offset);
      position += count;
      return position > 2_200_000_000L ? -1 : count;
    }

    @Override
    public void close() {}
  }

  private static List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}

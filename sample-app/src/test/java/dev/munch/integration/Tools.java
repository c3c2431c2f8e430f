package dev.munch.integration;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jars, and a way to run programs on them as a user would. */
final class Tools {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("munch.version");
  static final String RUNTIME = jar("runtime", "");
  static final String PROCESSOR = jar("processor", "");
  static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  private Tools() {}

  static String jar(String module, String suffix) {
    return ROOT.resolve(module + "/target/munch-" + module + "-" + VERSION + suffix + ".jar")
        .toString();
  }

  /** Returns a jar that the build copied for these tests. */
  static String tool(String artifact) {
    return Path.of("target", "tools", artifact + ".jar").toAbsolutePath().toString();
  }

  /**
   * Returns a directory for a program whose processes write on after its command has returned, as
   * Gradle's daemon does. JUnit could fail to delete it, so it is left for {@code mvn clean}.
   */
  static Path lastingDirectory(String name) {
    return Path.of("target", name).toAbsolutePath();
  }

  /** Returns this JDK, and the one that MUNCH_OTHER_JDK names if it is set. */
  static List<Path> jdks() {
    String other = System.getenv().getOrDefault("MUNCH_OTHER_JDK", "");
    return other.isEmpty() ? List.of(THIS_JDK) : List.of(THIS_JDK, Path.of(other));
  }

  /** Returns what an environment variable names, or skips the test if it is not set. */
  static Path installed(String variable) {
    String value = System.getenv().getOrDefault(variable, "");
    assumeFalse(value.isEmpty(), variable + " is not set");
    return Path.of(value);
  }

  /** Returns the first block of a language in a page of the manual. */
  static String block(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve(page)));
    assertWithMessage(page).that(block.find()).isTrue();
    return block.group(1);
  }

  static String program(Path jdk, String name) {
    return jdk.resolve("bin").resolve(name).toString();
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  static void write(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }

  /** Does not enter what a build makes, where files come and go as other tests run. */
  static void copySources(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (name.matches("\\.git|target|dependency-reduced-pom\\.xml")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          copySources(entry, to.resolve(name));
        } else {
          Files.copy(entry, to.resolve(name));
        }
      }
    }
  }

  /** Returns all that Maven prints, having checked whether it succeeds. */
  static String maven(Path project, Path repository, boolean succeeds, String... arguments)
      throws IOException, InterruptedException {
    String mvn = Path.of(System.getProperty("munch.maven"), "bin", "mvn").toString();
    Stream<String> command =
        Stream.of(
            mvn, "-B", "-q", "-Dkotlin.compiler.daemon=false", "-Dmaven.repo.local=" + repository);
    return run(
        project, succeeds, Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
  }

  /** Returns all that a command prints, having checked that it succeeds. */
  static String run(Path directory, String... command) throws IOException, InterruptedException {
    return run(directory, true, command);
  }

  static String run(Path directory, boolean succeeds, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("munch", ".log");
    ProcessBuilder builder = new ProcessBuilder(command);
    // A build this short ends before the optimizing compiler has repaid its time.
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    builder.environment().put("JAVA_HOME", THIS_JDK.toString());
    Process process =
        builder
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), UTF_8);
      assertWithMessage("%s\n%s", String.join(" ", command), output)
          .that(ended && (process.exitValue() == 0) == succeeds)
          .isTrue();
      return output.strip();
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}

package dev.munch.integration;

import static dev.munch.integration.Tools.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs Maven and Gradle on a user's project, with a repository of its own. */
final class Builds {
  private final Path directory;
  private final Path repository;
  private boolean hasDaemon;

  /** Makes a repository that shares all the user's artifacts, except Munch's own. */
  Builds(Path directory) throws IOException {
    this.directory = directory;
    repository = directory.resolve("repository");
    Path shared = Path.of(System.getProperty("munch.repository"));
    link(shared, repository, "dev");
    link(shared.resolve("dev"), repository.resolve("dev"), "munch");
  }

  /** Adds the command line as it was just built, with all that it needs. */
  void publishCommandLine() throws IOException {
    publish(ROOT.resolve("pom.xml"), "parent", ".pom");
    for (String module : List.of("runtime", "processor", "cli")) {
      publish(ROOT.resolve(module).resolve("pom.xml"), module, ".pom");
      publish(Path.of(Tools.jar(module, "")), module, ".jar");
    }
  }

  /** Returns all that Maven prints, having checked whether it succeeds. */
  String maven(Path project, boolean succeeds, String... arguments) throws Exception {
    return Tools.maven(project, repository, succeeds, arguments);
  }

  Path installed(String module, String extension) {
    return Tools.artifact(repository, module, extension);
  }

  /** Returns all that Gradle prints. Its only repository is {@code mavenLocal()}. */
  String gradle(Path project, boolean succeeds, String task) throws Exception {
    String gradle = Tools.installed("MUNCH_GRADLE").toString();
    hasDaemon = true;
    return Tools.run(
        project,
        succeeds,
        gradle,
        "--offline",
        "--gradle-user-home=" + directory.resolve("gradle-home"),
        "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -Xmx512m",
        "-Dmaven.repo.local=" + repository,
        task);
  }

  /** Stops Gradle's daemon, and removes the links, for each of which JUnit would warn. */
  void close() throws Exception {
    if (hasDaemon) {
      gradle(directory, true, "--stop");
    }
    try (Stream<Path> entries = Files.walk(repository, 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  private void publish(Path file, String module, String extension) throws IOException {
    Path target = installed(module, extension);
    Files.createDirectories(target.getParent());
    Files.copy(file, target);
  }

  private static void link(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.exists(from) ? Files.list(from) : Stream.empty()) {
      for (Path entry : entries.filter(e -> !e.endsWith(except)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }
}

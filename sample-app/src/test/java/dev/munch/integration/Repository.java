package dev.munch.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A Maven repository that links to all of the user's artifacts, except Munch's own. */
record Repository(Path root) {
  static final Path USERS = Path.of(System.getProperty("munch.repository"));

  static Repository linkedIn(Path directory) throws IOException {
    Path root = directory.resolve("repository");
    link(USERS, root, "dev");
    link(USERS.resolve("dev"), root.resolve("dev"), "munch");
    return new Repository(root);
  }

  /** Returns where a file of one of Munch's modules is kept. */
  Path artifact(String module, String suffix) {
    return root.resolve(
        "dev/munch/munch-%1$s/%2$s/munch-%1$s-%2$s%3$s".formatted(module, Tools.VERSION, suffix));
  }

  void add(String module, String suffix, Path file) throws IOException {
    Files.createDirectories(artifact(module, suffix).getParent());
    Files.copy(file, artifact(module, suffix));
  }

  /** Removes the links, for each of which JUnit would warn as it deletes the directory. */
  void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(root, 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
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

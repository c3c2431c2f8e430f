package dev.munch.sample;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How often each kind of token occurs in a source tree. */
final class TokenStatistics extends SimpleFileVisitor<Path> {
  private final FileScan scan;
  private final Map<Language, Map<String, Long>> counts = new EnumMap<>(Language.class);
  private int files;

  private TokenStatistics(FileScan scan) {
    this.scan = scan;
  }

  static Optional<TokenStatistics> of(Path directory, FileScan scan) {
    try {
      TokenStatistics statistics = new TokenStatistics(scan);
      Files.walkFileTree(
          Files.isSymbolicLink(directory) || !Files.exists(directory)
              ? directory.toRealPath()
              : directory,
          statistics);
      return Optional.of(statistics);
    } catch (IOException e) {
      scan.report(directory, e);
      return Optional.empty();
    }
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    Language language = Language.of(file).orElse(null);
    if (language != null && Files.isRegularFile(file)) {
      files++;
      Map<String, Long> byKind = counts.computeIfAbsent(language, unused -> new TreeMap<>());
      scan.scan(file, language, token -> byKind.merge(String.valueOf(token.kind()), 1L, Long::sum));
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    scan.report(file, failure);
    return FileVisitResult.CONTINUE;
  }

  void print(PrintWriter out) {
    counts.forEach(
        (language, byKind) ->
            byKind.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(
                    e ->
                        out.printf(
                            Locale.ROOT, "%10d  %s %s%n", e.getValue(), language, e.getKey())));
    long tokens =
        counts.values().stream()
            .flatMap(byKind -> byKind.values().stream())
            .mapToLong(n -> n)
            .sum();
    out.printf(
        Locale.ROOT, "%10d  tokens in %d %s%n", tokens, files, files == 1 ? "file" : "files");
  }
}

package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.munch.sample.JavaTokenScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The text of the workloads, from the artifacts that the build copies. */
final class Corpus {
  private static final Path DIRECTORY = Path.of("target", "corpus");

  private Corpus() {}

  static List<String> javaFiles() {
    return read(".java", "guava-sources", "commons-lang3-sources");
  }

  static String java() {
    return String.join("\n", javaFiles());
  }

  /** Each gap between two tokens shrinks to one line feed or one space. */
  static String denseJava() {
    String source = java();
    StringBuilder dense = new StringBuilder();
    JavaTokenScanner scanner = JavaTokenScanner.of(source);
    for (int end = 0; scanner.next() != null; end = (int) scanner.end()) {
      String gap = source.substring(end, (int) scanner.start());
      dense.append(gap.isEmpty() ? "" : gap.contains("\n") ? "\n" : " ").append(scanner.text());
    }
    return dense.toString();
  }

  static String json() {
    List<String> files = new ArrayList<>(read(".json", "spring-boot-autoconfigure", "mime-db"));
    files.addAll(read("endpoints.json", "aws-java-sdk-core"));
    return String.join("\n", files);
  }

  /** SpotBugs' descriptions of bugs in Japanese, without their markup and indentation. */
  static String japanese() {
    return read("messages_ja.xml", "spotbugs")
        .get(0)
        .replaceAll("<[^<>]*>|<!\\[CDATA\\[|]]>", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  private static List<String> read(String suffix, String... jars) {
    List<String> files = new ArrayList<>();
    for (String jar : jars) {
      try (ZipFile zip = new ZipFile(DIRECTORY.resolve(jar + ".jar").toFile())) {
        for (ZipEntry entry : zip.stream().filter(e -> e.getName().endsWith(suffix)).toList()) {
          files.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }
}

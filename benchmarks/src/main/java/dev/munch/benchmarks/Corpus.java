package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.munch.sample.JavaTokenScanner;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The texts. Each is made once from the artifacts that the build copies, and then read back. */
enum Corpus {
  JAVA,
  DENSE_JAVA,
  JSON,
  JAPANESE,
  TEMPLATE,
  PYTHON;

  private static final Path DIRECTORY = Path.of("target", "corpus");
  private static final Map<Corpus, String> LOADED = new EnumMap<>(Corpus.class);

  String text() {
    if (!LOADED.containsKey(this)) {
      LOADED.put(this, load());
    }
    return requireNonNull(LOADED.get(this));
  }

  /** Returns the text as one input. */
  List<String> whole() {
    return List.of(text());
  }

  /** Cuts the text into inputs of whole lines, each with at least so many chars. */
  List<String> pieces(int chars) {
    String text = text();
    List<String> pieces = new ArrayList<>();
    for (int start = 0, end; (end = text.indexOf('\n', start + chars)) >= 0; start = end + 1) {
      pieces.add(text.substring(start, end));
    }
    return pieces;
  }

  static List<String> javaFiles() {
    return read(".*[.]java", "guava-sources", "commons-lang3-sources");
  }

  /** Returns the Java text, repeated if need be, up to the last token within so many chars. */
  static String javaPrefix(int chars) {
    String text = JAVA.text().repeat(1 + chars / JAVA.text().length());
    JavaTokenScanner scanner = JavaTokenScanner.of(text);
    int end = 0;
    while (scanner.next() != null && scanner.end() <= chars) {
      end = (int) scanner.end();
    }
    return text.substring(0, end);
  }

  private String load() {
    Path file = DIRECTORY.resolve(name() + ".txt");
    try {
      if (!Files.exists(file)) {
        Path unfinished = Files.createTempFile(DIRECTORY, name(), ".part");
        Files.move(Files.writeString(unfinished, make()), file, ATOMIC_MOVE);
      }
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String make() {
    return switch (this) {
      case JAVA -> String.join("\n", javaFiles());
      case DENSE_JAVA -> denseJava();

      case JSON -> json();
      case JAPANESE -> japanese();
      case TEMPLATE -> TemplateGenerator.generate();

      case PYTHON -> String.join("\n", read(".*/libpython/[^/]*[.]py", "python-resources"));
    };
  }

  /** Shrinks what lies between the tokens of the Java text. */
  private static String denseJava() {
    String source = JAVA.text();
    StringBuilder result = new StringBuilder();
    JavaTokenScanner scanner = JavaTokenScanner.of(source);
    for (int end = 0; scanner.next() != null; end = (int) scanner.end()) {
      result.append(shrunk(source.substring(end, (int) scanner.start())));
      result.append(scanner.text());
    }
    return result.toString();
  }

  private static String shrunk(String gap) {
    return gap.isEmpty() ? "" : gap.contains("\n") ? "\n" : " ";
  }

  private static String json() {
    List<String> files = new ArrayList<>(read(".*[.]json", "spring-boot-autoconfigure", "mime-db"));
    files.addAll(read(".*endpoints[.]json", "aws-java-sdk-core"));
    return String.join("\n", files);
  }

  /** SpotBugs' descriptions of bugs in Japanese, without their markup and indentation. */
  private static String japanese() {
    return read("messages_ja[.]xml", "spotbugs")
        .get(0)
        .replaceAll("<[^<>]*>|<!\\[CDATA\\[|]]>", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  private static List<String> read(String nameRegex, String... jars) {
    List<String> files = new ArrayList<>();
    for (String jar : jars) {
      try (ZipFile zip = new ZipFile(DIRECTORY.resolve(jar + ".jar").toFile())) {
        for (ZipEntry entry : zip.stream().filter(e -> e.getName().matches(nameRegex)).toList()) {
          try (InputStream file = zip.getInputStream(entry)) {
            files.add(new String(file.readAllBytes(), UTF_8));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }
}

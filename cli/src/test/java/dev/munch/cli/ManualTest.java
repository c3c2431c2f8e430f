package dev.munch.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import dev.munch.testing.Javac;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the manual. A page's {@code java} blocks are compiled together. A {@code
 * text} block is the output of the last of them, and a {@code javac} or {@code diagnostics} block
 * has the compiler's messages, in full or in short. A {@code console} block is a transcript of
 * commands, in which a file name may stand for a block before it.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern ECHO = Pattern.compile("echo '(.*)' > (\\S+)");
  private static final Pattern JAVA = Pattern.compile("java -cp \\S+ (.*)");
  private static final Path README = Path.of("../README.md");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(Stream.of(README), docs.filter(p -> p.toString().endsWith(".md")))
          .toList();
    }
  }

  static List<Path> pagesWithExamples() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (Files.readString(page).matches("(?s).*```(java|console)\n.*")) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void theExamplesDoWhatThePageSays(Path page, @TempDir Path files) throws Exception {
    List<JavaFileObject> sources = new ArrayList<>();
    String lastClass = "";
    int checks = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      String content = block.group(2);
      String actual = null;
      switch (block.group(1)) {
        case "java" -> {
          lastClass = nameIn(content, "(?m)^public \\w+ (\\w+)");
          sources.add(Javac.file(lastClass, content));
          Files.writeString(files.resolve(lastClass + ".java"), content);
        }
        case "g4" ->
            Files.writeString(files.resolve(nameIn(content, "grammar (\\w+);") + ".g4"), content);
        case "jj" ->
            Files.writeString(
                files.resolve(nameIn(content, "PARSER_BEGIN\\((\\w+)") + ".jj"), content);
        case "input" -> Files.writeString(files.resolve("input.txt"), content);
        case "text" -> actual = outputOf(Javac.compile(sources), lastClass);
        case "diagnostics" ->
            actual = String.join("\n", Javac.messages(Javac.compile(sources))) + "\n";
        case "javac" -> actual = printedByJavac(Javac.compile(sources));
        case "console" -> actual = replay(content, sources, files);
        default -> {}
      }
      if (actual != null) {
        assertThat(actual).isEqualTo(content);
        checks++;
      }
    }
    assertThat(checks).isGreaterThan(0);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)`+.*?`+", ""));
          link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertWithMessage("%s in %s", link.group(), page).that(Files.exists(target)).isTrue();
        if (link.group(2) != null) {
          assertWithMessage("%s in %s", link.group(), page)
              .that(anchors(target))
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    for (Path page : pages()) {
      if (!page.equals(README)) {
        assertThat(Files.readString(README)).contains("(docs/" + page.getFileName() + ")");
      }
    }
  }

  /** MavenIT builds the README's snippet. */
  @Test
  void theTutorialsPomHasTheReadmesSnippet() throws IOException {
    assertThat(xmlOf(Path.of("../docs/tutorial.md"))).contains(xmlOf(README).indent(2));
  }

  private static String xmlOf(Path page) throws IOException {
    return Files.readString(page).split("```xml\n", -1)[1].split("```", -1)[0];
  }

  /** Returns the anchors that GitHub gives a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .replaceAll("")
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String nameIn(String source, String regex) {
    Matcher name = Pattern.compile(regex).matcher(source);
    return name.find() ? name.group(1) : "Example";
  }

  private static String printedByJavac(Compilation compilation) {
    return compilation.diagnostics().stream()
        .flatMap(diagnostic -> diagnostic.toString().replaceFirst("^/", "").lines())
        .collect(joining("\n", "", "\n"));
  }

  private static String replay(String transcript, List<JavaFileObject> sources, Path files)
      throws IOException, InterruptedException {
    if (transcript.contains("$ java ")) {
      writeClasses(Javac.compile(sources), files);
    }
    StringBuilder replayed = new StringBuilder();
    for (String line : transcript.lines().filter(each -> each.startsWith("$ ")).toList()) {
      replayed.append(line).append('\n');
      String command = line.substring("$ ".length());
      Matcher echo = ECHO.matcher(command);
      Matcher java = JAVA.matcher(command);
      if (echo.matches()) {
        Files.writeString(files.resolve(echo.group(2)), echo.group(1) + "\n");
      } else if (java.matches()) {
        replayed.append(runJava(java.group(1), files));
      } else {
        assertThat(command).startsWith("munch ");
        replayed.append(runMunch(command.substring("munch ".length()), files));
      }
    }
    return replayed.toString();
  }

  private static String runMunch(String arguments, Path files) {
    Run run =
        Run.of(
            Stream.of(arguments.replace("'", "").split(" ", -1))
                .map(
                    word ->
                        word.matches("\\w+\\.(java|g4|jj|txt)") ? files.resolve(word) + "" : word)
                .toArray(String[]::new));
    return (run.out() + run.err()).replace(files + File.separator, "");
  }

  private static void writeClasses(Compilation compilation, Path files) throws IOException {
    assertThat(Javac.messages(compilation)).isEmpty();
    for (JavaFileObject file : compilation.generatedFiles()) {
      try (InputStream in = file.openInputStream()) {
        Files.write(files.resolve(new File(file.getName()).getName()), in.readAllBytes());
      }
    }
  }

  /** Starts another JVM, since the program may exit, and opens files by relative names. */
  private static String runJava(String arguments, Path files)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--class-path=." + File.pathSeparator + System.getProperty("java.class.path"));
    command.addAll(List.of(arguments.split(" ", -1)));
    Process java =
        new ProcessBuilder(command).directory(files.toFile()).redirectErrorStream(true).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    java.waitFor();
    return output.replace(System.lineSeparator(), "\n");
  }

  private static String outputOf(Compilation compilation, String className)
      throws ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, UTF_8));
    try {
      Javac.load(compilation, className)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    return captured.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}

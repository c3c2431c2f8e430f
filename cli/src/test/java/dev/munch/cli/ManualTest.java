package dev.munch.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import dev.munch.testing.Javac;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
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
 * Runs the examples of the manual. A page's {@code java} blocks are compiled together, a {@code
 * text} block is the output of the block before it, and a {@code console} block is a transcript of
 * commands, in which a name may stand for a block before it.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)(#[^)]*)?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")), docs.filter(p -> p.toString().endsWith(".md")))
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
          Matcher name = Pattern.compile("(?m)^public \\w+ (\\w+)").matcher(content);
          lastClass = name.find() ? name.group(1) : "Example";
          sources.add(Javac.file(lastClass, content));
          Files.writeString(files.resolve(lastClass + ".java"), content);
        }
        case "g4" -> {
          Matcher name = Pattern.compile("grammar (\\w+);").matcher(content);
          Files.writeString(
              files.resolve((name.find() ? name.group(1) : "Example") + ".g4"), content);
        }
        case "input" -> Files.writeString(files.resolve("input.txt"), content);
        case "text" -> actual = outputOf(Javac.compile(sources), lastClass);
        case "diagnostics" ->
            actual = String.join("\n", Javac.messages(Javac.compile(sources))) + "\n";
        case "console" -> actual = replay(content, files);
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
          assertThat(Files.readString(target).toLowerCase(Locale.ROOT).replace(' ', '-'))
              .contains("#-" + link.group(2).substring(1) + "\n");
        }
      }
    }
  }

  private static String replay(String transcript, Path files) {
    StringBuilder replayed = new StringBuilder();
    for (String line : transcript.lines().filter(each -> each.startsWith("$ munch ")).toList()) {
      Run run =
          Run.of(
              Stream.of(line.substring("$ munch ".length()).replace("'", "").split(" ", -1))
                  .map(
                      word ->
                          word.matches("\\w+\\.(java|g4|txt)") ? files.resolve(word) + "" : word)
                  .toArray(String[]::new));
      replayed.append(line + "\n" + (run.out() + run.err()).replace(files + File.separator, ""));
    }
    return replayed.toString();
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

package dev.munch;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the runtime in floors, each of which uses only those below it. */
class FloorsTest {
  private static final Path ROOT = Path.of("src/main/java/dev/munch");
  private static final String API = "";

  private static final Map<String, Integer> HEIGHTS =
      Map.of(API, 5, "edit", 4, "scan", 3, "batch", 2, "match", 1, "tables", 0, "input", 0);

  private static final Pattern USE =
      Pattern.compile("dev\\.munch\\.(?:internal\\.(\\w+)\\.)?[A-Z]");

  @Test
  void usesRunOneWay() throws IOException {
    Set<String> uses = new TreeSet<>();
    for (Path file : sources()) {
      String floor = floorOf(file);
      assertThat(HEIGHTS).containsKey(floor);
      for (var use : USE.matcher(Files.readString(file)).results().toList()) {
        String used = use.group(1) == null ? API : use.group(1);
        uses.add(floor + " > " + used);
        assertWithMessage("%s uses %s", file, use.group())
            .that(used.equals(floor) || HEIGHTS.get(used) < HEIGHTS.get(floor))
            .isTrue();
      }
    }
    assertThat(uses).containsAtLeast(" > scan", "scan > batch", "batch > match", "match > tables");
  }

  @Test
  void theFastPathIsUsedOnlyThroughItsInterface() throws IOException {
    assertThat(publicTypes("batch")).containsExactly("Batch", "Fusion");
  }

  @Test
  void theTopFloorHoldsOnlyWhatUsersAndGeneratedCodeName() throws IOException {
    Set<String> hidden = new TreeSet<>();
    sources().stream().filter(file -> floorOf(file).equals(API)).forEach(f -> hidden.add(name(f)));
    hidden.removeAll(publicTypes(API));
    assertThat(hidden).containsExactly("RegexSyntax", "package-info");
    assertThat(Files.readString(ROOT.resolve("../../module-info.java")).split("exports", -1))
        .hasLength(2);
  }

  private static Set<String> publicTypes(String floor) throws IOException {
    Set<String> types = new TreeSet<>();
    for (Path file : sources()) {
      if (floorOf(file).equals(floor) && Files.readString(file).contains("\npublic ")) {
        types.add(name(file));
      }
    }
    return types;
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static String floorOf(Path file) {
    return file.getParent().equals(ROOT) ? API : file.getParent().getFileName().toString();
  }

  private static String name(Path file) {
    return file.getFileName().toString().replace(".java", "");
  }
}

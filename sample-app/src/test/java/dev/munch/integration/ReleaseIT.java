package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.ROOT;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds a release with every flag that could spoil it, and deploys it to a directory. */
class ReleaseIT {
  private static final List<String> MODULES = List.of("runtime", "processor", "antlr", "cli");

  @TempDir static Path directory;

  @BeforeAll
  static void release() throws Exception {
    Path copy = directory.resolve("munch");
    Tools.copySources(ROOT, copy);
    Tools.maven(
        copy,
        Repository.USERS,
        true,
        // The phase "deploy" would upload to Maven Central. The goal alone does not.
        "verify",
        "deploy:deploy",
        "-DaltDeploymentRepository=test::" + directory.resolve("uploaded").toUri(),
        "-Drelease",
        "-Dgpg.skip",
        "-Dquick",
        "-Dmaven.test.skip",
        "-Dmaven.source.skip",
        "-Dmaven.javadoc.skip",
        "-Dmunch.url=https://example.org",
        "-Dmunch.scm.url=https://example.org/source",
        "-Dmunch.scm.connection=scm:git:https://example.org/source",
        "-Dmunch.developer.name=Owner",
        "-Dmunch.developer.email=owner@example.org");
  }

  @Test
  void uploadsFourJarsWithTheirSourcesAndJavadocAndNothingElse() throws IOException {
    List<Path> expected = new ArrayList<>(List.of(uploaded("parent", ".pom")));
    for (String module : MODULES) {
      for (String suffix : List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")) {
        expected.add(uploaded(module, suffix));
      }
    }
    try (Stream<Path> files = Files.walk(directory.resolve("uploaded"))) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(jar|pom)")).toList())
          .containsExactlyElementsIn(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"runtime", "processor", "antlr", "cli"})
  void uploadsTheJarThatWasTested(String module) throws IOException {
    assertThat(Files.mismatch(uploaded(module, ".jar"), Path.of(Tools.jar(module, ""))))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parent", "runtime", "processor", "antlr", "cli"})
  void thePomsHaveTheOwnersValues(String module) throws IOException {
    String pom = Files.readString(uploaded(module, ".pom"));

    assertThat(pom).contains("<url>https://example.org</url>");
    assertThat(pom).contains("<connection>scm:git:https://example.org/source</connection>");
    assertThat(pom).contains("<email>owner@example.org</email>");
    assertThat(pom).doesNotContain("${");
  }

  @ParameterizedTest
  @CsvSource({
    "runtime, ''",
    "processor, ''",
    "antlr, munch-processor",
    "cli, munch-runtime munch-processor picocli antlr4 jflex javacc"
  })
  void thePomsNameWhatTheJarsNeed(String module, String expected) throws IOException {
    Stream<String> needed =
        Pattern.compile("<artifactId>(.*)</artifactId>\\s*<version>.*\\s*<scope>compile")
            .matcher(Files.readString(uploaded(module, ".pom")))
            .results()
            .map(dependency -> dependency.group(1));

    assertThat(needed.collect(joining(" "))).isEqualTo(expected);
  }

  private static Path uploaded(String module, String suffix) {
    return new Repository(directory.resolve("uploaded")).artifact(module, suffix);
  }
}

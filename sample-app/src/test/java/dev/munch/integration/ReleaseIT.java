package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        Path.of(System.getProperty("munch.repository")),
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
    if (!module.equals("cli")) {
      // Only munch-antlr has a dependency, on munch-processor.
      assertThat(pom.split("<scope>compile</scope>", -1)).hasLength(module.equals("antlr") ? 2 : 1);
    }
  }

  private static Path uploaded(String module, String suffix) {
    return Tools.artifact(directory.resolve("uploaded"), module, suffix);
  }
}

package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.RUNTIME;
import static dev.munch.integration.Tools.block;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds a specification with the manual's build steps, and then edits it. */
class JFlexIT extends ImportStep {
  private static final String PAGE = "docs/from-jflex.md";

  private static final String SPEC =
      """
      package org.example;
      %%
      %public
      %class Scanner
      %standalone
      %%
      [a-z]+ { System.out.print("<" + yytext() + ">"); }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"maven", "gradle"})
  void theClassFollowsTheSpecification(String tool) throws Exception {
    Path project = directory.resolve(tool);
    Path spec = project.resolve("src/main/jflex/Scanner.flex");
    Tools.write(project.resolve("pom.xml"), pom(block(PAGE, "xml")));
    Tools.write(project.resolve("settings.gradle.kts"), "");
    Tools.write(
        project.resolve("build.gradle.kts"),
        "plugins { java }\nrepositories { mavenLocal() }\n" + block(PAGE, "kts"));
    Tools.write(project.resolve("input.txt"), "ab c1");

    Tools.write(spec, SPEC);
    build(project, true);
    assertThat(scan(project)).isEqualTo("<ab> <c>1");

    Tools.write(spec, SPEC.replace("[a-z]+", "[b-z0-9]+"));
    build(project, true);
    assertThat(scan(project)).isEqualTo("a<b> <c1>");

    Tools.write(spec, SPEC.replace("%public", "%table"));
    assertThat(build(project, false)).contains("Scanner.flex:3: JFlex no longer has %table");
    try (Stream<Path> sources = Files.walk(project.resolve("src"))) {
      assertThat(sources.filter(Files::isRegularFile).toList()).containsExactly(spec);
    }
  }

  private static String build(Path project, boolean succeeds) throws Exception {
    return project.endsWith("maven")
        ? builds.maven(project, succeeds, "compile")
        : builds.gradle(project, succeeds, "classes");
  }

  private static String scan(Path project) throws Exception {
    String path = Tools.path("target/classes", "build/classes/java/main", RUNTIME);
    String java = Tools.program(Tools.THIS_JDK, "java");
    return Tools.run(project, java, "-cp", path, "org.example.Scanner", "input.txt");
  }
}

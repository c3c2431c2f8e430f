package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.RUNTIME;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A specification for the manual's build steps, which import it as a drop-in class. */
final class JFlexExample {
  static final String PAGE = "docs/from-jflex.md";

  static final String FILE = "src/main/jflex/Scanner.flex";

  static final String SPEC =
      """
      package org.example;
      %%
      %public
      %class Scanner
      %standalone
      %%
      [a-z]+ { System.out.print("<" + yytext() + ">"); }
      """;

  private JFlexExample() {}

  /** Builds it, and checks that the class follows an edit of the specification. */
  static void check(Path project, Build build) throws Exception {
    Path spec = project.resolve(FILE);
    Tools.write(project.resolve("input.txt"), "ab c1");

    Tools.write(spec, SPEC);
    build.run(true);
    assertThat(scan(project)).isEqualTo("<ab> <c>1");

    Tools.write(spec, SPEC.replace("[a-z]+", "[b-z0-9]+"));
    build.run(true);
    assertThat(scan(project)).isEqualTo("a<b> <c1>");

    Tools.write(spec, SPEC.replace("%public", "%table"));
    assertThat(build.run(false)).contains("Scanner.flex:3: JFlex no longer has %table");
    try (Stream<Path> sources = Files.walk(project.resolve("src"))) {
      assertThat(sources.filter(Files::isRegularFile).toList()).containsExactly(spec);
    }
  }

  private static String scan(Path project) throws Exception {
    String path = Tools.path("target/classes", "build/classes/java/main", RUNTIME);
    String java = Tools.program(Tools.THIS_JDK, "java");
    return Tools.run(project, java, "-cp", path, "org.example.Scanner", "input.txt");
  }
}

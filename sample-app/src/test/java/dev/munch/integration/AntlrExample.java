package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.block;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The manual's example of {@code @Accelerate}. It needs ANTLR's build step, so its block is marked
 * "Java" and not "java", and is built here instead of with the manual's other examples.
 */
final class AntlrExample {
  static final String PAGE = "docs/from-antlr.md";

  /** The tokens are right even if the tables are out of date, so only this tells. */
  private static final String PROBE =
      """
      class Probe {
        public static void main(String[] args) {
          System.out.print(new FastQueryLexer(null).getInterpreter().getClass().getSimpleName());
        }
      }
      """;

  private AntlrExample() {}

  /** Writes the sources, and returns the grammar's file. */
  static Path write(Path project, String grammarFolder) throws IOException {
    Path grammar = project.resolve("src/main").resolve(grammarFolder).resolve("Query.g4");
    Tools.write(grammar, block(PAGE, "g4"));
    Tools.write(project.resolve("src/main/java/Demo.java"), block(PAGE, "Java"));
    Tools.write(project.resolve("src/main/java/Probe.java"), PROBE);
    return grammar;
  }

  /** Checks that the built example prints what the manual says, and matches from the tables. */
  static void check(Path project, String java, String classes, String antlr) throws Exception {
    String library = "org/antlr/antlr4-runtime/%1$s/antlr4-runtime-%1$s.jar".formatted(antlr);
    String path = Tools.path(classes, Tools.RUNTIME, Repository.USERS.resolve(library).toString());
    assertThat(Tools.run(project, java, "-cp", path, "Demo"))
        .isEqualTo(block(PAGE, "text").strip());
    assertThat(Tools.run(project, java, "-cp", path, "Probe")).isEqualTo("TableSimulator");
  }
}

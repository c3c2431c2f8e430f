package dev.munch.integration;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The set-up of the tests whose projects run {@code munch import} as a step of their build. */
abstract class ImportStep {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>x</groupId><artifactId>x</artifactId><version>1</version>
        <properties><maven.compiler.release>8</maven.compiler.release></properties>
        <dependencies><dependency>
          <groupId>dev.munch</groupId><artifactId>munch-runtime</artifactId><version>%s</version>
        </dependency></dependencies>
        <build><plugins>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          %s
        </plugins></build>
      </project>
      """;

  @TempDir static Path directory;
  static Builds builds;

  @BeforeAll
  static void publish() throws IOException {
    builds = new Builds(directory);
    builds.publishCommandLine();
  }

  @AfterAll
  static void close() throws Exception {
    builds.close();
  }

  static String pom(String plugins) {
    return POM.formatted(Tools.VERSION, plugins);
  }
}

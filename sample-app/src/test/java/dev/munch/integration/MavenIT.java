package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.ROOT;
import static dev.munch.integration.Tools.VERSION;
import static dev.munch.integration.Tools.block;
import static dev.munch.integration.Tools.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs Munch from a clean copy of its files, and builds projects from the manual alone. */
class MavenIT {
  private static final String IDENTITY =
      "<modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>";
  private static final String GETTING_STARTED = "docs/getting-started.md";
  private static final String PUBLISHED = "runtime,processor,antlr";
  private static final String KOTLIN = "2.4.21";

  @TempDir static Path directory;

  @BeforeAll
  static void installFromACleanCopy() throws Exception {
    // A repository that shares all the user's artifacts, except Munch's own.
    Path shared = Path.of(System.getProperty("munch.repository"));
    link(shared, directory.resolve("repository"), "dev");
    link(shared.resolve("dev"), directory.resolve("repository/dev"), "munch");

    Path copy = directory.resolve("munch");
    copySources(ROOT, copy);
    run(copy, maven("install", "-Dquick", "-Dmaven.test.skip", "-pl", PUBLISHED, "-am"));
  }

  /** JUnit would remove the links too, but with a warning for each. */
  @AfterAll
  static void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(directory.resolve("repository"), 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void theReadmesProjectBuildsAndRebuildsWithoutClean() throws Exception {
    Path project = directory.resolve("project");
    Tools.write(project.resolve("pom.xml"), "<project>" + IDENTITY + readme("xml") + "</project>");
    Path source = project.resolve("src/main/java/Demo.java");
    Tools.write(source, readme("java"));
    assertThat(buildAndRun(project, "Demo")).isEqualTo(readme("text").strip());

    Tools.write(source, readme("java").replace("[0-9]+", "[0-9]"));
    assertThat(buildAndRun(project, "Demo").lines().filter(line -> line.contains("NUMBER")).count())
        .isEqualTo(2);
  }

  @Test
  void aLibraryWithTheRuntimeShadedRunsAloneOnJava8() throws Exception {
    String java = Tools.program(Tools.installed("MUNCH_JDK_8"), "java");
    Path project = directory.resolve("library");
    String pom =
        readme("xml")
            .replace(">17<", ">8<")
            .replace("<plugins>", "<plugins>" + block("docs/shipping.md", "xml"));
    Tools.write(project.resolve("pom.xml"), "<project>" + IDENTITY + pom + "</project>");
    Tools.write(project.resolve("src/main/java/Demo.java"), readme("java"));
    run(project, maven("package"));
    assertThat(run(project, java, "-cp", "target/x-1.jar", "Demo"))
        .isEqualTo(readme("text").strip());
    assertThat(run(project, Tools.program(Tools.THIS_JDK, "jar"), "tf", "target/x-1.jar"))
        .doesNotContain("dev/munch");
    assertThat(Files.readString(project.resolve("dependency-reduced-pom.xml")))
        .doesNotContain("<dependency>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.7", "4.13.2"})
  void anAntlrLexerIsAcceleratedAsTheManualSaysAndRunsOnJava8(String antlr) throws Exception {
    String java = Tools.program(Tools.installed("MUNCH_JDK_8"), "java");
    Path project = directory.resolve("antlr-" + antlr);
    String artifact =
        "<groupId>org.antlr</groupId><artifactId>antlr4-%s</artifactId><version>%s</version>";
    String runtime = "<dependency>%s</dependency>".formatted(artifact.formatted("runtime", antlr));
    String plugin =
        "<plugin>%s<executions><execution><goals><goal>antlr4</goal></goals></execution></executions></plugin>"
            .formatted(artifact.formatted("maven-plugin", antlr));
    String paths = block(AntlrExample.PAGE, "xml").replace("${antlr.version}", antlr);
    String pom =
        readme("xml")
            .replace(">17<", ">8<")
            .replace("<dependencies>", "<dependencies>" + runtime)
            .replace("<plugins>", "<plugins>" + plugin)
            .replaceAll("(?s)<annotationProcessorPaths>.*</annotationProcessorPaths>", paths);
    Tools.write(project.resolve("pom.xml"), "<project>" + IDENTITY + pom + "</project>");
    AntlrExample.write(project, "antlr4");
    run(project, maven("compile"));
    AntlrExample.check(project, java, "target/classes", antlr);
  }

  @Test
  void kotlinsEnumsAndInterfacesWorkThroughKaptButNotItsSealedClasses() throws Exception {
    Path project = directory.resolve("kotlin");
    String stdlib =
        "<dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId>"
            + "<version>%s</version></dependency>".formatted(KOTLIN);
    String pom =
        readme("xml")
            .replace("</dependencies>", stdlib + "</dependencies>")
            .replace("<plugins>", "<plugins>" + block(GETTING_STARTED, "xml"));
    Tools.write(project.resolve("pom.xml"), "<project>" + IDENTITY + pom + "</project>");
    Path source = project.resolve("src/main/kotlin/Demo.kt");
    Tools.write(source, block(GETTING_STARTED, "kotlin"));
    String library =
        "repository/org/jetbrains/kotlin/kotlin-stdlib/%1$s/kotlin-stdlib-%1$s.jar"
            .formatted(KOTLIN);
    assertThat(
            buildAndRun(project, "DemoKt", directory.resolve(library).toString()).lines().toList())
        .containsExactly("[NUMBER, SIGN, NUMBER]", "HEY!!!")
        .inOrder();

    Tools.write(
        source, "import dev.munch.*\n@Lexer sealed class T { @Token(\"a\") class A : T() }");
    assertThat(run(project, false, maven("compile"))).contains("Make the type an enum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"runtime", "processor", "antlr"})
  void theBuildIsReproducible(String module) throws IOException {
    assertThat(Files.mismatch(installed(module, ".jar"), Path.of(Tools.jar(module, ""))))
        .isEqualTo(-1);
  }

  @Test
  void theInstalledProcessorPullsInNothing() throws IOException {
    assertThat(Files.readString(installed("processor", ".pom")))
        .doesNotContain("<artifactId>javapoet");
  }

  private static String buildAndRun(Path project, String main, String... libraries)
      throws Exception {
    run(project, maven("compile"));
    String path =
        Tools.path(
            "target/classes", installed("runtime", ".jar").toString(), Tools.path(libraries));
    return run(project, Tools.program(Tools.THIS_JDK, "java"), "-cp", path, main);
  }

  private static Path installed(String module, String extension) {
    return directory.resolve(
        "repository/dev/munch/munch-%1$s/%2$s/munch-%1$s-%2$s%3$s"
            .formatted(module, VERSION, extension));
  }

  private static String readme(String language) throws IOException {
    return block("README.md", language);
  }

  private static String[] maven(String... goals) {
    String mvn = Path.of(System.getProperty("munch.maven"), "bin", "mvn").toString();
    Stream<String> command =
        Stream.of(
            mvn,
            "-B",
            "-q",
            "-Dkotlin.compiler.daemon=false",
            "-Dmaven.repo.local=" + directory.resolve("repository"));
    return Stream.concat(command, Stream.of(goals)).toArray(String[]::new);
  }

  /** Does not enter what a build makes, where files come and go as other tests run. */
  private static void copySources(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (name.matches("\\.git|target|dependency-reduced-pom\\.xml")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          copySources(entry, to.resolve(name));
        } else {
          Files.copy(entry, to.resolve(name));
        }
      }
    }
  }

  private static void link(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.exists(from) ? Files.list(from) : Stream.empty()) {
      for (Path entry : entries.filter(e -> !e.endsWith(except)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }
}

package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.ROOT;
import static dev.munch.integration.Tools.block;
import static dev.munch.integration.Tools.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final String PUBLISHED = "runtime,processor,antlr,cli";
  private static final String KOTLIN = "2.4.21";

  @TempDir static Path directory;
  private static Repository repository;

  @BeforeAll
  static void installFromACleanCopy() throws Exception {
    repository = Repository.linkedIn(directory);
    Path copy = directory.resolve("munch");
    Tools.copySources(ROOT, copy);
    maven(copy, true, "install", "-Dquick", "-Dmaven.test.skip", "-pl", PUBLISHED, "-am");
  }

  @AfterAll
  static void unlink() throws IOException {
    repository.unlink();
  }

  @Test
  void theReadmesProjectBuildsAndRebuildsWithoutClean() throws Exception {
    Path project = directory.resolve("project");
    writePom(project, readme("xml"));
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
    writePom(project, pom);
    Tools.write(project.resolve("src/main/java/Demo.java"), readme("java"));
    maven(project, true, "package");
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
    writePom(project, pom);
    AntlrExample.write(project, "antlr4");
    maven(project, true, "compile");
    AntlrExample.check(project, java, "target/classes", antlr);
  }

  @Test
  void aJFlexSpecificationIsImportedByTheManualsStep() throws Exception {
    Path project = directory.resolve("jflex");
    JFlexExample.check(project, withoutProcessor(project, block(JFlexExample.PAGE, "xml")));
  }

  @Test
  void aJavaCcGrammarIsImportedByTheManualsStep() throws Exception {
    Path project = directory.resolve("javacc");
    String plugins = JavaCcExample.PLUGIN + block(JavaCcExample.PAGE, "xml");
    JavaCcExample.check(project, withoutProcessor(project, plugins));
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
    writePom(project, pom);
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
    assertThat(maven(project, false, "compile")).contains("Make the type an enum");
  }

  @Test
  void theInstalledProcessorPullsInNothing() throws IOException {
    assertThat(Files.readString(repository.artifact("processor", ".pom")))
        .doesNotContain("<artifactId>javapoet");
  }

  /** Writes the README's project for Java 8, with some plugins in place of the processor. */
  private static Build withoutProcessor(Path project, String plugins) throws IOException {
    String pom =
        readme("xml")
            .replace(">17<", ">8<")
            .replaceAll("(?s)<configuration>.*</configuration>", "")
            .replace("</plugins>", plugins + "</plugins>");
    writePom(project, pom);
    return succeeds -> maven(project, succeeds, "compile");
  }

  private static void writePom(Path project, String content) throws IOException {
    Tools.write(project.resolve("pom.xml"), "<project>" + IDENTITY + content + "</project>");
  }

  private static String maven(Path project, boolean succeeds, String... arguments)
      throws Exception {
    return Tools.maven(project, repository.root(), succeeds, arguments);
  }

  private static String buildAndRun(Path project, String main, String... libraries)
      throws Exception {
    maven(project, true, "compile");
    String path =
        Tools.path(
            "target/classes",
            repository.artifact("runtime", ".jar").toString(),
            Tools.path(libraries));
    return run(project, Tools.program(Tools.THIS_JDK, "java"), "-cp", path, main);
  }

  private static String readme(String language) throws IOException {
    return block("README.md", language);
  }
}

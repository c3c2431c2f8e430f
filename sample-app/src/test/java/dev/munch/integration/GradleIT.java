package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.ROOT;
import static dev.munch.integration.Tools.RUNTIME;
import static dev.munch.integration.Tools.block;
import static dev.munch.integration.Tools.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds with the manual's scripts, again and again, and never gets a stale scanner. */
class GradleIT {
  private static final String STRICT =
      "tasks.withType<JavaCompile> { options.compilerArgs.add(\"-Werror\") }\n";

  @TempDir static Path directory;
  private static String gradle;
  private static Repository repository;

  @BeforeAll
  static void publish() throws IOException {
    gradle = Tools.installed("MUNCH_GRADLE").toString();
    repository = Repository.linkedIn(directory);
    repository.add("parent", ".pom", ROOT.resolve("pom.xml"));
    for (String module : List.of("runtime", "processor", "antlr", "cli")) {
      boolean isShaded = module.equals("processor") || module.equals("antlr");
      String pom = isShaded ? "dependency-reduced-pom.xml" : "pom.xml";
      repository.add(module, ".pom", ROOT.resolve(module).resolve(pom));
      repository.add(module, ".jar", Path.of(Tools.jar(module, "")));
    }
    // Gradle's home outlasts the test, and a cache in it would answer for the compiler next time.
    write(
        "settings.gradle.kts",
        """
        include("constants", "base", "user", "query", "jflex", "javacc")
        buildCache { local { directory = file("cache") } }
        """);
    String script = block("docs/getting-started.md", "kts") + STRICT;
    write("constants/build.gradle.kts", script);
    write("base/build.gradle.kts", script);
    write("user/build.gradle.kts", script + "dependencies { implementation(project(\":base\")) }");
    String local = "repositories { mavenLocal() }\n";
    write("query/build.gradle.kts", block(AntlrExample.PAGE, "kts") + local);
    write("jflex/build.gradle.kts", "plugins { java }\n" + local + block(JFlexExample.PAGE, "kts"));
    write("javacc/build.gradle.kts", JavaCcExample.SCRIPT + block(JavaCcExample.PAGE, "kts"));
  }

  @AfterAll
  static void stopTheDaemon() throws Exception {
    if (repository != null) {
      gradle(true, "--stop");
      repository.unlink();
    }
  }

  @Test
  void aConstantInAThirdFileReachesEveryScanner() throws Exception {
    source("constants", "Rules", "class Rules { static final String R = \"a\"; }");
    source("constants", "Names", "@Define(name = \"R\", regex = Rules.R) interface Names {}");
    source("constants", "A", "@Lexer(definitions = Names.class) enum A { @Token(\"{R}\") X }");
    String base =
        "interface Base { @Token(Rules.R) void x();"
            + " @SuppressWarnings(\"munch:bare-dot\") @Token(\"[0-9]+.[0-9]+\") void y(); }";
    source("constants", "Base", base);
    source("constants", "B", "@Lexer interface B extends Base {}");
    source("constants", "C", "@Lexer sealed interface C permits X {}");
    source("constants", "X", "@Token(Rules.R) record X() implements C {}");
    source(
        "constants",
        "Main",
        "class Main { public static void main(String[] args) { System.out.print(\"\""
            + " + AScanner.of(\"b\").find() + BScanner.of(\"b\").find() + CScanner.of(\"b\").find()); } }");
    write(
        "constants/src/test/java/p/T.java",
        "package p; @dev.munch.Lexer enum T { @dev.munch.Token(\"t\") X; TScanner scanner; }");
    assertThat(buildAndRun(":constants:testClasses")).isEqualTo("nullnullnull");

    source("constants", "Rules", "class Rules { static final String R = \"b\"; }");
    assertThat(buildAndRun(":constants:classes")).isEqualTo("XXX");
    // Base now comes from its class file, which has lost the suppression.
    source("constants", "B", "@Lexer(skip = \" \") interface B extends Base {}");
    assertThat(buildAndRun(":constants:classes")).isEqualTo("XXX");
    assertThat(buildAndRun(":constants:clean", ":constants:classes")).isEqualTo("XXX");
  }

  @Test
  void aTieInAnotherProjectAndARepeatedRuleAreExplained() throws Exception {
    source(
        "base",
        "Base",
        "public interface Base { @Token(\"[ab]\") void x(); @Token(\"[bc]\") void y(); }");
    source("user", "L", "@Lexer interface L extends Base {}");
    source("user", "M", "@Lexer enum M {\n@Token(\"a\")\n@Token(\"(\")\nX }");
    String output = gradle(false, ":user:classes");
    assertThat(output).contains("Gradle will not generate the scanner again");
    assertThat(output).contains("M.java:3: error");
  }

  @Test
  void anAcceleratedLexerFollowsItsGrammar() throws Exception {
    Path project = directory.resolve("query");
    Path grammar = AntlrExample.write(project, "antlr");
    String java = Tools.program(Tools.THIS_JDK, "java");
    for (String rule : List.of("", "NUMBER : [0-9]+ ;")) {
      Files.writeString(grammar, Files.readString(grammar) + rule);
      gradle(true, ":query:classes");
      AntlrExample.check(
          project, java, "build/classes/java/main", System.getProperty("munch.antlr"));
    }
  }

  @Test
  void aJFlexSpecificationIsImportedByTheManualsStep() throws Exception {
    Path project = directory.resolve("jflex");
    JFlexExample.check(project, succeeds -> gradle(succeeds, ":jflex:classes"));

    // Callers of a class that was renamed must not go on with its old rules.
    Tools.write(project.resolve(JFlexExample.FILE), JFlexExample.SPEC.replace("Scanner", "Other"));
    gradle(true, ":jflex:classes");
    assertThat(project.resolve("build/classes/java/main/org/example").toFile().list())
        .asList()
        .containsExactly("Other.class");
  }

  @Test
  void aJavaCcGrammarIsImportedByTheManualsStep() throws Exception {
    JavaCcExample.check(
        directory.resolve("javacc"), succeeds -> gradle(succeeds, ":javacc:classes"));
  }

  private static String buildAndRun(String... tasks) throws Exception {
    gradle(true, tasks);
    String path = Tools.path("constants/build/classes/java/main", RUNTIME);
    return run(directory, Tools.program(Tools.THIS_JDK, "java"), "-cp", path, "p.Main");
  }

  private static String gradle(boolean succeeds, String... tasks) throws Exception {
    Stream<String> command =
        Stream.of(
            gradle,
            "--offline",
            "--build-cache",
            "--configuration-cache",
            "--gradle-user-home=" + Tools.lastingDirectory("gradle-home"),
            "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -Xmx512m",
            "-Dmaven.repo.local=" + repository.root());
    return run(
        directory, succeeds, Stream.concat(command, Stream.of(tasks)).toArray(String[]::new));
  }

  private static void source(String project, String name, String code) throws IOException {
    write(project + "/src/main/java/p/" + name + ".java", "package p; import dev.munch.*; " + code);
  }

  private static void write(String file, String content) throws IOException {
    Tools.write(directory.resolve(file), content);
  }
}

package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.RUNTIME;
import static dev.munch.integration.Tools.block;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Adds the manual's build steps to JavaCC projects, and then edits their grammar. */
class JavaCcIT extends ImportStep {
  private static final String PAGE = "docs/from-javacc.md";

  private static final String PLUGIN =
      """
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>javacc-maven-plugin</artifactId>
        <version>3.2.1</version>
        <executions><execution><goals><goal>javacc</goal></goals></execution></executions>
      </plugin>
      """;

  private static final String SCRIPT =
      """
      plugins { java }
      repositories { mavenLocal() }
      val javacc = configurations.create("javacc")
      dependencies { javacc("net.java.dev.javacc:javacc:7.0.13") { isTransitive = false } }
      val runJavacc = tasks.register<JavaExec>("runJavacc") {
          inputs.file("src/main/javacc/Query.jj")
          outputs.dir("build/javacc")
          classpath = javacc
          mainClass = "javacc"
          args("-OUTPUT_DIRECTORY=build/javacc/org/example", "src/main/javacc/Query.jj")
      }
      sourceSets.main { java.srcDir(runJavacc) }
      """;

  private static final String GRAMMAR =
      """
      PARSER_BEGIN(Query)
      package org.example;
      public class Query {
        public static void main(String[] args) throws Exception {
          new Query(new java.io.StringReader("select ab")).query();
          System.out.println(QueryTokenManager.class.getDeclaredField("jjtransitions").getType());
        }
      }
      PARSER_END(Query)
      SKIP: { " " }
      TOKEN: { "select" | <NAME: (["a"-"z"])+> }
      void query(): { Token name; } {
        { token_source.SwitchTo(DEFAULT); }
        "select" (name = <NAME> { System.out.print(name + " "); })+ <EOF>
      }
      """;

  private interface Build {
    String run(boolean succeeds) throws Exception;
  }

  @Test
  void maven() throws Exception {
    Path project = directory.resolve("maven");
    Tools.write(project.resolve("pom.xml"), pom(PLUGIN + block(PAGE, "xml")));
    buildsAndSeesAnEdit(
        project, "target/classes", succeeds -> builds.maven(project, succeeds, "compile"));
  }

  @Test
  void gradle() throws Exception {
    Path project = directory.resolve("gradle");
    Tools.write(project.resolve("settings.gradle.kts"), "");
    Tools.write(project.resolve("build.gradle.kts"), SCRIPT + block(PAGE, "kts"));
    buildsAndSeesAnEdit(
        project,
        "build/classes/java/main",
        succeeds -> builds.gradle(project, succeeds, "classes"));
  }

  private static void buildsAndSeesAnEdit(Path project, String classes, Build build)
      throws Exception {
    Path grammar = project.resolve("src/main/javacc/Query.jj");
    String java = Tools.program(Tools.THIS_JDK, "java");
    String[] main = {java, "-cp", Tools.path(classes, RUNTIME), "org.example.Query"};

    Tools.write(grammar, GRAMMAR);
    build.run(true);
    assertThat(Tools.run(project, main)).isEqualTo("ab class dev.munch.Transitions");

    Tools.write(grammar, "options { DEBUG_TOKEN_MANAGER = true; }" + GRAMMAR);
    assertThat(build.run(false)).contains("Query.jj:1: not carried over");
  }
}

package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.RUNTIME;

import java.nio.file.Path;

/** A JavaCC project, to which the manual's build steps add a drop-in token manager. */
final class JavaCcExample {
  static final String PAGE = "docs/from-javacc.md";

  static final String PLUGIN =
      """
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>javacc-maven-plugin</artifactId>
        <version>3.2.1</version>
        <executions><execution><goals><goal>javacc</goal></goals></execution></executions>
      </plugin>
      """;

  static final String SCRIPT =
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

  private JavaCcExample() {}

  /** Builds it, and checks that the build sees an edit of the grammar. */
  static void check(Path project, Build build) throws Exception {
    Path grammar = project.resolve("src/main/javacc/Query.jj");
    String java = Tools.program(Tools.THIS_JDK, "java");
    String path = Tools.path("target/classes", "build/classes/java/main", RUNTIME);
    String[] main = {java, "-cp", path, "org.example.Query"};

    Tools.write(grammar, GRAMMAR);
    build.run(true);
    assertThat(Tools.run(project, main)).isEqualTo("ab class dev.munch.Transitions");

    Tools.write(grammar, "options { DEBUG_TOKEN_MANAGER = true; }" + GRAMMAR);
    assertThat(build.run(false)).contains("Query.jj:1: not carried over");
  }
}

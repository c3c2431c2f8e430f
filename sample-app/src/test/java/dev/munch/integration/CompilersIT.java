package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.munch.integration.Tools.PROCESSOR;
import static dev.munch.integration.Tools.RUNTIME;
import static dev.munch.integration.Tools.THIS_JDK;
import static dev.munch.integration.Tools.path;
import static dev.munch.integration.Tools.program;
import static dev.munch.integration.Tools.run;
import static dev.munch.integration.Tools.tool;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jars under each compiler, outside the checkout. */
class CompilersIT {
  private static final String SOURCE =
      """
      package app;

      import dev.munch.*;

      /** All three forms. */
      public final class App {
        private App() {}

        @Define(name = "NAME", regex = "\\\\p{L}+")
        @Lexer(skip = App.SPACE, ignoreCase = true)
        enum Words {
          @Token("{NAME}") ÉCRIT,
          @Token(literal = "é", push = "INNER") @Token(value = "i(?=!)", in = "INNER", pop = true) MARK,
          @Unmatched BAD
        }

        @Lexer
        interface Actions<R> {
          @Token("[0-9]+") R listItem(int value, Lexeme<App_ActionsKind> token);
          @Token(";") R end();
        }

        @Lexer
        sealed interface Records {
          @Token("[0-9]+") record Num(long value) implements Records {}
          @Token("[0-9a-z]+") record Id(String text) implements Records {}
        }

        static final String SPACE = " ";

        /**
         * Scans.
         *
         * @param args unused
         */
        public static void main(String[] args) {
          App_ActionsScanner actions = App_ActionsScanner.of("41");
          App_RecordsScanner records = App_RecordsScanner.of("7");
          System.out.println(
              App_WordsScanner.of("ab É1").stream().map(t -> t.end()).toList() + " "
                  + App_WordsScanner.of("É").next() + " " + actions.next() + " "
                  + records.next() + " " + records.value());
        }
      }
      """;
  private static final String OUTPUT = "[2, 4, 5] MARK LIST_ITEM NUM Num[value=7]";
  private static final List<String> STRICT =
      List.of(
          "-encoding", "UTF-8", "-Xlint:all", "-Xdoclint:all/protected", "-Werror", "-d", "out");

  @TempDir Path directory;

  @BeforeEach
  void writeSource() throws IOException {
    Tools.write(directory.resolve("app/App.java"), SOURCE);
  }

  @ParameterizedTest
  @MethodSource("dev.munch.integration.Tools#jdks")
  void plainJavac(Path jdk) throws Exception {
    assertThat(javac(jdk, "-cp", RUNTIME, "-processorpath", PROCESSOR, "app/App.java")).isEmpty();
    assertThat(run(directory, program(jdk, "java"), "-cp", path("out", RUNTIME), "app.App"))
        .isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @MethodSource("dev.munch.integration.Tools#jdks")
  void aModuleThatRequiresOnlyMunch(Path jdk) throws Exception {
    Tools.write(
        directory.resolve("module-info.java"), "/** App. */ module app { requires dev.munch; }");
    assertThat(
            javac(
                jdk,
                "-p",
                RUNTIME,
                "-processorpath",
                PROCESSOR,
                "module-info.java",
                "app/App.java"))
        .isEmpty();
    assertThat(
            run(
                directory,
                program(jdk, "java"),
                "--limit-modules",
                "app",
                "-p",
                path("out", RUNTIME),
                "-m",
                "app/app.App"))
        .isEqualTo(OUTPUT);
  }

  @Test
  void java8RunsAScannerAndItsCompilerSaysWhatToDo() throws Exception {
    Path jdk8 = Tools.installed("MUNCH_JDK_8");
    Tools.write(
        directory.resolve("app/App.java"),
        SOURCE
            .replaceAll("(?s)@Lexer\\s+sealed.*?\n  }\n", "")
            .replaceAll("App_RecordsScanner records.*", "")
            .replace("records.next()", "App_WordsScanner.lexed(\"a\").replace(0, 1, \"\")")
            .replace("records.value()", "actions.lexeme()")
            .replace("toList()", "collect(java.util.stream.Collectors.toList())"));
    assertThat(
            javac(
                THIS_JDK,
                "--release",
                "8",
                "-cp",
                RUNTIME,
                "-processorpath",
                PROCESSOR,
                "app/App.java"))
        .isEmpty();
    for (Path jdk : List.of(jdk8, THIS_JDK)) {
      assertThat(run(directory, program(jdk, "java"), "-cp", path("out", RUNTIME), "app.App"))
          .isEqualTo(
              "[2, 4, 5] MARK LIST_ITEM Change[first=0, removed=1, inserted=0]"
                  + " Lexeme[kind=LIST_ITEM, text=41, start=0, end=2, line=1, column=1]");
    }
    Tools.write(
        directory.resolve("Old.java"), Tools.block("README.md", "java").replace("Demo", "Old"));
    String old = program(jdk8, "javac");
    assertThat(run(directory, false, old, "-cp", RUNTIME, "-processorpath", PROCESSOR, "Old.java"))
        .startsWith("error: Munch needs the compiler of JDK 17 or later");
  }

  @Test
  void eclipsesCompilerGeneratesTheSameAndLocatesErrors() throws Exception {
    assertThat(ecj(true, RUNTIME, "app/App.java")).isEmpty();
    assertThat(run(directory, program(THIS_JDK, "java"), "-cp", path("ecj", RUNTIME), "app.App"))
        .isEqualTo(OUTPUT);
    javac(THIS_JDK, "-cp", RUNTIME, "-processorpath", PROCESSOR, "app/App.java");
    assertThat(generated("ecj")).isEqualTo(generated("out"));

    Tools.write(
        directory.resolve("Bad.java"),
        "@dev.munch.Lexer enum Bad {\n@dev.munch.Token(\"a*\") A }\n@dev.munch.Lexer sealed interface Worse {\n@dev.munch.Token(\"b\") @dev.munch.Token(\"(\") record B() implements Worse {} }\nclass Use { BadScanner s; }");
    assertThat(ecj(false, RUNTIME, "Bad.java"))
        .containsMatch(
            "(?s)at line 1.*A matches the empty string.*at line 3.*never closed.*2 problems");
  }

  @Test
  void bothCompilersTakeDefinitionsAndMethodsFromAJar() throws Exception {
    Tools.write(
        directory.resolve("lib/Base.java"),
        """
        package lib;

        import dev.munch.*;

        /** Shared rules. */
        public interface Base<R> {
          /** Shared definitions. */
          @Define(name = "INT", regex = "[0-9]+", except = "0.+") @Define(name = "UNIT", regex = "[a-z]+")
          interface Common {}

          @Token("(?<n>{INT})z") R zulu(@Group("n") int n);
          @Token("{INT}[a-z]") R alpha(String text);
        }
        """);
    Tools.write(
        directory.resolve("app/Use.java"),
        """
        package app;

        import dev.munch.*;

        public class Use {
          @Inherit(mode = "A", from = "DEFAULT") @Inherit(mode = "B", from = "A")
          @Lexer(definitions = lib.Base.Common.class)
          interface Times extends lib.Base<String> {
            default String alpha(String text) { return text; }
          }

          @Lexer(definitions = lib.Base.Common.class)
          sealed interface Css {
            @Token("{INT}(?<u>{UNIT})") record Size(@Group("u") String unit) implements Css {}
          }

          public static void main(String[] args) {
            Use_TimesScanner times = Use_TimesScanner.of("12z");
            times.setMode(Use_TimesScanner.Mode.B);
            Use_CssScanner css = Use_CssScanner.of("3em");
            System.out.println(times.next() + " " + times.accept(n -> "" + n) + " " + css.next() + " " + css.value());
          }
        }
        """);
    String javac = program(THIS_JDK, "javac");
    run(
        directory,
        javac,
        "-cp",
        RUNTIME,
        "-processorpath",
        PROCESSOR,
        "-d",
        "lib",
        "lib/Base.java");
    run(directory, program(THIS_JDK, "jar"), "cf", "lib.jar", "-C", "lib", "lib");
    String libraries = path(RUNTIME, "lib.jar");
    run(
        directory,
        javac,
        "-cp",
        libraries,
        "-processorpath",
        PROCESSOR,
        "-d",
        "out",
        "app/Use.java");
    assertThat(ecj(true, libraries, "app/Use.java"))
        .containsMatch(
            "(?s)zulu wins \"0z\" from alpha only by coming first in lib.Base.*1 problem");
    assertThat(generated("ecj")).isEqualTo(generated("out"));
    assertThat(run(directory, program(THIS_JDK, "java"), "-cp", path("out", libraries), "app.Use"))
        .isEqualTo("ZULU 12 SIZE Size[unit=em]");
  }

  @Test
  void eclipsesCompilerWaitsForGeneratedConstantsAndWarnsOfAnUnsureOrder() throws Exception {
    Tools.write(
        directory.resolve("Constants.java"),
        """
        import java.util.Set;
        import javax.annotation.processing.*;
        import javax.lang.model.SourceVersion;
        import javax.lang.model.element.TypeElement;

        @SupportedAnnotationTypes("*") @SupportedSourceVersion(SourceVersion.RELEASE_17)
        public class Constants extends AbstractProcessor {
          private boolean done;

          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!done) {
              try (var out = processingEnv.getFiler().createSourceFile("Gen").openWriter()) {
                out.write("class Gen { static final String RULE = \\"[a-z]+\\"; static final int HIGH = 1; }");
              } catch (java.io.IOException e) {
                throw new java.io.UncheckedIOException(e);
              }
            }
            done = true;
            return false;
          }
        }
        """);
    run(directory, program(THIS_JDK, "javac"), "-d", "constants", "Constants.java");
    Tools.write(
        directory.resolve("constants/META-INF/services/javax.annotation.processing.Processor"),
        "Constants");
    Tools.write(
        directory.resolve("Late.java"),
        """
        import dev.munch.*;

        @Lexer enum Words { @Token(Gen.RULE) WORD, @Token(literal = "<error>") TAG }
        @Lexer enum Letters { @Token("[a-z]") ANY, @Token(value = "[ab]", priority = Gen.HIGH) AB }
        @Lexer sealed interface Loose {}
        @Token("[a-m]") record Low() implements Loose {}
        @Token("[h-z]") record High() implements Loose {}

        public class Late {
          public static void main(String[] args) {
            System.out.println(WordsScanner.of("ab<error>").stream().map(Lexeme::kind).toList()
                + " " + LettersScanner.of("a").next());
          }
        }
        """);
    assertThat(ecj(true, RUNTIME, path("constants", PROCESSOR), "Late.java"))
        .containsMatch("(?s)wins \"h\" from .* a sealed interface's subtypes.*1 problem");
    assertThat(run(directory, program(THIS_JDK, "java"), "-cp", path("ecj", RUNTIME), "Late"))
        .isEqualTo("[WORD, TAG] AB");
  }

  @Test
  void besideLombokAndAutoValue() throws Exception {
    Tools.write(
        directory.resolve("Mixed.java"),
        """
        import dev.munch.*;

        public class Mixed {
          @Lexer @lombok.Getter @lombok.RequiredArgsConstructor
          enum Op { @Token(literal = "+") PLUS(1), @Token(literal = "*") TIMES(2); private final int rank; }

          @com.google.auto.value.AutoValue
          abstract static class Parse { abstract Mixed_OpScanner scanner(); }

          public static void main(String[] args) {
            System.out.println(new AutoValue_Mixed_Parse(Mixed_OpScanner.of("*")).scanner().next().getRank());
          }
        }
        """);
    String processors = path(tool("lombok"), PROCESSOR, tool("auto-value"));
    String libraries = path(RUNTIME, tool("lombok"), tool("auto-value-annotations"));
    run(
        directory,
        program(THIS_JDK, "javac"),
        "-cp",
        libraries,
        "-processorpath",
        processors,
        "-d",
        "out",
        "Mixed.java");
    assertThat(run(directory, program(THIS_JDK, "java"), "-cp", path("out", RUNTIME), "Mixed"))
        .isEqualTo("2");
  }

  @Test
  void theOutputIsTheSameAcrossJdksLocalesAndEncodings() throws Exception {
    javac(THIS_JDK, "-cp", RUNTIME, "-processorpath", PROCESSOR, "-Amunch.report", "app/App.java");
    assertThat(generated("out")).hasSize(8);
    Files.write(directory.resolve("app/App.java"), SOURCE.getBytes(StandardCharsets.ISO_8859_1));
    List<String> locales = List.of("tr", "ar");
    for (int i = 0; i < locales.size(); i++) {
      Path jdk = Tools.jdks().get(i % Tools.jdks().size());
      run(
          directory,
          program(jdk, "javac"),
          "-J-Duser.language=" + locales.get(i),
          "-J-Dline.separator=\r\n",
          "-encoding",
          "ISO-8859-1",
          "-cp",
          RUNTIME,
          "-processorpath",
          PROCESSOR,
          "-Amunch.report",
          "-d",
          locales.get(i),
          "app/App.java");
      assertThat(generated(locales.get(i))).isEqualTo(generated("out"));
    }
  }

  @Test
  void explosionsAreReportedWithinASmallHeap() throws Exception {
    Tools.write(
        directory.resolve("Big.java"),
        """
        import dev.munch.*;
        @Lexer enum Big { @Token("\\\\p{L}+") WORD, @Token("(?s).*a.{40}") WIDE, @Token("x(y?){90000}") DEEP }
        """);
    String errors =
        run(
            directory,
            false,
            program(THIS_JDK, "javac"),
            "-J-Xmx512m",
            "-cp",
            RUNTIME,
            "-processorpath",
            PROCESSOR,
            "Big.java");
    assertThat(errors).contains("WIDE is too complex");
    assertThat(errors).contains("DEEP is too complex");
    assertThat(errors).endsWith("2 errors");
  }

  private String javac(Path jdk, String... arguments) throws Exception {
    return run(
        directory,
        Stream.of(List.of(program(jdk, "javac")), STRICT, List.of(arguments))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private String ecj(boolean succeeds, String classPath, String source) throws Exception {
    return ecj(succeeds, classPath, PROCESSOR, source);
  }

  private String ecj(boolean succeeds, String classPath, String processors, String source)
      throws Exception {
    Files.createDirectories(directory.resolve("ecj"));
    return run(
        directory,
        succeeds,
        program(THIS_JDK, "java"),
        "-jar",
        tool("ecj"),
        "-17",
        "-encoding",
        "UTF-8",
        "-warn:-resource",
        "-cp",
        classPath,
        "-processorpath",
        processors,
        "-d",
        "ecj",
        "-s",
        "ecj",
        source);
  }

  private Map<String, String> generated(String output) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.list(directory.resolve(output).resolve("app"))) {
      for (Path file : all.filter(f -> !f.toString().endsWith(".class")).toList()) {
        files.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.US_ASCII));
      }
    }
    return files;
  }
}

package dev.munch.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** How long generating takes, each time in a fresh JVM. */
final class BuildTime {
  private static final int ROUNDS = 7;
  private static final int KINDS = 1000;
  private static final Path WORK = Path.of("target", "build-time");
  private static final String SAMPLE =
      "../sample-app/src/main/java/dev/munch/sample/JavaToken.java";

  private BuildTime() {}

  static void report() throws IOException {
    Files.createDirectories(WORK);
    String thousand = munchKeywords(KINDS);
    String tenThousand = munchKeywords(10 * KINDS);
    String flex = flexKeywords(KINDS);
    String jflexPath =
        "target/lib/jflex.jar" + File.pathSeparator + "target/lib/java-cup-runtime.jar";
    String sampleScanner =
        "../sample-app/target/generated-sources/annotations/dev/munch/sample/JavaTokenScanner.java";
    Map<String, DoubleSupplier> builds = new LinkedHashMap<>();
    builds.put("Java sample: `javac` alone", () -> javac("-proc:none", SAMPLE));
    builds.put(
        "Java sample: with its scanner already generated",
        () -> javac("-proc:none", SAMPLE, sampleScanner));
    builds.put(
        "Java sample: with a processor that writes an empty class",
        () -> javac("-processor", EmptyProcessor.class.getName(), SAMPLE));
    builds.put("Java sample: with Munch", () -> javac(SAMPLE));
    String empty = EmptyProcessor.class.getName();
    builds.put(
        "1,000 keywords: `javac -proc:only`, empty processor",
        () -> javac("-proc:only", "-processor", empty, thousand));
    builds.put("1,000 keywords: `javac -proc:only`, Munch", () -> javac("-proc:only", thousand));
    builds.put(
        "1,000 keywords: JFlex",
        () -> Processes.time(Processes.jdk("java"), "-cp", jflexPath, "jflex.Main", "-q", flex));
    builds.put(
        "10,000 keywords: `javac -proc:only`, empty processor",
        () -> javac("-proc:only", "-processor", empty, tenThousand));
    builds.put(
        "10,000 keywords: `javac -proc:only`, Munch", () -> javac("-proc:only", tenThousand));
    double[] seconds = Processes.medians(ROUNDS, builds.values().toArray(new DoubleSupplier[0]));
    Table table = new Table("Build", "Seconds");
    int row = 0;
    for (String build : builds.keySet()) {
      table.row(build, Table.ratio(seconds[row++]));
    }
    table.print();
  }

  private static double javac(String... arguments) {
    String processors =
        "target/lib/munch-processor.jar" + File.pathSeparator + "target/benchmarks.jar";
    Stream<String> command =
        Stream.of(
            Processes.jdk("javac"),
            "-cp",
            "target/lib/munch-runtime.jar",
            "-processorpath",
            processors,
            "-d",
            WORK.resolve("out").toString());
    return Processes.time(Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
  }

  /** An enum holds only a few thousand constants, so more keywords share a thousand kinds. */
  private static String munchKeywords(int count) throws IOException {
    List<String> words = keywords(count);
    StringBuilder source = new StringBuilder("import dev.munch.*;\n@Lexer enum Keywords {\n");
    for (int i = 0; i < count; i++) {
      source.append("@Token(literal = \"").append(words.get(i)).append("\") ");
      source.append((i + 1) % (count / KINDS) == 0 ? "K" + i + ",\n" : "");
    }
    source.append("@Token(\"\\\\p{XID_Start}\\\\p{XID_Continue}*\") NAME }\n");
    return Files.writeString(WORK.resolve("Keywords" + count + ".java"), source).toString();
  }

  private static String flexKeywords(int count) throws IOException {
    StringBuilder source = new StringBuilder("%%\n%class Flex\n%unicode\n%int\n%%\n");
    int kind = 0;
    for (String word : keywords(count)) {
      source.append('"').append(word).append("\" { return ").append(++kind).append("; }\n");
    }
    source.append("\\p{XID_Start}\\p{XID_Continue}* { return 0; }\n");
    return Files.writeString(WORK.resolve("Keywords.flex"), source).toString();
  }

  private static List<String> keywords(int count) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(3 + random.nextInt(8), 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(joining()))
        .distinct()
        .limit(count)
        .toList();
  }
}

package dev.munch.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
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
    double[] seconds =
        Processes.medians(
            ROUNDS,
            () -> javac("-proc:none", SAMPLE),
            () -> javac("-implicit:none", SAMPLE),
            () -> javac("-proc:only", thousand),
            () -> javac("-proc:only", tenThousand),
            () ->
                Processes.time(Processes.jdk("java"), "-cp", jflexPath, "jflex.Main", "-q", flex));
    Table table = new Table("Build", "Seconds");
    table.row("javac on the Java sample, without Munch", Table.ratio(seconds[0]));
    table.row("The same, generating and compiling its scanner", Table.ratio(seconds[1]));
    table.row("1,000 keywords: javac -proc:only", Table.ratio(seconds[2]));
    table.row("10,000 keywords: javac -proc:only", Table.ratio(seconds[3]));
    table.row("1,000 keywords: JFlex", Table.ratio(seconds[4]));
    table.print();
  }

  private static double javac(String option, String source) {
    return Processes.time(
        Processes.jdk("javac"),
        option,
        "-cp",
        "target/lib/munch-runtime.jar",
        "-processorpath",
        "target/lib/munch-processor.jar",
        "-d",
        WORK.resolve("out").toString(),
        source);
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
    StringBuilder source = new StringBuilder("%%\n%class Keywords\n%unicode\n%int\n%%\n");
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

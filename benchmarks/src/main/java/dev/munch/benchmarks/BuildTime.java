package dev.munch.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How long it takes to get from a lexer's source to its classes, each time in a fresh JVM. */
final class BuildTime {
  private static final int ROUNDS = 5;
  private static final Path WORK = Path.of("target", "build-time");
  private static final Path OUT = WORK.resolve("out");
  private static final Path FINISHED = WORK.resolve("finished");
  private static final String MUNCH = "target/lib/munch-processor.jar";

  /** A lexer, with the qualified name of its scanner. */
  private record Subject(String title, String source, String scanner) {}

  /** The seconds of three builds, one straight after the other so that they share their luck. */
  private record Round(double alone, double copying, double munch) {}

  /** The seconds of JFlex's two steps. */
  private record JflexRound(double generating, double compiling) {}

  private BuildTime() {}

  static void report(int forks) throws IOException {
    Files.createDirectories(FINISHED);
    Subject sample =
        new Subject(
            "Java sample",
            "../sample-app/src/main/java/dev/munch/sample/JavaToken.java",
            "dev.munch.sample.JavaTokenScanner");
    Subject thousand = keywords(1000);
    Subject tenThousand = keywords(10_000);
    for (Subject subject : List.of(sample, thousand, tenThousand)) {
      javac("-processorpath", MUNCH, "-s", FINISHED.toString(), subject.source());
    }
    Path flex = Files.writeString(WORK.resolve("Flex.flex"), KeywordLexers.jflex("Flex", 1000));
    List<Round> sampleRounds = new ArrayList<>();
    List<Round> thousandRounds = new ArrayList<>();
    List<JflexRound> jflexRounds = new ArrayList<>();
    List<Round> tenThousandRounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS * forks; round++) {
      sampleRounds.add(measure(sample));
      thousandRounds.add(measure(thousand));
      jflexRounds.add(measureJflex(flex));
      tenThousandRounds.add(measure(tenThousand));
    }

    Table table =
        new Table(
            "Seconds",
            "`javac` alone",
            "Added with Munch",
            "Of that, generating",
            "Generating over `javac` alone");
    addRow(table, sample, sampleRounds);
    addRow(table, thousand, thousandRounds);
    addRow(table, tenThousand, tenThousandRounds);
    table.end();

    Table peers = new Table(thousand.title(), "Munch, s", "JFlex, s", "Munch's time over JFlex's");
    addComparison(
        peers,
        "Generating",
        Median.of(thousandRounds, round -> round.munch() - round.copying()),
        Median.of(jflexRounds, JflexRound::generating));
    addComparison(
        peers,
        "From source to classes",
        Median.of(thousandRounds, Round::munch),
        Median.of(jflexRounds, round -> round.generating() + round.compiling()));
    peers.end();
  }

  private static void addRow(Table table, Subject subject, List<Round> rounds) {
    table.row(
        subject.title(),
        Table.ratio(Median.of(rounds, Round::alone)),
        Table.ratio(Median.of(rounds, round -> round.munch() - round.alone())),
        Table.ratio(Median.of(rounds, round -> round.munch() - round.copying())),
        Table.ratio(Median.of(rounds, round -> (round.munch() - round.copying()) / round.alone())));
  }

  private static void addComparison(Table table, String title, double munch, double jflex) {
    table.row(title, Table.ratio(munch), Table.ratio(jflex), Table.ratio(munch / jflex));
  }

  private static Subject keywords(int count) throws IOException {
    String name = "Keywords" + count;
    Path source = Files.writeString(WORK.resolve(name + ".java"), KeywordLexers.munch(name, count));
    return new Subject(Table.whole(count) + " keywords", source.toString(), name + "Scanner");
  }

  private static Round measure(Subject subject) {
    Path finished = FINISHED.resolve(subject.scanner().replace('.', '/') + ".java");
    return new Round(
        javac("-proc:none", subject.source()),
        javac(
            "-processorpath",
            "target/classes",
            "-processor",
            CopyingProcessor.class.getName(),
            "-A" + CopyingProcessor.NAME + "=" + subject.scanner(),
            "-A" + CopyingProcessor.FILE + "=" + finished,
            subject.source()),
        javac("-processorpath", MUNCH, subject.source()));
  }

  private static JflexRound measureJflex(Path flex) {
    String path = "target/lib/jflex.jar" + File.pathSeparator + "target/lib/java-cup-runtime.jar";
    return new JflexRound(
        Processes.time(
            Processes.jdk("java"), "-cp", path, "jflex.Main", "-q", "--nobak", flex.toString()),
        javac("-proc:none", flex.resolveSibling("Flex.java").toString()));
  }

  private static double javac(String... arguments) {
    Stream<String> command =
        Stream.of(
            Processes.jdk("javac"), "-cp", "target/lib/munch-runtime.jar", "-d", OUT.toString());
    return Processes.time(Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
  }
}

package dev.munch.benchmarks;

import java.io.File;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks that the tools agree, then runs the named sections and prints their results. */
public final class Main {
  private static final List<String> SECTIONS =
      List.of("throughput", "short", "cold", "linear", "build", "stream");
  private static final int COLD_ROUNDS = 31;

  private Main() {}

  /** Takes names of sections; with none, runs them all. */
  public static void main(String[] args) throws IOException {
    List<String> sections = args.length == 0 ? SECTIONS : List.of(args);
    if (!SECTIONS.containsAll(sections)) {
      System.err.println("The sections are " + String.join(", ", SECTIONS) + ".");
      System.exit(2);
    }
    Map<Workload, Integer> tokenCounts = new EnumMap<>(Workload.class);
    Table sizes = new Table("Workload", "Chars", "Tokens, the same in every tool");
    for (Workload workload : Workload.values()) {
      int tokens = Agreement.check(workload);
      tokenCounts.put(workload, tokens);
      sizes.row(workload.title, Table.whole(workload.text().length()), Table.whole(tokens));
    }
    System.out.println("JDK " + Runtime.version() + "\n");
    sizes.print();
    for (String section : sections) {
      switch (section) {
        case "throughput" -> ThroughputReport.report(tokenCounts);
        case "short" -> shortInputs();
        case "cold" -> coldStart();
        case "linear" -> hostileInputs();
        case "build" -> BuildTime.report();
        default ->
            System.out.println(
                "10 GB in a 32 MB heap ends at " + java("-Xmx32m", HugeStream.class.getName()));
      }
    }
  }

  private static void shortInputs() {
    Table table =
        new Table("A new scanner for", "Munch over JFlex", "Munch, bytes", "JFlex, bytes");
    for (String input : List.of("Line", "Files")) {
      Jmh.Score munch = Jmh.run(ShortInputs.class, "munch" + input, Map.of(), Jmh.FORKS);
      Jmh.Score jflex = Jmh.run(ShortInputs.class, "jflex" + input, Map.of(), Jmh.FORKS);
      int scanners = input.equals("Line") ? 1 : Corpus.javaFiles().size();
      table.row(
          input.equals("Line") ? "A line of 40 chars" : "Each Java file",
          Table.ratio(jflex.nanos() / munch.nanos()),
          Table.whole(munch.bytes() / scanners),
          Table.whole(jflex.bytes() / scanners));
    }
    table.print();
  }

  private static void coldStart() {
    double[] millis =
        Processes.medians(
            COLD_ROUNDS,
            () -> Long.parseLong(java(FirstToken.class.getName(), "munch")) / 1e6,
            () -> Long.parseLong(java(FirstToken.class.getName(), "jflex")) / 1e6);
    Table table = new Table("Cold JVM", "Munch, ms", "JFlex, ms", "Munch's time over JFlex's");
    table.row(
        "First token",
        Table.ratio(millis[0]),
        Table.ratio(millis[1]),
        Table.ratio(millis[0] / millis[1]));
    table.print();
  }

  private static void hostileInputs() {
    Map<String, String> titles = new LinkedHashMap<>();
    titles.put("munchRollback", "`a` and `a*b` on a's");
    titles.put("jflexRollback", "The same in JFlex");
    titles.put("munchOpeners", "Java with unclosed comments");
    titles.put("jflexOpeners", "The same in JFlex");
    titles.put("munchFind", "`find()` among unclosed strings");
    titles.put("munchLookAhead", "A look-ahead to the end from every token");
    titles.put("munchColumns", "`line()` and `column()` on one line");
    Table table = new Table("Hostile input", "Chars", "ms", "ms for ten times as many", "Growth");
    titles.forEach(
        (method, title) -> {
          // JFlex would take an hour on the larger of Munch's sizes.
          int length = method.startsWith("munch") ? 100_000 : 2000;
          double small =
              Jmh.run(HostileInputs.class, method, Map.of("length", "" + length), 1).nanos();
          double large =
              Jmh.run(HostileInputs.class, method, Map.of("length", "" + 10 * length), 1).nanos();
          table.row(
              title,
              Table.whole(length),
              Table.ratio(small / 1e6),
              Table.ratio(large / 1e6),
              Table.ratio(large / small));
        });
    table.print();
  }

  /** Runs a fresh JVM that has only the jars a user of either tool would have. */
  private static String java(String... arguments) {
    String path =
        String.join(
            File.pathSeparator,
            "target/benchmarks.jar",
            "target/lib/munch-sample.jar",
            "target/lib/munch-runtime.jar");
    return Processes.run(
        Stream.concat(Stream.of(Processes.jdk("java"), "-cp", path), Stream.of(arguments))
            .toArray(String[]::new));
  }
}

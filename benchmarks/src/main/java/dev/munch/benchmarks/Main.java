package dev.munch.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Runs the named sections, or all of them, and prints their results as Markdown. */
public final class Main {
  private static final List<String> SECTIONS =
      List.of("cold", "warm", "antlr", "edits", "linear", "build", "stream");
  private static final String USAGE =
      """
      Arguments: [SECTION[=ROW,...]]... [forks=N] [warmup=N]
        The sections are %s. Rows can be chosen in the first two.
        forks=N   measures everything N times, the tools in turns, and takes medians
        warmup=N  warms each fork up N times as long"""
          .formatted(String.join(", ", SECTIONS));

  private Main() {}

  /** Takes the arguments that {@link #USAGE} lists. */
  public static void main(String[] args) throws IOException {
    Map<String, String> sections = new LinkedHashMap<>();
    for (String argument : args) {
      String[] parts = argument.split("=", 2);
      sections.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
    int forks = takeCount(sections, "forks");
    Jmh jmh = new Jmh(forks, takeCount(sections, "warmup"));
    require(SECTIONS.containsAll(sections.keySet()), USAGE);
    if (sections.isEmpty()) {
      SECTIONS.forEach(section -> sections.put(section, ""));
    }
    System.out.println("JDK " + Runtime.version() + "\n");
    for (Map.Entry<String, String> section : sections.entrySet()) {
      run(section.getKey(), section.getValue(), forks, jmh);
    }
  }

  private static void run(String section, String rows, int forks, Jmh jmh) throws IOException {
    switch (section) {
      case "cold" -> ColdStart.report(choose(rows, ColdStart.ROWS, row -> row), forks);
      case "warm" -> Use.report(choose(rows, Uses.ALL, Use::name), jmh);
      case "antlr" -> AntlrUses.report(jmh, forks);
      case "edits" ->
          System.out.println(
              Processes.java(
                      "-XX:+UseSerialGC",
                      "-XX:MarkSweepDeadRatio=0",
                      "-Xms1g",
                      Edits.class.getName())
                  + "\n");
      case "linear" -> HostileInputs.report(jmh);
      case "build" -> BuildTime.report(forks);
      default ->
          System.out.println(
              "10 GB in a 32 MB heap ends at "
                  + Processes.java("-Xmx32m", HugeStream.class.getName()));
    }
  }

  private static <T> List<T> choose(String rows, List<T> all, Function<T, String> name) {
    if (rows.isEmpty()) {
      return all;
    }
    List<String> names = all.stream().map(name).toList();
    List<String> chosen = List.of(rows.split(",", -1));
    require(names.containsAll(chosen), "The rows are " + String.join(", ", names) + ".");
    return chosen.stream().map(row -> all.get(names.indexOf(row))).toList();
  }

  private static int takeCount(Map<String, String> arguments, String option) {
    String count = arguments.getOrDefault(option, "1");
    arguments.remove(option);
    require(count.matches("[1-9][0-9]{0,3}"), USAGE);
    return Integer.parseInt(count);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      System.err.println(message);
      System.exit(2);
    }
  }
}

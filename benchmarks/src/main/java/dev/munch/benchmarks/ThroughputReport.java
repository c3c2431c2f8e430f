package dev.munch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures every workload, and prints Munch's ratios, the peers' and a chart. */
final class ThroughputReport {
  private static final List<Workload> HEADLINE =
      List.of(Workload.JAVA, Workload.DENSE_JAVA, Workload.JSON);

  private final Table munch =
      new Table(
          "Munch over JFlex",
          "`String`",
          "UTF-8",
          "`Reader`",
          "`Reader` with `line()`",
          "Bytes per token");
  private final Table peers =
      new Table(
          "Over JFlex on a `String`",
          "JFlex, M chars/s",
          "Munch, UTF-8",
          "re2c",
          "Jackson, `String`",
          "Jackson, UTF-8",
          "ANTLR",
          "Regex loop");
  private final Chart chart = new Chart();
  private final double[] means = {1, 1, 1, 1};

  private ThroughputReport() {}

  static void report(Map<Workload, Integer> tokenCounts) throws IOException {
    ThroughputReport report = new ThroughputReport();
    for (Map.Entry<Workload, Integer> workload : tokenCounts.entrySet()) {
      report.measure(workload.getKey(), workload.getValue());
    }
    report.addMunchRow("Geometric mean of the first three", report.means, "");
    report.munch.print();
    report.peers.print();
    Files.writeString(Path.of("target", "throughput.svg"), report.chart.svg());
  }

  private void measure(Workload workload, int tokens) throws IOException {
    double jflex = score(workload, "jflexString").nanos();
    Jmh.Score string = score(workload, "munchString");
    double reader = score(workload, "munchReader").nanos();
    double utf8 = score(workload, "munchUtf8").nanos();
    double[] ratios = {
      jflex / string.nanos(),
      score(workload, "jflexUtf8").nanos() / utf8,
      jflex / reader,
      score(workload, "jflexLines").nanos() / score(workload, "munchLines").nanos()
    };
    addMunchRow(workload.title, ratios, Table.ratio(string.bytes() / tokens));
    if (HEADLINE.contains(workload)) {
      Arrays.setAll(means, i -> means[i] * Math.pow(ratios[i], 1.0 / HEADLINE.size()));
    }

    boolean json = workload == Workload.JSON;
    Map<String, Double> others = new LinkedHashMap<>();
    others.put("Munch, UTF-8", jflex / utf8);
    others.put("re2c, C at -O3", jflex / Re2c.nanos(workload));
    others.put(
        "Jackson, String", json ? jflex / score(workload, "jacksonString").nanos() : Double.NaN);
    others.put(
        "Jackson, UTF-8", json ? jflex / score(workload, "jacksonUtf8").nanos() : Double.NaN);
    others.put("ANTLR", jflex / score(workload, "antlr").nanos());
    others.put("Regex loop", jflex / score(workload, "regex").nanos());
    List<String> row = new ArrayList<>();
    row.add(workload.title);
    row.add(Table.whole(workload.text().length() / jflex * 1000));
    others.values().forEach(ratio -> row.add(Table.ratio(ratio)));
    peers.row(row.toArray(new String[0]));

    chart.group(workload.title);
    chart.bar("Munch, String", ratios[0]);
    others.forEach(chart::bar);
    chart.bar("JFlex", 1);
  }

  private void addMunchRow(String title, double[] ratios, String bytes) {
    munch.row(
        title,
        Table.ratio(ratios[0]),
        Table.ratio(ratios[1]),
        Table.ratio(ratios[2]),
        Table.ratio(ratios[3]),
        bytes);
  }

  /** The slow peers get one fork: no target depends on them, and they are far from the others. */
  private static Jmh.Score score(Workload workload, String method) {
    int forks = method.equals("antlr") || method.equals("regex") ? 1 : Jmh.FORKS;
    return Jmh.run(Throughput.class, method, Map.of("workload", workload.name()), forks);
  }
}

package dev.munch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One pass in a fresh JVM, from before the lexer's classes are loaded from their jars. */
final class ColdStart {
  /** At 55 million chars Munch has just paid for its fused table, and has yet to gain by it. */
  static final List<String> SIZES =
      List.of("1k", "10k", "100k", "1m", "8m", "55m", "100k-file", "1m-file", "8m-file");

  private static final int ROUNDS = 11;

  private record Sample(double millis, String checksum) {}

  private ColdStart() {}

  static void report(List<String> sizes, int forks) throws IOException {
    Table table =
        new Table("Cold JVM, chars", "From", "Munch over JFlex", "Munch, ms", "JFlex, ms");
    for (String size : sizes) {
      String source = size.endsWith("-file") ? "file" : "String";
      int chars =
          Integer.parseInt(size.replace("-file", "").replace("k", "000").replace("m", "000000"));
      Path file = Files.writeString(Path.of("target", "cold.txt"), Corpus.javaPrefix(chars));
      List<Sample> munch = new ArrayList<>();
      List<Sample> jflex = new ArrayList<>();
      for (int round = 0; round < ROUNDS * forks; round++) {
        munch.add(sample("munch", file, source));
        jflex.add(sample("jflex", file, source));
      }
      Agreement.compare(
          "JFlex", List.of(munch.get(0).checksum()), List.of(jflex.get(0).checksum()));
      double munchMillis = Median.of(munch, Sample::millis);
      double jflexMillis = Median.of(jflex, Sample::millis);
      table.row(
          Table.whole(chars),
          source,
          Table.ratio(jflexMillis / munchMillis),
          Table.ratio(munchMillis),
          Table.ratio(jflexMillis));
    }
    table.end();
  }

  private static Sample sample(String tool, Path file, String source) {
    String[] output =
        Processes.java(ColdPass.class.getName(), tool, file.toString(), source).split(" ", -1);
    return new Sample(Long.parseLong(output[0]) / 1e6, output[1]);
  }
}

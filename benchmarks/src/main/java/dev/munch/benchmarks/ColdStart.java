package dev.munch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One pass in a fresh JVM, from before the lexer's classes are loaded from their jars. */
final class ColdStart {
  /** At 55 million chars Munch has just paid for its fused table, and has yet to gain by it. */
  static final List<String> SIZES =
      List.of(
          "1k",
          "10k",
          "100k",
          "1m",
          "8m",
          "55m",
          "100k-file",
          "1m-file",
          "8m-file",
          "1k-archive",
          "100k-archive");

  private static final int ROUNDS = 11;

  private record Sample(double millis, String checksum) {}

  private ColdStart() {}

  static void report(List<String> sizes, int forks) throws IOException {
    Table table =
        new Table("Cold JVM, chars", "From", "Munch over JFlex", "Munch, ms", "JFlex, ms");
    for (String size : sizes) {
      String source = size.endsWith("-file") ? "file" : "String";
      boolean archived = size.endsWith("-archive");
      int chars =
          Integer.parseInt(size.replaceFirst("-.*", "").replace("k", "000").replace("m", "000000"));
      Path file = Files.writeString(Path.of("target", "cold.txt"), Corpus.javaPrefix(chars));
      String[] munchPass = pass("munch", file, source, archived);
      String[] jflexPass = pass("jflex", file, source, archived);
      List<Sample> munch = new ArrayList<>();
      List<Sample> jflex = new ArrayList<>();
      for (int round = 0; round < ROUNDS * forks; round++) {
        munch.add(sample(munchPass));
        jflex.add(sample(jflexPass));
      }
      Agreement.compare(
          "JFlex", List.of(munch.get(0).checksum()), List.of(jflex.get(0).checksum()));
      double munchMillis = Median.of(munch, Sample::millis);
      double jflexMillis = Median.of(jflex, Sample::millis);
      table.row(
          Table.whole(chars),
          archived ? source + ", class archive" : source,
          Table.ratio(jflexMillis / munchMillis),
          Table.ratio(munchMillis),
          Table.ratio(jflexMillis));
    }
    table.end();
  }

  /** Returns the arguments for a JVM, having made the archive of its classes if it takes one. */
  private static String[] pass(String tool, Path file, String source, boolean archived) {
    String[] pass = {ColdPass.class.getName(), tool, file.toString(), source};
    if (!archived) {
      return pass;
    }
    Path archive = Path.of("target", tool + ".jsa");
    Processes.java(withOptions(pass, "-XX:ArchiveClassesAtExit=" + archive));
    // Without the first option, a JVM that cannot use the archive would silently go without.
    return withOptions(pass, "-Xshare:on", "-XX:SharedArchiveFile=" + archive);
  }

  private static String[] withOptions(String[] pass, String... options) {
    return Stream.concat(Stream.of(options), Stream.of(pass)).toArray(String[]::new);
  }

  private static Sample sample(String[] pass) {
    String[] output = Processes.java(pass).split(" ", -1);
    return new Sample(Long.parseLong(output[0]) / 1e6, output[1]);
  }
}

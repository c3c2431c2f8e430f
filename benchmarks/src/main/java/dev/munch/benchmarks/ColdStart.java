package dev.munch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass in a fresh JVM, from before the lexer's classes are loaded from their jars.
 *
 * @param variant how the pass differs from reading the kinds and offsets of a {@code String}
 */
record ColdStart(int chars, String variant) {
  static final List<String> ROWS =
      List.of(
          "1k",
          "100k",
          "1m",
          "8m",
          "50m",
          "1m-lexemes",
          "1m-file",
          "1m-python",
          "1k-drop-in",
          "100k-drop-in");

  private static final int ROUNDS = 11;

  /** The median times. */
  record Millis(double munch, double jflex) {
    double ratio() {
      return jflex / munch;
    }
  }

  private record Sample(double millis, String checksum) {}

  static ColdStart named(String row) {
    String[] parts = row.split("-", 2);
    return new ColdStart(
        Integer.parseInt(parts[0].replace("k", "000").replace("m", "000000")),
        parts.length == 2 ? parts[1] : "plain");
  }

  static void report(List<String> rows, int forks) throws IOException {
    Table table = new Table("Fresh JVM", "Row", "Munch over JFlex", "Munch, ms", "JFlex, ms");
    for (String row : rows) {
      ColdStart cold = named(row);
      Millis millis = cold.measure(forks);
      table.row(
          cold.title(),
          row,
          Table.ratio(millis.ratio()),
          Table.ratio(millis.munch),
          Table.ratio(millis.jflex));
    }
    table.end();
  }

  String title() {
    return Table.whole(chars)
        + switch (variant) {
          case "lexemes" -> " chars, keeping `lexeme()` of each token";

          case "python" -> " chars of Python, whose lexer has modes and a `^`";
          case "file" -> " chars from a file";
          case "drop-in" -> " chars, JFlex's drop-in class";

          default -> " chars";
        };
  }

  Millis measure(int forks) throws IOException {
    String text =
        variant.equals("python") ? Corpus.PYTHON.pieces(chars).get(0) : Corpus.javaPrefix(chars);
    Path file = Files.writeString(Path.of("target", "cold.txt"), text);

    List<Sample> munch = new ArrayList<>();
    List<Sample> jflex = new ArrayList<>();
    for (int round = 0; round < ROUNDS * forks; round++) {
      munch.add(sample("munch", file));
      jflex.add(sample("jflex", file));
    }
    Agreement.compare("JFlex", List.of(munch.get(0).checksum()), List.of(jflex.get(0).checksum()));
    return new Millis(Median.of(munch, Sample::millis), Median.of(jflex, Sample::millis));
  }

  private Sample sample(String tool, Path file) {
    String[] output =
        Processes.java(ColdPass.class.getName(), tool, file.toString(), variant).split(" ", -1);
    return new Sample(Long.parseLong(output[0]) / 1e6, output[1]);
  }
}

package dev.munch.benchmarks;

import static dev.munch.benchmarks.Tools.jflex;
import static dev.munch.benchmarks.Tools.munch;

import dev.munch.benchmarks.Job.Effort;
import dev.munch.benchmarks.Job.Tool;
import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.JsonTokenScanner;
import java.util.List;
import java.util.stream.Stream;

/** Inputs that take a naive scanner quadratic time, at two sizes. */
final class HostileInputs {
  private static final int CHARS = 100_000;

  /** JFlex would take most of an hour on the larger of Munch's sizes. */
  private static final int JFLEX_CHARS = 1000;

  /** An input that repeats {@code unit} and ends in {@code last}. */
  private record Hostile(String title, int chars, String unit, String last, Tool tool) {
    Job job(int scale) {
      return new Job(
          title + "/" + scale,
          Effort.BRIEF,
          () -> List.of(unit.repeat(scale * chars / unit.length()) + last),
          tool);
    }
  }

  private static final List<Hostile> ALL =
      List.of(
          new Hostile(
              "`a` and `a*b` on a's",
              CHARS,
              "a",
              "",
              munch(RollbackTokenScanner::of, Drain::munch)),
          new Hostile(
              "Those rules in JFlex", JFLEX_CHARS, "a", "", jflex(RollbackFlex::new, Drain::jflex)),
          new Hostile(
              "Java with unclosed comments",
              CHARS,
              "/* ",
              "",
              munch(JavaTokenScanner::of, Drain::munch)),
          new Hostile(
              "Those comments in JFlex",
              JFLEX_CHARS,
              "/* ",
              "",
              jflex(JavaFlex::new, Drain::jflex)),
          new Hostile(
              "`find()` among unclosed strings",
              CHARS,
              "\"\\",
              "",
              munch(JsonTokenScanner::of, Drain::munchFinding)),
          new Hostile(
              "A look-ahead to the end from every token",
              CHARS,
              "x",
              "y",
              munch(RollbackTokenScanner::of, Drain::munchFinding)),
          new Hostile(
              "`line()` and `column()` on one line",
              CHARS,
              "+* ",
              "",
              munch(JavaTokenScanner::of, Drain::munchWithPlaces)));

  private HostileInputs() {}

  static Stream<Job> jobs() {
    return ALL.stream().flatMap(hostile -> Stream.of(hostile.job(1), hostile.job(10)));
  }

  static void report(Jmh jmh) {
    Table table = new Table("Hostile input", "Chars", "ms", "ms for ten times as many", "Growth");
    for (Hostile hostile : ALL) {
      List<Jmh.Score> scores = jmh.run(hostile.job(1), hostile.job(10));
      double small = scores.get(0).nanos();
      double large = scores.get(1).nanos();
      table.row(
          hostile.title(),
          Table.whole(hostile.chars()),
          Table.ratio(small / 1e6),
          Table.ratio(large / 1e6),
          Table.ratio(large / small));
    }
    table.end();
  }
}

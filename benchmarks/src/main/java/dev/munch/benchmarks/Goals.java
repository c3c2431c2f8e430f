package dev.munch.benchmarks;

import java.io.IOException;
import java.util.List;

/** The uses for which the runtime is tuned, cold and warm. Of two that conflict, the upper wins. */
final class Goals {
  /** A row of the section {@code cold} or {@code uses}, and the throughput over JFlex to reach. */
  record Goal(String row, double ratio) {}

  static final List<Goal> ALL =
      List.of(
          new Goal("1k", 0.6),
          new Goal("100k", 1),
          new Goal("1m", 1.5),
          new Goal("8m", 1.7),
          new Goal("50m", 2),
          new Goal("1m-lexemes", 1.6),
          new Goal("100k-keywords", 1.2),
          new Goal("skipped", 2),
          new Goal("kept", 2),
          new Goal("lexeme", 2),
          new Goal("parser", 2),
          new Goal("assign", 2),
          new Goal("rollback", 2),
          new Goal("text", 2),
          new Goal("files", 2),
          new Goal("line", 1.7),
          new Goal("switch", 1.7),
          new Goal("short-astral", 1.3),
          new Goal("short-until", 1.3),
          new Goal("short-unmatched", 1.3),
          new Goal("java", 3),
          new Goal("dense", 3));

  private Goals() {}

  static void report(List<Goal> goals, int forks, Jmh jmh) throws IOException {
    Table table = new Table("Use", "Row", "Munch over JFlex", "Goal");
    for (Goal goal : goals) {
      String title;
      double ratio;
      if (ColdStart.ROWS.contains(goal.row)) {
        ColdStart cold = ColdStart.named(goal.row);
        title = "Fresh JVM: " + cold.title();
        ratio = cold.measure(forks).ratio();
      } else {
        Use use = Uses.named(goal.row);
        title = use.title();
        ratio = use.measure(jmh).ratio();
      }
      table.row(title, "`" + goal.row + "`", Table.ratio(ratio), Table.ratio(goal.ratio));
    }
    table.end();
  }
}

package dev.munch.benchmarks;

import java.util.Locale;

/** A Markdown table of results, which is printed as its rows are measured. */
final class Table {
  Table(String... headings) {
    row(headings);
    System.out.println("|---" + "|--:".repeat(headings.length - 1) + "|");
  }

  static String ratio(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  void end() {
    System.out.println();
  }
}

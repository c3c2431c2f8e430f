package dev.munch.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table of results. */
final class Table {
  private final List<String> lines = new ArrayList<>();

  Table(String... headings) {
    row(headings);
    lines.add("|---" + "|--:".repeat(headings.length - 1) + "|");
  }

  static String ratio(double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.2f", value);
  }

  static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  void row(String... cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  void print() {
    System.out.println(String.join("\n", lines) + "\n");
  }
}

package dev.munch.workbench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes an automaton as a row for each state and a column for each symbol. */
final class TransitionTable {
  private static final int MAX_HEADING = 20;

  private TransitionTable() {}

  static void write(Diagram diagram, PrintWriter out) {
    // By label, the targets of each state. The empty move comes last.
    Map<String, Map<Integer, StringJoiner>> columns = new LinkedHashMap<>();
    diagram.edges().stream()
        .sorted(Comparator.comparingInt(TransitionTable::rank))
        .forEach(
            edge ->
                columns
                    .computeIfAbsent(edge.label(), label -> new HashMap<>())
                    .computeIfAbsent(edge.from(), from -> new StringJoiner(","))
                    .add(diagram.name(edge.to())));
    List<String> legend = new ArrayList<>();
    List<String> headings = new ArrayList<>(List.of("", "state"));
    for (String label : columns.keySet()) {
      String shortName = "class" + (legend.size() + 1);
      if (label.length() > MAX_HEADING) {
        legend.add(shortName + " = " + label);
      }
      headings.add(label.length() > MAX_HEADING ? shortName : label);
    }
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (int index = 0; index < diagram.states().size(); index++) {
      Diagram.State state = diagram.states().get(index);
      List<String> row = new ArrayList<>();
      row.add((index == diagram.start() ? ">" : "") + (state.accepts() ? "*" : ""));
      row.add(state.name());
      for (Map<Integer, StringJoiner> column : columns.values()) {
        row.add(Objects.toString(column.get(index), "-"));
      }
      row.add(state.note());
      rows.add(row);
    }
    out.println(diagram.title());
    align(rows).forEach(out::println);
    legend.forEach(out::println);
  }

  /** Returns the rows with their cells padded into columns. */
  static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths, i -> i < row.size() ? Math.max(widths[i], row.get(i).length()) : widths[i]);
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(i + 1 < row.size() ? widths[i] + 2 - row.get(i).length() : 0));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static int rank(Diagram.Edge edge) {
    return edge.set() == null || edge.set().isEmpty() ? Integer.MAX_VALUE : edge.set().first(0);
  }
}

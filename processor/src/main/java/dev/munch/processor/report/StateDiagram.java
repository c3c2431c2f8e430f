package dev.munch.processor.report;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.unicode.Notation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws an automaton as SVG, in columns by distance from the start. */
final class StateDiagram {
  static final int MAX_STATES = 80;

  private static final int RADIUS = 15;
  private static final int ROW = 110;
  private static final int MARGIN = 70;
  private static final int MAX_LABEL = 16;
  private static final int CHAR_WIDTH = 8;

  private record Point(double x, double y) {
    Point toward(Point other, double distance) {
      double share = distance / Math.hypot(other.x - x, other.y - y);
      return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    String coordinates() {
      return Math.round(x) + " " + Math.round(y);
    }
  }

  private final Dfa dfa;
  private final List<Condition> conditions;
  private final Map<Integer, Point> places = new LinkedHashMap<>();
  private final Html shapes = new Html();
  private double top;
  private double bottom;

  private StateDiagram(Dfa dfa, List<Condition> conditions) {
    this.dfa = dfa;
    this.conditions = conditions;
  }

  /** Draws the states that the first start state reaches. The page must define the arrow. */
  static String svg(Dfa dfa, List<Condition> conditions) {
    StateDiagram diagram = new StateDiagram(dfa, conditions);
    long width = Math.round(diagram.layOut());
    diagram.places.keySet().forEach(diagram::drawState);
    long top = Math.round(diagram.top) - 25;
    long height = Math.round(diagram.bottom) + 25 - top;
    return "<svg width=\"%s\" height=\"%s\" viewBox=\"0 %s %s %s\">%s</svg>"
        .formatted(width, height, top, width, height, diagram.shapes);
  }

  /** Returns the width. */
  private double layOut() {
    double x = MARGIN;
    for (List<Integer> column = List.of(dfa.start(0)); !column.isEmpty(); ) {
      Set<Integer> next = new LinkedHashSet<>();
      int longestLabel = 0;
      for (int row = 0; row < column.size(); row++) {
        places.put(column.get(row), new Point(x, row * ROW));
        Map<Integer, String> edges = edges(column.get(row));
        next.addAll(edges.keySet());
        for (String label : edges.values()) {
          longestLabel = Math.max(longestLabel, Math.min(label.length(), MAX_LABEL + 3));
        }
      }
      x += 4 * RADIUS + CHAR_WIDTH * longestLabel;
      column = next.stream().filter(state -> !places.containsKey(state)).toList();
    }
    return x + 2 * RADIUS;
  }

  private Map<Integer, String> edges(int state) {
    Map<Integer, String> edges = new LinkedHashMap<>();
    dfa.edges(state).forEach((target, set) -> edges.put(target, Notation.of(set)));
    if (dfa.condition(state) != Dfa.NONE) {
      String question = describe(conditions.get(dfa.condition(state)));
      edges.put(dfa.next(state, dfa.answer(true)), "if " + question);
      edges.merge(dfa.next(state, dfa.answer(false)), "unless " + question, (yes, no) -> "always");
      edges.remove(Dfa.DEAD);
    }
    return edges;
  }

  private static String describe(Condition condition) {
    if (condition instanceof Condition.FollowedBy ahead) {
      return "before " + RegexPrinter.print(ahead.regex());
    }
    return condition instanceof Condition.LineStart ? "^" : "$";
  }

  private void drawState(int state) {
    Point centre = place(state);
    if (state == dfa.start(0)) {
      arrow("M" + (MARGIN - 3 * RADIUS) + " 0H" + (MARGIN - RADIUS));
    }
    circle(centre, RADIUS);
    if (dfa.accepts(state)) {
      circle(centre, RADIUS - 3);
    }
    label(centre, String.valueOf(List.copyOf(places.keySet()).indexOf(state)));
    edges(state).forEach((target, text) -> drawEdge(state, target, text));
  }

  private void drawEdge(int source, int target, String text) {
    Point from = place(source);
    Point to = place(target);
    if (source == target) {
      arrow("M" + new Point(from.x - 7, from.y - 13).coordinates() + "c-18 -36 32 -36 14 0");
      label(new Point(from.x, from.y - 50), text);
      return;
    }
    // An edge to the next column is straight. Any other bows to its right, around what is between.
    double bow = to.x > from.x ? 0 : 0.15 + 30 / Math.hypot(to.x - from.x, to.y - from.y);
    Point middle = new Point((from.x + to.x) / 2, (from.y + to.y) / 2);
    Point control = new Point(middle.x + (to.y - from.y) * bow, middle.y - (to.x - from.x) * bow);
    arrow(
        "M"
            + from.toward(control, RADIUS).coordinates()
            + "Q"
            + control.coordinates()
            + " "
            + to.toward(control, RADIUS).coordinates());
    label(
        new Point((middle.x + control.x) / 2, (middle.y + control.y) / 2 - (bow == 0 ? 9 : 0)),
        text);
  }

  private void arrow(String path) {
    shapes.raw("<path d=\"" + path + "\"/>");
  }

  private void circle(Point centre, int radius) {
    shapes.raw(
        "<circle transform=\"translate(" + centre.coordinates() + ")\" r=\"" + radius + "\"/>");
  }

  private void label(Point centre, String text) {
    top = Math.min(top, centre.y);
    bottom = Math.max(bottom, centre.y);
    String shown = Notation.abbreviate(text, MAX_LABEL);
    shapes.raw("<text transform=\"translate(" + centre.coordinates() + ")\">").text(shown);
    if (!shown.equals(text)) {
      shapes.element("title", Notation.abbreviate(text, 300));
    }
    shapes.raw("</text>");
  }

  private Point place(int state) {
    return requireNonNull(places.get(state));
  }
}

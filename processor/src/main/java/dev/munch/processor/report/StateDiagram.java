package dev.munch.processor.report;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.report.LayeredLayout.Node;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Draws an automaton as SVG. States take the even layers of the layout. An edge has a node of its
 * own in each layer that it passes, and the first of them holds its label. So no edge runs through
 * a state, and each label sits directly above its own edge.
 */
final class StateDiagram {
  // Beyond these, nobody can follow an edge.
  private static final int MAX_STATES = 30;
  private static final int MAX_EDGES = 45;

  private static final int MAX_LABEL = 28;
  private static final int MAX_TOOLTIP = 300;
  private static final int CHAR_WIDTH = 8;
  private static final int TEXT_HEIGHT = 18;
  private static final int RADIUS = 15;
  private static final int LOOP_HEIGHT = 26;
  private static final int PADDING = 6;
  private static final int START_ARROW = 24;

  /** The nodes that an edge passes, from its source to its target. */
  private record Edge(String label, List<Node> route) {}

  private final Dfa dfa;
  private final List<Condition> conditions;
  private final List<Integer> states;

  /** The label of each edge, by source and then by target. */
  private final Map<Integer, Map<Integer, String>> labels = new HashMap<>();

  private final LayeredLayout layout = new LayeredLayout();
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Html shapes = new Html();

  /** Prepares to draw some states, the first of which is the start, and the edges among them. */
  StateDiagram(Dfa dfa, List<Condition> conditions, List<Integer> states) {
    this.dfa = dfa;
    this.conditions = conditions;
    this.states = states;
    states.forEach(state -> labels.put(state, labelEdges(state)));
  }

  static boolean isLegible(Dfa dfa, List<Integer> states) {
    return states.size() <= MAX_STATES
        && states.stream()
                .flatMapToInt(state -> Arrays.stream(dfa.row(state)).distinct())
                .filter(target -> target != Dfa.DEAD)
                .count()
            <= MAX_EDGES;
  }

  /** Returns the drawing. The page must define the arrowhead. */
  String svg() {
    addStates();
    List<Edge> edges = new ArrayList<>();
    for (int state : states) {
      edgesOf(state).forEach((target, label) -> addEdge(state, target, label, edges));
    }
    layout.place();
    edges.forEach(this::drawEdge);
    List<Integer> leftToRight = new ArrayList<>(states);
    leftToRight.sort(
        Comparator.comparingDouble((Integer state) -> node(state).x)
            .thenComparingDouble(state -> node(state).y));
    leftToRight.forEach(state -> drawState(state, leftToRight.indexOf(state)));

    List<Node> all = layout.nodes();
    double top = all.stream().mapToDouble(node -> node.y - node.above).min().orElseThrow();
    double bottom = all.stream().mapToDouble(node -> node.y + node.below).max().orElseThrow();
    double right = all.stream().mapToDouble(node -> node.x + node.width / 2).max().orElseThrow();
    int width = (int) (START_ARROW + right + PADDING);
    // It may shrink a little to fit the page. Beyond that, scrolling reads better.
    return "<svg width=\"%s\" style=\"min-width: %spx\" viewBox=\"%s %s\">%s</svg>"
        .formatted(
            width, width * 3 / 4, point(-START_ARROW, top), point(width, bottom - top), shapes);
  }

  private Map<Integer, String> labelEdges(int state) {
    Map<Integer, String> edges = new LinkedHashMap<>();
    dfa.edges(state).forEach((target, set) -> edges.put(target, Notation.of(set)));
    if (dfa.condition(state) != Dfa.NONE) {
      String test = describe(conditions.get(dfa.condition(state)));
      edges.put(dfa.next(state, dfa.answer(true)), "if " + test);
      edges.merge(dfa.next(state, dfa.answer(false)), "unless " + test, (yes, no) -> "always");
    }
    edges.keySet().retainAll(states);
    return edges;
  }

  private static String describe(Condition condition) {
    if (condition instanceof Condition.LookAhead ahead) {
      return "before " + RegexPrinter.print(ahead.regex());
    }
    if (condition instanceof Condition.LookBehind behind) {
      return "after " + Notation.of(behind.set());
    }
    return condition instanceof Condition.LineStart ? "^" : "$";
  }

  /** Puts each state after the longest path to it, not counting the edges that close a cycle. */
  private void addStates() {
    Deque<Integer> topological = new ArrayDeque<>();
    visit(states.get(0), new HashSet<>(), topological);
    Map<Integer, Integer> layers = new HashMap<>();
    for (int state : topological) {
      int layer = layers.getOrDefault(state, 0);
      edgesOf(state).keySet().forEach(target -> layers.merge(target, layer + 2, Math::max));
      String loop = edgesOf(state).get(state);
      nodes.put(
          state,
          layout.add(
              layer,
              Math.max(2 * RADIUS, loop == null ? 0 : width(loop)),
              RADIUS + PADDING + (loop == null ? 0 : LOOP_HEIGHT + TEXT_HEIGHT),
              RADIUS + PADDING));
    }
  }

  private void visit(int state, Set<Integer> seen, Deque<Integer> reversePostorder) {
    if (seen.add(state)) {
      edgesOf(state).keySet().forEach(target -> visit(target, seen, reversePostorder));
      reversePostorder.push(state);
    }
  }

  private void addEdge(int source, int target, String label, List<Edge> edges) {
    if (source == target) {
      return;
    }
    Node from = node(source);
    Node to = node(target);
    int direction = Integer.signum(to.layer - from.layer);
    List<Node> route = new ArrayList<>(List.of(from));
    route.add(layout.add(from.layer + direction, width(label), TEXT_HEIGHT + PADDING, PADDING));
    for (int layer = from.layer + 2 * direction; layer != to.layer; layer += direction) {
      route.add(layout.add(layer, 0, PADDING, PADDING));
    }
    route.add(to);
    for (int i = 1; i < route.size(); i++) {
      layout.connect(route.get(i - 1), route.get(i));
    }
    edges.add(new Edge(label, route));
  }

  /** An edge is level within each layer, and curves only in the space between two layers. */
  private void drawEdge(Edge edge) {
    List<Node> route = edge.route;
    int last = route.size() - 1;
    int direction = route.get(1).layer - route.get(0).layer;
    shapes.raw("<path d=\"M" + port(route.get(0), route.get(1), RADIUS));
    String control = port(route.get(0), route.get(1), 2 * RADIUS);
    for (int i = 1; i < last; i++) {
      Node node = route.get(i);
      double half = direction * layout.width(node.layer) / 2;
      double lead = direction * (RADIUS / 2.0 + Math.abs(node.y - route.get(i - 1).y) / 6);
      double trail = direction * (RADIUS / 2.0 + Math.abs(node.y - route.get(i + 1).y) / 6);
      shapes.raw("C" + control + " " + point(node.x - half - lead, node.y));
      shapes.raw(" " + point(node.x - half, node.y) + "H" + Math.round(node.x + half));
      control = point(node.x + half + trail, node.y);
    }
    shapes.raw("C" + control + " " + port(route.get(last), route.get(last - 1), 1.6 * RADIUS));
    shapes.raw(" " + port(route.get(last), route.get(last - 1), RADIUS) + "\"/>");
    drawText(edge.label, route.get(1).x, route.get(1).y - TEXT_HEIGHT / 2.0);
  }

  /** Returns the point at a distance from a state's centre, toward the next node of an edge. */
  private String port(Node state, Node next, double distance) {
    double across = Math.abs(next.x - state.x) - layout.width(next.layer) / 2;
    double angle = Math.atan2(next.y - state.y, across);
    double direction = Math.signum(next.x - state.x);
    return point(
        state.x + direction * distance * Math.cos(angle), state.y + distance * Math.sin(angle));
  }

  private void drawState(int state, int number) {
    double x = node(state).x;
    double y = node(state).y;
    if (number == 0) {
      shapes.raw("<path d=\"M" + point(x - RADIUS - START_ARROW, y) + "h" + START_ARROW + "\"/>");
    }
    for (int radius : dfa.accepts(state) ? List.of(RADIUS, RADIUS - 3) : List.of(RADIUS)) {
      shapes.raw("<circle transform=\"translate(" + point(x, y) + ")\" r=\"" + radius + "\"/>");
    }
    drawText(String.valueOf(number), x, y);
    String loop = edgesOf(state).get(state);
    if (loop != null) {
      shapes.raw("<path d=\"M" + point(x - 7, y - 13) + "c-16 -36 30 -36 14 0\"/>");
      drawText(loop, x, y - RADIUS - LOOP_HEIGHT - TEXT_HEIGHT / 2.0);
    }
  }

  private void drawText(String text, double x, double y) {
    String shown = Notation.abbreviate(text, MAX_LABEL);
    shapes.raw("<text transform=\"translate(" + point(x, y) + ")\">").text(shown);
    if (!shown.equals(text)) {
      shapes.element("title", Notation.abbreviate(text, MAX_TOOLTIP));
    }
    shapes.raw("</text>");
  }

  /** Returns the room that a label needs. The wide characters start with Hangul. */
  private static int width(String label) {
    return Notation.abbreviate(label, MAX_LABEL)
        .codePoints()
        .map(c -> c < 0x1100 ? CHAR_WIDTH : 2 * CHAR_WIDTH)
        .sum();
  }

  private static String point(double x, double y) {
    return Math.round(x) + " " + Math.round(y);
  }

  private Map<Integer, String> edgesOf(int state) {
    return requireNonNull(labels.get(state));
  }

  private Node node(int state) {
    return requireNonNull(nodes.get(state));
  }
}

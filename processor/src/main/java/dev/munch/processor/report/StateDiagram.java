package dev.munch.processor.report;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws an automaton as SVG, in columns by distance from the start. */
final class StateDiagram {
  // Beyond these, nobody can follow an edge.
  private static final int MAX_STATES = 30;
  private static final int MAX_EDGES = 45;

  /** How far an edge may bow, in steps of a tenth of its length. */
  private static final int MAX_BOW = 8;

  private static final int RADIUS = 15;
  private static final int ROW = 110;

  /** Where along an edge its label may stand, the best first. */
  private static final double[] SHARES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

  private record Label(String text, List<Point> places) {}

  private final Dfa dfa;
  private final List<Condition> conditions;
  private final List<Integer> states;
  private final Map<Integer, Point> places = new LinkedHashMap<>();
  private final Canvas canvas = new Canvas();
  private final List<Label> labels = new ArrayList<>();

  /** Whether no edge runs through a state. */
  private boolean isClear = true;

  private StateDiagram(Dfa dfa, List<Condition> conditions, List<Integer> states) {
    this.dfa = dfa;
    this.conditions = conditions;
    this.states = states;
  }

  /**
   * Draws some states, from the start state on, with the edges among them. Returns null if that
   * would be hard to read, unless it is wanted anyway. The page must define the arrow.
   */
  static @Nullable String svg(
      Dfa dfa, List<Condition> conditions, List<Integer> states, boolean anyway) {
    StateDiagram diagram = new StateDiagram(dfa, conditions, states);
    if (!anyway
        && (states.size() > MAX_STATES
            || states.stream().mapToInt(state -> diagram.edges(state).size()).sum() > MAX_EDGES)) {
      return null;
    }
    diagram.layOut();
    diagram.places.keySet().forEach(diagram::drawState);
    diagram.labels.forEach(label -> diagram.canvas.label(label.text(), label.places()));
    return diagram.isClear || anyway ? diagram.canvas.svg() : null;
  }

  private void layOut() {
    double x = 3 * RADIUS;
    for (List<Integer> column = List.of(dfa.start(0)); !column.isEmpty(); ) {
      Set<Integer> next = new LinkedHashSet<>();
      int widestLabel = 0;
      for (int row = 0; row < column.size(); row++) {
        places.put(column.get(row), new Point(x, row * ROW));
        Map<Integer, String> edges = edges(column.get(row));
        next.addAll(edges.keySet());
        for (String label : edges.values()) {
          widestLabel = Math.max(widestLabel, Canvas.width(label));
        }
      }
      x += 4 * RADIUS + widestLabel;
      column = next.stream().filter(state -> !places.containsKey(state)).toList();
    }
  }

  private Map<Integer, String> edges(int state) {
    Map<Integer, String> edges = new LinkedHashMap<>();
    dfa.edges(state).forEach((target, set) -> edges.put(target, Notation.of(set)));
    if (dfa.condition(state) != Dfa.NONE) {
      String question = describe(conditions.get(dfa.condition(state)));
      edges.put(dfa.next(state, dfa.answer(true)), "if " + question);
      edges.merge(dfa.next(state, dfa.answer(false)), "unless " + question, (yes, no) -> "always");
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

  private void drawState(int state) {
    Point centre = place(state);
    if (state == dfa.start(0)) {
      canvas.arrow(
          List.of(
              centre.plus(-3 * RADIUS, 0), centre.plus(-2 * RADIUS, 0), centre.plus(-RADIUS, 0)));
    }
    canvas.circle(centre, RADIUS);
    if (dfa.accepts(state)) {
      canvas.circle(centre, RADIUS - 3);
    }
    canvas.text(String.valueOf(List.copyOf(places.keySet()).indexOf(state)), centre);
    edges(state)
        .forEach(
            (target, text) -> {
              if (target == state) {
                drawLoop(centre, text);
              } else {
                drawEdge(centre, place(target), text);
              }
            });
  }

  /** A loop points away from the first row, where it meets the fewest edges. */
  private void drawLoop(Point centre, String text) {
    int out = centre.y() == 0 ? -1 : 1;
    canvas.arrow(
        List.of(
            centre.plus(-7, 13 * out),
            centre.plus(-25, 49 * out),
            centre.plus(25, 49 * out),
            centre.plus(7, 13 * out)));
    double aside = 18 + Canvas.width(text) / 2.0;
    List<Point> beside =
        List.of(
            centre.plus(0, 52 * out), centre.plus(-aside, 32 * out), centre.plus(aside, 32 * out));
    // It has the fewest places to choose from, so it chooses first.
    labels.add(0, new Label(text, beside));
  }

  /** An edge to the next column is straight. Any other bows, around the states between. */
  private void drawEdge(Point from, Point to, String text) {
    double bow = to.x() > from.x() ? 0 : 0.15 + 30 / from.distanceTo(to);
    List<Point> curve = curve(from, to, bow);
    for (int step = 1; hitsState(curve) && step <= 2 * MAX_BOW; step++) {
      // To the left and to the right in turn, ever wider.
      curve = curve(from, to, bow + (step % 2 == 1 ? 0.1 : -0.1) * Math.ceil(step / 2.0));
    }
    isClear &= !hitsState(curve);
    canvas.arrow(curve);
    List<Point> near = new ArrayList<>();
    for (double share : SHARES) {
      // A label on its edge is never taken for another's. Only a level edge has room above it.
      boolean level = bow == 0 && from.y() == to.y();
      near.add(Canvas.along(curve, share).plus(0, level ? -11 : 0));
    }
    labels.add(new Label(text, near));
  }

  private static List<Point> curve(Point from, Point to, double bow) {
    Point control = from.mix(to, 0.5).plus((to.y() - from.y()) * bow, (from.x() - to.x()) * bow);
    return List.of(from.toward(control, RADIUS), control, to.toward(control, RADIUS));
  }

  /** Its ends touch their own states, and so are left out. */
  private boolean hitsState(List<Point> curve) {
    for (int percent = 0; percent <= 100; percent++) {
      Point point = Canvas.along(curve, percent / 100.0);
      boolean isEnd =
          Math.min(point.distanceTo(curve.get(0)), point.distanceTo(curve.get(2))) < RADIUS;
      if (!isEnd && places.values().stream().anyMatch(at -> at.distanceTo(point) < RADIUS + 6)) {
        return true;
      }
    }
    return false;
  }

  private Point place(int state) {
    return requireNonNull(places.get(state));
  }
}

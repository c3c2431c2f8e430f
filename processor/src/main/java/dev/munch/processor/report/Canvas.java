package dev.munch.processor.report;

import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An SVG drawing that knows which of its parts are in use, so that no label covers another. */
final class Canvas {
  private static final int MAX_LABEL = 28;
  private static final int CHAR_WIDTH = 8;
  private static final int TEXT_HEIGHT = 14;
  private static final int CELL = 4;
  private static final int MARGIN = 12;

  private final Html shapes = new Html();

  /** The cells of a grid that hold a circle or a label, and those that an arrow crosses. */
  private final Set<Long> taken = new HashSet<>();

  private final Set<Long> crossed = new HashSet<>();
  private Point topLeft = new Point(0, 0);
  private Point bottomRight = new Point(0, 0);

  /** Returns the room that a label needs. The wide characters start with Hangul. */
  static int width(String label) {
    return Notation.abbreviate(label, MAX_LABEL)
        .codePoints()
        .map(c -> c < 0x1100 ? CHAR_WIDTH : 2 * CHAR_WIDTH)
        .sum();
  }

  /** Returns a point on the Bézier curve with these control points. */
  static Point along(List<Point> curve, double share) {
    Point[] points = curve.toArray(Point[]::new);
    for (int count = points.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        points[i] = points[i].mix(points[i + 1], share);
      }
    }
    return points[0];
  }

  /** Draws a Bézier curve of three or four control points. The page must define its arrowhead. */
  void arrow(List<Point> curve) {
    shapes.raw("<path d=\"M" + curve.get(0).coordinates() + (curve.size() == 3 ? "Q" : "C"));
    curve.subList(1, curve.size()).forEach(point -> shapes.raw(" " + point.coordinates()));
    shapes.raw("\"/>");
    double steps = 20 + curve.get(0).distanceTo(curve.get(curve.size() - 1)) / CELL;
    for (int step = 0; step <= steps; step++) {
      mark(crossed, along(curve, step / steps), 0, 0);
    }
  }

  void circle(Point centre, int radius) {
    shapes.raw(
        "<circle transform=\"translate(" + centre.coordinates() + ")\" r=\"" + radius + "\"/>");
    mark(taken, centre, 2 * radius, 2 * radius);
  }

  /** Writes a label at the first free place that the fewest arrows cross. Draw the rest first. */
  void label(String text, List<Point> places) {
    Point best = null;
    for (int drop = 0; best == null; drop += TEXT_HEIGHT) {
      long fewest = Long.MAX_VALUE;
      for (int i = 0; i < places.size() && fewest > 0; i++) {
        Point place = places.get(i).plus(0, drop);
        List<Long> cells = cells(place, width(text), TEXT_HEIGHT);
        if (cells.stream().noneMatch(taken::contains)) {
          long crossings = cells.stream().filter(crossed::contains).count();
          if (crossings < fewest) {
            fewest = crossings;
            best = place;
          }
        }
      }
    }
    text(text, best);
  }

  void text(String text, Point centre) {
    String shown = Notation.abbreviate(text, MAX_LABEL);
    shapes.raw("<text transform=\"translate(" + centre.coordinates() + ")\">").text(shown);
    if (!shown.equals(text)) {
      shapes.element("title", Notation.abbreviate(text, 300));
    }
    shapes.raw("</text>");
    mark(taken, centre, width(text), TEXT_HEIGHT);
  }

  String svg() {
    Point corner = topLeft.plus(-MARGIN, -MARGIN);
    long width = Math.round(bottomRight.x() + MARGIN - corner.x());
    long height = Math.round(bottomRight.y() + MARGIN - corner.y());
    // It may shrink a little to fit the page. Beyond that, scrolling reads better.
    return "<svg width=\"%s\" style=\"min-width: %spx\" viewBox=\"%s %s %s\">%s</svg>"
        .formatted(width, width * 3 / 4, corner.coordinates(), width, height, shapes);
  }

  private void mark(Set<Long> grid, Point centre, int width, int height) {
    grid.addAll(cells(centre, width, height));
    Point first = centre.plus(-width / 2.0, -height / 2.0);
    Point last = first.plus(width, height);
    topLeft = new Point(Math.min(topLeft.x(), first.x()), Math.min(topLeft.y(), first.y()));
    bottomRight =
        new Point(Math.max(bottomRight.x(), last.x()), Math.max(bottomRight.y(), last.y()));
  }

  private static List<Long> cells(Point centre, int width, int height) {
    List<Long> cells = new ArrayList<>();
    for (long x = cell(centre.x() - width / 2.0); x <= cell(centre.x() + width / 2.0); x++) {
      for (long y = cell(centre.y() - height / 2.0); y <= cell(centre.y() + height / 2.0); y++) {
        cells.add((x << 20) + y);
      }
    }
    return cells;
  }

  private static long cell(double coordinate) {
    return (long) Math.floor(coordinate / CELL);
  }
}

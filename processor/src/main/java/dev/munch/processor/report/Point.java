package dev.munch.processor.report;

/** A place in a drawing, in pixels. */
record Point(double x, double y) {
  Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns the point that lies {@code share} of the way to another. */
  Point mix(Point other, double share) {
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  Point toward(Point other, double distance) {
    return mix(other, distance / distanceTo(other));
  }

  String coordinates() {
    return Math.round(x) + " " + Math.round(y);
  }
}

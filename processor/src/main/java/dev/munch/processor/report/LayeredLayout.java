package dev.munch.processor.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Places a graph whose edges join only neighbouring layers, in the manner of Sugiyama, Tagawa and
 * Toda. The layers run from left to right. Each is ordered by the barycentres of its nodes'
 * neighbours, which removes most crossings, and each node then moves toward its neighbours.
 */
final class LayeredLayout {
  private static final int SWEEPS = 12;
  private static final int MIN_GAP = 16;

  /** The space between two layers grows with its steepest edge, to keep the curves apart. */
  private static final double GAP_PER_RISE = 0.3;

  /** A node needs room above and below its anchor, through which its edges run. */
  static final class Node {
    final int layer;
    final double width;
    final double above;
    final double below;
    double x;
    double y;

    private final List<Node> left = new ArrayList<>();
    private final List<Node> right = new ArrayList<>();

    private Node(int layer, double width, double above, double below) {
      this.layer = layer;
      this.width = width;
      this.above = above;
      this.below = below;
    }
  }

  private final List<List<Node>> layers = new ArrayList<>();

  Node add(int layer, double width, double above, double below) {
    while (layers.size() <= layer) {
      layers.add(new ArrayList<>());
    }
    Node node = new Node(layer, width, above, below);
    layers.get(layer).add(node);
    return node;
  }

  void connect(Node one, Node other) {
    (one.layer < other.layer ? one.right : one.left).add(other);
    (one.layer < other.layer ? other.left : other.right).add(one);
  }

  /** Gives every node its coordinates. */
  void place() {
    order();
    for (int sweep = 0; sweep < 4 * SWEEPS; sweep++) {
      layers.forEach(layer -> move(layer, LayeredLayout::amidNeighbours));
    }
    // Levelling a path can make its nodes overlap others, so the two steps alternate.
    for (int sweep = 0; sweep < 4 * SWEEPS; sweep++) {
      nodes().forEach(LayeredLayout::levelPathFrom);
      layers.forEach(layer -> move(layer, node -> node.y));
    }
    double x = 0;
    for (int index = 0; index < layers.size(); index++) {
      double rise = 0;
      for (Node node : layers.get(index)) {
        node.x = x + width(index) / 2;
        for (Node next : node.right) {
          rise = Math.max(rise, Math.abs(next.y - node.y));
        }
      }
      x += width(index) + MIN_GAP + GAP_PER_RISE * rise;
    }
  }

  double width(int layer) {
    return layers.get(layer).stream().mapToDouble(node -> node.width).max().orElse(0);
  }

  List<Node> nodes() {
    return layers.stream().flatMap(List::stream).toList();
  }

  /** Sweeps to the right and to the left in turn, and keeps the order with the fewest crossings. */
  private void order() {
    List<List<Node>> best = List.of();
    long fewest = Long.MAX_VALUE;
    layers.forEach(LayeredLayout::stack);
    for (int sweep = 0; sweep < SWEEPS && fewest > 0; sweep++) {
      boolean rightward = sweep % 2 == 0;
      for (int step = 1; step < layers.size(); step++) {
        List<Node> layer = layers.get(rightward ? step : layers.size() - 1 - step);
        layer.sort(Comparator.comparingDouble(n -> barycentre(n, rightward ? n.left : n.right)));
        stack(layer);
      }
      long crossings = layers.stream().mapToLong(LayeredLayout::crossings).sum();
      if (crossings < fewest) {
        fewest = crossings;
        best = layers.stream().map(List::copyOf).toList();
      }
    }
    layers.clear();
    layers.addAll(best);
    layers.forEach(LayeredLayout::stack);
  }

  /** Puts the nodes of a layer directly below one another, around zero. */
  private static void stack(List<Node> layer) {
    double y = -layer.stream().mapToDouble(node -> node.above + node.below).sum() / 2;
    for (Node node : layer) {
      node.y = y + node.above;
      y = node.y + node.below;
    }
  }

  private static long crossings(List<Node> layer) {
    long count = 0;
    for (int lower = 0; lower < layer.size(); lower++) {
      for (Node upper : layer.subList(0, lower)) {
        for (Node target : layer.get(lower).right) {
          count += upper.right.stream().filter(other -> other.y > target.y).count();
        }
      }
    }
    return count;
  }

  /**
   * Moves each node to the wanted height, or near it. Overlaps are resolved once downward and once
   * upward, and the mean of the two results has none either.
   */
  private static void move(List<Node> layer, ToDoubleFunction<Node> wanted) {
    int size = layer.size();
    double[] down = layer.stream().mapToDouble(wanted).toArray();
    double[] up = down.clone();
    for (int i = 1, j = size - 2; i < size; i++, j--) {
      down[i] = Math.max(down[i], down[i - 1] + layer.get(i - 1).below + layer.get(i).above);
      up[j] = Math.min(up[j], up[j + 1] - layer.get(j + 1).above - layer.get(j).below);
    }
    for (int i = 0; i < size; i++) {
      layer.get(i).y = (down[i] + up[i]) / 2;
    }
  }

  /** Gives one height to the nodes of an unbranched path, if one starts at this node. */
  private static void levelPathFrom(Node first) {
    if (first.left.size() != 1 || !continuesPath(first.left.get(0))) {
      List<Node> path = new ArrayList<>(List.of(first));
      for (Node node = first; continuesPath(node); node = node.right.get(0)) {
        path.add(node.right.get(0));
      }
      double y = barycentre(first, path);
      path.forEach(node -> node.y = y);
    }
  }

  private static boolean continuesPath(Node node) {
    return node.right.size() == 1 && node.right.get(0).left.size() == 1;
  }

  private static double amidNeighbours(Node node) {
    return barycentre(node, Stream.concat(node.left.stream(), node.right.stream()).toList());
  }

  private static double barycentre(Node node, List<Node> neighbours) {
    double sum = 0;
    for (Node each : neighbours) {
      sum += each.y;
    }
    return neighbours.isEmpty() ? node.y : sum / neighbours.size();
  }
}

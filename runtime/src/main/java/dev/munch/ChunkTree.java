package dev.munch;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The chunks of a text in order, as a treap whose nodes sum up what lies below them. */
final class ChunkTree {
  /** A chunk, and what lies before it: chars, tokens, line ends, and code points since the last. */
  static final class Spot {
    Chunk chunk;
    int offset;
    int index;
    int lines;
    int columns;

    private Spot(Chunk chunk) {
      this.chunk = chunk;
    }

    int end() {
      return offset + chunk.text.length();
    }

    private void pass(int moreChars, int moreTokens, int moreLines, int moreColumns) {
      offset += moreChars;
      index += moreTokens;
      lines += moreLines;
      columns = moreColumns + (moreLines == 0 ? columns : 0);
    }

    /** Returns how far a run of chunks that starts here goes, by a measure. */
    private int measure(int measure, int chars, int tokens, int lineEnds, int extent) {
      if (measure == LINE) {
        return lines + lineEnds;
      }
      return measure == INDEX ? index + tokens : offset + (measure == EXTENT ? extent : chars);
    }
  }

  // What a search can go by.
  static final int OFFSET = 0;
  static final int INDEX = 1;
  static final int EXTENT = 2;
  static final int LINE = 3;

  private static final class Node {
    final Chunk chunk;
    final int priority;
    @Nullable Node left;
    @Nullable Node right;

    // Of the chunk alone. They are here so that a search touches only nodes.
    final int ownChars;
    final int ownTokens;
    final int ownLines;
    final int ownColumns;
    final int ownExtent;

    // Of the whole subtree.
    int chars;
    int tokens;
    int lines;
    int columns;
    int extent;

    Node(Chunk chunk, int priority) {
      this.chunk = chunk;
      this.priority = priority;
      ownChars = chunk.text.length();
      ownTokens = chunk.size();
      ownLines = chunk.linesBefore(ownChars);
      ownColumns = chunk.columnsBefore(ownChars);
      ownExtent = chunk.extent;
    }

    Node link(@Nullable Node newLeft, @Nullable Node newRight) {
      left = newLeft;
      right = newRight;
      chars = tokens = lines = columns = extent = 0;
      if (left != null) {
        add(left.chars, left.tokens, left.lines, left.columns, left.extent);
      }
      add(ownChars, ownTokens, ownLines, ownColumns, ownExtent);
      if (right != null) {
        add(right.chars, right.tokens, right.lines, right.columns, right.extent);
      }
      return this;
    }

    private void add(
        int moreChars, int moreTokens, int moreLines, int moreColumns, int moreExtent) {
      extent = Math.max(extent, chars + moreExtent);
      chars += moreChars;
      tokens += moreTokens;
      lines += moreLines;
      columns = moreColumns + (moreLines == 0 ? columns : 0);
    }
  }

  /** Seeded, so that a run can be repeated. Priorities do not depend on the text. */
  private final Random priorities = new Random(1);

  private @Nullable Node root;

  int length() {
    return root == null ? 0 : root.chars;
  }

  int size() {
    return root == null ? 0 : root.tokens;
  }

  int lines() {
    return root == null ? 0 : root.lines;
  }

  /** Returns the first chunk that goes beyond a target by a measure. There must be one. */
  Spot find(int measure, int target) {
    Node node = requireNonNull(root);
    Spot spot = new Spot(node.chunk);
    while (true) {
      Node left = node.left;
      if (left != null
          && spot.measure(measure, left.chars, left.tokens, left.lines, left.extent) > target) {
        node = left;
        continue;
      }
      if (left != null) {
        spot.pass(left.chars, left.tokens, left.lines, left.columns);
      }
      if (spot.measure(measure, node.ownChars, node.ownTokens, node.ownLines, node.ownExtent)
          > target) {
        spot.chunk = node.chunk;
        return spot;
      }
      spot.pass(node.ownChars, node.ownTokens, node.ownLines, node.ownColumns);
      node = requireNonNull(node.right);
    }
  }

  /** Copies the chars of a range. */
  void getChars(int from, int to, char[] target, int at) {
    getChars(root, from, to, target, at - from);
  }

  /** Replaces the chunks between two of their bounds. An empty text has one chunk, an empty one. */
  void replace(int from, int to, List<Chunk> chunks) {
    Node middle = null;
    for (Chunk chunk : chunks) {
      middle = join(middle, new Node(chunk, priorities.nextInt()).link(null, null));
    }
    root = length() == 0 ? middle : replace(root, from, to, middle);
  }

  /** Puts the char at offset 0 of the subtree, were it in the range, at {@code origin}. */
  private static void getChars(@Nullable Node node, int from, int to, char[] target, int origin) {
    if (node == null || to <= 0 || from >= node.chars) {
      return;
    }
    int start = node.left == null ? 0 : node.left.chars;
    int end = start + node.ownChars;
    getChars(node.left, from, to, target, origin);
    int first = Math.max(from, start);
    if (first < Math.min(to, end)) {
      node.chunk.text.getChars(first - start, Math.min(to, end) - start, target, origin + first);
    }
    getChars(node.right, from - end, to - end, target, origin + end);
  }

  /** Takes a range of the subtree's own offsets, which may reach beyond it. */
  private static @Nullable Node replace(
      @Nullable Node node, int from, int to, @Nullable Node middle) {
    if (node == null || (from <= 0 && to >= node.chars)) {
      return middle;
    }
    int start = node.left == null ? 0 : node.left.chars;
    int end = start + node.ownChars;
    if (to <= start) {
      return join(replace(node.left, from, to, middle), node, node.right);
    }
    if (from >= end) {
      return join(node.left, node, replace(node.right, from - end, to - end, middle));
    }
    return join(
        replace(node.left, from, to, middle), replace(node.right, from - end, to - end, null));
  }

  private static @Nullable Node join(@Nullable Node left, Node node, @Nullable Node right) {
    boolean staysOnTop =
        (left == null || left.priority <= node.priority)
            && (right == null || right.priority <= node.priority);
    return staysOnTop ? node.link(left, right) : join(join(left, node.link(null, null)), right);
  }

  private static @Nullable Node join(@Nullable Node left, @Nullable Node right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    return left.priority > right.priority
        ? left.link(left.left, join(left.right, right))
        : right.link(join(left, right.left), right.right);
  }
}

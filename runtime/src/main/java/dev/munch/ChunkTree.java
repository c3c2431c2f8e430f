package dev.munch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The chunks of a text in order, as a treap whose nodes sum up what lies below them. */
final class ChunkTree {
  // The measures of a run of chunks. COLUMNS are the code points since its last line end, and
  // EXTENT is the offset up to which its matches have read.
  static final int CHARS = 0;
  static final int TOKENS = 1;
  static final int LINES = 2;
  static final int COLUMNS = 3;
  static final int EXTENT = 4;

  /** A chunk, and the measures of all that lies before it. */
  static final class Spot {
    final Chunk chunk;
    final int[] before;
    final int offset;

    private Spot(Chunk chunk, int[] before) {
      this.chunk = chunk;
      this.before = before;
      offset = before[CHARS];
    }

    int end() {
      return offset + chunk.text.length();
    }
  }

  private static final class Node {
    final Chunk chunk;
    final int priority;
    @Nullable Node left;
    @Nullable Node right;

    // The measures of the chunk, and of the whole subtree.
    final int[] own;
    final int[] total = new int[EXTENT + 1];

    Node(Chunk chunk, int priority) {
      this.chunk = chunk;
      this.priority = priority;
      int chars = chunk.text.length();
      int lines = chunk.linesBefore(chars);
      own = new int[] {chars, chunk.size(), lines, chunk.columnsBefore(chars), chunk.extent};
    }

    Node link(@Nullable Node newLeft, @Nullable Node newRight) {
      left = newLeft;
      right = newRight;
      Arrays.fill(total, 0);
      add(add(add(total, total(left)), own), total(right));
      return this;
    }
  }

  private static final int[] NOTHING = new int[EXTENT + 1];

  /** Seeded, so that a run can be repeated. Priorities do not depend on the text. */
  private final Random priorities = new Random(1);

  private @Nullable Node root;

  int total(int measure) {
    return total(root)[measure];
  }

  int length() {
    return total(CHARS);
  }

  /** Returns the first chunk that goes beyond a target by a measure. There must be one. */
  Spot find(int measure, int target) {
    int[] before = new int[EXTENT + 1];
    int counted = measure == EXTENT ? CHARS : measure;
    for (Node node = root; ; ) {
      int[] left = total(requireNonNull(node).left);
      if (node.left != null && before[counted] + left[measure] > target) {
        node = node.left;
      } else if (add(before, left)[counted] + node.own[measure] > target) {
        return new Spot(node.chunk, before);
      } else {
        add(before, node.own);
        node = node.right;
      }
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

  private static int[] total(@Nullable Node node) {
    return node == null ? NOTHING : node.total;
  }

  /** Adds to the measures of a run those of the run after it. */
  private static int[] add(int[] sum, int[] more) {
    sum[EXTENT] = Math.max(sum[EXTENT], sum[CHARS] + more[EXTENT]);
    sum[COLUMNS] = more[COLUMNS] + (more[LINES] == 0 ? sum[COLUMNS] : 0);
    sum[CHARS] += more[CHARS];
    sum[TOKENS] += more[TOKENS];
    sum[LINES] += more[LINES];
    return sum;
  }

  /** Puts the char at offset 0 of the subtree, were it in the range, at {@code origin}. */
  private static void getChars(@Nullable Node node, int from, int to, char[] target, int origin) {
    if (node == null || to <= 0 || from >= node.total[CHARS]) {
      return;
    }
    int start = total(node.left)[CHARS];
    int end = start + node.own[CHARS];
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
    if (node == null || (from <= 0 && to >= node.total[CHARS])) {
      return middle;
    }
    int start = total(node.left)[CHARS];
    int end = start + node.own[CHARS];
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

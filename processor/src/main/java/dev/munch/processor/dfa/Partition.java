package dev.munch.processor.dfa;

import java.util.Arrays;

/**
 * A partition of 0..n-1 that can be refined in time proportional to the elements that are marked.
 * Each block is a stretch of one array, with its marked elements at the front.
 */
final class Partition {
  private final int[] elements;
  private final int[] positions;
  private final int[] blocks;
  private final int[] starts;
  private final int[] firstUnmarked;
  private final int[] ends;
  private final int[] touched;
  private int blockCount;
  private int touchedCount;

  /** Starts with the elements grouped by {@code initial}, whose values are 0, 1, 2 and so on. */
  Partition(int[] initial) {
    int size = initial.length;
    blocks = initial.clone();
    elements = new int[size];
    positions = new int[size];
    starts = new int[size];
    firstUnmarked = new int[size];
    ends = new int[size];
    touched = new int[size];
    int[] sizes = new int[size];
    for (int block : blocks) {
      sizes[block]++;
    }
    for (int start = 0; start < size; start += sizes[blockCount - 1]) {
      addBlock(start, start);
    }
    for (int element = 0; element < size; element++) {
      positions[element] = ends[blocks[element]]++;
      elements[positions[element]] = element;
    }
  }

  int blockCount() {
    return blockCount;
  }

  /** Returns the block of each element. */
  int[] blocks() {
    return blocks.clone();
  }

  int[] members(int block) {
    return Arrays.copyOfRange(elements, starts[block], ends[block]);
  }

  /** Marks an element that is not marked yet. */
  void mark(int element) {
    int block = blocks[element];
    int front = firstUnmarked[block]++;
    if (front == starts[block]) {
      touched[touchedCount++] = block;
    }
    int displaced = elements[front];
    elements[positions[element]] = displaced;
    positions[displaced] = positions[element];
    elements[front] = element;
    positions[element] = front;
  }

  /** Splits each partly marked block. The smaller half becomes a new block, numbered last. */
  void splitMarked() {
    while (touchedCount > 0) {
      int block = touched[--touchedCount];
      int start = starts[block];
      int middle = firstUnmarked[block];
      int end = ends[block];
      if (middle < end && middle - start <= end - middle) {
        starts[block] = middle;
        addBlock(start, middle);
      } else if (middle < end) {
        ends[block] = middle;
        addBlock(middle, end);
      }
      firstUnmarked[block] = starts[block];
    }
  }

  private void addBlock(int start, int end) {
    for (int position = start; position < end; position++) {
      blocks[elements[position]] = blockCount;
    }
    starts[blockCount] = start;
    firstUnmarked[blockCount] = start;
    ends[blockCount++] = end;
  }
}

package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import java.util.Arrays;

/**
 * A partition of 0..n-1 that can be refined in time proportional to the elements that are marked.
 * Each block is a stretch of one array, with its marked elements at the front.
 */
final class Partition {
  private final int[] elements;
  private final int[] positions;
  private final int[] blocks;
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();
  private final IntList markedCounts = new IntList();
  private final IntList touched = new IntList();

  /** Starts with the elements grouped by {@code initial}, whose values are 0, 1, 2 and so on. */
  Partition(int[] initial) {
    blocks = initial.clone();
    elements = new int[blocks.length];
    positions = new int[blocks.length];
    int[] sizes = new int[Arrays.stream(blocks).max().orElse(-1) + 1];
    for (int block : blocks) {
      sizes[block]++;
    }
    int start = 0;
    for (int size : sizes) {
      addBlock(start, start);
      start += size;
    }
    for (int element = 0; element < blocks.length; element++) {
      int end = ends.get(blocks[element]);
      place(element, end);
      ends.set(blocks[element], end + 1);
    }
  }

  int blockCount() {
    return starts.size();
  }

  int blockOf(int element) {
    return blocks[element];
  }

  int[] members(int block) {
    return Arrays.copyOfRange(elements, starts.get(block), ends.get(block));
  }

  /** Marks an element that is not marked yet. */
  void mark(int element) {
    int block = blocks[element];
    int marked = markedCounts.get(block);
    if (marked == 0) {
      touched.add(block);
    }
    int front = starts.get(block) + marked;
    place(elements[front], positions[element]);
    place(element, front);
    markedCounts.set(block, marked + 1);
  }

  /** Splits each partly marked block. The smaller half becomes a new block, numbered last. */
  void splitMarked() {
    while (!touched.isEmpty()) {
      int block = touched.removeLast();
      int start = starts.get(block);
      int middle = start + markedCounts.get(block);
      int end = ends.get(block);
      markedCounts.set(block, 0);
      if (middle == end) {
        continue;
      }
      if (middle - start <= end - middle) {
        starts.set(block, middle);
        addBlock(start, middle);
      } else {
        ends.set(block, middle);
        addBlock(middle, end);
      }
    }
  }

  private void addBlock(int start, int end) {
    for (int position = start; position < end; position++) {
      blocks[elements[position]] = starts.size();
    }
    starts.add(start);
    ends.add(end);
    markedCounts.add(0);
  }

  private void place(int element, int position) {
    elements[position] = element;
    positions[element] = position;
  }
}

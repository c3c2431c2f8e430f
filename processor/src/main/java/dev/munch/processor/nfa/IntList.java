package dev.munch.processor.nfa;

import java.util.Arrays;

/** A growable list of ints, without boxing. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Returns the value at {@code index}. */
  public int get(int index) {
    return values[index];
  }

  /** Replaces the value at {@code index}. */
  public void set(int index, int value) {
    values[index] = value;
  }

  /** Removes and returns the last value. */
  public int removeLast() {
    return values[--size];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns whether there is no value. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns whether the values are exactly those of {@code others}. */
  public boolean holds(int[] others) {
    return Arrays.equals(values, 0, size, others, 0, others.length);
  }

  /** Keeps only the first {@code newSize} values. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Sorts the values from index {@code from} on. */
  public void sortFrom(int from) {
    Arrays.sort(values, from, size);
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}

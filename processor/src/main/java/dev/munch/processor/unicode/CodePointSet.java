package dev.munch.processor.unicode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points, held as sorted ranges. */
public final class CodePointSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  /** No code point. */
  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);

  /** Every code point, lone surrogates too. */
  public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);

  /** The first halves of surrogate pairs. */
  public static final CodePointSet HIGH_SURROGATES = range(0xD800, 0xDBFF);

  /** The second halves of surrogate pairs. */
  public static final CodePointSet LOW_SURROGATES = range(0xDC00, 0xDFFF);

  /** Strictly rising. A range starts at each even index and stops before the next entry. */
  private final int[] bounds;

  private final int hash;

  CodePointSet(int[] bounds) {
    this.bounds = bounds;
    this.hash = Arrays.hashCode(bounds);
  }

  /** Returns the set of one code point. */
  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** Returns the code points from {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    return new CodePointSet(new int[] {first, last + 1});
  }

  /** Returns the set of the code points in {@code members}. */
  public static CodePointSet anyOf(String members) {
    Builder set = new Builder();
    for (int member : codePoints(members)) {
      set.add(member, member);
    }
    return set.build();
  }

  /** Returns the code points that some high surrogates spell with some low ones. */
  public static CodePointSet ofPairs(CodePointSet highs, CodePointSet lows) {
    Builder pairs = new Builder();
    for (char high = Character.MIN_HIGH_SURROGATE; high <= Character.MAX_HIGH_SURROGATE; high++) {
      for (int range = 0; highs.contains(high) && range < lows.rangeCount(); range++) {
        pairs.add(
            Character.toCodePoint(high, (char) lows.first(range)),
            Character.toCodePoint(high, (char) lows.last(range)));
      }
    }
    return pairs.build();
  }

  /** Returns the code points of {@code text} in order, without the cost of setting up a stream. */
  public static int[] codePoints(String text) {
    int[] codePoints = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < codePoints.length; i++) {
      codePoints[i] = text.codePointAt(at);
      at += Character.charCount(codePoints[i]);
    }
    return codePoints;
  }

  /** Returns the number of ranges. */
  public int rangeCount() {
    return bounds.length / 2;
  }

  /** Returns the first code point of a range. */
  public int first(int range) {
    return bounds[2 * range];
  }

  /** Returns the last code point of a range. */
  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  /** Returns whether the set has no member. */
  public boolean isEmpty() {
    return bounds.length == 0;
  }

  /** Returns whether the set has exactly one member. */
  public boolean isSingle() {
    return rangeCount() == 1 && first(0) == last(0);
  }

  /** Returns whether {@code codePoint} is a member. */
  public boolean contains(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    int boundsUpToIt = found >= 0 ? found + 1 : -found - 1;
    return boundsUpToIt % 2 == 1;
  }

  /** Returns whether the set has members, and none but those of {@code allowed}. */
  public boolean isWithin(CodePointSet allowed) {
    return !isEmpty() && minus(allowed).isEmpty();
  }

  /** Returns the members of either set. */
  public CodePointSet union(CodePointSet other) {
    int[] merged = new int[bounds.length + other.bounds.length];
    int size = 0;
    for (int i = 0, j = 0; i < bounds.length || j < other.bounds.length; ) {
      if (j == other.bounds.length || (i < bounds.length && bounds[i] <= other.bounds[j])) {
        size = append(merged, size, bounds[i], bounds[i + 1]);
        i += 2;
      } else {
        size = append(merged, size, other.bounds[j], other.bounds[j + 1]);
        j += 2;
      }
    }
    return new CodePointSet(Arrays.copyOf(merged, size));
  }

  /** Returns the members of both sets. */
  public CodePointSet intersect(CodePointSet other) {
    return complement().union(other.complement()).complement();
  }

  /** Returns the members that {@code other} lacks. */
  public CodePointSet minus(CodePointSet other) {
    return complement().union(other).complement();
  }

  /** Returns every code point that is not a member. */
  public CodePointSet complement() {
    int[] padded = new int[bounds.length + 2];
    System.arraycopy(bounds, 0, padded, 1, bounds.length);
    padded[padded.length - 1] = END;
    int from = contains(0) ? 2 : 0;
    int to = padded.length - (contains(END - 1) ? 2 : 0);
    return new CodePointSet(Arrays.copyOfRange(padded, from, to));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Notation.of(this);
  }

  /** Adds a range that starts no earlier than the last one, and returns the new size. */
  private static int append(int[] bounds, int size, int start, int stop) {
    if (size > 0 && start <= bounds[size - 1]) {
      bounds[size - 1] = Math.max(bounds[size - 1], stop);
      return size;
    }
    bounds[size] = start;
    bounds[size + 1] = stop;
    return size + 2;
  }

  /** Collects ranges in any order, overlapping or not. */
  public static final class Builder {
    private long[] ranges = new long[4];
    private int count;

    /** Adds the code points from {@code first} to {@code last}, both included. */
    public Builder add(int first, int last) {
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = ((long) first << 32) | (last + 1);
      return this;
    }

    /** Adds the members of {@code set}. */
    public Builder add(CodePointSet set) {
      for (int range = 0; range < set.rangeCount(); range++) {
        add(set.first(range), set.last(range));
      }
      return this;
    }

    /** Returns the union of all that was added. */
    public CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        size = append(bounds, size, (int) (ranges[i] >>> 32), (int) ranges[i]);
      }
      return new CodePointSet(Arrays.copyOf(bounds, size));
    }
  }
}

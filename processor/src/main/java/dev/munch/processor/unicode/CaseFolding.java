package dev.munch.processor.unicode;

import java.util.Arrays;

/** The ways in which a literal or a range can ignore case. */
public enum CaseFolding {
  /** Case matters. */
  NONE,
  /** The flag {@code i}: ASCII letters only. */
  ASCII,
  /** The flags {@code iu}: through upper case to lower, which puts the Turkish i's with i. */
  JAVA,
  /** {@code ignoreCase = true}: Unicode's simple case folding. */
  SIMPLE;

  /** Returns the code points that match one from {@code first} to {@code last}. */
  public CodePointSet close(int first, int last) {
    return close(first, last, false);
  }

  /**
   * The same for a range in a class. There Java asks only whether a code point's capital, or the
   * small letter of that, is in the range: the Kelvin sign matches k, but k does not match it.
   */
  public CodePointSet closeRange(int first, int last) {
    return close(first, last, this == JAVA);
  }

  private CodePointSet close(int first, int last, boolean oneWay) {
    if (this == NONE) {
      return CodePointSet.range(first, last);
    }
    CodePointSet.Builder closed = new CodePointSet.Builder().add(first, last);
    if (this == ASCII) {
      addShifted(closed, Math.max(first, 'A'), Math.min(last, 'Z'), 'a' - 'A');
      addShifted(closed, Math.max(first, 'a'), Math.min(last, 'z'), 'A' - 'a');
    } else {
      addCycles(closed, first, last, oneWay);
    }
    return closed.build();
  }

  private static void addShifted(CodePointSet.Builder set, int first, int last, int shift) {
    if (first <= last) {
      set.add(first + shift, last + shift);
    }
  }

  private void addCycles(CodePointSet.Builder set, int first, int last, boolean oneWay) {
    int[] cycles = UnicodeData.caseCycles(name());
    int count = cycles.length / 2;
    int found = Arrays.binarySearch(cycles, 0, count, first);
    for (int i = found >= 0 ? found : -found - 1; i < count && cycles[i] <= last; i++) {
      // At another member of the range, stop: that member's own pass adds the rest of the cycle.
      for (int other = cycles[count + i];
          other < first || other > last;
          other = cycles[count + Arrays.binarySearch(cycles, 0, count, other)]) {
        if (!oneWay || leadsInto(other, cycles[i], first, last)) {
          set.add(other, other);
        }
      }
    }
  }

  /** Cases that are newer than the JDK are taken to be plain pairs, which lead to each other. */
  private static boolean leadsInto(int other, int member, int first, int last) {
    int upper = Character.toUpperCase(other);
    int lower = Character.toLowerCase(upper);
    return (upper >= first && upper <= last)
        || (lower >= first && lower <= last)
        || lower != Character.toLowerCase(Character.toUpperCase(member));
  }
}

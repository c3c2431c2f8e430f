package dev.munch.importer.javacc;

import java.util.IdentityHashMap;
import org.javacc.parser.RRepetitionRange;
import org.javacc.parser.RStringLiteral;
import org.javacc.parser.RegularExpression;

/**
 * The size of a regex when it is written out. JavaCC's generator has no limits of its own, and
 * would run for hours on a regex that is far beyond these.
 *
 * @param chars how many chars and lists it then has
 * @param copies the largest product of the counts of nested repetitions
 */
record Size(double chars, double copies) {
  private static final int MAX_CHARS = 50_000;
  private static final int MAX_COPIES = 500;

  static final String LIMITS =
      "written out, a rule may have %d chars, and %d copies of what it repeats."
          .formatted(MAX_CHARS, MAX_COPIES);

  /** Measures a regex, given the sizes that are known. */
  static Size of(RegularExpression regex, IdentityHashMap<RegularExpression, Size> known) {
    Size size = known.get(regex);
    if (size == null) {
      double chars = regex instanceof RStringLiteral literal ? literal.image.length() : 0;
      double copies = 1;
      for (RegularExpression child : Regexes.children(regex)) {
        Size part = of(child, known);
        chars += part.chars;
        copies = Math.max(copies, part.copies);
      }
      int count = regex instanceof RRepetitionRange range ? Math.max(range.min, range.max) : 1;
      size = new Size(Math.max(chars, 1) * Math.max(count, 1), copies * Math.max(count, 1));
      known.put(regex, size);
    }
    return size;
  }

  boolean isTooLarge() {
    return chars > MAX_CHARS || copies > MAX_COPIES;
  }
}

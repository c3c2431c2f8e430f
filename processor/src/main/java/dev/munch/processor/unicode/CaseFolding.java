package dev.munch.processor.unicode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    CodePointSet.Builder closed = new CodePointSet.Builder().add(first, last);
    for (List<Integer> variants : variants().subMap(first, true, last, true).values()) {
      for (int variant : variants) {
        closed.add(variant, variant);
      }
    }
    return closed.build();
  }

  /** Maps each code point that has other cases to all its cases. */
  private NavigableMap<Integer, List<Integer>> variants() {
    return switch (this) {
      case NONE -> Collections.emptyNavigableMap();
      case ASCII -> Ascii.VARIANTS;
      case JAVA -> Java.VARIANTS;
      case SIMPLE -> Simple.VARIANTS;
    };
  }

  private static NavigableMap<Integer, List<Integer>> groupByImage(Map<Integer, Integer> folding) {
    NavigableMap<Integer, List<Integer>> variants = new TreeMap<>();
    folding.forEach(
        (codePoint, image) -> {
          List<Integer> group = variants.computeIfAbsent(image, i -> new ArrayList<>(List.of(i)));
          group.add(codePoint);
          variants.put(codePoint, group);
        });
    return variants;
  }

  private static final class Ascii {
    static final NavigableMap<Integer, List<Integer>> VARIANTS =
        groupByImage(
            IntStream.rangeClosed('A', 'Z')
                .boxed()
                .collect(Collectors.toMap(letter -> letter, letter -> letter - 'A' + 'a')));
  }

  private static final class Java {
    static final NavigableMap<Integer, List<Integer>> VARIANTS =
        groupByImage(UnicodeData.mapping("upperThenLower"));
  }

  private static final class Simple {
    static final NavigableMap<Integer, List<Integer>> VARIANTS =
        groupByImage(UnicodeData.mapping("simpleFolding"));
  }
}

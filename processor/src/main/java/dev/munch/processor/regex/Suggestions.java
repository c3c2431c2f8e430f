package dev.munch.processor.regex;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a misspelled name was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns the known name that the fewest edits turn {@code name} into, ignoring case. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String wanted = name.toUpperCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(other -> distance(wanted, other.toUpperCase(Locale.ROOT))));
  }

  private static int distance(String a, String b) {
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i + 1;
      for (int j = 0; j < b.length(); j++) {
        int replace = previous[j] + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        row[j + 1] = Math.min(replace, Math.min(previous[j + 1], row[j]) + 1);
      }
      previous = row;
    }
    return previous[b.length()];
  }
}

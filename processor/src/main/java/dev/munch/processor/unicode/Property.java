package dev.munch.processor.unicode;

import static dev.munch.processor.unicode.UnicodeData.key;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A property of the Unicode Character Database, as a line of {@link UnicodeData#INDEX} gives it.
 *
 * @param names its long name, then its aliases
 * @param resource where the code points of its values are, or its own if it is binary
 * @param values the names of its values, as people write them; none if it is binary
 */
record Property(List<String> names, String resource, List<String> values) {
  /** Every property. Only a name that {@code java.util.regex} lacks loads this class. */
  static final List<Property> ALL = UnicodeData.lines(UnicodeData.INDEX).map(Property::of).toList();

  private static final List<String> YES = List.of("Yes", "Y", "True", "T");
  private static final List<String> NO = List.of("No", "N", "False", "F");
  private static final Pattern NUMBER = Pattern.compile("(-?[0-9]+(?:\\.[0-9]+)?)(?:/([0-9]+))?");

  private static Property of(String line) {
    String[] fields = line.split(";", -1);
    return new Property(words(fields[0]), fields[1], words(fields[2]));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }

  /** Finds a property by any of its names, matched loosely and with or without "Is". */
  static @Nullable Property named(String name) {
    return ALL.stream()
        .filter(p -> among(p.names, name) || among(p.names, withoutPrefix("Is", name)))
        .findFirst()
        .orElse(null);
  }

  /** Returns the key of what follows {@code prefix}, or of all of a name that lacks it. */
  static String withoutPrefix(String prefix, String name) {
    String key = key(name);
    return key.startsWith(key(prefix)) ? key.substring(prefix.length()) : key;
  }

  static boolean among(List<String> names, String name) {
    return names.stream().map(UnicodeData::key).anyMatch(key(name)::equals);
  }

  String longName() {
    return names.get(0);
  }

  boolean isBinary() {
    return values.isEmpty();
  }

  /** Returns the names of the values, with those of a binary property. */
  List<String> valueNames() {
    return isBinary() ? List.of(YES.get(0), NO.get(0)) : values;
  }

  /** Returns whether {@code value} asks for the code points that lack this binary property. */
  boolean isDeniedBy(String value) {
    return isBinary() && among(NO, value);
  }

  /** Returns the code points that have this binary property. */
  @Nullable CodePointSet members() {
    return isBinary() ? UnicodeData.find(resource, longName()) : null;
  }

  /** Returns the code points that have a value, or null if there is no such value. */
  @Nullable CodePointSet having(String value) {
    if (isBinary()) {
      return among(YES, value) ? members() : null;
    }
    if (!longName().equals("Numeric_Value")) {
      return UnicodeData.find(resource, value);
    }
    Matcher number = NUMBER.matcher(value.strip());
    if (!number.matches()) {
      return null;
    }
    double divisor = number.group(2) == null ? 1 : Double.parseDouble(number.group(2));
    return UnicodeData.find(
        resource, UnicodeData.key(Double.parseDouble(number.group(1)) / divisor));
  }
}

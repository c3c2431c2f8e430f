package dev.munch.processor.unicode;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that can stand in <code>\p{...}</code>, for correcting one that cannot. */
public final class PropertyNames {
  /** A property, an operator of UTS #18, and a value. */
  static final Pattern QUERY = Pattern.compile("(?s)(.*?)(=|:|!=|\u2260)(.*)");

  private PropertyNames() {}

  /**
   * Returns the known names that {@code unknown} may have been meant as, each in the form that it
   * has: for {@code IsHiraganna} they include {@code IsHiragana}, and for {@code WB=Aleter} they
   * are the values of {@code WB}. There is always at least one.
   */
  public static List<String> candidates(String unknown) {
    Matcher query = QUERY.matcher(unknown);
    if (query.matches()) {
      return queries(query.group(1), query.group(2), query.group(3));
    }
    List<String> asValue =
        Property.ALL.stream()
            .filter(p -> unknown.length() > 3 && Property.among(p.values(), unknown))
            .map(p -> p.longName() + "=" + unknown)
            .toList();
    if (!asValue.isEmpty()) {
      return asValue;
    }
    String prefix = unknown.startsWith("Is") ? "Is" : "";
    return Stream.of(
            NamedClasses.OWN_NAMES.stream(),
            values("gc").map(prefix::concat),
            values("sc").map(prefix::concat),
            Property.ALL.stream().filter(Property::isBinary).map(p -> prefix + p.longName()),
            values("blk").map("In"::concat))
        .flatMap(names -> names)
        .toList();
  }

  private static List<String> queries(String name, String operator, String value) {
    Property known = Property.named(name);
    if (known != null) {
      return known.valueNames().stream().map(other -> name + operator + other).toList();
    }
    List<Property> fitting =
        Property.ALL.stream().filter(p -> Property.among(p.valueNames(), value)).toList();
    if (fitting.isEmpty()) {
      return Property.ALL.stream()
          .flatMap(p -> p.valueNames().stream().map(other -> p.longName() + operator + other))
          .toList();
    }
    return fitting.stream()
        .flatMap(p -> p.names().stream())
        .map(other -> other + operator + value)
        .toList();
  }

  static Stream<String> values(String property) {
    return requireNonNull(Property.named(property)).values().stream();
  }
}

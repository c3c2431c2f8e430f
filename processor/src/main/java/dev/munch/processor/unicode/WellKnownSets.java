package dev.munch.processor.unicode;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes a large set by the names of classes whose union it equals, or nearly equals. */
final class WellKnownSets {
  /** A set is the union of the named classes and {@code added}, without {@code removed}. */
  record Description(List<String> names, CodePointSet added, CodePointSet removed) {
    private Description plus(Named known, CodePointSet set) {
      return new Description(
          Stream.concat(names.stream(), Stream.of(known.name)).toList(),
          added.minus(known.set),
          removed.union(known.set.minus(set)));
    }

    private int exceptions() {
      return added.rangeCount() + removed.rangeCount();
    }
  }

  private record Named(String name, CodePointSet set) {
    static Named of(String name) {
      return new Named(name, requireNonNull(new NamedClasses(false, false).property(name)));
    }
  }

  private static final int MAX_EXCEPTIONS = 16;
  private static final int MAX_CATEGORIES = 6;

  /** A name must spare the reader this many ranges for each exception that it needs. */
  private static final int RANGES_PER_EXCEPTION = 4;

  private static final List<Named> CATEGORIES =
      PropertyNames.values("gc").filter(name -> name.length() <= 2).map(Named::of).toList();

  /** Of two names for one set, the first is used. */
  private static final List<Named> CLASSES =
      Stream.of(
              CATEGORIES.stream().map(Named::name),
              Stream.of("XID_Start", "XID_Continue", "IsWord"),
              Stream.of("javaJavaIdentifierStart", "javaJavaIdentifierPart", "javaWhitespace"),
              Stream.of("javaLetterOrDigit"),
              Property.ALL.stream()
                  .filter(property -> property.resource().equals(UnicodeData.BINARY))
                  .map(property -> "Is" + property.longName()),
              PropertyNames.values("sc").map("Is"::concat))
          .flatMap(names -> names)
          .map(Named::of)
          .toList();

  private WellKnownSets() {}

  /** Returns a description of a set, if there is one that is easier to read than its ranges. */
  static Optional<Description> describe(CodePointSet set) {
    int allowed = Math.min(MAX_EXCEPTIONS, (set.rangeCount() - 1) / RANGES_PER_EXCEPTION);
    Description plain = new Description(List.of(), set, CodePointSet.EMPTY);
    // One exception adds or removes about one range, so most classes need no closer look.
    Stream<Named> similar =
        CLASSES.stream()
            .filter(known -> Math.abs(known.set.rangeCount() - set.rangeCount()) <= 2 * allowed);
    Description best = improve(plain, similar, set);
    if (best.exceptions() > allowed) {
      List<Named> parts =
          CATEGORIES.stream()
              .filter(known -> known.set.minus(set).rangeCount() <= allowed)
              .toList();
      best = plain;
      for (int count = 0; count < MAX_CATEGORIES; count++) {
        best = improve(best, parts.stream(), set);
      }
    }
    return best.exceptions() <= allowed ? Optional.of(best) : Optional.empty();
  }

  /** Adds the first of the classes that leave the fewest exceptions, if it removes several. */
  private static Description improve(Description sofar, Stream<Named> classes, CodePointSet set) {
    return classes
        .map(known -> sofar.plus(known, set))
        .filter(better -> better.exceptions() < sofar.exceptions() - 1)
        .min(Comparator.comparingInt(Description::exceptions))
        .orElse(sofar);
  }
}

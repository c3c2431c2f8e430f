package dev.munch.processor.unicode;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes a large set by the name of a class that it equals, or nearly equals. */
final class WellKnownSets {
  /** A set is the class {@code name}, with {@code added} and without {@code removed}. */
  record Likeness(String name, CodePointSet added, CodePointSet removed) {
    private int exceptions() {
      return added.rangeCount() + removed.rangeCount();
    }
  }

  private record Named(String name, CodePointSet set) {}

  private static final int MAX_EXCEPTIONS = 16;

  /** A name must spare the reader this many ranges for each exception that it needs. */
  private static final int RANGES_PER_EXCEPTION = 4;

  /** Of two names for one set, the first is used. */
  private static final List<Named> CLASSES =
      Stream.of(
              PropertyNames.values("gc").filter(name -> name.length() <= 2),
              Stream.of("XID_Start", "XID_Continue", "IsWord"),
              Stream.of("javaJavaIdentifierStart", "javaJavaIdentifierPart", "javaWhitespace"),
              Stream.of("javaLetterOrDigit"),
              Property.ALL.stream()
                  .filter(property -> property.resource().equals(UnicodeData.BINARY))
                  .map(property -> "Is" + property.longName()),
              PropertyNames.values("sc").map("Is"::concat))
          .flatMap(names -> names)
          .map(
              name ->
                  new Named(name, requireNonNull(new NamedClasses(false, false).property(name))))
          .toList();

  private WellKnownSets() {}

  /** Returns the class from which {@code set} differs least, if that makes it easier to read. */
  static Optional<Likeness> nearest(CodePointSet set) {
    int allowed = Math.min(MAX_EXCEPTIONS, (set.rangeCount() - 1) / RANGES_PER_EXCEPTION);
    Likeness best = null;
    for (Named known : CLASSES) {
      // One exception adds or removes about one range, so most classes need no closer look.
      if (Math.abs(known.set.rangeCount() - set.rangeCount()) <= 2 * allowed) {
        Likeness likeness = new Likeness(known.name, set.minus(known.set), known.set.minus(set));
        if (likeness.exceptions() <= allowed) {
          best = likeness;
          allowed = likeness.exceptions() - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }
}

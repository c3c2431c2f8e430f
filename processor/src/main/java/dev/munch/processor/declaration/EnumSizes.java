package dev.munch.processor.declaration;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSet;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Checks that a lexer's kinds, and its modes, each fit in an enum. One method creates all the
 * constants of an enum, and the JVM limits a method to 64 KB.
 */
public final class EnumSizes {
  private static final int MAX_FOR_JAVAC = 4103;

  /** Eclipse's compiler also fills the array for {@code values()} in that method. */
  private static final int MAX_FOR_ECLIPSE = 2741;

  private EnumSizes() {}

  /** Returns an error for each of the two enums that the compiler could not compile. */
  public static List<Finding> check(
      Declaration lexer, RuleSet rules, ProcessingEnvironment environment) {
    int limit = Compilers.isEclipse(environment) ? MAX_FOR_ECLIPSE : MAX_FOR_JAVAC;
    List<Finding> errors = new ArrayList<>();
    if (lexer.members().size() > limit) {
      errors.add(
          tooMany(
              lexer,
              lexer.members().size() + " kinds",
              limit,
              "Let similar tokens share a kind, and tell them apart by their text."));
    }
    if (rules.modes().size() > limit) {
      errors.add(
          tooMany(
              lexer,
              rules.modes().size() + " modes",
              limit,
              "Merge modes that have the same rules, and keep the difference in the parser."));
    }
    return errors;
  }

  private static Finding tooMany(Declaration lexer, String count, int limit, String remedy) {
    return Finding.error(
        lexer.site(),
        "%s has %s, but the limit is %s: this compiler fits no more constants in an enum."
            .formatted(lexer.type().getSimpleName(), count, limit),
        remedy);
  }
}

package dev.munch.processor.traps;

import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.rules.Finding;
import java.util.List;
import javax.lang.model.SourceVersion;

/** Finds a lexer that is compiled for a Java that cannot load the runtime. javac lets it pass. */
public final class OldRelease {
  private OldRelease() {}

  /** Returns the warning, if there is one. */
  public static List<Finding> find(Declaration declaration, SourceVersion release) {
    if (release.compareTo(SourceVersion.RELEASE_17) >= 0) {
      return List.of();
    }
    return List.of(
        Finding.warning(
            Finding.Warning.OLD_RELEASE,
            declaration.site(),
            "%s is compiled for Java %s, but its scanner needs Java 17 to run."
                .formatted(
                    declaration.type().getSimpleName(), release.name().replace("RELEASE_", "")),
            "Compile with --release 17 or later. In Maven, set maven.compiler.release."));
  }
}

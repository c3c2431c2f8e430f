package dev.munch.workbench;

import dev.munch.importer.model.SourceFiles;
import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.nio.file.Path;

/** Something that the user gave which cannot be worked with. The message says what to do. */
final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadInput(String message) {
    super(message, null, false, false);
  }

  /** Refuses an automaton that is too large for work that grows faster than its size. */
  static void requireAtMost(int limit, int states, String work) {
    if (states > limit) {
      throw new BadInput(
          "%s is limited to %s states, and this automaton has %s.".formatted(work, limit, states));
    }
  }

  static BadInput inLine(Path file, int number, String line, String problem) {
    return new BadInput(
        file
            + ":"
            + number
            + ": "
            + problem
            + "\n  "
            + Notation.visible(Notation.abbreviate(line, 100)));
  }

  static BadInput of(Path file, IOException failure) {
    return new BadInput(file + ": " + SourceFiles.problem(failure));
  }
}

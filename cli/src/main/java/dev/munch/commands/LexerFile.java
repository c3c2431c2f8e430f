package dev.munch.commands;

import dev.munch.io.BadInput;
import dev.munch.io.Location;
import java.nio.file.Path;
import java.util.List;

/**
 * What a file holds, and what the processor says about it. Each message starts with its location.
 *
 * @param lexers those that can run. Another generator's always can, without its faulty rules.
 */
record LexerFile(Path file, List<LoadedLexer> lexers, List<String> errors, List<String> warnings) {
  /** Returns the lexer, for a command that runs it. */
  LoadedLexer lexer() {
    if (lexers.isEmpty()) {
      throw new BadInput(file + " does not compile.\n" + String.join("\n", errors));
    }
    if (lexers.size() > 1) {
      throw new BadInput(
          new Location(file, 0), "this must hold one @Lexer, but has " + lexers.size() + ".");
    }
    return lexers.get(0);
  }
}

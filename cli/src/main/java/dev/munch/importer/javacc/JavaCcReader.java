package dev.munch.importer.javacc;

import dev.munch.importer.model.DropIn;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.io.BadInput;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;

/** Reads a grammar of JavaCC's, or of JJTree's if its name ends in {@code .jjt}. */
public final class JavaCcReader {
  private JavaCcReader() {}

  /**
   * Reads the tokens of a grammar. Its code is left behind.
   *
   * @throws BadInput if JavaCC would refuse it too
   */
  public static ImportedLexer read(Path file, SourceFiles files) {
    return Grammar.read(file, files, grammar -> new Translation(grammar).lexer());
  }

  /**
   * Reads a grammar with its code, for a class that takes the place of JavaCC's token manager.
   *
   * @throws BadInput if JavaCC would refuse it too, or would write no token manager in Java
   */
  public static DropIn dropIn(DropIn.Request request) {
    return Grammar.read(
        request.file(), request.files(), grammar -> new TokenManager(grammar).write(request));
  }
}

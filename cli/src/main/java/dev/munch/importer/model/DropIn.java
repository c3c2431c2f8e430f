package dev.munch.importer.model;

import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.List;

/**
 * A class that takes the place of the one that another tool generates. Like the other tools, it
 * takes a byte-order mark for text.
 *
 * @param packageName that of the class, or "" for none
 * @param className the simple name of the class
 * @param source the whole file of the class, which holds its own tables
 * @param notes what was not carried over
 */
public record DropIn(
    String packageName, String className, String source, List<ImportedLexer.Note> notes) {

  /**
   * What the command line asks for.
   *
   * @param file the specification
   * @param files reads it, and those that it includes
   * @param packageName the package for a specification that names none, or ""
   */
  public record Request(Path file, SourceFiles files, String packageName) {

    /** Returns the package, given the one that the specification names, or "". */
    public String packageFor(String declared) {
      if (!declared.isEmpty() && !packageName.isEmpty() && !declared.equals(packageName)) {
        throw new BadInput(
            new Location(file, 0), "this names the package " + declared + ". Leave out --package.");
      }
      return declared.isEmpty() ? packageName : declared;
    }
  }
}

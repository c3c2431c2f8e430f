package dev.munch.importer.model;

import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class that takes the place of the one that another tool generates. Like the other tools, it
 * takes a byte-order mark for text.
 *
 * @param packageName that of the class, or "" for none
 * @param className the simple name of the class
 * @param source the whole file of the class
 * @param notes what was not carried over, beside the notes of the rules
 * @param rules a package-private enum to write beside the class, under its exact name; or null if
 *     the class holds its own tables
 */
public record DropIn(
    String packageName,
    String className,
    String source,
    List<ImportedLexer.Note> notes,
    @Nullable ImportedLexer rules) {

  /** Makes a class that runs the rules of an enum, among whose notes are its own. */
  public DropIn(ImportedLexer rules, String packageName, String className, String source) {
    this(packageName, className, source, List.of(), rules);
  }

  /**
   * What the command line asks for.
   *
   * @param file the specification
   * @param files reads it, and those that it includes
   * @param packageName the package for a specification that names none, or ""
   * @param enumName the name for the enum, or null to derive it
   */
  public record Request(
      Path file, SourceFiles files, String packageName, @Nullable String enumName) {

    /** Returns the name of the enum. Its scanner has that name and then {@code Scanner}. */
    public String enumNameFor(String className) {
      if (className.equals(enumName) || className.equals(enumName + "Scanner")) {
        throw new BadInput(
            new Location(file, 0), className + " is the name of the class. Give another --name.");
      }
      return enumName != null ? enumName : className + "Rules";
    }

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

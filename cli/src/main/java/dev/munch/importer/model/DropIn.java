package dev.munch.importer.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A class that takes the place of the one that another tool generates, and the rules that it runs.
 * The rules become a package-private enum beside the class. Like the other tools, its scanner takes
 * a byte-order mark for text.
 *
 * @param rules the enum, under its exact name, with the notes on the class among its own
 * @param packageName that of both types, or "" for none
 * @param className the simple name of the class
 * @param source the whole file of the class
 */
public record DropIn(ImportedLexer rules, String packageName, String className, String source) {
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
        throw new ImportException(
            new Place(file, 0), className + " is the name of the class. Give another --name.");
      }
      return enumName != null ? enumName : className + "Rules";
    }

    /** Returns the package, given the one that the specification names, or "". */
    public String packageFor(String declared) {
      if (!declared.isEmpty() && !packageName.isEmpty() && !declared.equals(packageName)) {
        throw new ImportException(
            new Place(file, 0), "this names the package " + declared + ". Leave out --package.");
      }
      return declared.isEmpty() ? packageName : declared;
    }
  }
}

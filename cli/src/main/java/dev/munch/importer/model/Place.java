package dev.munch.importer.model;

import java.nio.file.Path;

/**
 * Where something stands in an imported file.
 *
 * @param file the file, as the user would name it
 * @param line from 1, or 0 for the file as a whole
 */
public record Place(Path file, int line) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file.toString();
  }
}

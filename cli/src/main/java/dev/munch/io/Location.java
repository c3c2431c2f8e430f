package dev.munch.io;

import java.nio.file.Path;

/**
 * A line of one of the user's files.
 *
 * @param file the file, as the user would name it
 * @param line from 1, or 0 for the file as a whole
 */
public record Location(Path file, int line) implements Comparable<Location> {
  @Override
  public int compareTo(Location other) {
    return file.equals(other.file) ? Integer.compare(line, other.line) : file.compareTo(other.file);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file.toString();
  }
}

package dev.munch.importer.model;

import dev.munch.processor.unicode.Notation;

/** A file that cannot be imported at all. The message starts with the place of the fault. */
public final class ImportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a problem that may quote the file, and makes what it quotes safe for a terminal. */
  public ImportException(Place place, String problem) {
    super(Notation.visible(place + ": " + Notation.abbreviate(problem, 500)), null, false, false);
  }
}

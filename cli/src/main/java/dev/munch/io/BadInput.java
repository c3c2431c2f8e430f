package dev.munch.io;

import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Ends a command that cannot work with what the user gave. The message says what to do. */
public sealed class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A file that is not in the encoding in which it was read. */
  public static final class WrongEncoding extends BadInput {
    private static final long serialVersionUID = 1;

    /** Takes what is known about the file's encoding, and adds the remedy. */
    public WrongEncoding(Location location, String problem) {
      super(location, problem + " Give the file's encoding with --charset.");
    }
  }

  /** The start of the message that names the location, or "". */
  private final String prefix;

  /** Takes the whole message. */
  public BadInput(String message) {
    this("", message);
  }

  /** Takes a problem that may quote the file, and makes what it quotes safe for a terminal. */
  public BadInput(Location location, String problem) {
    this(Notation.visible(location + ": "), Notation.visible(problem, 500));
  }

  private BadInput(String prefix, String problem) {
    super(prefix + problem, null, false, false);
    this.prefix = prefix;
  }

  /** Returns the message in a compiler's form, with the location before the word "error". */
  public String asDiagnostic() {
    return prefix + "error: " + String.valueOf(getMessage()).substring(prefix.length());
  }

  /** Returns the error for a file that could not be read or written. */
  public static BadInput of(Path file, IOException cause) {
    return new BadInput(new Location(file, 0), reason(cause));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory.";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied.";
    } else if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way.";
    }
    return (cause instanceof FileSystemException named ? named.getReason() : cause.getMessage())
        + ".";
  }
}

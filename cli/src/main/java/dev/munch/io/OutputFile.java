package dev.munch.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.UUID;

/**
 * Writes a command's result, whole or not at all, and never over an input or somebody's work.
 *
 * <p>A file counts as a command's own unedited output if its checksum and name are listed in
 * {@value #CHECKSUMS} beside it. The checksum cannot stand in the file itself, because several of
 * the formats have no comments. The list is only appended to, so that commands can run at once and
 * an older output that version control brings back is still known.
 */
public final class OutputFile {
  /** The description of the option {@code --force}. */
  public static final String FORCE_HELP =
      "Replaces an output file even if it was written or edited by hand.";

  private static final String CHECKSUMS = ".munch-checksums";

  private static final String HEADER =
      "# The files that munch wrote here. It replaces one only while its checksum is listed.\n";

  private OutputFile() {}

  /**
   * Writes a file, and the directories above it.
   *
   * @param inputs the files that the command has read
   * @param force whether it may replace any file but those
   */
  public static void write(Path file, byte[] content, Collection<Path> inputs, boolean force) {
    try {
      if (Files.isDirectory(file)) {
        throw new BadInput(new Location(file, 0), "this is a directory. Name a file.");
      } else if (Files.isRegularFile(file)) {
        check(file, content, inputs, force);
        replace(file.toRealPath(), content);
      } else if (Files.exists(file)) {
        // A pipe or a device such as /dev/stdout is written to, and never replaced.
        Files.write(file, content);
      } else {
        replace(file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  private static void check(Path file, byte[] content, Collection<Path> inputs, boolean force)
      throws IOException {
    for (Path input : inputs) {
      if (Files.isSameFile(input, file)) {
        throw new BadInput(new Location(file, 0), "this is the input. Name another output.");
      }
    }
    if (force || Files.size(file) == 0) {
      return;
    }
    Path target = file.toRealPath();
    String entry = entry(target, Files.newInputStream(target));
    if (!entry.equals(entry(target, new ByteArrayInputStream(content)))
        && !isListed(target, entry)) {
      throw new BadInput(
          new Location(file, 0),
          "this file was edited, or munch did not write it. Name another output, or give --force to replace it.");
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path directory = target.resolveSibling("");
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path temporary = directory.resolve(".munch-" + UUID.randomUUID());
    try {
      if (Files.exists(target)) {
        // The new file takes over the old one's permissions.
        Files.copy(target, temporary, COPY_ATTRIBUTES);
      }
      Files.write(temporary, content);
      String entry = entry(target, new ByteArrayInputStream(content));
      if (!isListed(target, entry)) {
        Path list = directory.resolve(CHECKSUMS);
        Files.writeString(list, (Files.exists(list) ? "" : HEADER) + entry + "\n", CREATE, APPEND);
      }
      // A file that stays the same keeps its time too, so that a build need not compile it again.
      if (!Files.exists(target) || Files.mismatch(temporary, target) >= 0) {
        Files.move(temporary, target, ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static boolean isListed(Path file, String entry) throws IOException {
    Path list = file.resolveSibling(CHECKSUMS);
    return Files.exists(list)
        && new String(Files.readAllBytes(list), UTF_8).lines().anyMatch(entry::equals);
  }

  /** Leaves out carriage returns, since version control may add them. Closes the stream. */
  private static String entry(Path file, InputStream content) throws IOException {
    try (content) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] block = new byte[1 << 16];
      for (int length = content.read(block); length >= 0; length = content.read(block)) {
        String bytes = new String(block, 0, length, ISO_8859_1);
        digest.update(bytes.replace("\r", "").getBytes(ISO_8859_1));
      }
      return HexFormat.of().formatHex(digest.digest()) + "  " + file.getFileName();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256.", e);
    }
  }
}

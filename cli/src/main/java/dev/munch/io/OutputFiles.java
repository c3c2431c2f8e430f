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
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Writes a command's results, whole or not at all, and never over an input or somebody's work.
 *
 * <p>A file counts as a command's own unedited output if its checksum and name are listed in
 * {@value #CHECKSUMS} beside it. The checksum cannot stand in the file itself, because several of
 * the formats have no comments. The list is only appended to, so that commands can run at once and
 * an older output that version control brings back is still known.
 */
public final class OutputFiles {
  /** The description of the option {@code --force}. */
  public static final String FORCE_HELP =
      "Replaces an output file even if it was written or edited by hand.";

  private static final String CHECKSUMS = ".munch-checksums";

  private static final String HEADER =
      "# The files that munch wrote here. It replaces one only while its checksum is listed.\n";

  /** A file to write: as the user named it, with its links resolved, and where it is prepared. */
  @SuppressWarnings("ArrayRecordComponent") // Outputs are never compared.
  private record Output(Path name, Path target, Path temporary, byte[] content) {}

  private interface Step {
    void take(Output output) throws IOException;
  }

  private final Collection<Path> inputs;
  private final boolean force;

  /**
   * Makes the writer for one command.
   *
   * @param inputs the files that it has read
   * @param force whether it may replace any file but those
   */
  public OutputFiles(Collection<Path> inputs, boolean force) {
    this.inputs = inputs;
    this.force = force;
  }

  /** Writes files, and the directories above them. If one is refused, none is written. */
  public void write(Map<Path, byte[]> contents) {
    List<Output> outputs = new ArrayList<>();
    contents.forEach((file, content) -> outputs.add(output(file, content)));
    forEach(outputs, this::check);
    try {
      forEach(outputs, OutputFiles::prepare);
      forEach(outputs, OutputFiles::commit);
    } finally {
      outputs.forEach(output -> output.temporary.toFile().delete());
    }
  }

  private static Output output(Path file, byte[] content) {
    try {
      Path target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
      return new Output(
          file, target, target.resolveSibling(".munch-" + UUID.randomUUID()), content);
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  private void check(Output output) throws IOException {
    Location location = new Location(output.name, 0);
    if (Files.isDirectory(output.target)) {
      throw new BadInput(location, "this is a directory. Name a file.");
    }
    if (!Files.isRegularFile(output.target)) {
      return;
    }
    for (Path input : inputs) {
      if (Files.isSameFile(input, output.target)) {
        throw new BadInput(location, "this is the input. Name another output.");
      }
    }
    if (force || Files.size(output.target) == 0) {
      return;
    }
    String entry = entry(output.target, Files.newInputStream(output.target));
    if (!entry.equals(newEntry(output)) && !isListed(output.target, entry)) {
      throw new BadInput(
          location,
          "this file was edited, or munch did not write it. Name another output, or give --force to replace it.");
    }
  }

  /** Does all that may fail, and leaves the file itself as it is. */
  private static void prepare(Output output) throws IOException {
    if (isDevice(output.target)) {
      return;
    }
    Path directory = output.target.resolveSibling("");
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    if (Files.exists(output.target)) {
      // The new file takes over the old one's permissions.
      Files.copy(output.target, output.temporary, COPY_ATTRIBUTES);
    }
    Files.write(output.temporary, output.content);
    String entry = newEntry(output);
    if (!isListed(output.target, entry)) {
      Path list = directory.resolve(CHECKSUMS);
      Files.writeString(list, (Files.exists(list) ? "" : HEADER) + entry + "\n", CREATE, APPEND);
    }
  }

  /** A file that stays the same keeps its time too, so that a build need not compile it again. */
  private static void commit(Output output) throws IOException {
    if (isDevice(output.target)) {
      Files.write(output.target, output.content);
    } else if (!Files.exists(output.target)
        || Files.mismatch(output.temporary, output.target) >= 0) {
      Files.move(output.temporary, output.target, ATOMIC_MOVE);
    }
  }

  /** A pipe or a device such as {@code /dev/stdout} is written to, and never replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static boolean isListed(Path file, String entry) throws IOException {
    Path list = file.resolveSibling(CHECKSUMS);
    return Files.exists(list)
        && new String(Files.readAllBytes(list), UTF_8).lines().anyMatch(entry::equals);
  }

  private static String newEntry(Output output) throws IOException {
    return entry(output.target, new ByteArrayInputStream(output.content));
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

  private static void forEach(List<Output> outputs, Step step) {
    for (Output output : outputs) {
      try {
        step.take(output);
      } catch (IOException e) {
        throw BadInput.of(output.name, e);
      }
    }
  }
}

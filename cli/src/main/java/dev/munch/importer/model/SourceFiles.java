package dev.munch.importer.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads the file to import, and those that it includes.
 *
 * @param charset their encoding, or null for that of their byte-order mark, or else UTF-8
 */
public record SourceFiles(@Nullable Charset charset) {
  private static final int MAX_BYTES = 16 << 20;

  /** Returns a file's text, with no byte-order mark and with LF for each CRLF or CR. */
  public String read(Path file) {
    byte[] bytes;
    try (var in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw failure(file, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new ImportException(new Place(file, 0), "this is over 16 MB, too large for a lexer.");
    }
    boolean isUtf16 = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
    CharsetDecoder decoder = (charset != null ? charset : isUtf16 ? UTF_16 : UTF_8).newDecoder();
    CharBuffer chars = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString().replaceAll("\\A\uFEFF", "").replaceAll("\r\n?", "\n");
    if (malformed) {
      throw new ImportException(
          new Place(file, lineAt(text, text.length())),
          "this is not " + decoder.charset() + ". Give the file's encoding with --charset.");
    }
    if (text.startsWith("\0") || text.startsWith("\0", 1)) {
      throw new ImportException(
          new Place(file, 1), "this may be UTF-16 without a byte-order mark. Give --charset.");
    }
    return text;
  }

  /** Returns the line, from 1, of an offset in a text that {@link #read} gave. */
  public static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** Returns the error for a file that could not be read or written. */
  public static ImportException failure(Path file, IOException cause) {
    return new ImportException(new Place(file, 0), problem(cause));
  }

  /** Returns why a file could not be read or written, to stand after its name. */
  public static String problem(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory.";
    }
    return cause instanceof AccessDeniedException
        ? "permission denied."
        : String.valueOf(cause.getMessage());
  }
}

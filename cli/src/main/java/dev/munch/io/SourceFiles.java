package dev.munch.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a lexer's file and those that it includes, and remembers which they were. */
public final class SourceFiles {
  private static final int MAX_BYTES = 16 << 20;

  private final @Nullable Charset charset;
  private final List<Path> libraries;
  private final Set<Path> filesRead = new LinkedHashSet<>();

  /**
   * Prepares to read files.
   *
   * @param charset null to go by the byte-order mark, or else UTF-8
   * @param libraries the directories in which to look for imported grammars
   */
  public SourceFiles(@Nullable Charset charset, List<Path> libraries) {
    for (Path library : libraries) {
      if (!Files.isDirectory(library)) {
        throw new BadInput(new Location(library, 0), "there is no such directory, for --lib.");
      }
    }
    this.charset = charset;
    this.libraries = libraries;
  }

  /** Returns the encoding that was asked for, if any. */
  public @Nullable Charset charset() {
    return charset;
  }

  /** Returns the directories in which to look for imported grammars. */
  public List<Path> libraries() {
    return libraries;
  }

  /** Returns the files that have been read, which no output may replace. */
  public Set<Path> filesRead() {
    return Set.copyOf(filesRead);
  }

  /** Returns a file's text, with no byte-order mark and with LF for each CRLF or CR. */
  public String read(Path file) {
    filesRead.add(file);
    byte[] bytes;
    try (var in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new BadInput(new Location(file, 0), "this is over 16 MB, too large for a lexer.");
    }
    boolean isUtf16 = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
    CharsetDecoder decoder = (charset != null ? charset : isUtf16 ? UTF_16 : UTF_8).newDecoder();
    CharBuffer chars = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString().replaceAll("\\A\uFEFF", "").replaceAll("\r\n?", "\n");
    if (malformed) {
      throw new BadInput.WrongEncoding(
          new Location(file, lineAt(text, text.length())),
          "this is not " + decoder.charset() + ".");
    }
    if (text.startsWith("\0") || text.startsWith("\0", 1)) {
      throw new BadInput.WrongEncoding(
          new Location(file, 1), "this may be UTF-16 without a byte-order mark.");
    }
    return text;
  }

  /** Returns the line, from 1, of an offset in a text that {@link #read} gave. */
  public static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}

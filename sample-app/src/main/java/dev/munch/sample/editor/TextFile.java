package dev.munch.sample.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's text with LF for each line end, and what it takes to save it as it was found. */
public final class TextFile {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private final Path path;
  private final Charset charset;
  private final byte[] mark;
  private final String lineEnd;
  private final String text;

  private TextFile(Path path, Charset charset, byte[] mark, String content) {
    Matcher lineEnds = LINE_END.matcher(content);
    this.path = path;
    this.charset = charset;
    this.mark = mark;
    this.lineEnd = lineEnds.find() ? lineEnds.group() : System.lineSeparator();
    this.text = lineEnds.replaceAll("\n");
  }

  /**
   * Reads a file in the charset of its byte-order mark, else in the one given, else in UTF-8.
   *
   * @throws IOException also if the bytes are malformed, since saving would then change them
   */
  public static TextFile read(Path path, @Nullable Charset given) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    Charset marked =
        Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .filter(candidate -> startsWith(bytes, mark(candidate)))
            .findFirst()
            .orElse(null);
    byte[] mark = marked == null ? new byte[0] : mark(marked);
    Charset charset = marked != null ? marked : given != null ? given : UTF_8;
    ByteBuffer rest = ByteBuffer.wrap(bytes).position(mark.length);
    try {
      String content = charset.newDecoder().decode(rest).toString();
      if (content.contains("\0")) {
        throw new IOException("this is not text in " + charset + "; give --charset.");
      }
      return new TextFile(path, charset, mark, content);
    } catch (CharacterCodingException e) {
      throw new IOException(
          "the byte at offset "
              + rest.position()
              + " is not valid "
              + charset
              + "; give --charset.",
          e);
    }
  }

  Path path() {
    return path;
  }

  String text() {
    return text;
  }

  /** Leaves the file as it is if its charset cannot hold the text. */
  void save(String edited) throws IOException {
    ByteBuffer encoded;
    try {
      encoded = charset.newEncoder().encode(CharBuffer.wrap(edited.replace("\n", lineEnd)));
    } catch (CharacterCodingException e) {
      throw new IOException("the text has a character that " + charset + " lacks.", e);
    }
    Files.write(
        path,
        ByteBuffer.allocate(mark.length + encoded.remaining()).put(mark).put(encoded).array());
  }

  private static byte[] mark(Charset charset) {
    return "\uFEFF".getBytes(charset);
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return Arrays.equals(prefix, 0, prefix.length, bytes, 0, Math.min(prefix.length, bytes.length));
  }
}

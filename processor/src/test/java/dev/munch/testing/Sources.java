package dev.munch.testing;

import dev.munch.ScannerInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The same text as every kind of source. */
public final class Sources {
  private Sources() {}

  /** Returns the sources whose offsets count chars. */
  public static Map<String, ScannerInput> ofChars(String text, Random random) {
    Map<String, ScannerInput> sources = new LinkedHashMap<>();
    CharSequence builder = new StringBuilder().append(text, 0, text.length());
    sources.put("String", ScannerInput.of(text));
    sources.put("StringBuilder", ScannerInput.of(builder));
    sources.put("CharBuffer", ScannerInput.of(CharBuffer.wrap(text)));
    sources.put(
        "char[]", ScannerInput.of(("\uD83Dx" + text + "\uDE00").toCharArray(), 2, text.length()));
    sources.put("Reader", ScannerInput.of(new StringReader(text)));
    sources.put("short reads", ScannerInput.of(chopped(text, random, 3)));
    sources.put("uneven reads", ScannerInput.of(chopped(text, random, 2000)));
    for (String name : List.of("UTF-8", "UTF-16BE", "UTF-32LE")) {
      Charset charset = Charset.forName(name);
      int longestRead = random.nextBoolean() ? 5 : 5000;
      sources.put(
          name, ScannerInput.of(chopped(text.getBytes(charset), random, longestRead), charset));
    }
    return sources;
  }

  /** Returns the sources whose offsets count bytes. */
  public static Map<String, ScannerInput> ofUtf8(byte[] bytes) {
    ByteBuffer inner =
        ByteBuffer.allocate(bytes.length + 6).position(3).put(bytes).put((byte) 0x80);
    Map<String, ScannerInput> sources = new LinkedHashMap<>();
    sources.put("byte[]", ScannerInput.ofUtf8(bytes));
    sources.put("part of a buffer", ScannerInput.ofUtf8(inner.position(3).limit(3 + bytes.length)));
    sources.put(
        "direct", ScannerInput.ofUtf8(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip()));
    return sources;
  }

  /** Returns a reader that gives from no char up to {@code longestRead} at a time. */
  public static Reader chopped(String text, Random random, int longestRead) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, random.nextInt(longestRead + 1)));
      }
    };
  }

  /** Returns a stream that gives from no byte up to {@code longestRead} at a time. */
  public static InputStream chopped(byte[] bytes, Random random, int longestRead) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, random.nextInt(longestRead + 1)));
      }
    };
  }
}

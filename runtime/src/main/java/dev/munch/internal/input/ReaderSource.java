package dev.munch.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** A {@link Reader} as a source. */
public final class ReaderSource extends StreamSource {
  private final Reader reader;

  private ReaderSource(Reader reader) {
    this.reader = requireNonNull(reader);
  }

  /** Returns a source. */
  public static Source of(Reader reader) {
    return new ReaderSource(reader);
  }

  /** Returns whether a source reads this very reader. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean reads(Source source, Reader reader) {
    return source instanceof ReaderSource && ((ReaderSource) source).reader == reader;
  }

  @Override
  int read(Input input, int room) throws IOException {
    return Math.max(Input.END, reader.read(input.chars, input.limit, room));
  }

  @Override
  boolean ready() throws IOException {
    return reader.ready();
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.munch.importer.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.stringtemplate.v4.ST;

/** The outlines of the drop-in classes, which hold too much foreign code for JavaPoet. */
public final class Templates {
  private Templates() {}

  /** Returns the template {@code DropIn.java.st} beside a class. */
  public static ST beside(Class<?> writer) {
    try (InputStream in = requireNonNull(writer.getResourceAsStream("DropIn.java.st"))) {
      return new ST(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"), '$', '$');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

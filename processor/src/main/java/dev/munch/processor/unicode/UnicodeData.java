package dev.munch.processor.unicode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Unicode tables that Munch's own build derives from ICU4J, so that a user's JDK has no say in
 * them. Each resource lies beside this class and is read on first use. It is a run of entries: keys
 * in modified UTF-8 joined by spaces, a count, and that many ints.
 */
public final class UnicodeData {
  /** The resource with the bounds of each general category, by its short name alone. */
  public static final String CATEGORY = "categories.dat";

  /** The resource with the bounds of each script. */
  public static final String SCRIPT = "scripts.dat";

  /** The resource with the bounds of each block. */
  public static final String BLOCK = "blocks.dat";

  /** The resource with the bounds of the binary properties that lexers commonly use. */
  public static final String BINARY = "binary.dat";

  /** The resource with the cycles of each case folding. */
  public static final String CASES = "cases.dat";

  /**
   * The text that lists every property, a line each: its names, its resource and the names of its
   * values. Semicolons separate the three, and spaces separate the names.
   */
  public static final String INDEX = "properties.txt";

  private static final Map<String, Map<String, int[]>> RESOURCES = new ConcurrentHashMap<>();
  private static final Map<String, CodePointSet> CATEGORY_UNIONS = new ConcurrentHashMap<>();

  private UnicodeData() {}

  /** Returns the key under which a name is stored, whatever its case and spacing. */
  public static String key(String name) {
    return name.replace(" ", "").replace("_", "").replace("-", "").toUpperCase(Locale.ROOT);
  }

  /** Returns the key under which a numeric value is stored. */
  public static String key(double number) {
    return key(Long.toHexString(Double.doubleToLongBits(number)));
  }

  static Stream<String> lines(String resource) {
    return new String(read(resource), US_ASCII).lines();
  }

  static @Nullable CodePointSet find(String resource, String name) {
    int[] bounds = entries(resource).get(key(name));
    return bounds == null ? null : new CodePointSet(bounds);
  }

  static CodePointSet binary(String name) {
    return requireNonNull(find(BINARY, name));
  }

  /** Returns the union of general categories, given by short names with spaces between. */
  static CodePointSet categories(String names) {
    CodePointSet union = CATEGORY_UNIONS.get(names);
    if (union == null) {
      union = CodePointSet.EMPTY;
      for (String name : names.split(" ", -1)) {
        union = union.union(requireNonNull(find(CATEGORY, name)));
      }
      CATEGORY_UNIONS.put(names, union);
    }
    return union;
  }

  /**
   * Returns the code points that have other cases, in order, and after them the next case of each.
   * Going from case to case leads through them all and back. The caller must not change the array.
   */
  static int[] caseCycles(String folding) {
    return requireNonNull(entries(CASES).get(folding));
  }

  private static Map<String, int[]> entries(String resource) {
    Map<String, int[]> entries = RESOURCES.get(resource);
    if (entries == null) {
      entries = load(resource);
      RESOURCES.put(resource, entries);
    }
    return entries;
  }

  private static Map<String, int[]> load(String resource) {
    try (DataInputStream data = new DataInputStream(new ByteArrayInputStream(read(resource)))) {
      Map<String, int[]> entries = new HashMap<>();
      while (data.available() > 0) {
        String keys = data.readUTF();
        int[] values = new int[data.readInt()];
        ByteBuffer.wrap(data.readNBytes(Integer.BYTES * values.length)).asIntBuffer().get(values);
        for (String key : keys.split(" ", -1)) {
          entries.put(key, values);
        }
      }
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] read(String resource) {
    try (InputStream bytes = requireNonNull(UnicodeData.class.getResourceAsStream(resource))) {
      return bytes.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

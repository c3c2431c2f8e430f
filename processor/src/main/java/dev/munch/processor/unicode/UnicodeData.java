package dev.munch.processor.unicode;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Unicode tables that Munch's own build derives from ICU4J, so that a user's JDK has no say in
 * them. The resource is a run of entries: names in modified UTF-8 joined by spaces, a count, and
 * that many ints. The ints are the bounds of a set, or pairs for a case mapping.
 */
public final class UnicodeData {
  /** The name of the resource, beside this class. */
  public static final String RESOURCE = "unicode.dat";

  private static final Map<String, CodePointSet> CATEGORY_UNIONS = new ConcurrentHashMap<>();

  /** Loaded on first use: a lexer without Unicode classes never reads the resource. */
  private static final class Loaded {
    static final Map<String, IntBuffer> ENTRIES = load();
  }

  private UnicodeData() {}

  /** Returns the name under which a property's value is stored, whatever its case and spacing. */
  public static String key(String property, String value) {
    String joined = value.replace(" ", "").replace("_", "").replace("-", "");
    return property + "=" + joined.toUpperCase(Locale.ROOT);
  }

  static Optional<CodePointSet> find(String property, String value) {
    return ints(key(property, value)).map(CodePointSet::new);
  }

  static CodePointSet binary(String name) {
    return find("binary", name).orElseThrow();
  }

  /** Returns the union of general categories, given by short names with spaces between. */
  static CodePointSet categories(String names) {
    return CATEGORY_UNIONS.computeIfAbsent(names, UnicodeData::uniteCategories);
  }

  /** Returns each code point that the named case mapping changes, with its image. */
  static Map<Integer, Integer> mapping(String name) {
    int[] pairs = ints(key("mapping", name)).orElseThrow();
    Map<Integer, Integer> mapping = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      mapping.put(pairs[i], pairs[i + 1]);
    }
    return mapping;
  }

  private static CodePointSet uniteCategories(String names) {
    CodePointSet.Builder union = new CodePointSet.Builder();
    for (String name : names.split(" ", -1)) {
      union.add(find("gc", name).orElseThrow());
    }
    return union.build();
  }

  private static Optional<int[]> ints(String key) {
    IntBuffer entry = Loaded.ENTRIES.get(key);
    if (entry == null) {
      return Optional.empty();
    }
    int[] values = new int[entry.limit()];
    entry.get(0, values);
    return Optional.of(values);
  }

  private static Map<String, IntBuffer> load() {
    try (InputStream resource = requireNonNull(UnicodeData.class.getResourceAsStream(RESOURCE))) {
      DataInputStream data = new DataInputStream(new ByteArrayInputStream(resource.readAllBytes()));
      Map<String, IntBuffer> entries = new HashMap<>();
      while (data.available() > 0) {
        String names = data.readUTF();
        IntBuffer values =
            ByteBuffer.wrap(data.readNBytes(Integer.BYTES * data.readInt())).asIntBuffer();
        for (String name : names.split(" ", -1)) {
          entries.put(name, values);
        }
      }
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.munch.processor.unicode.icu;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import dev.munch.processor.unicode.UnicodeData;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes the resource that {@link UnicodeData} reads, from ICU4J. */
public final class UnicodeDataWriter {
  private static final List<String> CATEGORY_GROUPS = List.of("C", "L", "M", "N", "P", "S", "Z");
  private static final List<String> BINARY_PROPERTIES =
      List.of(
          "Alphabetic",
          "Bidi_Mirrored",
          "Emoji",
          "Emoji_Component",
          "Emoji_Modifier",
          "Emoji_Modifier_Base",
          "Emoji_Presentation",
          "Extended_Pictographic",
          "Hex_Digit",
          "ID_Continue",
          "ID_Start",
          "Ideographic",
          "Join_Control",
          "Lowercase",
          "Noncharacter_Code_Point",
          "Uppercase",
          "White_Space",
          "XID_Continue",
          "XID_Start");

  private final DataOutputStream out;

  private UnicodeDataWriter(DataOutputStream out) {
    this.out = out;
  }

  /** Writes the resource into the directory that the only argument names. */
  public static void main(String[] args) throws IOException {
    Path file = Files.createDirectories(Path.of(args[0])).resolve(UnicodeData.RESOURCE);
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      new UnicodeDataWriter(out).writeAll();
    }
  }

  private void writeAll() throws IOException {
    writeValues("gc", UProperty.GENERAL_CATEGORY);
    writeValues("sc", UProperty.SCRIPT);
    writeValues("blk", UProperty.BLOCK);
    for (String group : CATEGORY_GROUPS) {
      writeSet(UnicodeData.key("gc", group), new UnicodeSet().applyPropertyAlias("gc", group));
    }
    for (String name : BINARY_PROPERTIES) {
      writeSet(UnicodeData.key("binary", name), new UnicodeSet().applyPropertyAlias(name, "Yes"));
    }
    writeMapping("simpleFolding", codePoint -> UCharacter.foldCase(codePoint, true));
    writeMapping(
        "upperThenLower", codePoint -> UCharacter.toLowerCase(UCharacter.toUpperCase(codePoint)));
  }

  private void writeValues(String name, int property) throws IOException {
    for (int value = 0; value <= UCharacter.getIntPropertyMaxValue(property); value++) {
      UnicodeSet set = new UnicodeSet().applyIntPropertyValue(property, value);
      if (!set.isEmpty()) {
        writeSet(aliases(name, property, value), set);
      }
    }
  }

  private static String aliases(String name, int property, int value) {
    StringJoiner keys = new StringJoiner(" ");
    try {
      for (int choice = 0; ; choice++) {
        String alias = UCharacter.getPropertyValueName(property, value, choice);
        if (alias != null) {
          keys.add(UnicodeData.key(name, alias));
        }
      }
    } catch (IllegalArgumentException pastTheLastAlias) {
      return keys.toString();
    }
  }

  private void writeSet(String keys, UnicodeSet set) throws IOException {
    out.writeUTF(keys);
    out.writeInt(2 * set.getRangeCount());
    for (UnicodeSet.EntryRange range : set.ranges()) {
      out.writeInt(range.codepoint);
      out.writeInt(range.codepointEnd + 1);
    }
  }

  private void writeMapping(String name, IntUnaryOperator mapping) throws IOException {
    int[] changed =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(codePoint -> mapping.applyAsInt(codePoint) != codePoint)
            .toArray();
    out.writeUTF(UnicodeData.key("mapping", name));
    out.writeInt(2 * changed.length);
    for (int codePoint : changed) {
      out.writeInt(codePoint);
      out.writeInt(mapping.applyAsInt(codePoint));
    }
  }
}

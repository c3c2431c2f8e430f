package dev.munch.processor.unicode.icu;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import dev.munch.processor.unicode.CaseFolding;
import dev.munch.processor.unicode.UnicodeData;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Writes the resources that {@link UnicodeData} reads, from ICU4J. */
public final class UnicodeDataWriter implements Closeable {
  /** The binary properties that Java's own classes need. The others load separately. */
  private static final List<String> COMMON =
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

  private static final String RARE_BINARY = "rare-binary.dat";

  private final DataOutputStream out;

  private UnicodeDataWriter(Path directory, String resource) throws IOException {
    out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(directory.resolve(resource))));
  }

  /** Writes the resources into the directory that the only argument names. */
  public static void main(String[] args) throws IOException {
    Path directory = Files.createDirectories(Path.of(args[0]));
    try (var out = new UnicodeDataWriter(directory, UnicodeData.CATEGORY)) {
      for (IcuProperty.Value value : new IcuProperty(UProperty.GENERAL_CATEGORY).values()) {
        String shortName = value.names().get(1);
        if (!shortName.equals("LC")) {
          out.writeSet(UnicodeData.key(shortName), value.set());
        }
      }
    }
    StringBuilder index = new StringBuilder();
    for (IcuProperty property : IcuProperty.enumerated()) {
      List<String> names = new ArrayList<>();
      try (var out = new UnicodeDataWriter(directory, resource(property))) {
        for (IcuProperty.Value value : property.values()) {
          out.writeSet(String.join(" ", value.keys()), value.set());
          names.addAll(value.names());
        }
      }
      index.append(indexLine(property, resource(property), names));
    }
    try (var common = new UnicodeDataWriter(directory, UnicodeData.BINARY);
        var rare = new UnicodeDataWriter(directory, RARE_BINARY)) {
      for (IcuProperty property : IcuProperty.binary()) {
        String name = property.names().get(0);
        boolean isCommon = COMMON.contains(name);
        (isCommon ? common : rare).writeSet(UnicodeData.key(name), property.members());
        index.append(indexLine(property, isCommon ? UnicodeData.BINARY : RARE_BINARY, List.of()));
      }
    }
    Files.writeString(directory.resolve(UnicodeData.INDEX), index);
    try (var out = new UnicodeDataWriter(directory, UnicodeData.CASES)) {
      out.writeCycles(CaseFolding.SIMPLE, codePoint -> UCharacter.foldCase(codePoint, true));
      out.writeCycles(
          CaseFolding.JAVA, codePoint -> UCharacter.toLowerCase(UCharacter.toUpperCase(codePoint)));
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static String resource(IcuProperty property) {
    return switch (property.id()) {
      case UProperty.SCRIPT -> UnicodeData.SCRIPT;
      case UProperty.BLOCK -> UnicodeData.BLOCK;
      default -> property.names().get(0) + ".dat";
    };
  }

  private static String indexLine(IcuProperty property, String resource, List<String> values) {
    return String.join(" ", property.names())
        + ";"
        + resource
        + ";"
        + String.join(" ", values)
        + "\n";
  }

  private void writeSet(String keys, UnicodeSet set) throws IOException {
    out.writeUTF(keys);
    out.writeInt(2 * set.getRangeCount());
    for (UnicodeSet.EntryRange range : set.ranges()) {
      out.writeInt(range.codepoint);
      out.writeInt(range.codepointEnd + 1);
    }
  }

  /** Code points are cases of each other if {@code folding} gives them one image. */
  private void writeCycles(CaseFolding name, IntUnaryOperator folding) throws IOException {
    Map<Integer, List<Integer>> byImage = new HashMap<>();
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      int image = folding.applyAsInt(codePoint);
      if (image != codePoint) {
        byImage.computeIfAbsent(image, i -> new ArrayList<>(List.of(i))).add(codePoint);
      }
    }
    Map<Integer, Integer> next = new TreeMap<>();
    for (List<Integer> cases : byImage.values()) {
      for (int i = 0; i < cases.size(); i++) {
        if (next.put(cases.get(i), cases.get((i + 1) % cases.size())) != null) {
          throw new IllegalStateException(name + " folds its own image " + cases.get(i));
        }
      }
    }
    out.writeUTF(UnicodeData.key(name.name()));
    out.writeInt(2 * next.size());
    for (int codePoint : next.keySet()) {
      out.writeInt(codePoint);
    }
    for (int nextCase : next.values()) {
      out.writeInt(nextCase);
    }
  }
}

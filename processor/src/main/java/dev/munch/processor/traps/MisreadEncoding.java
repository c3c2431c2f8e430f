package dev.munch.processor.traps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.unicode.Notation;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds source that was saved as UTF-8 and compiled as windows-1252 or Latin-1, as JDK 17 does by
 * default on Windows. Text that is really in those encodings is almost never valid UTF-8.
 */
final class MisreadEncoding {
  private record Written(String owner, String text, Site site) {}

  private MisreadEncoding() {}

  /** Returns one warning at most, since the whole file is read in one way. */
  static List<Finding> find(LexerSpec spec) {
    Finding first = null;
    for (Written text : beyondAscii(spec)) {
      String meant = repaired(text.text());
      if (meant == null) {
        return List.of();
      }
      if (first == null && !mayBeChance(meant)) {
        first = warning(text, meant);
      }
    }
    return first == null ? List.of() : List.of(first);
  }

  private static List<Written> beyondAscii(LexerSpec spec) {
    List<Written> texts = new ArrayList<>();
    for (LexerSpec.Definition definition : spec.definitions()) {
      String owner = "{" + definition.name() + "}";
      add(texts, owner, definition.site(), definition.regex(), definition.except());
    }
    for (RuleSpec rule : spec.rules()) {
      add(
          texts,
          rule.name(),
          rule.site(),
          rule.text(),
          rule.except(),
          rule.followedBy(),
          rule.until());
    }
    return texts;
  }

  private static void add(List<Written> texts, String owner, Site site, String... candidates) {
    for (String text : candidates) {
      if (text.getBytes(UTF_8).length > text.length()) {
        texts.add(new Written(owner, text, site));
      }
    }
  }

  /** Returns what the text's bytes say as UTF-8, or null if they are not that. */
  private static @Nullable String repaired(String text) {
    Charset windows = Charset.forName("windows-1252");
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      bytes[i] = c <= 0xFF ? (byte) c : String.valueOf(c).getBytes(windows)[0];
      if (c > 0xFF && bytes[i] == '?') {
        return null;
      }
    }
    String meant = new String(bytes, UTF_8);
    return meant.contains("\uFFFD") ? null : meant;
  }

  /** A times sign or a sharp s before another sign, as in a class, is valid UTF-8 by chance. */
  private static boolean mayBeChance(String meant) {
    int[] others = meant.chars().filter(c -> c > 0x7F).toArray();
    return others.length == 1 && (others[0] >> 6 == 0x17 || others[0] >> 6 == 0x1F);
  }

  private static Finding warning(Written text, String meant) {
    return Finding.warning(
        Finding.Warning.SOURCE_ENCODING,
        text.site(),
        "%s: the compiler has read %s, which looks like the UTF-8 of %s taken for windows-1252."
            .formatted(text.owner(), Notation.quote(text.text(), 60), Notation.quote(meant, 60)),
        "Compile with -encoding UTF-8. In Maven, set project.build.sourceEncoding to UTF-8.");
  }
}

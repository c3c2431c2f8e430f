package dev.munch.importer;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.unicode.Notation;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Puts foreign text into Java source so that it stays text. */
final class JavaText {
  private static final int PIECE = 72;

  /** A run of backslashes before a u. The compiler reads an odd one as an escape, anywhere. */
  private static final Pattern BEFORE_U = Pattern.compile("(?<!\\\\)\\\\++(?=u)");

  private JavaText() {}

  /** Returns line comments, which nothing in the text can close. */
  static String comment(String text, String indent) {
    return text.lines()
        .map(line -> line.replace("\t", "    ").stripTrailing())
        .map(
            line ->
                BEFORE_U
                    .matcher(line)
                    .replaceAll(run -> run.group().length() % 2 == 0 ? "$0" : "$0\\\\"))
        .map(line -> indent + ("// " + Notation.visible(line)).strip() + "\n")
        .collect(joining());
  }

  /** Returns a string expression, over several lines if it is long. */
  static String string(String text, String indent) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (text.length() - start > PIECE) {
      int end = breakBefore(text, start);
      pieces.add(text.substring(start, end));
      start = end;
    }
    pieces.add(text.substring(start));
    return pieces.stream().map(Notation::quote).collect(joining("\n" + indent + "+ "));
  }

  /** Returns the bytes of a source file, with an escape for each char that the charset lacks. */
  static byte[] encode(String source, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder text = new StringBuilder();
    for (String each : source.codePoints().mapToObj(Character::toString).toList()) {
      if (encoder.canEncode(each)) {
        text.append(each);
      } else {
        each.chars().forEach(unit -> text.append("\\u%04X".formatted(unit)));
      }
    }
    return text.toString().getBytes(charset);
  }

  /** Prefers to start a line with a branch, then with a group or a reference, then an escape. */
  private static int breakBefore(String text, int start) {
    for (String marks : List.of("|", "([", "\\", "{")) {
      for (int at = start + PIECE; at > start + PIECE / 3; at--) {
        if (marks.indexOf(text.charAt(at)) >= 0 && text.charAt(at - 1) != '\\') {
          return at;
        }
      }
    }
    return start + PIECE - (Character.isLowSurrogate(text.charAt(start + PIECE)) ? 1 : 0);
  }
}

package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.TokenScanner;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Checks that every tool finds the same tokens, without which no ratio would mean anything. */
final class Agreement {
  private record Found(String kind, long start, long end) {}

  private Agreement() {}

  /**
   * Returns the number of tokens in the workload.
   *
   * @throws IllegalStateException if a tool disagrees with Munch on a {@code String}
   */
  static int check(Workload workload) throws IOException {
    String text = workload.text();
    Grammar grammar = workload.grammar;
    List<Found> expected = munch(grammar.munch(text), offset -> offset);
    compare("Munch on a Reader", expected, munch(grammar.munch(new StringReader(text)), i -> i));
    int[] charAtByte = charOffsets(text, c -> Character.toString(c).getBytes(UTF_8).length);
    compare(
        "Munch on UTF-8", expected, munch(grammar.munch(text.getBytes(UTF_8)), i -> charAtByte[i]));
    compare("JFlex", expected, jflex(grammar.jflex(new StringReader(text))));
    return expected.size();
  }

  private static List<Found> munch(TokenScanner<?> scanner, IntUnaryOperator toChars) {
    return scanner.stream()
        .map(
            t ->
                new Found(
                    t.kind().name(),
                    toChars.applyAsInt((int) t.start()),
                    toChars.applyAsInt((int) t.end())))
        .toList();
  }

  private static List<Found> jflex(FlexLexer lexer) throws IOException {
    List<Found> tokens = new ArrayList<>();
    for (Enum<?> kind; (kind = lexer.next()) != null; ) {
      tokens.add(new Found(kind.name(), lexer.start(), lexer.end()));
    }
    return tokens;
  }

  /** Maps offsets in some other unit to offsets in chars. */
  private static int[] charOffsets(String text, IntUnaryOperator width) {
    int[] offsets = new int[text.codePoints().map(width).sum() + 1];
    for (int index = 0, unit = 0; index < text.length(); ) {
      int codePoint = text.codePointAt(index);
      unit += width.applyAsInt(codePoint);
      index += Character.charCount(codePoint);
      offsets[unit] = index;
    }
    return offsets;
  }

  static <T> void compare(String tool, List<T> expected, List<T> actual) {
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      Object wanted = i < expected.size() ? expected.get(i) : "nothing";
      Object found = i < actual.size() ? actual.get(i) : "nothing";
      if (!wanted.equals(found)) {
        throw new IllegalStateException(tool + " found " + found + " in place of " + wanted);
      }
    }
  }
}

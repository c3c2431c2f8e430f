package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.TokenScanner;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Some methods are fast only while HotSpot will not inline them, and nothing else would notice. */
class InliningTest {
  private static final int MOST_BYTES_INLINED = 325;

  @ParameterizedTest
  @CsvSource({
    "scan/Feed, advance",
    "batch/Trace, follow",
    "batch/Lanes, walkAscii",
    "batch/Lanes, walkAny"
  })
  void staysTooLargeToInline(String type, String method) {
    StringWriter listing = new StringWriter();
    String file = String.valueOf(TokenScanner.class.getResource("internal/" + type + ".class"));
    java.util.spi.ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(new PrintWriter(listing), new PrintWriter(listing), "-p", "-c", file);
    int lastOffset =
        listing
            .toString()
            .lines()
            .dropWhile(line -> !line.contains(" " + method + "("))
            .takeWhile(line -> !line.isBlank())
            .filter(line -> line.matches(" +\\d+: .*"))
            .mapToInt(line -> Integer.parseInt(line.replaceAll(":.*", "").strip()))
            .max()
            .orElseThrow();
    assertThat(lastOffset).isAtLeast(MOST_BYTES_INLINED);
  }
}

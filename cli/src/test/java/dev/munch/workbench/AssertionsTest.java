package dev.munch.workbench;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.cli.Run;
import dev.munch.processor.dfa.Dfa;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the workbench makes of regexes that look around them. */
class AssertionsTest {
  @Test
  void searchTakesThem(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("text"), "plant ant $ant");
    assertThat(Run.output("search", "(?<!\\$)\\b(?<w>ant)\\b", file.toString()).lines().toList())
        .containsExactly("1:7\tant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\ba", "a\\z", "(?<=a)b", "(?:(?!a).)*"})
  void aCommandAboutWholeStringsRefusesThem(String regex) {
    assertThat(Run.refusal("nfa", regex)).contains("Only search takes these");
  }

  @Test
  void aCrlfIsOneLineBreakInAWholeStringToo() {
    Dfa two = Operand.ofRegex("\\R{2}").minimal();
    assertThat(
            Stream.of("\r", "\r\n", "\r\r", "\n\r", "\r\n\n", "\r\r\n", "\r\n\r\r")
                .filter(two::matches)
                .toList())
        .containsExactly("\r\r", "\n\r", "\r\n\n", "\r\r\n");
  }
}

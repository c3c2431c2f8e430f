package dev.munch.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(strings = {"min a", "equiv a b", "--help", "check Missing.g4"})
  void aFailedWriteIsAnError(String command) {
    assertThat(Main.run(failing("No space left on device"), err, command.split(" ", -1)))
        .isEqualTo(2);
    assertThat(err.toString().strip())
        .isEqualTo("error: cannot write to standard output: No space left on device.");
  }

  @Test
  void aBrokenPipeEndsTheCommandQuietly() {
    assertThat(Main.run(failing("Broken pipe"), err, "min", "a")).isEqualTo(141);
    assertThat(err.toString()).isEmpty();
  }

  private static Writer failing(String message) {
    return new Writer() {
      @Override
      public void write(char[] chars, int offset, int length) throws IOException {
        throw new IOException(message);
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }
}

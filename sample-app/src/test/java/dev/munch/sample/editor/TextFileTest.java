package dev.munch.sample.editor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "UTF-8, \uFEFF",
    "UTF-16LE, \uFEFF",
    "UTF-16BE, \uFEFF",
    "UTF-32LE, \uFEFF"
  })
  void aFileIsSavedAsItWasFound(String charset, String mark) throws IOException {
    Path path = Files.write(directory.resolve("a"), (mark + "é\r\nb").getBytes(charset));
    TextFile file = TextFile.read(path, null);
    assertThat(file.text()).isEqualTo("é\nb");
    file.save("é\nb\nc");
    assertThat(Files.readAllBytes(path)).isEqualTo((mark + "é\r\nb\r\nc").getBytes(charset));
  }

  @Test
  void whatTheCharsetCannotHoldIsRefusedAndNothingIsLost() throws IOException {
    Charset legacy = Charset.forName("windows-1252");
    Path path = Files.write(directory.resolve("a"), "café\n".getBytes(legacy));
    assertThat(assertThrows(IOException.class, () -> TextFile.read(path, null)))
        .hasMessageThat()
        .isEqualTo("the byte at offset 3 is not valid UTF-8; give --charset.");
    TextFile file = TextFile.read(path, legacy);
    assertThrows(IOException.class, () -> file.save("東"));
    assertThat(Files.readString(path, legacy)).isEqualTo("café\n");
  }
}

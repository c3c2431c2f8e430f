package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.ScannerTables;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.tables.TableWriter;
import dev.munch.testing.Lexers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scanner that no longer fits the runtime, or its enum, says so before it scans anything. */
class StaleScannersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, TableWriter.FORMAT + 1})
  void anotherTableFormatIsRefusedWithBothVersions(int format) {
    assertThat(
            assertThrows(
                LinkageError.class, () -> new ScannerTables<>(format, Lexers.Kind.values(), "")))
        .hasMessageThat()
        .containsMatch("format " + format + ", but .* format " + TableWriter.FORMAT + ". Compile");
  }

  @Test
  void aScannerWhoseKindsHaveChangedSaysSo() {
    String packed = pack(List.of("A", "C", "B", "D", "E", "F", "G", "H", "BAD"));
    assertThat(
            assertThrows(
                IncompatibleClassChangeError.class,
                () -> new ScannerTables<>(TableWriter.FORMAT, Lexers.Kind.values(), packed)))
        .hasMessageThat()
        .contains("recompile");
  }

  private static String pack(List<String> kinds) {
    CompiledLexer lexer = Lexers.compile(Lexers.rules("a"));
    return TableWriter.pack(
        lexer.rules(), lexer.minimal(), kinds, TableWriter.NO_KIND, TableWriter.NO_KIND);
  }
}

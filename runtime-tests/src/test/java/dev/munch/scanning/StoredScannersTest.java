package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.ScannerTables;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.tables.TableWriter;
import dev.munch.testing.Lexers;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Runs scanners that were compiled once, against the runtime of today. Never rebuild these jars:
 * they stand for those that users have. Each holds its own sources.
 */
class StoredScannersTest {
  @Test
  void format1() throws Exception {
    String tokens =
        "HEAD@1:1 WORD@1:3 OPEN@1:7 TEXT@1:8 CLOSE@1:10 CALL@1:12 BAD@1:13 NOTE@1:15 TAIL@1:19"
            + " UNIX@2:1 NUMBER@2:3 WORD@2:6 WORD@2:7";
    assertThat(probe(1, "tokensFromEverySource")).isEqualTo(Collections.nCopies(9, tokens));
    assertThat(probe(1, "modesAndActions"))
        .isEqualTo("STRING TEXT DEFAULT; 7 7 7.0 7 7 7 1; Num[value=8]");
  }

  @Test
  void format2() throws Exception {
    String tokens =
        "HEAD@1:1 WORD@1:3 OPEN@1:7 TEXT@1:8 CLOSE@1:10 CALL@1:12 BAD@1:13 NUMBER@1:14 NOTE@1:16"
            + " TAIL@1:20 UNIX@2:1 NUMBER@2:3 PERCENT@2:5 WORD@2:7 WORD@2:8 FROM@2:18 RANGE@2:19"
            + " NUMBER@2:21 COMMENT@2:23 DOC@3:1 OPEN@6:1 TEXT@6:2 CUT@6:6";
    assertThat(probe(2, "tokensFromEverySource")).isEqualTo(Collections.nCopies(10, tokens));
    assertThat(probe(2, "modesAndActions"))
        .isEqualTo("STRING TEXT DEFAULT; 7 7 7.0 7 7 7 1; Size[n=8, unit=px]");
    assertThat(probe(2, "literalsAndLexedText")).isEqualTo("'..' COMMENT NUMBER");
  }

  @Test
  void format3() throws Exception {
    assertThat(probe(3, "run"))
        .isEqualTo(
            "MARK NOTE BAD(a number starts here, but goes wrong at 1:7, at 'x'.) FENCE; a number; 2");
    assertThat(probe(3, "values")).isEqualTo("[Num[n=7], Num[n=3]]");
  }

  @Test
  void aScannerWhoseKindsHaveChangedSaysSo() throws Exception {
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

  private Object probe(int format, String method) throws Exception {
    URL[] path = {Path.of("src/test/stored/format-" + format + ".jar").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return loader.loadClass("stored.Probe").getMethod(method).invoke(null);
    }
  }
}

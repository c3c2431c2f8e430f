package dev.munch;

import static com.google.common.truth.Truth.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/**
 * Runs scanners that were compiled once, against the runtime of today. Never rebuild these jars:
 * they stand for those that users have. Each holds its own sources.
 */
class StoredScannersTest {
  private static final String TOKENS =
      "HEAD@1:1 WORD@1:3 OPEN@1:7 TEXT@1:8 CLOSE@1:10 CALL@1:12 BAD@1:13 NOTE@1:15 TAIL@1:19"
          + " UNIX@2:1 NUMBER@2:3 WORD@2:6 WORD@2:7";

  @Test
  void format1() throws Exception {
    URL[] path = {Path.of("src/test/resources/format-1.jar").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      Class<?> probe = loader.loadClass("stored.Probe");
      assertThat(probe.getMethod("tokensFromEverySource").invoke(null))
          .isEqualTo(Collections.nCopies(9, TOKENS));
      assertThat(probe.getMethod("modesAndActions").invoke(null))
          .isEqualTo("STRING TEXT DEFAULT; 7 7 7.0 7 7 7 1; Num[value=8]");
    }
  }
}

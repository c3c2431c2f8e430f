package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

/** Holds the Java sample to javac's own tokenizer. */
class JavaTokenTest {
  @Test
  void theBoundariesAreJavacsInGuavasSources() throws Exception {
    URL member = requireNonNull(getClass().getResource("/com/google/common/base/Ascii.java"));
    long tokens = 0;
    try (JarFile jar = ((java.net.JarURLConnection) member.openConnection()).getJarFile()) {
      for (ZipEntry entry : jar.stream().filter(e -> e.getName().endsWith(".java")).toList()) {
        tokens +=
            compare(entry.getName(), new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    assertThat(tokens).isGreaterThan(500_000);
  }

  @Test
  void andInWhatGuavaDoesNotUse() throws Exception {
    String source =
        """
        non-sealed record \\u0061é𐐀(int _) { var t = \"""\t
           a "" \\\""" \\
           b\"""; }
        0 0L 0_7 0b1_0 0XfF 1_000l 0x1.8p-3f 0x.8P1 1. .5e+3D 1e3 09.5 1f '\\'' '\\177' '\\u0041' "\\s\\0" ""
        a>>>=b->c::d...e.f /***/ /* /* */ // end\
        """;
    assertThat(compare("sample", source)).isEqualTo(45);
  }

  private static int compare(String name, String source) throws ReflectiveOperationException {
    List<String> ours =
        JavaTokenScanner.of(source).stream().map(t -> t.start() + "-" + t.end()).toList();
    assertWithMessage(name).that(ours).isEqualTo(javacBoundaries(source));
    return ours.size();
  }

  /** By reflection, because --release hides the compiler's internals. */
  private static List<String> javacBoundaries(String source) throws ReflectiveOperationException {
    Class<?> contextType = Class.forName("com.sun.tools.javac.util.Context");
    Class<?> factoryType = Class.forName("com.sun.tools.javac.parser.ScannerFactory");
    Object context = contextType.getConstructor().newInstance();
    Class.forName("com.sun.tools.javac.file.JavacFileManager")
        .getMethod("preRegister", contextType)
        .invoke(null, context);
    Object factory = factoryType.getMethod("instance", contextType).invoke(null, context);
    Object scanner =
        factoryType
            .getMethod("newScanner", CharSequence.class, boolean.class)
            .invoke(factory, source, false);
    var next = scanner.getClass().getMethod("nextToken");
    var current = scanner.getClass().getMethod("token");
    Class<?> tokenType = current.getReturnType();
    List<String> boundaries = new ArrayList<>();
    while (true) {
      next.invoke(scanner);
      Object token = current.invoke(scanner);
      if (((Enum<?>) tokenType.getField("kind").get(token)).name().equals("EOF")) {
        return boundaries;
      }
      boundaries.add(
          tokenType.getField("pos").get(token) + "-" + tokenType.getField("endPos").get(token));
    }
  }
}

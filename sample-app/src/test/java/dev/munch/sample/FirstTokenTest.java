package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.invoke.MethodHandles.publicLookup;
import static java.lang.invoke.MethodType.methodType;

import dev.munch.TokenScanner;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Loading classes is most of what a small input costs in a fresh JVM. */
class FirstTokenTest {
  @Test
  void plainTokensOfAStringLoadFourClassesOfTheRuntime() throws Throwable {
    List<String> loaded = new ArrayList<>();
    URL[] path = {location(TokenScanner.class), location(JavaToken.class)};
    try (var loader =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name.replace("dev.munch.", ""));
            return super.findClass(name);
          }
        }) {
      Class<?> type = loader.loadClass(JavaTokenScanner.class.getName());
      // Looking a method up by reflection would load every type that its class mentions.
      var lookup = publicLookup();
      Object scanner =
          lookup
              .findStatic(type, "of", methodType(type, CharSequence.class))
              .invoke("int é = 1; /* one */");
      var next = lookup.findVirtual(type, "next", methodType(Enum.class));
      int tokens = 0;
      while (next.invoke(scanner) != null) {
        tokens++;
      }
      assertThat(tokens).isEqualTo(5);
    }
    assertThat(loaded.stream().filter(name -> !name.startsWith("sample.")))
        .containsExactly("TokenScanner", "ScannerTables", "ScannerInput", "Cursor");
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}

package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.munch.LexException;
import dev.munch.PushInput;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scanner holds and allocates, counted rather than asked of the collector. */
class MemoryTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final ScannerTables<Kind> WORDS = Lexers.tables("\\p{L}+", "\\s");

  @Test
  void reuseAllocatesUnderAHundredBytesAnInputFromEverySource() {
    String text = "größe und ".repeat(5000);
    char[] chars = text.toCharArray();
    byte[] bytes = text.getBytes(UTF_8);
    int inputs = 8;
    Iterator<StringReader> readers =
        Stream.generate(() -> new StringReader(text)).limit(inputs).toList().iterator();
    Map<String, Consumer<Lexers.Scanner>> resets =
        Map.of(
            "String", scanner -> scanner.reset(text),
            "char[]", scanner -> scanner.reset(chars, 0, chars.length),
            "UTF-8", scanner -> scanner.resetUtf8(bytes),
            "Reader", scanner -> scanner.reset(readers.next()));
    var tables = Lexers.tables("\\p{L}+", "\\s");
    resets.forEach(
        (name, reset) -> {
          var scanner = new Lexers.Scanner(tables, ScannerInput.of(""));
          long least = Long.MAX_VALUE;
          // The least of several, since the JVM allocates a little for itself now and then.
          for (int input = 0; input < inputs; input++) {
            long before = allocated();
            reset.accept(scanner);
            while (scanner.next() != null) {
              scanner.line();
            }
            least = Math.min(least, allocated() - before);
          }
          assertWithMessage(name).that(least).isLessThan(100);
        });
  }

  @ParameterizedTest
  @CsvSource({"([0-9a-f]{64})+;, 100000, 200", "(a{500})+b, 20000, 1000", "a*b, 1000000, 10"})
  void deadEndsTakeAFewBytesAChar(String regex, int length, int tokens) {
    var scanner =
        new Lexers.Scanner(Lexers.tables(regex, "(?s)."), ScannerInput.of("a".repeat(length)));
    long before = held(scanner);
    for (int i = 0; i < tokens; i++) {
      assertThat(scanner.next()).isEqualTo(Kind.B);
    }
    long window = 2L * length + 40_000;
    assertThat(held(scanner) - before).isLessThan(4L * length + window);
  }

  @Test
  void aNewScannerTakesMemoryInProportionToItsInput(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("short"), "a few words");
    for (ScannerInput input : List.of(ScannerInput.of(file), ScannerInput.of("a few words"))) {
      var scanner = new Lexers.Scanner(WORDS, input);
      assertThat(scanner.stream().count()).isEqualTo(5);
      assertThat(held(scanner) - held(WORDS)).isLessThan(3000);
    }
  }

  @Test
  void aMalformedByteTakesAFewBytes() {
    byte[] bytes = new byte[1 << 20];
    Arrays.fill(bytes, (byte) 0xE9);
    bytes[0] = '"';
    var tables = Lexers.tables("\"[^\"]*\"");
    var scanner = new Lexers.Scanner(tables, ScannerInput.of(new ByteArrayInputStream(bytes)));
    assertThat(assertThrows(LexException.class, scanner::next).problem()).contains("UTF-8");
    assertThat(held(scanner)).isLessThan(8L * bytes.length);
  }

  @Test
  void oneUnusualByteAddsLittleToALongToken() {
    int length = 1 << 20;
    byte[] bytes = ("é" + "a".repeat(length)).getBytes(UTF_8);
    var tables = Lexers.tables("(?s).+");
    var utf8 = new Lexers.Scanner(tables, ScannerInput.ofUtf8(bytes));
    utf8.next();
    assertThat(utf8.end()).isEqualTo(bytes.length);
    // The bytes themselves, the chars, and a byte for each offset.
    assertThat(held(utf8) - held(tables)).isLessThan(9L * length / 2);

    bytes[1] = 'a';
    var stream = new Lexers.Scanner(tables, ScannerInput.of(new ByteArrayInputStream(bytes)));
    stream.setMaxTokenLength(bytes.length + 1);
    assertThat(assertThrows(LexException.class, stream::next).problem()).contains("0xC3");
    assertThat(held(stream) - held(tables)).isLessThan(5L * length / 2);
  }

  @Test
  void malformedBytesAreForgottenOnceTheyArePassed() {
    byte[] bytes = "слово ".repeat(10_000).getBytes(Charset.forName("windows-1251"));
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.of(new ByteArrayInputStream(bytes)));
    long before = held(scanner);
    int faults = 0;
    while (scanner.end() < bytes.length - 100) {
      try {
        scanner.next();
      } catch (LexException e) {
        faults++;
      }
    }
    assertThat(faults).isGreaterThan(40_000);
    assertThat(held(scanner) - before).isLessThan(120_000);
  }

  @Test
  void aStreamHoldsLittleMoreThanTheLimit() {
    int limit = 1 << 20;
    var scanner =
        new Lexers.Scanner(WORDS, ScannerInput.of(new StringReader("a".repeat(9 * limit))));
    scanner.setMaxTokenLength(limit);
    long heldBefore = held(scanner);
    assertThrows(LexException.class, scanner::next);
    assertThat(held(scanner) - heldBefore).isLessThan(2L * limit * 11 / 10);
    assertThat(scanner.next()).isNull();
    assertThat(scanner.start()).isEqualTo(9 * limit);
    assertThat(held(scanner) - heldBefore).isLessThan(2L * limit * 11 / 10);
  }

  /** In quadratic time this would not end. */
  @Test
  void aTokenFedByteByByteIsReadOnceAndThenLetGo() {
    PushInput input = new PushInput();
    var scanner = new Lexers.Scanner(Lexers.tables("é+(?=é*;)", ";", " "), ScannerInput.of(input));
    byte[] letter = "é".getBytes(UTF_8);
    for (int i = 0; i < 600_000; i++) {
      input.feed(ByteBuffer.wrap(letter, i % 2, 1));
      assertThat(scanner.ready()).isFalse();
    }
    input.feed(";");
    assertThat(scanner.next()).isEqualTo(Kind.A);
    assertThat(scanner.length()).isEqualTo(300_000);
    for (int i = 0; i < 2000; i++) {
      input.feed(" ".repeat(500));
      while (scanner.ready()) {
        scanner.next();
      }
    }
    assertThat(held(scanner) - held(WORDS)).isLessThan(200_000);
  }

  private static long allocated() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }

  /** Adds up the arrays that the runtime's own objects lead to, and a share for each object. */
  private static long held(Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    long bytes = 0;
    while (!pending.isEmpty()) {
      Object object = pending.pop();
      if (seen.add(object)) {
        Class<?> element = object.getClass().getComponentType();
        int width =
            element == long.class ? 8 : element == char.class ? 2 : element == byte.class ? 1 : 4;
        bytes += element == null ? 32 : 16 + (long) width * Array.getLength(object);
        references(object).forEach(pending::push);
      }
    }
    return bytes;
  }

  private static Stream<Object> references(Object object) {
    if (object instanceof Map<?, ?> map) {
      return Stream.of(map.values().toArray());
    }
    Stream<Object> found =
        object instanceof Object[] array
            ? Stream.of(array)
            : object instanceof Buffer buffer
                ? Stream.of(buffer.array())
                : Stream.<Class<?>>iterate(
                        object.getClass(),
                        type -> type.getName().startsWith("dev.munch"),
                        Class::getSuperclass)
                    .flatMap(type -> Stream.of(type.getDeclaredFields()))
                    .filter(
                        field ->
                            !field.getType().isPrimitive()
                                && !Modifier.isStatic(field.getModifiers()))
                    .map(field -> read(field, object));
    return found.filter(value -> value != null && !(value instanceof Buffer b && !b.hasArray()));
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}

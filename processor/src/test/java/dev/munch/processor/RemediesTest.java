package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import dev.munch.TokenScanner;
import dev.munch.testing.Javac;
import dev.munch.testing.Lexers;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Follows each message's remedy to the letter, and checks the tokens of what comes out. */
class RemediesTest {
  private record Case(String folder, String source, String remedy, String input, String tokens) {
    String version(boolean repaired) {
      String text = source.replaceAll("«(.*?)→(.*?)»", repaired ? "$2" : "$1");
      return "package %s; import dev.munch.*; %s"
          .formatted(folder, text.endsWith("}") ? text : "@Lexer enum T { " + text + " }");
    }
  }

  /** One compilation for all faults and one for all repairs, since each takes a while to start. */
  @TestFactory
  Stream<DynamicTest> aRemedyGivesTheRightTokens() throws IOException {
    List<Case> cases = read();
    Compilation faulty = compile(cases, false);
    Compilation repaired = compile(cases, true);
    return cases.stream()
        .map(
            c ->
                dynamicTest(
                    c.source(),
                    () -> {
                      assertThat(messages(faulty, c)).contains(c.remedy());
                      assertThat(messages(repaired, c)).isEmpty();
                      assertThat(scan(repaired, c)).isEqualTo(c.tokens().translateEscapes());
                    }));
  }

  private static List<Case> read() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (InputStream in = RemediesTest.class.getResourceAsStream("remedies.txt")) {
      List<String> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .toList();
      for (int i = 0; i < lines.size(); i += 4) {
        List<String> rest = lines.subList(i + 1, i + 4).stream().map(l -> l.substring(2)).toList();
        cases.add(new Case("case" + i / 4, lines.get(i), rest.get(0), rest.get(1), rest.get(2)));
      }
    }
    return cases;
  }

  private static Compilation compile(List<Case> cases, boolean repaired) {
    return Javac.compile(
        cases.stream().map(c -> Javac.file(c.folder() + ".T", c.version(repaired))).toList(),
        "-Xmaxerrs",
        "1000");
  }

  private static String messages(Compilation compilation, Case c) {
    return compilation.diagnostics().stream()
        .filter(d -> d.getSource() != null && d.getSource().getName().contains(c.folder() + "/"))
        .map(d -> d.getMessage(Locale.ROOT))
        .collect(joining("\n"));
  }

  /** Shows the records of a sealed interface, so that their components are checked too. */
  private static String scan(Compilation compilation, Case c) throws ReflectiveOperationException {
    Class<?> type = Javac.load(compilation, c.folder() + ".TScanner");
    Method of = type.getDeclaredMethod("of", CharSequence.class);
    of.setAccessible(true);
    TokenScanner<?> scanner = (TokenScanner<?>) of.invoke(null, c.input().translateEscapes());
    if (!c.source().contains("sealed")) {
      return Lexers.drain(scanner);
    }
    Method value = type.getDeclaredMethod("value");
    value.setAccessible(true);
    StringJoiner values = new StringJoiner(" ");
    while (scanner.next() != null) {
      values.add(value.invoke(scanner).toString());
    }
    return values.toString();
  }
}

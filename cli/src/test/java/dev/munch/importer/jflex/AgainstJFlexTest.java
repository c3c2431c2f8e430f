package dev.munch.importer.jflex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.cli.Run;
import dev.munch.importer.Enums;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.io.SourceFiles;
import dev.munch.processor.unicode.Notation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds imported random specifications to the scanners that JFlex generates for them. For more than
 * the usual few, give {@code -Djflex.random=600}.
 */
class AgainstJFlexTest {
  private static final int SPECS = Integer.getInteger("jflex.random", 15);
  private static final int BATCH = 50;

  private record Pair(int seed, String spec, RealJFlex real, ImportedLexer imported) {}

  @TempDir Path directory;
  private long tokens;

  @Test
  void inEveryStateTheSameRuleWinsTheSameText() throws Exception {
    for (int first = 0; first < SPECS; first += BATCH) {
      Scanners scanners = new Scanners();
      scanners.add("Kind", "enum Kind { A, B, C, D, E, F, G, H, EOF }");
      List<Pair> pairs = new ArrayList<>();
      for (int seed = first; seed < Math.min(first + BATCH, SPECS); seed++) {
        String spec = new RandomSpec(seed).write();
        Path file = Files.writeString(directory.resolve(seed + ".flex"), spec);
        RealJFlex real = RealJFlex.of(file, "Real" + seed);
        ImportedLexer imported = JFlexReader.read(file, new SourceFiles(null, List.of()));
        scanners.add("Real" + seed, real.source());
        scanners.add("Imported" + seed, imported);
        pairs.add(new Pair(seed, spec, real, imported));
      }
      scanners.compile();
      for (Pair pair : pairs) {
        Random random = new Random(pair.seed());
        for (String state : pair.real().states()) {
          for (String text : pair.real().texts(state, 4, random)) {
            compare(scanners, pair, state, text);
          }
        }
      }
    }
    assertThat(tokens).isGreaterThan(100L * SPECS);
  }

  @Test
  void diffFindsNoDifferenceFromAnUntouchedEnum() throws Exception {
    for (int seed = 0; seed < SPECS / 3; seed++) {
      String spec = new RandomSpec(seed).write();
      String file = Files.writeString(directory.resolve(seed + ".flex"), spec).toString();
      String java = directory.resolve("T" + seed + ".java").toString();
      Run.of("import", file, "-o", java);
      Run diff = Run.of("diff", file, java);
      assertWithMessage(spec).that(diff.exitCode()).isLessThan(2);
      assertWithMessage(spec).that(diff.out()).doesNotContain("input:");
    }
  }

  private void compare(Scanners scanners, Pair pair, String state, String text) throws Exception {
    Scanners.Run real = scanners.jflex("Real" + pair.seed(), pair.real().states(), text);
    Scanners.Run imported = scanners.munch("Imported" + pair.seed(), text);
    real.begin(state);
    imported.begin(state);
    boolean mayLoop = pair.imported().notes().stream().anyMatch(n -> n.text().contains("for ever"));
    for (String expected = "@"; expected.contains("@"); tokens++) {
      expected = next(real);
      String actual = next(imported);
      if (!actual.equals(expected)) {
        if (mayLoop && expected.contains("()")) {
          return;
        }
        assertWithMessage(
                "%s in %s of\n%s\n%s",
                Notation.quote(text), state, pair.spec(), Enums.source(pair.imported(), "T"))
            .that(actual)
            .isEqualTo(expected);
      }
    }
  }

  private static String next(Scanners.Run run) throws ReflectiveOperationException {
    String kind = run.next();
    return List.of("null", "EOF", Scanners.UNMATCHED).contains(kind)
        ? kind
        : "%s(%s)@%s %s".formatted(kind, Notation.visible(run.text()), run.start(), run.state());
  }
}

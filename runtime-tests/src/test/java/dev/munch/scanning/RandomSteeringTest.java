package dev.munch.scanning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.munch.FastPaths;
import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.ScannerInput;
import dev.munch.ScannerMark;
import dev.munch.ScannerTables;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomRegex;
import dev.munch.testing.Sources;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds random sequences of all steering calls, on every source, to a {@link Model}. */
class RandomSteeringTest {
  @Property(tries = 60, seed = "11")
  void withoutTheFastPath(@ForAll long seed) {
    steer(new Random(seed), tables -> tables);
  }

  @Property(tries = 60, seed = "12")
  void withTheFastPath(@ForAll long seed) {
    steer(new Random(seed), FastPaths::fused);
  }

  /** The model knows no malformed bytes, so here a scanner that only advances stands in for it. */
  @Property(tries = 40, seed = "13")
  void lookingAheadAndGoingBackChangeNothingAmongMalformedBytes(@ForAll long seed) {
    Random random = new Random(seed);
    PooledLexer lexer = PooledLexer.any(random);
    ScannerTables<Kind> tables = Lexers.tables(Lexers.compile(lexer.rules()), true);
    byte[] bytes =
        RandomRegex.text(random, random.nextInt(8) == 0 ? 12_000 : 200, 30).getBytes(UTF_8);
    for (int at = random.nextInt(20);
        at < bytes.length;
        at += 1 + random.nextInt(bytes.length / 10)) {
      bytes[at] = (byte) (0x80 + random.nextInt(0x80));
    }
    Lexers.Scanner plain =
        new Lexers.Scanner(tables, ScannerInput.of(new ByteArrayInputStream(bytes), UTF_8));
    List<String> tokens = new ArrayList<>();
    do {
      tokens.add(outcome(() -> plain.next() == null ? null : plain.lexeme()));
    } while (!tokens.get(tokens.size() - 1).isEmpty());

    Map<String, ScannerInput> sources = Sources.ofUtf8(bytes);
    sources.put("stream", ScannerInput.of(Sources.chopped(bytes, random, 3000), UTF_8));
    Lexers.Scanner scanner =
        new Lexers.Scanner(
            random.nextBoolean() ? FastPaths.fused(tables) : tables,
            RandomRegex.pick(random, List.copyOf(sources.values())));
    ScannerMark mark = scanner.mark();
    for (int at = 0, marked = 0; at < tokens.size(); ) {
      int choice = random.nextInt(20);
      if (choice == 0) {
        mark.close();
        mark = scanner.mark();
        marked = at;
      } else if (choice == 1) {
        scanner.rewind(mark);
        at = marked;
      } else if (choice < 5) {
        int n = 1 + random.nextInt(4);
        String expected =
            tokens.subList(at, Math.min(at + n, tokens.size())).stream()
                .reduce((first, second) -> first.startsWith("!") ? first : second)
                .orElseThrow();
        assertEquals(expected, outcome(() -> scanner.peekLexeme(n)), lexer::toString);
      } else {
        assertEquals(
            tokens.get(at++),
            outcome(() -> scanner.next() == null ? null : scanner.lexeme()),
            lexer::toString);
      }
    }
  }

  /** Shows a token or a fault without its offsets, and the end of input as nothing. */
  private static String outcome(Supplier<Lexeme<Kind>> call) {
    try {
      Lexeme<Kind> token = call.get();
      return token == null
          ? ""
          : token.kind() + "(" + token.text() + ") " + token.line() + ":" + token.column();
    } catch (LexException e) {
      return "!" + e.line() + ":" + e.column() + " " + e.problem();
    }
  }

  private static void steer(Random random, UnaryOperator<ScannerTables<Kind>> engine) {
    PooledLexer lexer = PooledLexer.any(random);
    Steersman steersman = new Steersman(lexer, engine.apply(lexer.tables()), random);
    // Each call comes often, seldom or never, so that there are calm stretches and rare mixtures.
    List<Runnable> calls =
        steersman.calls().stream().filter(call -> random.nextInt(3) > 0).toList();
    int calm = RandomRegex.pick(random, List.of(2, 2, 10, 300));
    int curiosity = RandomRegex.pick(random, List.of(1, 20, 2000));
    for (int inputs = 1 + random.nextInt(3); inputs > 0; inputs--) {
      for (int step = 0; step < 20_000 && !steersman.isDone(); step++) {
        boolean steers =
            !calls.isEmpty() && random.nextInt(steersman.isNearlyDone() ? 2 : calm) == 0;
        steersman.call(steers ? RandomRegex.pick(random, calls) : steersman::next);
        if (!steersman.isDone() && random.nextInt(curiosity) == 0) {
          steersman.call(steersman::inspect);
        }
      }
      steersman.call(steersman::reset);
    }
  }
}

package dev.munch.scanning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.munch.LexException;
import dev.munch.PushInput;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.scanning.Model.Filter;
import dev.munch.scanning.Model.Modes;
import dev.munch.scanning.Model.Token;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a {@link PushInput} is cut, its tokens are those of the whole, and come in time. */
class RandomCutsTest {
  private static final String END = "the end";
  private static final int NO_LIMIT = 1 << 26;

  @Property(tries = 120, seed = "16")
  void theTokensAreThoseOfTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    String text = text(random, RandomRegex.pick(random, List.of(10, 100, 100, 6000)));
    compare(random, ScannerInput.of(text), Feeder.of(text, random, longestPiece(random)));
  }

  @Property(tries = 60, seed = "17")
  void malformedBytesAreThoseOfAStream(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = text(random, 100).getBytes(UTF_8);
    for (int at = random.nextInt(20); at < bytes.length; at += 1 + random.nextInt(40)) {
      bytes[at] = (byte) (0x80 + random.nextInt(0x80));
    }
    ScannerInput whole = ScannerInput.of(new ByteArrayInputStream(bytes), UTF_8);
    compare(random, whole, new Feeder("", bytes, random, longestPiece(random)));
  }

  @Property(tries = 60, seed = "18")
  void theLimitIsThatOfAStream(@ForAll long seed) {
    Random random = new Random(seed);
    String text = text(random, 200);
    Feeder feeder = Feeder.of(text, random, longestPiece(random));
    // How far a look-ahead is read before it turns out not to matter does depend on the cuts.
    PooledLexer lexer =
        Stream.generate(() -> PooledLexer.any(random))
            .filter(candidate -> !candidate.asksFarAhead())
            .findFirst()
            .orElseThrow();
    compare(
        lexer,
        lexer::tables,
        random,
        ScannerInput.of(new StringReader(text)),
        feeder,
        1 + random.nextInt(20));
  }

  /**
   * A regex engine tells by {@code hitEnd} whether it looked beyond the text. It may look in vain
   * for an assertion, but for plain rules it does so just when more text could change the token.
   */
  @Property(tries = 150, seed = "19")
  void aTokenIsReadyAsSoonAsItIsCertain(@ForAll long seed, @ForAll boolean plain) {
    Random random = new Random(seed);
    PooledLexer lexer = plain ? PooledLexer.plain(random) : PooledLexer.any(random);
    Feeder feeder = Feeder.of(text(random, 40), random, 3);
    Lexers.Scanner scanner = new Lexers.Scanner(lexer.tables(), ScannerInput.of(feeder.input));
    Token token = Token.before(0, Modes.INITIAL);
    for (; !feeder.hasEnded(); feeder.feed()) {
      Model model = new Model(lexer, feeder.soFar());
      for (Token next = model.after(token, Filter.NEXT);
          !model.sawEnd;
          next = model.after(token, Filter.NEXT)) {
        assertTrue(
            scanner.ready(),
            () -> "late in [" + feeder.soFar() + "] after " + scanner.end() + lexer);
        step(scanner);
        assertEquals(next.end(), scanner.end());
        token = next;
      }
      if (plain) {
        assertFalse(
            scanner.ready(),
            () -> "early in [" + feeder.soFar() + "] after " + scanner.end() + lexer);
      }
    }
    assertTrue(scanner.ready());
  }

  private static void compare(Random random, ScannerInput whole, Feeder feeder) {
    if (random.nextBoolean()) {
      PooledLexer lexer = PooledLexer.any(random);
      compare(lexer, lexer::tables, random, whole, feeder, NO_LIMIT);
    } else {
      RandomLexer lexer = RandomLexer.of(random, 2);
      compare(lexer, () -> Lexers.tables(lexer.compile(), true), random, whole, feeder, NO_LIMIT);
    }
  }

  private static void compare(
      Object lexer,
      Supplier<ScannerTables<Kind>> tables,
      Random random,
      ScannerInput whole,
      Feeder feeder,
      int limit) {
    Lexers.Scanner expected = new Lexers.Scanner(tables.get(), whole);
    Lexers.Scanner scanner = new Lexers.Scanner(tables.get(), ScannerInput.of(feeder.input));
    expected.setMaxTokenLength(limit);
    scanner.setMaxTokenLength(limit);
    for (String token = ""; !token.equals(END); ) {
      String current = show(scanner);
      while (!scanner.ready()) {
        assertFalse(feeder.hasEnded());
        if (random.nextInt(30) == 0) {
          assertThrows(IllegalStateException.class, scanner::next);
        }
        feeder.feed();
      }
      // Only a token over the limit has to let go of its text.
      current = token.contains("limit of") ? show(scanner) : current;
      assertEquals(current, show(scanner), "Waiting must leave the current token alone.");
      token = step(expected);
      assertEquals(token, step(scanner), lexer::toString);
    }
  }

  private static String step(Lexers.Scanner scanner) {
    try {
      return scanner.next() == null ? END : show(scanner);
    } catch (LexException e) {
      return e.line() + ":" + e.column() + " " + e.problem() + " " + show(scanner);
    }
  }

  private static String show(Lexers.Scanner scanner) {
    return scanner.kind()
        + "("
        + scanner.text()
        + ") at "
        + scanner.start()
        + ", "
        + scanner.line()
        + ":"
        + scanner.column()
        + " in "
        + scanner.state();
  }

  private static int longestPiece(Random random) {
    return RandomRegex.pick(random, List.of(1, 3, 10, 5000));
  }

  private static String text(Random random, int pieces) {
    String mark = random.nextInt(8) == 0 ? "\uFEFF" : "";
    return mark + RandomRegex.text(random, random.nextInt(pieces), 30);
  }
}

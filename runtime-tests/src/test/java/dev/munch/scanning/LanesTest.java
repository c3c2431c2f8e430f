package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.ScannerInput;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomRegex;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** The cache of very long runs changes no token. */
class LanesTest {
  @Property(tries = 150, seed = "12")
  void aScannerWithLanesFollowsTheModel(@ForAll long seed) throws ReflectiveOperationException {
    Random random = new Random(seed);
    PooledLexer lexer = random.nextBoolean() ? PooledLexer.plain(random) : PooledLexer.any(random);
    Steersman steersman = new Steersman(lexer, lexer.tables(), random);
    lanes().set(steersman.input, ReflectionSupport.newInstance(lanes().getType()));
    RandomSteeringTest.steer(steersman, random);
  }

  @Test
  void theLanesStartAfter100MillionChars() throws ReflectiveOperationException {
    var tables =
        Lexers.tables(
            List.of(
                Lexers.rule(Kind.A, "\\p{L}+"),
                Lexers.rule(Kind.B, "'[^']*'"),
                Lexers.rule(Kind.C, "\\.|\\.\\.\\."),
                Lexers.rule(Kind.D, " +|#.*\\n", "DEFAULT", Outcome.SKIP, ModeChange.NONE, "")));
    Random random = new Random(1);
    List<String> pieces =
        List.of("a ", "bé ", "中", "𐐨 ", ". ", ".. ", "'a b #'", "# it's a\n", " ");
    String text =
        String.join(
            "", Stream.generate(() -> RandomRegex.pick(random, pieces)).limit(100_000).toList());
    ScannerInput first = ScannerInput.of(text);
    String tokens = Lexers.scan(tables, first);
    assertThat(lanes().get(first)).isNull();

    String comment = "#".repeat(1_000_000) + "\n";
    for (int pass = 0; pass < 110; pass++) {
      Lexers.scan(tables, ScannerInput.of(comment));
    }
    ScannerInput later = ScannerInput.of(text);
    assertThat(Lexers.scan(tables, later)).isEqualTo(tokens);
    assertThat(lanes().get(later)).isNotNull();
  }

  private static Field lanes() throws NoSuchFieldException {
    Field lanes = ScannerInput.class.getDeclaredField("lanes");
    lanes.setAccessible(true);
    return lanes;
  }
}

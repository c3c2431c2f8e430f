package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.munch.FastPaths;
import dev.munch.ScannerInput;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The queue outlives a parser's switch between similar modes, and yet no token is wrong. */
class SimilarModesTest {
  private static final Kind SKIPPED = Kind.H;

  private static final List<String> SHAPES =
      List.of("[ab]+", "cb?", "c[^c]{0,3}c", "ab", "^a", "b+$", "a(?=c)", "[^abc\\s]", "c a");

  private static RuleSpec rule(Kind kind, String regex, String mode) {
    Outcome outcome = kind == SKIPPED ? Outcome.SKIP : Outcome.TOKEN;
    return Lexers.rule(kind, regex, mode, outcome, ModeChange.NONE, "");
  }

  @Test
  void modesThatWereComparedOnlyByWayOfAThird() {
    var tables =
        Lexers.tables(
            List.of(
                rule(Kind.A, "a", "DEFAULT"), rule(Kind.A, "a", "ONE"), rule(Kind.B, "a", "TWO")));
    var scanner = new Lexers.Scanner(FastPaths.fused(tables), ScannerInput.of("a".repeat(500)));
    scanner.enter(1, false);
    scanner.enter(2, false);
    scanner.enter(0, false);
    for (int token = 0; token < 100; token++) {
      assertThat(scanner.next()).isEqualTo(Kind.A);
    }
    scanner.enter(2, false);
    assertThat(scanner.next()).isEqualTo(Kind.B);
  }

  @Property(tries = 40, seed = "8")
  void aParserThatSwitchesAtRandom(@ForAll long seed) {
    Random random = new Random(seed);
    List<RuleSpec> rules = nearlyEqualModes(random);
    var tables = FastPaths.fused(Lexers.tables(Lexers.compile(rules), true));
    String text = RandomRegex.text(random, 4000, 4);
    var whole = new Lexers.Scanner(tables, ScannerInput.of(text));
    var resumed = new Lexers.Scanner(tables, ScannerInput.of(""));
    int calm = 1 + random.nextInt(20);
    do {
      if (random.nextInt(calm) == 0) {
        whole.enter(random.nextInt(RandomLexer.MODES.size()), false);
      }
      // With the skipped text, a scanner takes nothing from a queue.
      resumed.reset(text, (int) whole.end(), text.length(), whole.state());
      while (resumed.nextWithSkipped() && resumed.kind() == SKIPPED) {
        assertThat(resumed.text().isBlank()).isTrue();
      }
      assertEquals(resumed.kind(), whole.next(), rules::toString);
      assertEquals(resumed.end(), whole.end(), rules::toString);
    } while (whole.kind() != null);
  }

  /** For most shapes each mode has a rule of its own, and mostly with the same kind. */
  private static List<RuleSpec> nearlyEqualModes(Random random) {
    List<RuleSpec> rules = new ArrayList<>();
    for (String mode : RandomLexer.MODES) {
      rules.add(rule(SKIPPED, "\\s+", mode));
    }
    for (String shape : SHAPES) {
      Kind usual = Kind.at(random.nextInt(4));
      for (String mode : random.nextInt(3) == 0 ? List.of("*") : RandomLexer.MODES) {
        if (random.nextInt(8) > 0) {
          rules.add(rule(random.nextInt(8) > 0 ? usual : Kind.E, shape, mode));
        }
      }
    }
    return rules;
  }
}

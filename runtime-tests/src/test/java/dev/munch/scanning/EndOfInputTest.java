package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.FastPaths;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The end of input is the same wherever in the queue it falls, with a fused table and without. */
class EndOfInputTest {
  /** More tokens than the first few queues hold. */
  private static final int LONGEST = 300;

  private static ScannerTables<Kind> tables(boolean fused, List<RuleSpec> rules) {
    return fused ? FastPaths.fused(Lexers.tables(rules)) : Lexers.tables(rules);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itIsNoLexemeAndHasNoGroup(boolean fused) {
    var tables = tables(fused, Lexers.rules("(?<letter>a)"));
    for (int length = 0; length < LONGEST; length++) {
      var scanner = new Lexers.Scanner(tables, ScannerInput.of("a".repeat(length)));
      while (scanner.next() != null) {
        assertThat(scanner.end()).isEqualTo(scanner.start() + 1);
      }
      assertThat(scanner.group("letter")).isNull();
      assertThat(scanner.start()).isEqualTo(length);
      assertThat(scanner.nextWithSkipped()).isFalse();
      scanner.reset("a".repeat(length));
      assertThat(scanner.stream().count()).isEqualTo(length);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEmptyMatchComesBeforeIt(boolean fused) {
    var tables =
        tables(
            fused,
            List.of(
                Lexers.rule(Kind.A, "a"),
                Lexers.rule(Kind.B, "<", "DEFAULT", Outcome.TOKEN, ModeChange.PUSH, "INNER"),
                Lexers.rule(Kind.C, "$", "INNER", Outcome.TOKEN, ModeChange.POP, "")));
    for (int length = 0; length < LONGEST; length++) {
      assertThat(Lexers.scan(tables, ScannerInput.of("a".repeat(length) + "<")))
          .isEqualTo("A(a) ".repeat(length) + "B(<) C()");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unfinishedTextBeforeItIsAFault(boolean fused) {
    var tables =
        tables(
            fused,
            List.of(
                Lexers.rule(Kind.A, "a"),
                Lexers.rule(Kind.B, "-", "DEFAULT", Outcome.MORE, ModeChange.NONE, "")));
    for (int length = 0; length < LONGEST; length++) {
      assertThat(Lexers.scan(tables, ScannerInput.of("a".repeat(length) + "-")))
          .isEqualTo("A(a) ".repeat(length) + "!1:" + (length + 1));
    }
  }
}

package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.ScannerInput;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The end of input is the same wherever in the window it falls. */
class EndOfInputTest {
  private static final int LONGEST = 300;

  @Test
  void itIsNoLexemeAndHasNoGroup() {
    var tables = Lexers.tables(Lexers.rules("(?<letter>a)"));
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

  @Test
  void anEmptyMatchComesBeforeIt() {
    var tables =
        Lexers.tables(
            List.of(
                Lexers.rule(Kind.A, "a"),
                Lexers.rule(Kind.B, "<", "DEFAULT", Outcome.TOKEN, ModeChange.PUSH, "INNER"),
                Lexers.rule(Kind.C, "$", "INNER", Outcome.TOKEN, ModeChange.POP, "")));
    for (int length = 0; length < LONGEST; length++) {
      assertThat(Lexers.scan(tables, ScannerInput.of("a".repeat(length) + "<")))
          .isEqualTo("A(a) ".repeat(length) + "B(<) C()");
    }
  }

  @Test
  void unfinishedTextBeforeItIsAFault() {
    var tables =
        Lexers.tables(
            List.of(
                Lexers.rule(Kind.A, "a"),
                Lexers.rule(Kind.B, "-", "DEFAULT", Outcome.MORE, ModeChange.NONE, "")));
    for (int length = 0; length < LONGEST; length++) {
      assertThat(Lexers.scan(tables, ScannerInput.of("a".repeat(length) + "-")))
          .isEqualTo("A(a) ".repeat(length) + "!1:" + (length + 1));
    }
  }
}

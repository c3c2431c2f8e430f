package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.LexException;
import dev.munch.PushInput;
import dev.munch.ScannerInput;
import dev.munch.ScannerMark;
import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit refuses what is beyond it, and changes nothing else. */
class LimitsTest {
  /** Words, with each dash skipped by itself. */
  private static final ScannerTables<Kind> DASHED =
      Lexers.tables(
          List.of(
              Lexers.rule(Kind.A, "[a-z]+"),
              Lexers.rule(Kind.B, "-", "DEFAULT", Outcome.SKIP, ModeChange.NONE, "")));

  private static Lexers.Scanner stream(ScannerTables<Kind> tables, String text, int limit) {
    var scanner = new Lexers.Scanner(tables, ScannerInput.of(new StringReader(text)));
    scanner.setMaxTokenLength(limit);
    return scanner;
  }

  /** In quadratic time this would not end. */
  @Test
  void aLookAheadBeyondTheLimitIsRefusedAtOnce() {
    var scanner = stream(Lexers.tables("\\w+(?=[^=]*=)", "\\w+"), "a".repeat(500_002), 500_000);
    assertThat(Lexers.drain(scanner)).isEqualTo("!1:1");
  }

  /** To rule out the long rule, the a is read five chars on. */
  @ParameterizedTest
  @ValueSource(strings = {"abcde", "a😀de"})
  void whatARollbackHasReadCountsTowardsTheLimit(String start) {
    var tables = Lexers.tables(start + "f", ".");
    String text = "xx" + start + "xxxx";
    assertThat(Lexers.drain(stream(tables, text, 5))).startsWith("B(x) B(x) B(a)");
    assertThat(Lexers.drain(stream(tables, text, 4))).startsWith("B(x) B(x) !1:3");
  }

  /** To rule out abc, the last piece of the token is read two chars beyond its end. */
  @ParameterizedTest
  @ValueSource(ints = {3, 40, 400})
  void theLookAheadOfJoinedTextCountsFromItsStart(int dashes) {
    var tables =
        Lexers.tables(
            List.of(
                Lexers.rule(Kind.A, "abc|[ab]"),
                Lexers.rule(Kind.B, "-", "DEFAULT", Outcome.MORE, ModeChange.NONE, "")));
    String text = "b".repeat(50) + "-".repeat(dashes) + "abb";
    assertThat(Lexers.drain(stream(tables, text, dashes + 2))).doesNotContain("!");
    assertThat(Lexers.drain(stream(tables, text, dashes + 1))).contains("!1:51");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<[a-z]*>$", "<[a-z]*>(?=\\n)", "<[a-z]*>(?!x)", "<[a-z]*>\\B"})
  void aLimitNeverChangesWhichTokenItIs(String tag) {
    var tables = Lexers.tables(tag, "(?s).");
    for (int letters = 5; letters < 14; letters++) {
      var scanner = stream(tables, "<" + "a".repeat(letters) + ">\n", 10);
      assertThat(Lexers.drain(scanner)).startsWith(letters + 2 <= 10 ? "A(<" : "!1:1");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 300_000})
  void aPeekOverTheLimitThrowsAndChangesNothing(int dashes) {
    var scanner = stream(DASHED, "-ab" + "-".repeat(dashes) + "cd", 4);
    scanner.next();
    assertThat(assertThrows(LexException.class, scanner::peek).problem()).contains("a peek");
    assertThat(scanner.text() + scanner.column()).isEqualTo("ab2");
    scanner.pushBack(1);
    assertThat(Lexers.drain(scanner)).isEqualTo("A(b) A(cd)");
  }

  @Test
  void fedTextMaySkipAnyAmount() {
    PushInput input = new PushInput();
    var scanner = new Lexers.Scanner(DASHED, ScannerInput.of(input));
    scanner.setMaxTokenLength(4);
    for (int piece = 0; piece < 300; piece++) {
      input.feed("-".repeat(1000));
      assertThat(scanner.ready()).isFalse();
    }
    input.feed("ab-");
    assertThat(scanner.next()).isEqualTo(Kind.A);
    assertThat(scanner.column()).isEqualTo(300_001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a <~> b      ; A(a) !1:3 A(b)",
        "a /~/ b      ; A(a) !1:3 A(b)",
        "a [=~=] b    ; A(a) !1:3 A(b)",
        "a (~(~)~) b  ; A(a) !1:3 A(b)",
        "a {~} b      ; A(a) !1:3 B(b)",
        "a /~         ; A(a) !1:3",
        "a <~! b      ; A(a) !1:3"
      })
  void scanningGoesOnAfterAllOfATokenThatIsTooLong(String text, String tokens) {
    var tables =
        Lexers.tables(
            List.of(
                Lexers.rule(Kind.A, "[a-z]+"),
                Lexers.rule(Kind.B, "[a-z]+", "AFTER", Outcome.TOKEN, ModeChange.NONE, ""),
                Lexers.rule(Kind.C, "<[a-z ]*>"),
                Lexers.rule(
                    Kind.D, "\\{[^}]*\\} ", "DEFAULT", Outcome.TOKEN, ModeChange.GO_TO, "AFTER"),
                Lexers.rule(Kind.E, "\\(", "*", Outcome.MORE, ModeChange.PUSH, "INNER"),
                Lexers.rule(Kind.E, "[a-z ]", "INNER", Outcome.MORE, ModeChange.NONE, ""),
                Lexers.rule(Kind.E, "\\)(?! b)", "INNER", Outcome.MORE, ModeChange.POP, ""),
                Lexers.rule(Kind.E, "\\)", "INNER", Outcome.TOKEN, ModeChange.POP, ""),
                Lexers.rule(Kind.F, " ", "DEFAULT", Outcome.SKIP, ModeChange.NONE, ""),
                PooledLexer.skipUntil("/", "/", "DEFAULT"),
                PooledLexer.skipUntil("\\[(=*)", "\\1\\]", "DEFAULT")));
    for (int words : new int[] {5, 20_000}) {
      String whole = text.replace("~", "word ".repeat(words));
      assertThat(Lexers.drain(stream(tables, whole, 16))).isEqualTo(tokens);
      var peeking = stream(tables, whole, 16);
      peeking.next();
      assertThrows(LexException.class, peeking::next);
      assertThat(peeking.peek()).isEqualTo(peeking.next());
    }
  }

  @Test
  void aLookAheadThatWasDroppedHoldsNothing() {
    var scanner = stream(DASHED, "ab-cd" + "-x".repeat(100_000), 4);
    scanner.next();
    scanner.peekLexeme(1);
    scanner.pushBack(1);
    assertThat(scanner.stream().count()).isEqualTo(100_002);
  }

  @Test
  void aMarkBeyondTheLimitIsReportedOnceAndThenGivenUp() {
    var scanner = stream(DASHED, "ab-cd-ef-gh-ij", 6);
    scanner.next();
    try (ScannerMark mark = scanner.mark()) {
      LexException fault = assertThrows(LexException.class, () -> scanner.forEach(token -> {}));
      assertThat(fault.problem()).contains("open mark");
      scanner.rewind(mark);
      assertThat(Lexers.drain(scanner)).isEqualTo("A(cd) A(ef) !1:9 A(gh) A(ij)");
      assertThrows(LexException.class, () -> scanner.rewind(mark));
    }
  }

  @Test
  void aMarkBeyondTheLimitStopsAPeekAtTheEndOfInputToo() {
    var scanner = stream(DASHED, "z-".repeat(9) + "ab-cdef", 5);
    for (int word = 0; word < 10; word++) {
      scanner.next();
    }
    try (ScannerMark mark = scanner.mark()) {
      assertThat(scanner.next()).isEqualTo(Kind.A);
      assertThat(assertThrows(LexException.class, scanner::peek).problem()).contains("open mark");
      scanner.rewind(mark);
      assertThat(scanner.text()).isEqualTo("ab");
    }
  }

  @Test
  void aLowerLimitLeavesTheGroupsOfTheCurrentToken() {
    var scanner = stream(Lexers.tables("(?<word>a+)b(?=c+$)|[ab]|c"), "aaaaaabccc", 20);
    scanner.next();
    scanner.setMaxTokenLength(2);
    assertThat(scanner.group("word")).isEqualTo("aaaaaa");
  }

  /** The token is the same either way, so only the group needs the look-ahead. */
  @Test
  void aGroupIsNeverGuessedFromPartOfALookAhead() {
    var tables = Lexers.tables("(?<first>a)(?=b*c)|a", "[bc]");
    var limited = stream(tables, "a" + "b".repeat(5000) + "c", 4);
    limited.next();
    assertThat(assertThrows(LexException.class, () -> limited.group("first")).problem())
        .contains("limit of 4");

    PushInput pieces = new PushInput();
    var fed = new Lexers.Scanner(tables, ScannerInput.of(pieces));
    pieces.feed("abb");
    fed.next();
    assertThrows(IllegalStateException.class, () -> fed.group("first"));
    pieces.feed("c");
    assertThat(fed.group("first")).isEqualTo("a");
  }

  @Test
  void aGroupNeedsNoLookAheadOfAnAlternativeThatLoses() {
    var tables = Lexers.tables("(?<first>a)|a(?=b*c)", "[bc]");
    var scanner = stream(tables, "a" + "b".repeat(5000) + "c", 4);
    scanner.next();
    assertThat(scanner.group("first")).isEqualTo("a");
  }

  @Test
  void aDepthLimitBelowThePresentDepthHolds() {
    var tables =
        Lexers.tables(
            List.of(
                Lexers.rule(Kind.A, "\\(", "DEFAULT", Outcome.TOKEN, ModeChange.PUSH, "DEFAULT"),
                Lexers.rule(Kind.B, "\\)", "DEFAULT", Outcome.TOKEN, ModeChange.POP, "")));
    var scanner = new Lexers.Scanner(tables, ScannerInput.of("(".repeat(500) + ")(".repeat(500)));
    while (scanner.modeDepth() < 500) {
      scanner.next();
    }
    scanner.setMaxModeDepth(10);
    assertThat(scanner.next()).isEqualTo(Kind.B);
    assertThat(assertThrows(LexException.class, scanner::next).offset()).isEqualTo(501);
  }
}

package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.ibm.icu.text.UnicodeSet;
import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What run-time errors say, the scanner's and the parser's. */
class FaultMessagesTest {
  private static final ScannerTables<Kind> STRINGS =
      Lexers.tables(
          List.of(
              Lexers.rule(Kind.A, "\"([a-zé\\n ]|\\\\n)*\""),
              Lexers.rule(Kind.B, "[a-zé]+"),
              Lexers.rule(Kind.C, "\\s", "DEFAULT", Outcome.SKIP, ModeChange.NONE, ""),
              Lexers.rule(Kind.D, "#[a-z]*#"),
              Lexers.rule(Kind.E, "#[a-z]*!"),
              Lexers.rule(Kind.F, "<", "DEFAULT", Outcome.MORE, ModeChange.PUSH, "TAG"),
              Lexers.rule(Kind.F, "\\\\n", "TAG", Outcome.MORE, ModeChange.NONE, ""),
              Lexers.rule(Kind.F, ">", "TAG", Outcome.TOKEN, ModeChange.POP, "")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a \"b      | 1:3: A starts here, but the input ends inside it: expected the end of the line, ' ', '\"', '\\', 'a' to 'z' or 'é' (U+00E9).",
        "\"a~é \\k\" | 1:1: A starts here, but goes wrong at 2:4, at 'k': expected 'n'.",
        "#a~        | 1:1: D or E starts here, but goes wrong at 1:3, at the end of the line: expected '!', '#' or 'a' to 'z'.",
        "a <?       | 1:4: no rule matches at '?', inside the F that starts at 1:3: expected '>' or '\\'.",
        "a <\\q      | 1:4: F starts at 1:3, but goes wrong at 1:5, at 'q': expected 'n'.",
        "a <        | 1:3: F starts here, but the input ends inside \"<\".",
        "a ?        | 1:3: no rule matches at '?'."
      })
  void aFaultNamesTheTokenThatWasBegunAndWhereItWentWrong(String written, String message) {
    String text = written.replace('~', '\n');
    for (ScannerInput input :
        List.of(
            ScannerInput.of(text),
            ScannerInput.of(new StringReader(text)),
            ScannerInput.ofUtf8(text.getBytes(UTF_8)))) {
      assertThat(firstFault(input).getMessage().lines().findFirst()).hasValue(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "<\\d+>             ; a digit",
        "<\\p{XDigit}+>     ; a hex digit",
        "<[\\p{L}_]+>       ; a letter or '_'",
        "<[0-7]+>           ; '0' to '7'",
        "<[^?>]*>           ; '>'",
        "<[\\p{IsHan}>]*>   ; '>'"
      })
  void aFaultSaysBrieflyWhatWasExpected(String regex, String expected) {
    assertThat(problemOfFirstToken(Lexers.tables(regex), "<?"))
        .endsWith("at '?': expected " + expected + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<[a-z]+(?=>)        ; : expected '>' or 'a' to 'z'.",
        "<[a-z]+$            ; : expected the end of the line or 'a' to 'z'.",
        "<[a-z]+(?![ 0-9])>? ; .",
        "<[a-z]+(?= >)       ; ."
      })
  void whatIsExpectedIncludesWhatAnAssertionWantsOrIsLeftOut(String regex, String rest) {
    assertThat(problemOfFirstToken(Lexers.tables(regex), "<a b"))
        .isEqualTo("A starts here, but goes wrong at 1:3, at ' '" + rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aTokenThatEveryLineEndCutsShortHasOneMessage(String lineEnd) {
    assertThat(firstFault(ScannerInput.of("#a" + lineEnd)).problem())
        .contains("at 1:3, at the end of the line:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {"\\*/ ; : expected '*/'.", "[*+]/ ; .", "\\1/ ; ."})
  void anUnclosedTokenNamesItsCloserIfThatIsExactText(String closer, String rest) {
    RuleSpec comment =
        new RuleSpec(
            "A",
            "/([*+])",
            false,
            "",
            "",
            closer,
            false,
            0,
            List.of(RuleSpec.DEFAULT_MODE),
            Action.token(0),
            Site.NOWHERE);
    assertThat(problemOfFirstToken(Lexers.tables(List.of(comment)), "/* a"))
        .isEqualTo("A starts here, but the input ends inside \"/* a\"" + rest);
  }

  @Test
  void aCarriageReturnIsNamedWhereALineFeedWouldDo() {
    assertThat(firstFault(ScannerInput.of("\"a\r\n\"")).problem())
        .contains("at 1:3, at a carriage return (U+000D):");
    assertThat(problemOfFirstToken(Lexers.tables("\\r?\\n"), "\ra"))
        .isEqualTo("no rule matches at a carriage return (U+000D).");
  }

  @Test
  void theCaretIsWhereATokenWentWrongUnlessTheInputEndsInsideIt() {
    LexException fault = firstFault(ScannerInput.ofUtf8("a \"é\nb \\q\"".getBytes(UTF_8)));
    assertThat(List.of(fault.offset(), fault.faultOffset())).containsExactly(2L, 9L).inOrder();
    assertThat(fault.getMessage()).endsWith("\nb \\q\"\n   ^");
    LexException open = firstFault(ScannerInput.of("a \"b\nc"));
    assertThat(open.faultOffset()).isEqualTo(6);
    assertThat(open.getMessage()).endsWith("\na \"b\n  ^");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'\u0095\\' a", "'a\u0095"})
  void aTokenThatGoesWrongAtOrAfterMalformedBytesNamesTheEncoding(String bytes) {
    var tables = Lexers.tables("'([^'\\\\]|\\\\.)*'");
    var scanner = new Lexers.Scanner(tables, ScannerInput.ofUtf8(bytes.getBytes(ISO_8859_1)));
    LexException fault = assertThrows(LexException.class, scanner::next);
    assertThat(fault.problem()).contains("0x95 is not valid UTF-8");
    assertThat(fault.faultOffset()).isEqualTo(bytes.indexOf(0x95));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\n", "\r"})
  void anErrorAtTheEndShowsTheLastLine(String lineEnd) {
    var scanner = new Lexers.Scanner(STRINGS, ScannerInput.of("a\nb c" + lineEnd));
    Lexers.drain(scanner);
    assertThat(scanner.error("more!").getMessage())
        .isEqualTo((lineEnd.isEmpty() ? "2:4" : "3:1") + ": more!\nb c\n   ^");
  }

  @Test
  void aRememberedDeadEndKeepsItsPlace() {
    var scanner =
        new Lexers.Scanner(
            Lexers.tables("<[<a]*>"), ScannerInput.of("<<" + "a".repeat(5000) + "?"));
    for (int column = 1; column <= 2; column++) {
      LexException fault = assertThrows(LexException.class, scanner::next);
      assertThat(fault.column()).isEqualTo(column);
      assertThat(fault.problem())
          .endsWith("A starts here, but goes wrong at 1:5003, at '?': expected '<', '>' or 'a'.");
    }
  }

  @Test
  void anErrorFromAFileNamesIt(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("words.txt"), "a\n?");
    LexException fault = firstFault(ScannerInput.of(file));
    assertThat(fault).hasMessageThat().isEqualTo(file + ":2:1: no rule matches at '?'.\n?\n^");
    assertThat(fault.problem()).isEqualTo("no rule matches at '?'.");
  }

  @Test
  void aParsersErrorAtAnOldTokenShowsItsLineWhileThatIsThere() {
    String text = "é bad word\n" + "more ".repeat(20_000);
    assertThat(errorAtSecondToken(ScannerInput.ofUtf8(text.getBytes(UTF_8))))
        .isEqualTo("1:3: unknown.\né bad word\n  ^");
    assertThat(errorAtSecondToken(ScannerInput.of(new StringReader(text))))
        .isEqualTo("1:3: unknown.\n...bad...\n   ^");
  }

  @Test
  void aFileIsReadAgainForTheLineOfAnOldToken(@TempDir Path directory) throws IOException {
    String text = "more ".repeat(70_000) + "\né bad word\n" + "more ".repeat(70_000);
    Path file = Files.writeString(directory.resolve("long.txt"), text);
    try (var scanner = new Lexers.Scanner(STRINGS, ScannerInput.of(file))) {
      Lexeme<Kind> bad = scanner.stream().toList().get(70_001);
      assertThat(scanner.error(bad, "unknown.").getMessage())
          .isEqualTo(file + ":2:3: unknown.\né bad word\n  ^");
      Files.writeString(file, "changed");
      assertThat(scanner.error(new Lexeme<>(Kind.B, "more", 5, 9, 1, 6), "odd.").getMessage())
          .endsWith("odd.\n...more...\n   ^");
    }
  }

  @Test
  void aRangeIsUnderlinedAsFarAsItsFirstLineGoes() {
    String text = "a é bc\nd";
    for (boolean bytes : new boolean[] {false, true}) {
      var scanner =
          new Lexers.Scanner(
              STRINGS, bytes ? ScannerInput.ofUtf8(text.getBytes(UTF_8)) : ScannerInput.of(text));
      List<Lexeme<Kind>> tokens = scanner.stream().toList();
      LexException error = scanner.error(tokens.get(1), tokens.get(3), "no.");
      assertThat(error).hasMessageThat().isEqualTo("1:3: no.\na é bc\n  ^^^^");
      assertThat(error.endOffset()).isEqualTo(bytes ? 9 : 8);
      assertThat(scanner.error(tokens.get(0), tokens.get(1), "no.").getMessage()).endsWith("\n^^^");
      assertThrows(
          IllegalArgumentException.class, () -> scanner.error(tokens.get(1), tokens.get(0), ""));
    }
  }

  @Test
  void aNameLastsUntilTheNextReset() {
    var scanner = new Lexers.Scanner(STRINGS, ScannerInput.of("?"));
    scanner.setSourceName("stdin");
    assertThat(assertThrows(LexException.class, scanner::next).getMessage())
        .startsWith("stdin:1:1");
    scanner.reset("?");
    assertThat(assertThrows(LexException.class, scanner::next).getMessage()).startsWith("1:1");
  }

  @ParameterizedTest
  @CsvSource({
    "00A0, a no-break space (U+00A0)",
    "2003, a special space (U+2003)",
    "202E, an invisible character (U+202E)",
    "0007, a control character (U+0007)",
    "D800, half of a surrogate pair (U+D800)"
  })
  void anInvisibleCharacterIsNamed(String hex, String name) {
    String text = "#a" + (char) Integer.parseInt(hex, 16) + "\n";
    assertThat(firstFault(ScannerInput.of(text)).problem()).contains("at 1:3, at " + name + ":");
  }

  @Test
  void aCaretStandsUnderItsCharacterInATerminal() {
    var scanner = new Lexers.Scanner(Lexers.tables("[^?]+", "\\?"), ScannerInput.of(""));
    UnicodeSet wide = new UnicodeSet("[[:ea=W:][:ea=F:]]");
    UnicodeSet shown = new UnicodeSet("[[:L:][:N:][:P:][:S:][:Mn:]-[?\\u1160-\\u11FF]]");
    for (String character : shown) {
      int codePoint = character.codePointAt(0);
      boolean differs = wide.contains(codePoint) != wide.contains(codePoint + 1);
      if (differs
          || wide.contains(codePoint) != wide.contains(codePoint - 1)
          || codePoint < 0x400) {
        scanner.reset(character + "?");
        scanner.next();
        scanner.next();
        boolean mark = Character.getType(codePoint) == Character.NON_SPACING_MARK;
        int cells = mark ? 0 : wide.contains(codePoint) ? 2 : 1;
        assertWithMessage("U+%s", Integer.toHexString(codePoint))
            .that(scanner.error("").getMessage())
            .endsWith("?\n" + " ".repeat(cells) + "^");
        assertThat(scanner.column()).isEqualTo(2);
      }
    }
  }

  @Test
  void aScannerShowsItsToken() {
    var scanner = new Lexers.Scanner(STRINGS, ScannerInput.of(new StringReader("a \"\n\" ?")));
    assertThat(scanner.toString()).isEqualTo("no token at 1:1");
    scanner.next();
    scanner.next();
    assertThat(scanner.toString()).isEqualTo("A \"\"\\n\"\" at 1:3");
    assertThrows(LexException.class, scanner::next);
    assertThat(scanner.toString()).isEqualTo("faulty \"?\" at 2:3");
    scanner.next();
    assertThat(scanner.toString()).isEqualTo("the end of input at 2:4");
  }

  private static String errorAtSecondToken(ScannerInput input) {
    var scanner = new Lexers.Scanner(STRINGS, input);
    List<Lexeme<Kind>> tokens = scanner.stream().toList();
    return scanner.error(tokens.get(1), "unknown.").getMessage();
  }

  private static String problemOfFirstToken(ScannerTables<Kind> tables, String text) {
    var scanner = new Lexers.Scanner(tables, ScannerInput.of(text));
    return assertThrows(LexException.class, scanner::next).problem();
  }

  private static LexException firstFault(ScannerInput input) {
    try (var scanner = new Lexers.Scanner(STRINGS, input)) {
      return assertThrows(LexException.class, () -> scanner.forEach(token -> {}));
    }
  }
}

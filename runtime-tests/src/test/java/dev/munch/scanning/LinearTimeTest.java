package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.PushInput;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.testing.Lexers;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the steps that the runtime takes on inputs that would make a naive scanner quadratic. */
class LinearTimeTest {
  private static final ClassLoader COUNTING = new StepCounter();
  private static final int SMALL = 2_000;

  /** Prepares a use of a lexer on a text. It runs in the counting copy of Munch. */
  public static final class Uses implements BiFunction<List<String>, String, Runnable> {
    /** Takes the use, and then a regex, its context, its closer and a second regex. */
    @Override
    public Runnable apply(List<String> spec, String text) {
      RuleSpec hard =
          new RuleSpec(
              "A",
              spec.get(1),
              false,
              "",
              spec.get(2),
              spec.get(3),
              false,
              0,
              List.of(RuleSpec.DEFAULT_MODE),
              Action.token(0),
              Site.NOWHERE);
      var tables = Lexers.tables(List.of(hard, Lexers.rule(Lexers.Kind.B, spec.get(4))));
      return switch (spec.get(0)) {
        case "find" -> () -> find(new Lexers.Scanner(tables, ScannerInput.of(text)));
        case "stream" -> () -> Lexers.scan(tables, ScannerInput.of(new StringReader(text)));
        case "push" -> () -> push(tables, text);
        case "resume" -> () -> resume(new Lexers.Scanner(tables, ScannerInput.of("")), text);
        case "peek" -> () -> peekBackward(new Lexers.Scanner(tables, ScannerInput.of(text)), text);
        case "give back" -> () -> giveBack(new Lexers.Scanner(tables, ScannerInput.of(text)));
        default -> () -> extend(tables, text);
      };
    }

    private static void find(Lexers.Scanner scanner) {
      try {
        while (scanner.find() != null) {
          assertThat(scanner.column()).isAtMost((int) scanner.start() + 1);
        }
      } catch (LexException refused) {
        assertThat(refused.problem()).contains("too many such openers");
      }
    }

    private static void push(ScannerTables<Lexers.Kind> tables, String text) {
      PushInput input = new PushInput();
      Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(input));
      for (int at = 0; at < text.length(); at++) {
        input.feed(text.substring(at, at + 1));
        try {
          scanner.nextWithSkipped();
        } catch (IllegalStateException | LexException notYet) {
          assertThat(scanner.end()).isAtMost(at + 1);
        }
      }
    }

    /** Resumes at every line, in a random order, and reads on into the next. */
    private static void resume(Lexers.Scanner scanner, String text) {
      int width = text.indexOf('a', 1);
      List<Integer> lines =
          new ArrayList<>(IntStream.range(1, text.length() / width).boxed().toList());
      Collections.shuffle(lines, new Random(1));
      for (int line : lines) {
        scanner.reset(text, (line - 1) * width, (line + 1) * width, scanner.state());
        assertThat(scanner.stream().map(Lexeme::line).toList())
            .isEqualTo(List.of(line, line, line + 1, line + 1));
      }
    }

    private static void peekBackward(Lexers.Scanner scanner, String text) {
      for (int n = text.length(); n > 0; n--) {
        assertThat(scanner.peekLexeme(n).line()).isEqualTo((n + 1) / 2);
      }
    }

    private static void giveBack(Lexers.Scanner scanner) {
      while (scanner.next() != null) {
        scanner.pushBack(scanner.length() - 1);
      }
    }

    private static void extend(ScannerTables<Lexers.Kind> tables, String text) {
      PushInput input = new PushInput();
      Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(input));
      for (int at = 0; scanner.length() == 0; at++) {
        input.feed(text.substring(at, at + 1));
        try {
          scanner.extend(text.length());
        } catch (IllegalStateException notYet) {
          assertThat(scanner.ready(text.length())).isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a*b             ; ''  ; ''           ; a     ; a    ; ''",
        "(aaa)*b         ; ''  ; ''           ; a     ; a    ; ''",
        "(?s)/\\*.*?\\*/ ; ''  ; ''           ; [/*x] ; /*x  ; ''",
        "a*b             ; ''  ; ''           ; y     ; a    ; ''",
        "a(?=a*b)        ; ''  ; ''           ; b     ; a    ; b",
        "a(?!a*b)        ; ''  ; ''           ; b     ; a    ; ''",
        "a+(?=a*b)       ; ''  ; ''           ; a     ; a    ; ''",
        "a+$             ; ''  ; ''           ; a     ; a    ; c",
        "(😀|x)*y        ; ''  ; ''           ; [😀x] ; 😀xx ; ''",
        "a               ; a*b ; ''           ; [abc] ; a    ; b",
        "a|a*c           ; a*b ; ''           ; [abc] ; a    ; b",
        "(?:a(?=a*b))+   ; ''  ; ''           ; [abc] ; a    ; b",
        "(?<tag>a+)b     ; ''  ; \\k<tag>c    ; [abc] ; a    ; b",
        "a+              ; ''  ; c            ; b     ; a    ; ''",
        "a+(b)           ; ''  ; \\1c        ; c     ; a    ; b",
        "<(a)            ; ''  ; >\\1        ; b     ; <a   ; ''",
        "(a)             ; ''  ; \\1(?=a*c)   ; [bc]  ; a    ; ''"
      })
  void rulesThatReadFarFromEveryToken(
      String regex, String context, String closer, String other, String piece, String middle)
      throws ReflectiveOperationException {
    for (String use : List.of("find", "stream", "push")) {
      requireLinear(use, List.of(regex, context, closer, other), piece, middle);
    }
  }

  @Test
  void errorsOnOneHugeLine() throws ReflectiveOperationException {
    requireLinear("stream", List.of("a", "", "", "b"), "a?", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\n", "a\r\n", "a\r"})
  void resumingAtEachLineOfOneString(String line) throws ReflectiveOperationException {
    requireLinear("resume", List.of("a", "", "", "\\s+"), line, "");
  }

  @Test
  void thePlacesOfPeekedTokensFromTheLastToTheFirst() throws ReflectiveOperationException {
    requireLinear("peek", List.of("a", "", "", "\\n"), "a\n", "");
  }

  @Test
  void aParserThatSteersAtEveryToken() throws ReflectiveOperationException {
    requireLinear("give back", List.of("aaa", "", "", "a"), "a", "");
  }

  @Test
  void extendingATokenUntilItsTextHasCome() throws ReflectiveOperationException {
    requireLinear("extend", List.of("a", "", "", "b"), "a", "");
  }

  private static void requireLinear(String use, List<String> rules, String piece, String middle)
      throws ReflectiveOperationException {
    @SuppressWarnings("unchecked") // It is a copy of Uses.
    var uses =
        (BiFunction<List<String>, String, Runnable>)
            COUNTING.loadClass(Uses.class.getName()).getConstructor().newInstance();
    List<String> spec = List.of(use, rules.get(0), rules.get(1), rules.get(2), rules.get(3));
    String small = piece.repeat(SMALL / 2) + middle + piece.repeat(SMALL / 2);
    String large = piece.repeat(4 * SMALL) + middle + piece.repeat(4 * SMALL);
    long steps = StepCounter.count(uses.apply(spec, small), Long.MAX_VALUE);
    assertThat(steps).isGreaterThan(SMALL);
    // Eight times the text. If time were quadratic, that would be 64 times the steps.
    StepCounter.count(uses.apply(spec, large), 11 * steps);
  }
}

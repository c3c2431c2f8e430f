package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.munch.LexException;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The members of {@code TokenScanner}, one behaviour at a time. */
class ScannerTest {
  @Test
  void aLineEndsForTheAnchorWhereverTheDotStops() {
    var tables = Lexers.tables("#.*$", "[^#]");
    for (String separator : List.of("\n", "\r", "\u0085", "\u2028", "\u2029")) {
      assertThat(Lexers.scan(tables, ScannerInput.of("#a" + separator)))
          .isEqualTo("A(#a) B(" + separator + ")");
    }
  }

  private static final ScannerTables<Kind> WORDS = Lexers.tables("[a-z]+", "\\s");

  /** Words in parentheses are B, and brackets with their content are one token. */
  private static final ScannerTables<Kind> NESTED =
      Lexers.tables(
          List.of(
              Lexers.rule(Kind.A, "[a-z]+"),
              Lexers.rule(Kind.B, "[a-z]+", "INNER", Outcome.TOKEN, ModeChange.NONE, ""),
              Lexers.rule(Kind.C, "\\(", "*", Outcome.TOKEN, ModeChange.PUSH, "INNER"),
              Lexers.rule(Kind.D, "\\)", "*", Outcome.TOKEN, ModeChange.POP, ""),
              Lexers.rule(Kind.E, ">", "*", Outcome.SKIP, ModeChange.POP, ""),
              Lexers.rule(Kind.F, "-", "*", Outcome.MORE, ModeChange.NONE, ""),
              Lexers.rule(Kind.G, " ", "*", Outcome.SKIP, ModeChange.NONE, "")));

  private static Lexers.Scanner scanner(ScannerTables<Kind> tables, String text) {
    return new Lexers.Scanner(tables, ScannerInput.of(text));
  }

  @Test
  void thereIsNoTokenBeforeTheFirstOrAfterTheLast() {
    var scanner = scanner(WORDS, "a");
    assertThat(scanner.kind()).isNull();
    assertThrows(IllegalStateException.class, scanner::lexeme);
    assertThat(Arrays.asList(scanner.next(), scanner.next(), scanner.next()))
        .containsExactly(Kind.A, null, null)
        .inOrder();
    assertThat(scanner.start()).isEqualTo(1);
  }

  @Test
  void peekLeavesTheTokenAndTheModesAlone() {
    var scanner = scanner(NESTED, "((a>>(b)");
    scanner.next();
    scanner.next();
    scanner.next();
    assertThat(scanner.peek()).isEqualTo(Kind.C);
    assertThat(scanner.text()).isEqualTo("a");
    scanner.popMode();
    assertThat(scanner.mode()).isEqualTo(1);
    assertThat(Lexers.drain(scanner)).isEqualTo("!1:5 C(() B(b) D())");
  }

  @Test
  void aModeChangeAppliesFromTheCurrentTokenEvenAfterAPeek() {
    var scanner = scanner(NESTED, "a b");
    scanner.next();
    assertThat(scanner.peek()).isEqualTo(Kind.A);
    scanner.enter(1, false);
    assertThat(scanner.peek()).isEqualTo(Kind.B);
    assertThat(scanner.next()).isEqualTo(Kind.B);
    assertThrows(IllegalStateException.class, scanner::popMode);
  }

  @Test
  void onlyNextPassesAFault() {
    var scanner = scanner(WORDS, "a\n?b");
    scanner.next();
    scanner.next();
    assertThat(assertThrows(LexException.class, scanner::peek).line()).isEqualTo(2);
    assertThat(scanner.line()).isEqualTo(1);
    assertThat(Lexers.drain(scanner)).isEqualTo("!2:1 A(b)");
  }

  @Test
  void aFirstPeekDoesNotCountTheMarkAsAColumn() {
    assertThat(assertThrows(LexException.class, scanner(WORDS, "\uFEFF?")::peek).column())
        .isEqualTo(1);
  }

  @Test
  void strayPopsAndUnfinishedTextAreFaultsWithTheirWholeText() {
    var scanner = scanner(NESTED, "-) --");
    assertThat(assertThrows(LexException.class, scanner::next))
        .hasMessageThat()
        .contains("\"-)\" closes");
    assertThat(assertThrows(LexException.class, scanner::next))
        .hasMessageThat()
        .contains("ends inside \"--\"");
    assertThat(scanner.next()).isNull();
  }

  @Test
  void aFaultShowsItsLineWithACaret() {
    var scanner =
        new Lexers.Scanner(
            WORDS, ScannerInput.of(Sources.chopped("x\n\tab?cd\ny", new Random(1), 1)));
    LexException fault =
        assertThrows(LexException.class, () -> scanner.stream().forEach(token -> {}));
    assertThat(fault).hasMessageThat().isEqualTo("2:4: no rule matches at '?'.\n ab?cd\n   ^");
    assertThat(fault.offset()).isEqualTo(5);
  }

  @Test
  void aFaultOnAHugeLineShowsAnExcerpt() {
    String half = "ab ".repeat(200_000);
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.of(new StringReader(half + "?" + half)));
    String[] lines =
        assertThrows(LexException.class, () -> scanner.stream().forEach(token -> {}))
            .getMessage()
            .split("\n", -1);
    assertThat(lines[0]).startsWith("1:600001:");
    assertThat(lines[1]).matches("\\.\\.\\.[ab ]{80}\\?[ab ]{79}\\.\\.\\.");
    assertThat(lines[2].indexOf('^')).isEqualTo(lines[1].indexOf('?'));
  }

  @Test
  void findPassesAllTextInAModeWithoutRules() {
    var tables =
        Lexers.tables(
            List.of(Lexers.rule(Kind.A, "a", "INNER", Outcome.TOKEN, ModeChange.NONE, "")));
    var scanner = scanner(tables, "abba");
    assertThat(scanner.find()).isNull();
    assertThat(scanner.start()).isEqualTo(4);
  }

  @Test
  void resetIsANewScanner() {
    var scanner = scanner(NESTED, "(a b");
    scanner.next();
    scanner.peek();
    scanner.reset("\uFEFFa)");
    assertThat(Lexers.drain(scanner)).isEqualTo("A(a) !1:2");
  }

  @Test
  void aStreamedTokenHasALimit() {
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.of(new StringReader("abcde abcdef x")));
    scanner.setMaxTokenLength(5);
    assertThat(Lexers.drain(scanner)).isEqualTo("A(abcde) B( ) !1:7 B( ) A(x)");
  }

  @Test
  void anEndlessTokenMeetsTheDefaultLimit() {
    Reader endless =
        new StringReader("") {
          @Override
          public int read(char[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, 'a');
            return length;
          }
        };
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.of(endless));
    assertThat(assertThrows(LexException.class, scanner::next))
        .hasMessageThat()
        .containsMatch("limit of 67108864 .*setMaxTokenLength");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5000, 1_000_000})
  void theModeStackHasALimit(int limit) {
    var scanner = scanner(NESTED, "(".repeat(limit + 1000));
    if (limit != 1_000_000) {
      scanner.setMaxModeDepth(limit);
    }
    LexException fault =
        assertThrows(LexException.class, () -> scanner.stream().forEach(token -> {}));
    assertThat(fault.offset()).isEqualTo(limit);
    assertThat(fault).hasMessageThat().contains("limit of " + limit);
  }

  @Test
  void aFailedReadCanBeTriedAgainAndCloseClosesTheSource() {
    List<String> events = new ArrayList<>();
    Reader flaky =
        new StringReader("--ab") {
          private int calls;

          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            if (++calls == 3) {
              throw new IOException("disk");
            }
            return super.read(buffer, offset, 1);
          }

          @Override
          public void close() {
            events.add("closed");
          }
        };
    try (var scanner = new Lexers.Scanner(NESTED, ScannerInput.of(flaky))) {
      events.add(assertThrows(UncheckedIOException.class, scanner::next).getCause().getMessage());
      events.add(Lexers.drain(scanner));
    }
    assertThat(events).containsExactly("disk", "A(--ab)", "closed").inOrder();
  }

  @Test
  void aTokenThatCannotGrowIsDeliveredWithoutWaitingForMore() {
    InputStream terminal =
        new ByteArrayInputStream("a\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            assertWithMessage("a read that would block").that(available()).isGreaterThan(0);
            return super.read(buffer, offset, length);
          }
        };
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.of(terminal));
    assertThat(List.of(scanner.next(), scanner.next())).containsExactly(Kind.A, Kind.B).inOrder();
  }

  @Test
  void aStreamThatCannotSayWhatIsReadyStillScans() {
    Reader pipe =
        new StringReader("?a") {
          @Override
          public boolean ready() throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    assertThat(Lexers.scan(WORDS, ScannerInput.of(pipe))).isEqualTo("!1:1 A(a)");
  }

  @Test
  void manyThreadsShareTheTablesFromTheirFirstUse() throws Exception {
    ScannerTables<Kind> fresh = Lexers.tables("[a-zé]+", "\\s");
    String text = "abc dé ".repeat(5000);
    CyclicBarrier together = new CyclicBarrier(8);
    Callable<String> task =
        () -> {
          together.await();
          return Lexers.scan(fresh, ScannerInput.of(text));
        };
    ExecutorService pool = Executors.newFixedThreadPool(8);
    for (Future<String> tokens : pool.invokeAll(Collections.nCopies(8, task))) {
      assertThat(tokens.get()).isEqualTo("A(abc) B( ) A(dé) B( ) ".repeat(5000).strip());
    }
    pool.shutdown();
  }

  /** Each letter is a range of its own, whose column one thread fills in as the other reads it. */
  @Test
  void aColumnThatAnotherThreadFillsInCutsNoTokenShort() throws Exception {
    List<String> letters =
        IntStream.range(0, 4000).mapToObj(i -> Character.toString(0x4E00 + 2 * i)).toList();
    String text = "a" + String.join(" a", letters);
    for (int round = 0; round < 30; round++) {
      ScannerTables<Kind> fresh = Lexers.tables("[a" + String.join("", letters) + "]+", " ");
      AtomicInteger absent = new AtomicInteger(2);
      Callable<Long> task =
          () -> {
            absent.decrementAndGet();
            while (absent.get() > 0) {
              Thread.onSpinWait();
            }
            return new Lexers.Scanner(fresh, ScannerInput.of(text)).stream().count();
          };
      FutureTask<Long> other = new FutureTask<>(task);
      new Thread(other).start();
      assertThat(List.of(task.call(), other.get())).containsExactly(7999L, 7999L);
    }
  }

  @Test
  void lineEndsStayApartInARangeThatReachesBeyondAscii() {
    ScannerTables<Kind> fresh = Lexers.tables("(?s).$", "(?s).");
    assertThat(Lexers.scan(fresh, ScannerInput.of("éé\néé")))
        .isEqualTo("B(é) A(é) B(\n) B(é) A(é)");
  }

  @Test
  void findGoesOnAfterTheFirstCodePointOfAnOpenerThatIsNeverClosed() {
    var tables =
        Lexers.tables(
            List.of(
                PooledLexer.skipUntil("<(a*)", ">\\1", "DEFAULT"),
                PooledLexer.skipUntil("/", "/", "DEFAULT"),
                Lexers.rule(Kind.A, "a")));
    var scanner = scanner(tables, "<a>a a <aa /a");
    List<Long> found = new ArrayList<>();
    while (scanner.find() != null) {
      found.add(scanner.start());
    }
    assertThat(found).containsExactly(5L, 8L, 9L, 12L).inOrder();
  }

  @Test
  void theMatchesWithTheSkippedOnesCoverAByteOrderMark() {
    var scanner = scanner(WORDS, "\uFEFFa");
    assertThat(scanner.nextWithSkipped()).isTrue();
    assertThat(scanner.toString()).isEqualTo("skipped \"\\uFEFF\" at 1:1");
    assertThat(scanner.kind()).isNull();
    assertThat(scanner.next()).isEqualTo(Kind.A);
    assertThat(scanner.column()).isEqualTo(1);
  }

  @Test
  void placesAreRightWhereverOneStringIsResumed() {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "a".repeat(300), " ", "\n", "\r", "\r\n", "😀");
    String text = random.ints(2000, 0, 7).mapToObj(pieces::get).collect(joining("", "\uFEFF", ""));
    Positions positions = new Positions(text);
    var scanner = scanner(Lexers.tables("a+", "[^a]"), "");
    for (int round = 0; round < 2000; round++) {
      int from = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length())));
      int to = Math.min(text.length(), from + random.nextInt(1000));
      scanner.reset(text, from, to, scanner.state());
      while (scanner.next() != null) {
        assertThat(scanner.line() + ":" + scanner.column())
            .isEqualTo(positions.place((int) scanner.start()));
      }
      // Leaves the count at the range's end, which may split a CRLF or a surrogate pair.
      scanner.line();
    }
  }

  @Test
  void aTextThatCanChangeIsCountedAfresh() {
    StringBuilder text = new StringBuilder("\n\n\na");
    var scanner = scanner(WORDS, "");
    for (int line = 4; line > 1; line--) {
      scanner.reset(text, 3, 4, scanner.state());
      scanner.next();
      assertThat(scanner.line()).isEqualTo(line);
      text.setCharAt(4 - line, ' ');
    }
  }

  @Test
  void aFileIsClosedAtItsEnd(@TempDir Path directory) throws IOException {
    var any = ManagementFactory.getOperatingSystemMXBean();
    assumeTrue(any instanceof UnixOperatingSystemMXBean);
    var system = (UnixOperatingSystemMXBean) any;
    Path file = Files.writeString(directory.resolve("words"), "a b");
    List<Lexers.Scanner> kept = new ArrayList<>();
    long before = system.getOpenFileDescriptorCount();
    for (int i = 0; i < 100; i++) {
      kept.add(new Lexers.Scanner(WORDS, ScannerInput.of(file)));
      assertThat(kept.get(i).stream().count()).isEqualTo(3);
    }
    assertThat(system.getOpenFileDescriptorCount() - before).isLessThan(kept.size() / 2);
  }
}

package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.munch.LexException;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.scanning.Model.Filter;
import dev.munch.scanning.Model.Modes;
import dev.munch.scanning.Model.Status;
import dev.munch.scanning.Model.Token;
import dev.munch.testing.Lexers;
import dev.munch.testing.NaiveLexer;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import dev.munch.testing.Sources;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds every source to references on {@code java.util.regex}. */
class EverySourceTest {
  @Property(tries = 150, seed = "3")
  void anyRulesOnShortTexts(@ForAll long seed) {
    Random random = new Random(seed);
    RandomLexer lexer = RandomLexer.of(random, 2);
    ScannerTables<Lexers.Kind> tables = Lexers.tables(lexer.compile(), true);
    NaiveLexer naive = new NaiveLexer(lexer.rules());
    for (int round = 0; round < 3; round++) {
      String text = RandomRegex.text(random, random.nextInt(12), 3);
      String expected = naive.scan(text);
      Map<String, ScannerInput> sources = Sources.ofChars(text, random);
      sources.putAll(Sources.ofUtf8(text.getBytes(UTF_8)));
      sources.forEach(
          (name, source) ->
              assertWithMessage("%s with %s", name, lexer)
                  .that(Lexers.scan(tables, source))
                  .isEqualTo(expected));
    }
  }

  @Property(tries = 25, seed = "8")
  void pooledRulesOnLongTexts(@ForAll long seed) {
    Random random = new Random(seed);
    PooledLexer lexer = PooledLexer.any(random);
    String text = (random.nextInt(4) == 0 ? "\uFEFF" : "") + RandomRegex.text(random, 8000, 70);
    // An exception for each of many unmatched characters would make this slow.
    compare(new PooledLexer(lexer.rules(), lexer.modes(), true), text, random);
  }

  @Property(tries = 10, seed = "4")
  void aLexerThatCoversItsInput(@ForAll long seed) {
    Random random = new Random(seed);
    String text = RandomRegex.text(random, 12_000, random.nextBoolean() ? 4 : 200);
    compare(
        Lexers.rules("(?s)c.*?cA", "\\p{L}+(?=😀)", "\\p{L}+", "\\R", "(?:^ +)", "[ 😀]"),
        1,
        text,
        random);
  }

  /** Lines are counted in bulk, or indexed. Some chars differ in one bit from those that matter. */
  @Property(tries = 60, seed = "9")
  void linesThatAreAskedForSeldomOrOften(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        new ArrayList<>(List.of("\u0A0D", "\u010A", "\u800A", "\u800D", "\t", "\u5800", "\uD7FF"));
    Stream.of("\n", "\r", "\r\n", "😀").filter(piece -> random.nextBoolean()).forEach(pieces::add);
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "\uFEFF" : "");
    for (int gap = RandomRegex.pick(random, List.of(2, 20, 2000)); text.length() < 150_000; ) {
      text.append("a".repeat(random.nextInt(gap))).append(RandomRegex.pick(random, pieces));
    }
    Places places = new Places(text.toString(), false);
    var tables = Lexers.tables("a{1,9}", "[^a]");
    var scanner = new Lexers.Scanner(tables, ScannerInput.of(""));
    // After the first time, the buffer is large from the first char on.
    for (int rarity : new int[] {20_000, 20_000, 1, 300, 1}) {
      if (rarity > 300 || random.nextBoolean()) {
        scanner.reset(new StringReader(places.text));
      } else {
        scanner.reset(places.text);
      }
      do {
        scanner.next();
        if (scanner.kind() == null || random.nextInt(rarity) == 0) {
          places.check(scanner.start(), scanner.line(), scanner.column());
          if (random.nextInt(500) == 0) {
            places.check(scanner.end(), scanner.endLine(), scanner.endColumn());
          }
        }
      } while (scanner.kind() != null);
    }
  }

  @Example
  void theLinesOfOneTextAreForgottenForTheNext() {
    var scanner = new Lexers.Scanner(Lexers.tables("[a\\n]"), ScannerInput.of(""));
    for (String line : List.of("a\n", "aaa\n")) {
      scanner.reset(line.repeat(2000));
      for (int offset = 0; offset < 500; offset++) {
        scanner.next();
        assertThat(scanner.line()).isEqualTo(1 + offset / line.length());
      }
    }
  }

  @Property(tries = 6, seed = "10")
  void longTokensInTextThatIsNearlyAllAscii(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int part = 0; part < 6; part++) {
      text.append("a ".repeat(random.nextInt(3000)));
      text.append(RandomRegex.pick(random, List.of("", "", "é", "😀")));
      text.append('c').append("b".repeat(random.nextInt(40_000))).append('c');
    }
    compare(Lexers.rules("c[^c]*c", "[^c]"), 1, text.toString(), random);
  }

  @Property(tries = 4, seed = "11")
  void rulesThatChangeTheModeAfterARollback(@ForAll long seed) {
    Random random = new Random(seed);
    List<RuleSpec> rules =
        List.of(
            Lexers.rule(Lexers.Kind.A, "a", "DEFAULT", Outcome.TOKEN, ModeChange.PUSH, "ONE"),
            Lexers.rule(Lexers.Kind.B, "b", "ONE", Outcome.TOKEN, ModeChange.POP, ""),
            Lexers.rule(Lexers.Kind.C, "[ab][bc]c", "*", Outcome.TOKEN, ModeChange.NONE, ""),
            Lexers.rule(Lexers.Kind.D, "[^a]", "DEFAULT", Outcome.TOKEN, ModeChange.NONE, ""),
            Lexers.rule(Lexers.Kind.E, "[^b]", "ONE", Outcome.TOKEN, ModeChange.NONE, ""));
    compare(rules, 2, RandomRegex.text(random, 5000, 2), random);
  }

  /** The automaton alone cannot tell the two skip rules apart. */
  @Property(tries = 4, seed = "13")
  void modesThatDifferOnlyInWhereSkippedTextEnds(@ForAll long seed) {
    Random random = new Random(seed);
    List<RuleSpec> rules =
        List.of(
            Lexers.rule(Lexers.Kind.A, "c", "DEFAULT", Outcome.SKIP, ModeChange.NONE, ""),
            PooledLexer.skipUntil("c", "b", "ONE"),
            Lexers.rule(Lexers.Kind.B, "a", "*", Outcome.TOKEN, ModeChange.PUSH, "ONE"),
            Lexers.rule(Lexers.Kind.C, "x", "*", Outcome.TOKEN, ModeChange.PUSH, "DEFAULT"),
            Lexers.rule(Lexers.Kind.D, "y", "*", Outcome.TOKEN, ModeChange.POP, ""),
            Lexers.rule(Lexers.Kind.E, "b", "*", Outcome.TOKEN, ModeChange.NONE, ""));
    String text =
        random.ints(5000, 0, 7).mapToObj(n -> "axybbbc".substring(n, n + 1)).collect(joining());
    compare(rules, 2, text, random);
  }

  @Property(tries = 4, seed = "12")
  void modesThatNestDeeply(@ForAll long seed) {
    Random random = new Random(seed);
    List<RuleSpec> rules =
        List.of(
            Lexers.rule(Lexers.Kind.A, "a", "*", Outcome.TOKEN, ModeChange.PUSH, "ONE"),
            Lexers.rule(Lexers.Kind.B, "b", "*", Outcome.TOKEN, ModeChange.PUSH, "DEFAULT"),
            Lexers.rule(Lexers.Kind.C, "c", "*", Outcome.TOKEN, ModeChange.POP, ""),
            Lexers.rule(Lexers.Kind.D, "x", "DEFAULT", Outcome.TOKEN, ModeChange.NONE, ""),
            Lexers.rule(Lexers.Kind.E, "x+", "ONE", Outcome.TOKEN, ModeChange.NONE, ""));
    String text =
        random.ints(5000, 0, 7).mapToObj(n -> "aabccxx".substring(n, n + 1)).collect(joining());
    compare(rules, 2, text, random);
  }

  @Example
  void aTokenLongerThanAWindow() {
    String text = ("a ".repeat(3000) + "c" + "中\r\n".repeat(15_000) + "c").repeat(2);
    compare(Lexers.rules("c[^c]*c", "a", " "), 1, text, new Random(5));
  }

  @Example
  void manyLookAheadsInOneState() {
    List<RuleSpec> rules = new ArrayList<>(Lexers.rules("[a ]"));
    for (int i = 0; i < 40; i++) {
      rules.add(0, Lexers.rule(Lexers.Kind.B, "a(?=..{" + i + "}a)(?!..{" + i + "}a )"));
    }
    Random random = new Random(17);
    compare(
        rules,
        1,
        random.ints(2000, 0, 9).mapToObj(n -> n == 0 ? "a" : " ").collect(joining()),
        random);
  }

  @Example
  void thousandsOfRulesAndClasses() {
    Random random = new Random(6);
    List<String> words =
        IntStream.range(0, 1200).mapToObj(i -> Character.toString(0x4E00 + i) + i).toList();
    List<RuleSpec> rules = new ArrayList<>(Lexers.rules(" "));
    for (int i = 0; i < 1200; i++) {
      rules.add(Lexers.rule(Lexers.Kind.at(i % 8), words.get(i)));
      rules.add(Lexers.rule(Lexers.Kind.at(i % 7), "w" + i));
    }
    String text =
        Stream.generate(
                () ->
                    random.nextBoolean()
                        ? RandomRegex.pick(random, words)
                        : "w" + random.nextInt(1200))
            .limit(1000)
            .collect(joining(" "));
    compare(rules, 1, text, random);
  }

  @Property(tries = 200, seed = "7")
  void malformedUtf8IsFoundAtTheSamePlaces(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = RandomRegex.text(random, random.nextInt(2000), 5).getBytes(UTF_8);
    byte[] damage = HexFormat.of().parseHex("80bfc0c2e0e0edf0f4f5ff9fa08f9041");
    for (int i = 0; i < bytes.length; i += 1 + random.nextInt(random.nextBoolean() ? 2 : 200)) {
      bytes[i] = damage[random.nextInt(damage.length)];
    }
    List<RuleSpec> rules = Lexers.rules("\\P{Cc}", "\\p{Cc}", "[a-zé]{2,}", "A[^A]*A", "中中😀");
    var tables = Lexers.tables(rules);
    String text = new String(bytes, UTF_8);
    Model model = new Model(new PooledLexer(rules, 1, false), text);
    model.damaged = true;
    Positions positions = new Positions(text);
    StringJoiner tokens = new StringJoiner(" ");
    Token token = model.after(Token.before(0, Modes.INITIAL), Filter.NEXT);
    for (; token.status() != Status.END; token = model.after(token, Filter.NEXT)) {
      tokens.add(
          token.status() == Status.FAULT
              ? "!" + positions.place(text.indexOf('\uFFFD', token.start()))
              : token.kind() + "(" + text.substring(token.start(), token.end()) + ")");
    }
    String expected = tokens.toString();
    Map<String, ScannerInput> sources = Sources.ofUtf8(bytes);
    sources.put("stream", ScannerInput.of(new ByteArrayInputStream(bytes), UTF_8));
    sources.forEach(
        (name, source) ->
            assertWithMessage(name).that(Lexers.scan(tables, source)).isEqualTo(expected));
  }

  private static void compare(List<RuleSpec> rules, int modes, String text, Random random) {
    compare(new PooledLexer(rules, modes, false), text, random);
  }

  private static void compare(PooledLexer lexer, String text, Random random) {
    List<Step> steps = script(lexer, text, random);
    var tables = lexer.tables();
    int curiosity = RandomRegex.pick(random, List.of(1, 50, 100_000));
    for (boolean bytes : new boolean[] {false, true}) {
      Places places = new Places(text, bytes);
      (bytes ? Sources.ofUtf8(text.getBytes(UTF_8)) : Sources.ofChars(text, random))
          .forEach(
              (name, source) -> {
                Lexers.Scanner scanner = new Lexers.Scanner(tables, source);
                for (Step step : steps) {
                  step.check(scanner, places, name);
                  if (random.nextInt(curiosity) == 0) {
                    Token token = step.after();
                    assertThat(scanner.text())
                        .isEqualTo(text.substring(token.start(), token.end()));
                    places.check(scanner.start(), scanner.line(), scanner.column());
                  }
                }
              });
    }
  }

  /** Returns calls such as a parser might make, to the end of the text. */
  private static List<Step> script(PooledLexer lexer, String text, Random random) {
    Model model = new Model(lexer, text);
    int calm = RandomRegex.pick(random, List.of(8, 100, 100_000));
    List<Step> steps = new ArrayList<>();
    for (Token token = Token.before(0, Modes.INITIAL); token.status() != Status.END; ) {
      int choice = random.nextInt(calm);
      if (choice < 2) {
        steps.add(new Step(Lexers.Scanner::peek, model.after(token, Filter.NEXT), token));
      } else if (choice == 2) {
        int mode = random.nextInt(lexer.modes());
        token = token.with(token.modes().push(mode));
        steps.add(new Step(scanner -> push(scanner, mode), Token.before(0, null), token));
      } else {
        token = model.after(token, choice == 3 ? Filter.FIND : Filter.NEXT);
        steps.add(
            new Step(choice == 3 ? Lexers.Scanner::find : Lexers.Scanner::next, token, token));
      }
    }
    return steps;
  }

  private static Lexers.Kind push(Lexers.Scanner scanner, int mode) {
    scanner.enter(mode, true);
    return null;
  }

  /** A call, the token that it gets to, and the one that is current afterwards. */
  private record Step(Function<Lexers.Scanner, Lexers.Kind> call, Token reached, Token after) {
    void check(Lexers.Scanner scanner, Places places, String source) {
      Supplier<String> where = () -> source + " at " + after.start();
      try {
        assertEquals(reached.kind(), call.apply(scanner), where);
        assertNotEquals(Status.FAULT, reached.status(), where);
      } catch (LexException e) {
        assertEquals(Status.FAULT, reached.status(), where);
        places.check(e.offset(), e.line(), e.column());
      }
      assertEquals(after.start(), places.chars(scanner.start()), where);
      assertEquals(after.end(), places.chars(scanner.end()), where);
      assertEquals(after.modes().mode(), scanner.mode(), where);
    }
  }

  /** The char offset, line and column of each offset, counted independently of the runtime. */
  private static final class Places {
    final String text;
    private final int[][] byOffset;

    Places(String text, boolean bytes) {
      this.text = text;
      byOffset = new int[(bytes ? text.getBytes(UTF_8).length : text.length()) + 1][];
      int offset = 0;
      int line = 1;
      int column = 1;
      for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
        byOffset[offset] = new int[] {i, line, column};
        String character = Character.toString(text.codePointAt(i));
        offset += bytes ? character.getBytes(UTF_8).length : character.length();
        boolean endsLine =
            character.equals("\n") || (character.equals("\r") && !text.startsWith("\n", i + 1));
        line += endsLine ? 1 : 0;
        column = endsLine || character.equals("\uFEFF") ? 1 : column + 1;
      }
      byOffset[offset] = new int[] {text.length(), line, column};
    }

    int chars(long offset) {
      return byOffset[(int) offset][0];
    }

    void check(long offset, int line, int column) {
      int[] place = byOffset[(int) offset];
      if (line != place[1] || column != place[2]) {
        throw new AssertionError(line + ":" + column + " in place of " + Arrays.toString(place));
      }
    }
  }
}

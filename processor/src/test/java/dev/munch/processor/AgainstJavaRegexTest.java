package dev.munch.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.JavaRegex;
import dev.munch.testing.Lexers;
import dev.munch.testing.NaiveLexer;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;

/** Random lexers must do what a naive lexer on {@code java.util.regex} does. */
class AgainstJavaRegexTest {
  @Property(tries = 2500, seed = "1")
  void everyFeatureTogether(@ForAll long seed) {
    Random random = new Random(seed);
    RandomLexer lexer = RandomLexer.of(random, 3);
    ScannerTables<Lexers.Kind> tables = Lexers.tables(lexer.compile(), true);
    NaiveLexer naive = new NaiveLexer(lexer.rules());
    for (int i = 0; i < 4; i++) {
      String text = RandomRegex.text(random, random.nextInt(12), 3);
      assertWithMessage("%s on %s", lexer, Notation.quote(text))
          .that(Lexers.scan(tables, ScannerInput.of(text)))
          .isEqualTo(naive.scan(text));
    }
  }

  /** Few letters and deep nesting, to reach the loops whose bodies can match nothing. */
  @Property(tries = 4000, seed = "2")
  void aLazyRuleMatchesWhatLookingAtDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String inner =
        Pattern.compile("(?<=[*+?}])")
            .matcher(RandomRegex.plain(random, 4).replace("c)", "c|)").replace("(a)", "(|a)"))
            .replaceAll(unused -> random.nextBoolean() ? "?" : "");
    String regex = "x" + inner + RandomRegex.pick(random, List.of("c??", "b+?", "c*?a"));
    ScannerTables<Lexers.Kind> tables = Lexers.tables(regex);
    for (int i = 0; i < 10; i++) {
      String text = "x" + letters(random, "abc");
      Matcher expected = Pattern.compile(regex).matcher(text);
      Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(text));
      assertWithMessage("%s on %s", regex, text)
          .that(scanner.find() == null ? null : scanner.text())
          .isEqualTo(expected.lookingAt() ? expected.group() : null);
    }
  }

  @Property(tries = 1000, seed = "3")
  void assertionsHoldAnywhereAndGroupsAreThoseOfMatches(@ForAll long seed) {
    Random random = new Random(seed);
    String regex = "[ax]" + withNames(RandomRegex.looking(random, 4, random.nextBoolean()));
    assertSameMatches(Lexers.compile(Lexers.rules(regex)), regex, regex, random);
  }

  @Property(tries = 600, seed = "4")
  void aDifferenceHoldsInsideAnyRegex(@ForAll long seed) {
    Random random = new Random(seed);
    String body = RandomRegex.plain(random, 3);
    String except =
        random.nextInt(3) == 0
            ? RandomRegex.looking(random, 2, false)
            : RandomRegex.plain(random, 2) + RandomRegex.pick(random, List.of("", ".*"));
    String regex =
        "[ax]"
            + withNames(
                RandomRegex.looking(random, 1, random.nextBoolean())
                    + RandomRegex.pick(random, List.of("({D})", "({D})*", "({D}|b)+?", "(?!{D})"))
                    + RandomRegex.plain(random, 1));
    LexerSpec.Definition definition =
        new LexerSpec.Definition("D", body, except, false, Site.NOWHERE);
    CompiledLexer lexer =
        CompiledLexer.compile(
            new LexerSpec(Lexers.rules(regex), List.of(definition), List.of(), Limits.DEFAULT));
    // Java has no difference. This goes back to where the body began, and tries the other regex.
    String difference =
        "(?:(?<body>%s)(?=(?<rest>.*))(?<!(?=\\k<body>\\k<rest>\\z)(?=(?:%s)\\k<rest>\\z).{0,9}))"
            .formatted(body, except);
    assertSameMatches(lexer, regex, regex.replace("{D}", difference), random);
  }

  @Property(tries = 500, seed = "5")
  void emptyMatchesThatCompileNeverGoRoundForEver(@ForAll long seed) {
    Random random = new Random(seed);
    List<RuleSpec> rules = new ArrayList<>();
    for (int kind = 0; kind < 4; kind++) {
      ModeChange change = RandomRegex.pick(random, List.of(ModeChange.values()).subList(1, 4));
      String target = change == ModeChange.POP ? "" : RandomRegex.pick(random, RandomLexer.MODES);
      rules.add(
          new RuleSpec(
              "R" + kind,
              RandomRegex.looking(random, 1, false) + (random.nextBoolean() ? "" : "|\\z|(?=b)"),
              false,
              "",
              random.nextInt(5) == 0 ? RandomRegex.plain(random, 1) : "",
              "",
              false,
              0,
              List.of(RandomLexer.MODES.get(kind % 3)),
              new Action(kind, Outcome.TOKEN, change, target),
              Site.NOWHERE));
    }
    CompiledLexer lexer = Lexers.compile(rules);
    boolean refused = lexer.findings().stream().anyMatch(f -> f.message().contains("for ever"));
    NaiveLexer naive = new NaiveLexer(rules);
    for (int i = 0; i < 4 && !refused; i++) {
      String text = letters(random, "abc ");
      String expected = naive.scan(text);
      assertWithMessage("%s on %s", rules, text).that(expected).isNotEqualTo(NaiveLexer.ENDLESS);
      assertWithMessage("%s on %s", rules, text)
          .that(Lexers.scan(Lexers.tables(lexer, true), ScannerInput.of(text)))
          .isEqualTo(expected);
    }
  }

  /** Compares the first token of some texts, and its groups. */
  private static void assertSameMatches(
      CompiledLexer lexer, String regex, String inJava, Random random) {
    ScannerTables<Lexers.Kind> tables = Lexers.tables(lexer, true);
    Pattern pattern = JavaRegex.compile(inJava);
    List<String> names = lexer.rules().rules().get(0).groups();
    for (int i = 0; i < 8; i++) {
      String text = "a" + letters(random, regex.equals(inJava) ? "aabbc \r\n" : "aabbc ");
      Lexers.Scanner scanner = new Lexers.Scanner(tables, ScannerInput.of(text));
      String actual =
          scanner.next() == Lexers.Kind.BAD
              ? "no match"
              : describe(scanner.text(), names, scanner::group);
      int end = JavaRegex.matchEnd(pattern, text, 0);
      Matcher match = JavaRegex.within(pattern, text, 0, Math.max(0, end));
      assertWithMessage("%s on %s", inJava, Notation.quote(text))
          .that(actual)
          .isEqualTo(match.matches() ? describe(match.group(), names, match::group) : "no match");
    }
  }

  private static String describe(
      String text, List<String> names, Function<String, @Nullable String> group) {
    return text + names.stream().map(name -> name + "=" + group.apply(name)).toList();
  }

  /**
   * Names each group. The way that always fails keeps Java from treating a loop as one of fixed
   * width, in which it does not undo the groups of a round that it backs out of.
   */
  private static String withNames(String regex) {
    return Pattern.compile("\\((?!\\?)")
        .matcher(regex)
        .replaceAll(group -> "(?<g" + group.start() + ">[a&&b]|");
  }

  private static String letters(Random random, String alphabet) {
    return random
        .ints(random.nextInt(8), 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(joining());
  }
}

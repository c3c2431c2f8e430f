package dev.munch.scanning;

import dev.munch.ScannerTables;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.testing.Lexers;
import dev.munch.testing.RandomLexer;
import dev.munch.testing.RandomRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Random actions and modes on patterns from a pool. For each of those, the first match that {@code
 * java.util.regex} finds is the one that Munch must find, so that {@link Model} is quick enough for
 * long texts.
 *
 * @param modes how many of {@link RandomLexer#MODES} there are
 */
record PooledLexer(List<RuleSpec> rules, int modes, boolean hasUnmatchedKind) {
  /** The one name of a group in the pool. */
  static final String GROUP = "tag";

  private static final int BAD = Lexers.Kind.values().length - 1;

  private record Shape(String regex, String followedBy, String until, String recover) {
    Shape(String regex, String followedBy, String until) {
      this(regex, followedBy, until, "");
    }
  }

  private static final List<Shape> PLAIN =
      shapes(
          "[a-c]+",
          "a+",
          "ab",
          "\\p{L}+",
          "[ \\r\\n]+",
          " +",
          "\\r\\n?|\\n",
          "\\S",
          "😀+",
          "[éÉ中]+",
          "aab?c",
          "(?<tag>a+)[bé]",
          "A[^A]*A",
          "中[^😀]*😀a",
          "c[\\s\\S]*?cA");
  private static final List<Shape> ASKING =
      shapes(
          "^ +",
          "^[a\\n]",
          "[ab]+$",
          "\\bab?\\b",
          "\\B[c ]",
          "(?<=b)a+",
          "(?<![a中])[ b]",
          "(?<=😀)[\\s\\S]",
          "a+(?=[^c]*c)",
          "b+(?!é)",
          "(?:(?!ab)[a-c ])+",
          "\\A[\\s\\S]{2}",
          "[\\s\\S]{2}\\z");
  private static final List<Shape> WITH_ENDINGS =
      List.of(
          new Shape("[ab]+", "b c?", ""),
          new Shape("é", "[^A]*A", ""),
          new Shape("É", "", "É|😀"),
          new Shape("É(a*)b", "", "b\\1"),
          new Shape("é(?<tag>[ab])", "", "^ *\\k<tag>$"),
          new Shape("中(a*)", "", "中\\1|\\z"),
          new Shape("A[ab]*A", "", "", "A[^A\\n]*A?"),
          new Shape("b+", "", "", "b[a-c]*"));
  private static final List<Shape> EMPTY = shapes("", "(?=a)", "$", "c*");

  /** Returns rules without assertions, endings or empty matches. */
  static PooledLexer plain(Random random) {
    return of(random, false);
  }

  /** Returns rules that may use any feature. */
  static PooledLexer any(Random random) {
    return of(random, random.nextInt(4) > 0);
  }

  static RuleSpec skipUntil(String opener, String closer, String mode) {
    return rule(new Shape(opener, "", closer), mode, Action.SKIP);
  }

  ScannerTables<Lexers.Kind> tables() {
    return Lexers.tables(Lexers.compile(rules), hasUnmatchedKind);
  }

  /** Tells whether a scanner may read on for an answer that turns out not to matter. */
  boolean asksFarAhead() {
    return rules.stream().anyMatch(rule -> rule.text().contains("(?=[^"));
  }

  boolean hasGroup() {
    return rules.stream().anyMatch(rule -> rule.text().contains(GROUP));
  }

  private static PooledLexer of(Random random, boolean rich) {
    int modes = 1 + random.nextInt(RandomLexer.MODES.size());
    List<RuleSpec> rules = new ArrayList<>();
    for (int index = 0, count = modes + 2 + random.nextInt(7); index < count; index++) {
      List<Shape> pool =
          rich ? RandomRegex.pick(random, List.of(PLAIN, PLAIN, ASKING, WITH_ENDINGS)) : PLAIN;
      // The first rules declare the modes, in order.
      String mode =
          index < modes ? mode(index) : random.nextBoolean() ? "*" : mode(random.nextInt(modes));
      ModeChange change =
          modes > 1 && random.nextBoolean()
              ? RandomRegex.pick(random, List.of(ModeChange.values()))
              : ModeChange.NONE;
      Action action = action(random, index, change, mode(random.nextInt(modes)));
      rules.add(rule(RandomRegex.pick(random, pool), mode, action));
    }
    // The default mode has no empty match, so these cannot go round for ever.
    for (int mode = 1; rich && mode < modes && random.nextBoolean(); mode++) {
      ModeChange change = random.nextBoolean() ? ModeChange.POP : ModeChange.GO_TO;
      Action action = action(random, mode, change, RuleSpec.DEFAULT_MODE);
      rules.add(rule(RandomRegex.pick(random, EMPTY), mode(mode), action));
    }
    if (random.nextInt(3) == 0) {
      rules.add(rule(RandomRegex.pick(random, PLAIN), "*", Action.SKIP));
    }
    if (rich && random.nextInt(3) == 0) {
      rules.add(rule(RandomRegex.pick(random, PLAIN), "*", Action.token(BAD)));
    }
    // The fast loop gets far only where little is unmatched.
    boolean covers = random.nextBoolean();
    if (covers) {
      rules.add(rule(new Shape("[\\s\\S]", "", ""), "*", Action.token(0)));
    }
    return new PooledLexer(rules, modes, random.nextInt(covers ? 2 : 6) > 0);
  }

  private static Action action(Random random, int index, ModeChange change, String target) {
    Outcome outcome =
        random.nextInt(3) == 0
            ? RandomRegex.pick(random, List.of(Outcome.TOKEN, Outcome.SKIP, Outcome.MORE))
            : Outcome.TOKEN;
    boolean enters = change == ModeChange.PUSH || change == ModeChange.GO_TO;
    return new Action(index % 8, outcome, change, enters ? target : "");
  }

  private static RuleSpec rule(Shape shape, String mode, Action action) {
    return new RuleSpec(
        "R" + action.kind(),
        shape.regex(),
        false,
        "",
        shape.followedBy(),
        shape.until(),
        shape.recover(),
        "",
        false,
        0,
        List.of(mode),
        action,
        Site.NOWHERE);
  }

  private static String mode(int index) {
    return RandomLexer.MODES.get(index);
  }

  private static List<Shape> shapes(String... regexes) {
    return Stream.of(regexes).map(regex -> new Shape(regex, "", "")).toList();
  }

  @Override
  public String toString() {
    return rules.stream()
        .map(rule -> "\n" + rule.name() + " /" + rule.text() + "/ " + rule.options())
        .toList()
        .toString();
  }
}

package dev.munch.testing;

import static dev.munch.testing.RandomRegex.pick;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Random rules that use every feature, and never go round for ever. */
public record RandomLexer(List<RuleSpec> rules) {
  public static final List<String> MODES = List.of("DEFAULT", "ONE", "TWO");

  /** Openers with two groups, and closers that refer to them. */
  private static final List<String> OPENERS =
      List.of("([ab]*)(c)", "([ab])(é|😀)?", "c(a*)(a*b)", "(\\S)(\\b)", "((?:a|b)+)(?:(c)|\\s)");

  private static final List<String> BACK_REFERENCES =
      List.of("\\1", "\\1", "\\2", "\\1\\2", "\\2a\\1");

  public static RandomLexer of(Random random, int depth) {
    int modes = 1 + random.nextInt(MODES.size());
    // Half of the lexers are ordinary, as the scanner treats those differently.
    boolean ordinary = random.nextBoolean();
    boolean emptyPops = random.nextBoolean();
    List<RuleSpec> rules = new ArrayList<>();
    for (int index = 0; index < modes + 1 + random.nextInt(5); index++) {
      // The first rules declare the modes, in order.
      String mode =
          index < modes
              ? MODES.get(index)
              : random.nextBoolean() ? "*" : MODES.get(random.nextInt(modes));
      Action action = action(random, index, modes);
      // Empty matches either only pop, or only lead on to later modes.
      boolean mayBeEmpty =
          emptyPops
              ? action.modeChange() == ModeChange.POP
              : !mode.equals("*") && MODES.indexOf(action.mode()) > MODES.indexOf(mode);
      rules.add(rule(random, depth, mode, action, ordinary, mayBeEmpty && !ordinary));
    }
    return new RandomLexer(rules);
  }

  public CompiledLexer compile() {
    return Lexers.compile(rules);
  }

  private static Action action(Random random, int kind, int modes) {
    Outcome outcome =
        random.nextInt(3) == 0
            ? pick(random, List.of(Outcome.TOKEN, Outcome.SKIP, Outcome.MORE))
            : Outcome.TOKEN;
    ModeChange change =
        modes > 1 && random.nextBoolean()
            ? pick(random, List.of(ModeChange.values()))
            : ModeChange.NONE;
    boolean enters = change == ModeChange.PUSH || change == ModeChange.GO_TO;
    return new Action(kind, outcome, change, enters ? MODES.get(random.nextInt(modes)) : "");
  }

  private static RuleSpec rule(
      Random random, int depth, String mode, Action action, boolean ordinary, boolean mayBeEmpty) {
    boolean literal = random.nextInt(6) == 0;
    String text =
        literal
            ? RandomRegex.text(random, 1 + random.nextInt(2), 1)
            : regex(random, depth, ordinary, mayBeEmpty);
    String followedBy = "";
    String until = "";
    switch (ordinary ? -1 : random.nextInt(12)) {
      case 0, 1 -> followedBy = RandomRegex.looking(random, 2, random.nextInt(4) == 0);
      case 2 -> until = RandomRegex.looking(random, 2, random.nextBoolean());
      case 3 -> {
        literal = false;
        text = pick(random, OPENERS);
        until =
            besideBackReferences(random)
                + pick(random, BACK_REFERENCES)
                + besideBackReferences(random);
      }
      default -> {}
    }
    String except = "";
    if (!JavaRegex.isLazy(text + followedBy) && random.nextInt(8) == 0) {
      // Only within except does \R take a CR whose LF lies beyond the match.
      except = RandomRegex.looking(random, 2, false).replace("\\R", "\\r");
    }
    return new RuleSpec(
        "R" + action.kind(),
        text,
        literal,
        except,
        followedBy,
        until,
        false,
        random.nextInt(5) == 0 ? 1 : 0,
        List.of(mode),
        action,
        Site.NOWHERE);
  }

  private static String besideBackReferences(Random random) {
    return random.nextBoolean() ? "" : RandomRegex.looking(random, 1, false);
  }

  private static String regex(Random random, int depth, boolean ordinary, boolean mayBeEmpty) {
    while (true) {
      int height = random.nextInt(depth + 1);
      boolean lazy = random.nextInt(4) == 0;
      if (ordinary) {
        String body = RandomRegex.rich(random, height, lazy);
        if (!Pattern.matches(body, "")) {
          return before(random) + body + after(random);
        }
      } else {
        String regex = RandomRegex.looking(random, height, lazy);
        if (mayBeEmpty || !Lexers.parse(regex).matchesEmpty()) {
          return regex;
        }
      }
    }
  }

  private static String before(Random random) {
    return random.nextInt(10) == 0 ? pick(random, List.of("(?:^)", "(?d:^)")) : "";
  }

  private static String after(Random random) {
    return switch (random.nextInt(16)) {
      case 0 -> "$";
      case 1 -> "(?d:$)";
      case 2 -> "(?=" + RandomRegex.rich(random, 2, false) + ")";
      case 3 -> "(?!" + RandomRegex.rich(random, 2, false) + ")";
      case 4 -> "(?=[^c]*c)(?!b)";
      default -> "";
    };
  }
}

package dev.munch.testing;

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

/** Random rules that use every feature, with each rule's parts kept for a naive lexer. */
public record RandomLexer(List<Parts> rules) {
  public static final List<String> MODES = List.of("DEFAULT", "ONE", "TWO");

  /** A rule, whose regex is the three parts joined. */
  public record Parts(RuleSpec spec, String before, String body, String after) {}

  public static RandomLexer of(Random random, int depth) {
    int modes = 1 + random.nextInt(MODES.size());
    List<Parts> rules = new ArrayList<>();
    for (int index = 0; index < modes + 1 + random.nextInt(5); index++) {
      // The first rules declare the modes, in order.
      String mode =
          index < modes
              ? MODES.get(index)
              : random.nextBoolean() ? "*" : MODES.get(random.nextInt(modes));
      rules.add(rule(random, depth, index, mode, modes));
    }
    return new RandomLexer(rules);
  }

  public CompiledLexer compile() {
    return Lexers.compile(rules.stream().map(Parts::spec).toList());
  }

  private static Parts rule(Random random, int depth, int index, String mode, int modes) {
    boolean literal = random.nextInt(6) == 0;
    String before =
        !literal && random.nextInt(10) == 0 ? RandomRegex.pick(random, List.of("^", "(?d:^)")) : "";
    String after = literal ? "" : after(random);
    String body =
        literal ? RandomRegex.text(random, 1 + random.nextInt(2), 1) : consuming(random, depth);
    boolean lazy = NaiveLexer.isLazy(body);
    String except = !lazy && random.nextInt(8) == 0 ? RandomRegex.rich(random, 2, false) : "";
    Outcome outcome =
        random.nextInt(3) == 0
            ? RandomRegex.pick(random, List.of(Outcome.values()))
            : Outcome.TOKEN;
    ModeChange change =
        modes > 1 && random.nextBoolean()
            ? RandomRegex.pick(random, List.of(ModeChange.values()))
            : ModeChange.NONE;
    boolean enters = change == ModeChange.PUSH || change == ModeChange.GO_TO;
    Action action =
        new Action(index, outcome, change, enters ? MODES.get(random.nextInt(modes)) : "");
    int priority = random.nextInt(5) == 0 ? 1 : 0;
    return new Parts(
        new RuleSpec(
            "R" + index,
            before + body + after,
            literal,
            except,
            false,
            priority,
            List.of(mode),
            action,
            Site.NOWHERE),
        before,
        body,
        after);
  }

  private static String consuming(Random random, int depth) {
    while (true) {
      String regex = RandomRegex.rich(random, random.nextInt(depth + 1), random.nextInt(4) == 0);
      if (!Pattern.matches(regex, "")) {
        return regex;
      }
    }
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

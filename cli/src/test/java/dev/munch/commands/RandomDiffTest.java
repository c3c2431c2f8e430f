package dev.munch.commands;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.testing.Lexers;
import dev.munch.testing.NaiveLexer;
import dev.munch.testing.RandomLexer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Holds {@code munch diff} to a naive lexer that tries every short input. */
class RandomDiffTest {
  private static final List<String> INPUTS = allUpTo(4, List.of("a", "b", "c", " ", "\n"));

  @Property(tries = 100, seed = "26", maxDiscardRatio = 20)
  @StatisticsReport(onFailureOnly = true)
  void equalMeansThatNoInputDiffersAndEachInputShownDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<RuleSpec> old = RandomLexer.of(random, 2).rules();
    List<RuleSpec> fresh = edited(old, random);
    CompiledLexer one = Lexers.compile(old);
    CompiledLexer other = Lexers.compile(fresh);
    Assume.that(Lexers.isValid(one) && Lexers.isValid(other));

    Comparison.Result result = Comparison.of(loaded(one), loaded(other));

    NaiveLexer oldNaive = new NaiveLexer(old);
    NaiveLexer freshNaive = new NaiveLexer(fresh);
    Optional<String> shortest =
        INPUTS.stream().filter(in -> !oldNaive.scan(in).equals(freshNaive.scan(in))).findFirst();
    String pair = old + "\n" + fresh + "\n" + result;
    for (Comparison.Disagreement shown : result.differences()) {
      assertWithMessage(pair)
          .that(oldNaive.scan(shown.input()))
          .isNotEqualTo(freshNaive.scan(shown.input()));
    }
    if (shortest.isPresent()) {
      assertWithMessage("%s on '%s'", pair, shortest.get()).that(result.isEqual()).isFalse();
    }
    Statistics.collect(verdict(result, shortest));
    Statistics.coverage(
        share -> {
          share.check("equal").percentage(percent -> percent > 20);
          share.check("different").percentage(percent -> percent > 20);
          share.check("missed").percentage(percent -> percent < 2);
          share.check("not the shortest").percentage(percent -> percent < 3);
        });
  }

  private static String verdict(Comparison.Result result, Optional<String> shortest) {
    if (result.differences().isEmpty()) {
      return result.isEqual() ? "equal" : shortest.isPresent() ? "missed" : "not decided";
    }
    long shown = result.differences().get(0).input().codePoints().count();
    return shortest.isPresent() && shown > shortest.get().length()
        ? "not the shortest"
        : "different";
  }

  /** Swaps two rules, drops one, or takes another regex or action for one. */
  private static List<RuleSpec> edited(List<RuleSpec> rules, Random random) {
    List<RuleSpec> copy = new ArrayList<>(rules);
    int index = random.nextInt(copy.size());
    RuleSpec rule = copy.get(index);
    RuleSpec other = RandomLexer.of(random, 2).rules().get(0);
    switch (random.nextInt(4)) {
      case 0 -> Collections.swap(copy, index, random.nextInt(copy.size()));
      case 1 -> copy.remove(index);
      case 2 -> copy.set(index, mixed(other, rule, rule));
      default -> copy.set(index, mixed(rule, rule, copy.get(random.nextInt(copy.size()))));
    }
    return copy;
  }

  private static RuleSpec mixed(RuleSpec regexes, RuleSpec place, RuleSpec action) {
    return new RuleSpec(
        place.name(),
        regexes.text(),
        regexes.literal(),
        regexes.except(),
        regexes.followedBy(),
        regexes.until(),
        false,
        place.priority(),
        place.modes(),
        action.action(),
        place.site());
  }

  private static LoadedLexer loaded(CompiledLexer lexer) {
    List<String> kinds = Stream.of(Lexers.Kind.values()).map(Enum::name).toList();
    return LoadedLexer.of(lexer, kinds, kinds.indexOf("BAD"), List.of(), List.of());
  }

  private static List<String> allUpTo(int length, List<String> letters) {
    List<String> all = new ArrayList<>(List.of(""));
    for (int index = 0; all.get(index).length() < length; index++) {
      for (String letter : letters) {
        all.add(all.get(index) + letter);
      }
    }
    return all;
  }
}

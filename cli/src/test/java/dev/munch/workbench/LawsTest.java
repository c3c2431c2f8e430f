package dev.munch.workbench;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.cli.Run;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.testing.RandomRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LawsTest {
  private static final List<String> LAWS =
      List.of(
          "R|S = S|R",
          "(R|S)|T = R|(S|T)",
          "R|R = R",
          "(RS)T = R(ST)",
          "R(S|T) = RS|RT",
          "(R|S)T = RT|ST",
          "()R = R",
          "R|[^\\d\\D] = R",
          "(R*)* = R*",
          "(R|())* = R*",
          "(R|S)* = (R*S*)*",
          "R(SR)* = (RS)*R",
          "R* = ()|RR*");

  private static Optional<String> difference(String a, String b) {
    return Samples.shortestAccepted(
        Product.difference(Operand.ofRegex(a).minimal(), Operand.ofRegex(b).minimal()).dfa());
  }

  @Property(tries = 20, seed = "12")
  void theAlgebraicLawsHoldUnderEquiv(@ForAll long seed) {
    Random random = new Random(seed);
    for (String law : LAWS) {
      String filled = law;
      for (String variable : List.of("R", "S", "T")) {
        filled = filled.replace(variable, "(" + RandomRegex.plain(random, 2) + ")");
      }
      assertWithMessage(filled)
          .that(Run.of(("equiv = " + filled).split(" = ", -1)).exitCode())
          .isEqualTo(0);
    }
  }

  @Property(tries = 300, seed = "13")
  void aDifferenceIsRealAndAProductIsTheIntersection(@ForAll long seed) {
    Random random = new Random(seed);
    String a = RandomRegex.plain(random, 3);
    String b = RandomRegex.plain(random, 3);
    Optional<String> witness = difference(a, b);
    witness.ifPresent(text -> assertThat(text.matches(a)).isNotEqualTo(text.matches(b)));
    Dfa product =
        Product.intersection(Operand.ofRegex(a).minimal(), Operand.ofRegex(b).minimal()).dfa();
    for (int number = 0; number < 256; number++) {
      String text =
          Integer.toString(number, 4)
              .replace("0", "")
              .replace('1', 'a')
              .replace('2', 'b')
              .replace('3', 'c');
      assertThat(product.matches(text)).isEqualTo(text.matches(a) && text.matches(b));
      if (text.matches(a) != text.matches(b)) {
        assertThat(witness.orElseThrow().length()).isAtMost(text.length());
      }
    }
  }

  @Property(tries = 400, seed = "14")
  void regexToDfaToRegexKeepsTheLanguage(@ForAll long seed) {
    Random random = new Random(seed);
    String regex =
        random.nextBoolean() ? RandomRegex.plain(random, 4) : RandomRegex.rich(random, 2, true);
    Operand operand = Operand.ofRegex(regex);
    List<Diagram> automata =
        new ArrayList<>(List.of(Diagram.of("", operand.minimal(), state -> "")));
    if (!operand.isLazy()) {
      automata.add(Diagram.of(operand));
    }
    for (Diagram automaton : automata) {
      String back = StateElimination.regexOf(automaton, 1_000_000);
      assertWithMessage("%s came back as %s", regex, back).that(difference(regex, back)).isEmpty();
    }
  }

  @Property(tries = 500, seed = "15")
  void theThreeAlgorithmsFindTheSamePartition(@ForAll long seed) {
    Dfa dfa = Operand.ofRegex(RandomRegex.plain(new Random(seed), 4)).subsets().dfa().trim();
    String expected = Steps.partition(Algorithm.HOPCROFT.blocks(dfa, null));
    assertThat(Steps.partition(Algorithm.MOORE.blocks(dfa, null))).isEqualTo(expected);
    assertThat(Steps.partition(Algorithm.TABLE.blocks(dfa, null))).isEqualTo(expected);
  }

  @Property(tries = 500, seed = "16")
  void thompsonNeedsAtMostTwoStatesForEachOperatorAndOperand(@ForAll long seed) {
    Operand operand =
        Operand.ofRegex(RandomRegex.plain(new Random(seed), 5).replaceAll("\\{.*?}", "*"));
    long words = Steps.postfix(operand).get(0).chars().filter(c -> c == ' ').count();
    assertThat((long) operand.nfa().size()).isAtMost(2 * words);
  }
}

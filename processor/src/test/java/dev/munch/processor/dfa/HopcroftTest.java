package dev.munch.processor.dfa;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.rules.Limits;
import dev.munch.testing.Lexers;
import dev.munch.testing.RandomRegex;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HopcroftTest {
  @Property(tries = 1500, seed = "10")
  void theMinimalAutomatonIsAsSmallAsBricsMakesIt(@ForAll long seed) {
    String regex = RandomRegex.plain(new Random(seed), 5);
    Automaton theirs = new RegExp(regex).toAutomaton();
    theirs.minimize();
    Nfa nfa =
        Thompson.build(RegexParser.parse(regex, Flags.initial(false)).regex(), Limits.DEFAULT);
    Dfa ours = Hopcroft.minimize(SubsetConstruction.determinize(nfa, Limits.DEFAULT).dfa());
    assertWithMessage(regex).that(ours.size()).isEqualTo(theirs.getNumberOfStates());
  }

  @Example
  void acceptingStatesStayApartByRule() {
    assertThat(Lexers.compile(Lexers.rules("a|b")).minimal().size()).isEqualTo(2);
    assertThat(Lexers.compile(Lexers.rules("a", "b")).minimal().size()).isEqualTo(3);
  }

  @Example
  void deadStatesAreRemoved() {
    assertThat(Lexers.compile(Lexers.rules("a|bcd[^\\s\\S]")).minimal().size()).isEqualTo(2);
  }
}

package dev.munch.workbench;

import static java.util.stream.Collectors.joining;

import dev.munch.io.BadInput;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.unicode.CodePointSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A language, as the user gave it.
 *
 * @param nfa its automaton, with one start state
 * @param names what to call each state
 * @param regex the tree that the automaton was built from, if Thompson's construction built it
 */
record Operand(Nfa nfa, List<String> names, @Nullable Regex regex) {
  static Operand ofRegex(String text) {
    Regex regex = RegexParser.parse(text, Flags.initial(false)).regex();
    regex.all(Regex.Reference.class).forEach(Operand::refuse);
    List<Regex.Assertion> assertions = regex.all(Regex.Assertion.class);
    assertions.stream()
        .filter(node -> !(node instanceof Regex.LookAhead ahead && ahead.guardsLineBreak()))
        .forEach(Operand::refuse);
    Nfa nfa = Thompson.build(regex, Limits.DEFAULT);
    return assertions.isEmpty() ? numbered(nfa, regex) : numbered(withWholeLineBreaks(nfa), null);
  }

  /** Refuses an automaton that is too large for work that grows faster than its size. */
  static void requireAtMost(int limit, int states, String work) {
    if (states > limit) {
      throw new BadInput(
          "%s is limited to %s states, and this automaton has %s.".formatted(work, limit, states));
    }
  }

  private static Operand numbered(Nfa nfa, @Nullable Regex regex) {
    return new Operand(
        nfa, IntStream.range(0, nfa.size()).mapToObj(String::valueOf).toList(), regex);
  }

  /** After a CR, \R asks whether an LF follows. Within a whole string, the next edge can tell. */
  private static Nfa withWholeLineBreaks(Nfa asking) {
    Dfa dfa = Hopcroft.minimize(SubsetConstruction.determinize(asking, Limits.DEFAULT).dfa());
    CodePointSet lineFeed = CodePointSet.of('\n');
    Nfa.Builder nfa = new Nfa.Builder();
    IntStream.range(0, Math.max(1, dfa.size())).forEach(unused -> nfa.addState());
    for (int state = 0; state < dfa.size(); state++) {
      boolean asks = dfa.condition(state) != Dfa.NONE;
      int beforeOthers = asks ? dfa.next(state, dfa.answer(false)) : state;
      int afterLineFeed = dfa.read(asks ? dfa.next(state, dfa.answer(true)) : state, '\n');
      if (afterLineFeed != Dfa.DEAD) {
        nfa.addEdge(state, lineFeed, afterLineFeed);
      }
      for (Map.Entry<Integer, CodePointSet> edge : dfa.edges(beforeOthers).entrySet()) {
        if (!edge.getValue().equals(lineFeed)) {
          nfa.addEdge(state, edge.getValue().minus(lineFeed), edge.getKey());
        }
      }
      nfa.setRole(state, dfa.accepts(beforeOthers) ? Nfa.Role.ACCEPT : Nfa.Role.PLAIN);
    }
    return nfa.build(0);
  }

  /** Returns whether the order of the NFA's edges matters, which no file or drawing can show. */
  boolean isLazy() {
    return regex != null && regex.hasLazyQuantifier();
  }

  /** Returns the subset DFA as the textbooks build it. */
  Subsets subsets() {
    return isLazy()
        ? SubsetConstruction.determinize(nfa, Limits.DEFAULT)
        : SubsetConstruction.determinizeWithWholeClosures(nfa, Limits.DEFAULT);
  }

  Dfa minimal() {
    return Hopcroft.minimize(SubsetConstruction.determinize(nfa, Limits.DEFAULT).dfa());
  }

  /** Returns NFA states as a set, by their names. */
  String nameSet(int[] states) {
    Comparator<String> numerically =
        Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder());
    return Arrays.stream(states)
        .mapToObj(names::get)
        .sorted(numerically)
        .collect(joining(",", "{", "}"));
  }

  private static void refuse(Regex node) {
    if (node instanceof Regex.Reference) {
      throw new RegexException(
          node.span(),
          "the workbench has no definitions",
          "Write the regex out, or \\{ for a brace.");
    }
    throw new RegexException(
        node.span(),
        "an anchor, a word boundary or a look-around is about the text around a match, and this command is not",
        "Remove it: the regex describes whole strings. Only search takes these.");
  }
}

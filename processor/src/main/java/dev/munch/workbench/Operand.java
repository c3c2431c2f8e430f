package dev.munch.workbench;

import static java.util.stream.Collectors.joining;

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
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A language, as the user gave it.
 *
 * @param nfa its automaton, with one start state
 * @param names what to call each state
 * @param regex the tree that the automaton was built from, unless it came from a file
 */
record Operand(Nfa nfa, List<String> names, @Nullable Regex regex) {
  static Operand ofRegex(String text) {
    Regex regex = RegexParser.parse(text, Flags.initial(false)).regex();
    Regex notPlain = regex.firstNotPlain();
    if (notPlain != null) {
      refuse(notPlain);
    }
    Nfa nfa = Thompson.build(regex, Limits.DEFAULT);
    return new Operand(
        nfa, IntStream.range(0, nfa.size()).mapToObj(String::valueOf).toList(), regex);
  }

  static Operand ofFile(Path file, @Nullable Charset charset) {
    List<AutomatonFile.Line> lines = AutomatonFile.lines(file, charset);
    return GrammarFormat.recognizes(lines.get(0))
        ? GrammarFormat.read(lines)
        : EdgesFormat.read(lines);
  }

  /** Whether the order of the NFA's edges matters, which no file or drawing could show. */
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
        "an anchor or look-ahead is about the text around a match, and this command is not",
        "Remove it: the regex describes whole strings. Only search takes these.");
  }
}

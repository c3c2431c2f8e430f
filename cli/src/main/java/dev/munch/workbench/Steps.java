package dev.munch.workbench;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** The working of the constructions, as lines of text. */
final class Steps {
  /** The working grows with the square of the states, so it has a limit. */
  static final int MAX_STATES = 500;

  private Steps() {}

  /** Returns the regex in postfix form, with · for concatenation; nothing for a file. */
  static List<String> postfix(Operand operand) {
    if (operand.regex() == null) {
      return List.of();
    }
    StringJoiner words = new StringJoiner(" ", "postfix: ", "");
    addPostfix(operand.regex(), words);
    return List.of(words.toString());
  }

  /** Returns each move of the subset construction, with its closure. */
  static List<String> closures(Operand operand, Subsets subsets) {
    Dfa dfa = subsets.dfa();
    Operand.requireAtMost(MAX_STATES, dfa.size(), "--steps");
    List<String> lines = new ArrayList<>();
    IntFunction<String> closure =
        state -> operand.nameSet(subsets.nfaStates(state)) + " = state " + state;
    for (int state = 0; state < dfa.size(); state++) {
      if (state == dfa.start(0)) {
        lines.add(
            "closure(" + operand.nameSet(operand.nfa().starts()) + ") = " + closure.apply(state));
      }
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        if (dfa.next(state, symbol) != Dfa.DEAD) {
          int[] moved =
              move(
                  operand.nfa(),
                  subsets.nfaStates(state),
                  dfa.alphabet().classes().get(symbol).first(0));
          lines.add(
              "state %s on %s: closure(%s) = %s"
                  .formatted(
                      state,
                      symbol(dfa, symbol),
                      operand.nameSet(moved),
                      closure.apply(dfa.next(state, symbol))));
        }
      }
    }
    return lines;
  }

  static String symbol(Dfa dfa, int symbol) {
    return Notation.abbreviate(AutomatonFile.printSymbol(dfa.alphabet().classes().get(symbol)), 40);
  }

  /** Returns the blocks of a partition, in the order of their first states. */
  static String partition(int[] blockOf) {
    Map<Integer, StringJoiner> blocks = new LinkedHashMap<>();
    for (int state = 0; state < blockOf.length; state++) {
      blocks
          .computeIfAbsent(blockOf[state], block -> new StringJoiner(",", "{", "}"))
          .add(String.valueOf(state));
    }
    return blocks.values().stream().map(String::valueOf).collect(joining(" "));
  }

  private static int[] move(Nfa nfa, int[] states, int codePoint) {
    BitSet moved = new BitSet();
    for (int state : states) {
      for (int edge = nfa.firstEdge(state); edge != Nfa.NO_EDGE; edge = nfa.nextEdge(edge)) {
        if (nfa.label(edge) != Nfa.EPSILON
            && nfa.labels().get(nfa.label(edge)).contains(codePoint)) {
          moved.set(nfa.target(edge));
        }
      }
    }
    return moved.stream().toArray();
  }

  private static void addPostfix(Regex regex, StringJoiner words) {
    List<Regex> children = regex.children();
    for (int i = 0; i < children.size(); i++) {
      addPostfix(children.get(i), words);
      if (i > 0) {
        words.add(regex instanceof Regex.Choice ? "|" : "·");
      }
    }
    if (regex instanceof Regex.Repeat repeat) {
      words.add(RegexPrinter.quantifier(repeat.min(), repeat.max(), repeat.lazy()));
    } else if (regex instanceof Regex.Chars chars) {
      words.add(Notation.abbreviate(Notation.of(chars.set()), 40).replaceAll("^[·ε]$", "[$0]"));
    } else if (children.isEmpty()) {
      words.add("ε");
    }
  }
}

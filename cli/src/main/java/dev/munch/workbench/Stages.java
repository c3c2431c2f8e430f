package dev.munch.workbench;

import static java.util.stream.Collectors.joining;

import dev.munch.io.BadInput;
import dev.munch.processor.analysis.Samples;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.SubsetConstruction;
import dev.munch.processor.dfa.Subsets;
import dev.munch.processor.rules.Limits;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The commands that show an automaton, with the options that they share. */
final class Stages {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), edges, dot or mermaid.")
  Format format = Format.TABLE;

  @Option(names = "--steps", description = "Shows the working first.")
  boolean showSteps;

  void nfa(Operand operand, PrintWriter out) {
    if (operand.isLazy()) {
      throw new BadInput(
          "A lazy quantifier lies in the order of an NFA's edges, which no format shows. Use dfa or min.");
    }
    format.write(showSteps ? Steps.postfix(operand) : List.of(), Diagram.of(operand), out);
  }

  void dfa(Operand operand, PrintWriter out) {
    Subsets subsets = operand.subsets();
    Diagram diagram =
        Diagram.of("DFA", subsets.dfa(), state -> operand.nameSet(subsets.nfaStates(state)));
    format.write(showSteps ? determinizing(operand, subsets) : List.of(), diagram, out);
  }

  void min(Operand operand, Algorithm algorithm, PrintWriter out) {
    List<String> steps = new ArrayList<>();
    Dfa dfa;
    if (showSteps) {
      Subsets subsets = operand.subsets();
      steps.addAll(determinizing(operand, subsets));
      dfa = subsets.dfa().trim();
      if (dfa.size() < subsets.dfa().size()) {
        steps.add("without its dead states, and numbered anew, the DFA has " + dfa.size());
      }
    } else {
      dfa = SubsetConstruction.determinize(operand.nfa(), Limits.DEFAULT).dfa().trim();
    }
    Dfa minimal = dfa.merge(algorithm.blocks(dfa, showSteps ? steps : null));
    format.write(steps, Diagram.of("Minimal DFA", minimal, state -> ""), out);
  }

  /** A state's note is its pair of states in the operands' minimal automata. */
  void intersect(List<Operand> operands, PrintWriter out) {
    List<Dfa> sides = operands.stream().map(Operand::minimal).toList();
    StringWriter working = new StringWriter();
    for (int i = 0; showSteps && i < sides.size(); i++) {
      TransitionTable.write(
          Diagram.of("Operand " + (i + 1) + ": minimal DFA", sides.get(i), state -> ""),
          new PrintWriter(working));
    }
    Product product = Product.intersection(sides.get(0), sides.get(1));
    IntFunction<String> pair =
        state ->
            product.pairs().get(state).stream()
                .map(String::valueOf)
                .collect(joining(",", "(", ")"));
    boolean empty = Samples.shortestAccepted(product.dfa()).isEmpty();
    format.write(
        working.toString().lines().toList(),
        Diagram.of("Product", empty ? product.dfa().trim() : product.dfa(), pair),
        out);
  }

  private static List<String> determinizing(Operand operand, Subsets subsets) {
    return Stream.concat(Steps.postfix(operand).stream(), Steps.closures(operand, subsets).stream())
        .toList();
  }
}

package dev.munch.workbench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands on regexes and automata, a method each. */
public final class Workbench {
  private Workbench() {}

  @Command(customSynopsis = "munch nfa [OPTIONS] A", description = "Shows Thompson's NFA.")
  static int nfa(@Mixin Invocation call, @Mixin Stages stages) {
    return print(call, out -> stages.nfa(call.operand(), out));
  }

  @Command(
      customSynopsis = "munch dfa [OPTIONS] A",
      description = "Shows the subset DFA, with each state's set of NFA states.")
  static int dfa(@Mixin Invocation call, @Mixin Stages stages) {
    return print(call, out -> stages.dfa(call.operand(), out));
  }

  @Command(customSynopsis = "munch min [OPTIONS] A", description = "Shows the minimal DFA.")
  static int min(
      @Mixin Invocation call,
      @Mixin Stages stages,
      @Option(
              names = "--algorithm",
              paramLabel = "NAME",
              defaultValue = "hopcroft",
              description = "hopcroft (the default), moore or table.")
          Algorithm algorithm) {
    return print(call, out -> stages.min(call.operand(), algorithm, out));
  }

  @Command(
      customSynopsis = "munch classes [OPTIONS] A",
      description = "Lists the Myhill-Nerode classes, and a suffix that tells each pair apart.")
  static int classes(@Mixin Invocation call) {
    return call.run(out -> Questions.classes(call.operand().minimal(), out));
  }

  @Command(
      customSynopsis = "munch equiv [OPTIONS] A B",
      description =
          "Exits with 0 if A and B accept the same, else with 1 and a shortest difference.")
  static int equiv(@Mixin Invocation call) {
    List<Operand> sides = call.twoOperands();
    return call.run(out -> Questions.equiv(sides.get(0).minimal(), sides.get(1).minimal(), out));
  }

  @Command(
      customSynopsis = "munch intersect [OPTIONS] A B",
      description = "Shows the product automaton.")
  static int intersect(@Mixin Invocation call, @Mixin Stages stages) {
    return print(call, out -> stages.intersect(call.twoOperands(), out));
  }

  @Command(
      customSynopsis = "munch regex [OPTIONS] A",
      description = "Converts to a simplified regex, by state elimination.")
  static int regex(
      @Mixin Invocation call,
      @Option(
              names = "--max-length",
              paramLabel = "N",
              defaultValue = "10000",
              description = "Gives up past this many characters; 10000 by default.")
          int maxLength) {
    return print(call, out -> out.println(StateElimination.shortest(call.operand(), maxLength)));
  }

  @Command(
      customSynopsis = "munch grammar [OPTIONS] A",
      description = "Converts to a right-linear grammar.")
  static int grammar(@Mixin Invocation call) {
    return print(call, out -> GrammarFormat.write(call.operand().minimal(), out));
  }

  @Command(
      customSynopsis = "munch match [OPTIONS] A TEXT",
      description = "Runs the minimal DFA on a text. Exits with 1 if it rejects.")
  static int match(@Mixin Invocation call) {
    List<Invocation.Argument> arguments = call.operandAnd("a text");
    return call.run(
        out ->
            Questions.match(call.load(arguments.get(0)).minimal(), arguments.get(1).text(), out));
  }

  @Command(
      customSynopsis = "munch search [OPTIONS] A FILE",
      description =
          "Prints each match in a file with its line and column. Exits with 1 if there is none.")
  static int search(@Mixin Invocation call) {
    List<Invocation.Argument> arguments = call.operandAnd("a file to search");
    Invocation.Argument pattern = arguments.get(0);
    Searcher searcher =
        pattern.isFile()
            ? Searcher.forAutomaton(call.load(pattern).minimal())
            : Searcher.forRegex(pattern.text());
    Path file = call.input(arguments.get(1));
    return call.run(out -> Questions.search(searcher, file, call.charset, out));
  }

  private static int print(Invocation call, Consumer<PrintWriter> work) {
    return call.run(
        out -> {
          work.accept(out);
          return Questions.YES;
        });
  }
}

package dev.munch.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.importer.ImportCommand;
import dev.munch.importer.model.ImportException;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.regex.RegexException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands of {@code munch.jar}. */
@Command(
    name = "munch",
    subcommands = {TokensCommand.class, DiffCommand.class, ImportCommand.class},
    description = {
      "Runs, compares and imports lexers. Shows, compares and converts regexes and automata.",
      "An operand A or B is a regex, or --file F. Bad input exits with 2."
    })
public final class Workbench {
  private static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Workbench() {}

  /** Runs a command, and writes UTF-8 whatever the locale. */
  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(System.err, false, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    int exitCode =
        new CommandLine(new Workbench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            // A regex may start with - or @, and may hold quotes.
            .setUnmatchedOptionsArePositionalParams(true)
            .setPosixClusteredShortOptionsAllowed(false)
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err)
            .setExecutionExceptionHandler(Workbench::explain)
            .execute(args);
    out.flush();
    err.flush();
    return exitCode;
  }

  @Command(customSynopsis = "munch nfa [OPTIONS] A", description = "Shows Thompson's NFA.")
  int nfa(@Mixin Invocation call, @Mixin Stages stages) {
    return print(call, out -> stages.nfa(call.operand(), out));
  }

  @Command(
      customSynopsis = "munch dfa [OPTIONS] A",
      description = "Shows the subset DFA, with each state's set of NFA states.")
  int dfa(@Mixin Invocation call, @Mixin Stages stages) {
    return print(call, out -> stages.dfa(call.operand(), out));
  }

  @Command(customSynopsis = "munch min [OPTIONS] A", description = "Shows the minimal DFA.")
  int min(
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
  int classes(@Mixin Invocation call) {
    return call.run(out -> Questions.classes(call.operand().minimal(), out));
  }

  @Command(
      customSynopsis = "munch equiv [OPTIONS] A B",
      description =
          "Exits with 0 if A and B accept the same, else with 1 and a shortest difference.")
  int equiv(@Mixin Invocation call) {
    List<Operand> sides = call.twoOperands();
    return call.run(out -> Questions.equiv(sides.get(0).minimal(), sides.get(1).minimal(), out));
  }

  @Command(
      customSynopsis = "munch intersect [OPTIONS] A B",
      description = "Shows the product automaton.")
  int intersect(@Mixin Invocation call, @Mixin Stages stages) {
    return print(call, out -> stages.intersect(call.twoOperands(), out));
  }

  @Command(
      customSynopsis = "munch regex [OPTIONS] A",
      description = "Converts to a simplified regex, by state elimination.")
  int regex(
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
  int grammar(@Mixin Invocation call) {
    return print(call, out -> GrammarFormat.write(call.operand().minimal(), out));
  }

  @Command(
      customSynopsis = "munch match [OPTIONS] A TEXT",
      description = "Runs the minimal DFA on a text. Exits with 1 if it rejects.")
  int match(@Mixin Invocation call) {
    List<Invocation.Argument> arguments = call.operandAnd("a text");
    return call.run(
        out ->
            Questions.match(call.load(arguments.get(0)).minimal(), arguments.get(1).text(), out));
  }

  @Command(
      customSynopsis = "munch search [OPTIONS] A FILE",
      description = "Prints each match in a file with its place. Exits with 1 if there is none.")
  int search(@Mixin Invocation call) {
    List<Invocation.Argument> arguments = call.operandAnd("a file to search");
    Invocation.Argument pattern = arguments.get(0);
    Searcher searcher =
        pattern.isFile()
            ? Searcher.forAutomaton(call.load(pattern).minimal())
            : Searcher.forRegex(pattern.text());
    return call.run(
        out -> Questions.search(searcher, Path.of(arguments.get(1).text()), call.charset(), out));
  }

  private static int print(Invocation call, Consumer<PrintWriter> work) {
    return call.run(
        out -> {
          work.accept(out);
          return Questions.YES;
        });
  }

  private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    boolean isLimit = failure instanceof LimitException;
    if (!isLimit
        && !(failure instanceof BadInput
            || failure instanceof ImportException
            || failure instanceof RegexException
            || failure instanceof InvalidPathException)) {
      throw failure;
    }
    command.getOut().flush();
    command
        .getErr()
        .println(
            "error: "
                + (isLimit
                    ? "this is too complex: " + failure.getMessage() + "."
                    : failure.getMessage()));
    return BAD_INPUT;
  }
}

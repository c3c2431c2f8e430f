package dev.munch.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.munch.io.BadInput;
import dev.munch.io.OutputFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What every command takes: operands, which are regexes or files in any order, and an output. */
final class Invocation {
  /** An operand as typed: a word, or else the path after {@code --file}. */
  record Argument(String text, boolean isFile) {}

  /** Does a command's work, and returns its exit code. */
  interface Work {
    int writeTo(PrintWriter out);
  }

  private static final int MAX_WARNINGS = 5;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  @Parameters(paramLabel = "OPERAND", hidden = true)
  List<String> words = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "F",
      description = "In place of a regex: an automaton as edges, or a grammar.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description =
          "The encoding of files read. By default their byte-order mark's, or else UTF-8.")
  @Nullable Charset charset;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the result to a file.")
  @Nullable Path output;

  @Option(names = "--force", description = OutputFile.FORCE_HELP)
  boolean force;

  private final List<Path> inputs = new ArrayList<>();

  /** Returns the arguments in the order typed, having checked that there is one for each name. */
  private List<Argument> arguments(String... names) {
    CommandLine command = requireNonNull(spec).commandLine();
    Iterator<String> nextWord = words.iterator();
    Iterator<String> nextFile = files.iterator();
    List<Argument> arguments = new ArrayList<>();
    for (ArgSpec matched : command.getParseResult().matchedArgs()) {
      if (matched.isPositional()) {
        arguments.add(
            word(nextWord.next(), command.getParseResult().originalArgs().contains("--")));
      } else if (matched.paramLabel().equals("F")) {
        arguments.add(new Argument(nextFile.next(), true));
      }
    }
    if (arguments.size() != names.length) {
      throw new BadInput(
          "%s takes %s, but got %s. Put quotes around a regex, and see --help."
              .formatted(
                  command.getCommandName(),
                  String.join(" and ", names),
                  arguments.size() == 1 ? "1 operand" : arguments.size() + " operands"));
    }
    return arguments;
  }

  /** Returns the one operand of a command that takes no other. */
  Operand operand() {
    return load(arguments("a regex or --file").get(0));
  }

  List<Operand> twoOperands() {
    return arguments("a regex or --file", "another").stream().map(this::load).toList();
  }

  /** Returns an operand, and then a word that is not one, wherever a {@code --file} stood. */
  List<Argument> operandAnd(String name) {
    List<Argument> arguments = new ArrayList<>(arguments("a regex or --file", name));
    arguments.sort(Comparator.comparing(argument -> !argument.isFile()));
    if (arguments.get(1).isFile()) {
      throw new BadInput("--file stands for the regex only. Give " + name + " without it.");
    }
    return arguments;
  }

  Operand load(Argument argument) {
    if (!argument.isFile()) {
      return Operand.ofRegex(argument.text());
    }
    Set<String> warnings = new LinkedHashSet<>();
    Operand operand = AutomatonFile.read(input(argument), charset, warnings::add);
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    warnings.stream().limit(MAX_WARNINGS).forEach(err::println);
    err.flush();
    return operand;
  }

  /** Returns the file that an argument names, which the output must then not replace. */
  Path input(Argument argument) {
    Path file = Path.of(argument.text());
    inputs.add(file);
    return file;
  }

  /** Runs the work. An output file is written only once that has succeeded. */
  int run(Work work) {
    if (output == null) {
      return work.writeTo(requireNonNull(spec).commandLine().getOut());
    }
    StringWriter result = new StringWriter();
    int exitCode = work.writeTo(new PrintWriter(result));
    OutputFile.write(output, result.toString().getBytes(UTF_8), inputs, force);
    return exitCode;
  }

  private static Argument word(String text, boolean afterEndOfOptions) {
    if (!afterEndOfOptions && text.matches("--[a-z][-a-z]*(=.*)?")) {
      throw new BadInput("There is no option " + text + ". If it is an operand, put -- before it.");
    }
    if (text.contains("\uFFFD")) {
      throw new BadInput(
          "Java could not decode an argument. Use a UTF-8 locale, or write \\x{E9} for é in a regex.");
    }
    return new Argument(text, false);
  }
}

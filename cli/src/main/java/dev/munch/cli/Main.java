package dev.munch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.munch.commands.CheckCommand;
import dev.munch.commands.DiffCommand;
import dev.munch.commands.TokensCommand;
import dev.munch.importer.ImportCommand;
import dev.munch.io.BadInput;
import dev.munch.processor.nfa.LimitException;
import dev.munch.processor.regex.RegexException;
import dev.munch.workbench.Workbench;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** Runs a command, and turns each way in which it can fail into a message and an exit status. */
@Command(
    name = "munch",
    subcommands = {CheckCommand.class, TokensCommand.class, DiffCommand.class, ImportCommand.class},
    description = {
      "Checks, runs, compares and imports lexers. Shows, compares and converts regexes and automata.",
      "A lexer is a file of Java, ANTLR (.g4), JFlex (.flex) or JavaCC (.jj).",
      "An operand A or B is a regex, or --file F. Bad input exits with 2."
    })
public final class Main {
  private static final int FAILED = 2;

  /** What a shell reports for a program that SIGPIPE has ended. */
  private static final int BROKEN_PIPE = 141;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  /**
   * Runs a command, and writes UTF-8 whatever the locale.
   *
   * @param args the command and its arguments
   */
  public static void main(String[] args) {
    // System.out would hide a failed write.
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    System.exit(run(out, new OutputStreamWriter(System.err, UTF_8), args));
  }

  static int run(Writer out, Writer err, String... args) {
    CommandLine munch = new CommandLine(new Main());
    CommandLine.getCommandMethods(Workbench.class, null).forEach(munch::addSubcommand);
    int status =
        munch
            .setCaseInsensitiveEnumValuesAllowed(true)
            // A regex may start with - or @, and may hold quotes.
            .setUnmatchedOptionsArePositionalParams(true)
            .setPosixClusteredShortOptionsAllowed(false)
            .setExpandAtFiles(false)
            .registerConverter(Charset.class, Main::charset)
            .setOut(new PrintWriter(new StandardOutput(out)))
            .setErr(new PrintWriter(err))
            .setExecutionStrategy(parsed -> execute(munch, parsed))
            .execute(args);
    munch.getErr().flush();
    return status;
  }

  private static int execute(CommandLine munch, ParseResult parsed) {
    try {
      try {
        return new CommandLine.RunLast().execute(parsed);
      } finally {
        munch.getOut().flush();
      }
    } catch (ExecutionException e) {
      Throwable failure = requireNonNullElse(e.getCause(), e);
      // The Java compiler wraps an error that is thrown inside it.
      return explain(
          failure.getCause() instanceof VirtualMachineError error ? error : failure,
          munch.getErr());
    } catch (StandardOutput.WriteFailure | OutOfMemoryError | StackOverflowError e) {
      return explain(e, munch.getErr());
    }
  }

  private static int explain(Throwable failure, PrintWriter err) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof StandardOutput.WriteFailure) {
      // The reader has had enough, as in "| head". Java tells that only by the message.
      if (message.contains("pipe")) {
        return BROKEN_PIPE;
      }
      err.println("error: cannot write to standard output: " + message + ".");
    } else if (failure instanceof BadInput
        || failure instanceof RegexException
        || failure instanceof InvalidPathException) {
      err.println("error: " + message);
    } else if (failure instanceof LimitException) {
      err.println("error: this is too complex: " + message + ".");
    } else if (failure instanceof OutOfMemoryError) {
      err.println("error: Java has run out of memory. Give it a larger heap with -Xmx.");
    } else if (failure instanceof StackOverflowError) {
      err.println("error: this is nested too deeply. Give Java a larger stack with -Xss.");
    } else {
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new CommandLine.TypeConversionException(
          "There is no charset " + name + ". Try UTF-16LE or windows-1252.");
    }
  }
}

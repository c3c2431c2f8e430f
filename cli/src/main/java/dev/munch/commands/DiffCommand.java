package dev.munch.commands;

import static java.util.Objects.requireNonNull;

import dev.munch.io.BadInput;
import dev.munch.processor.analysis.Explorer;
import dev.munch.processor.unicode.Notation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code munch diff}. */
@Command(
    name = "diff",
    customSynopsis = "munch diff [OPTIONS] OLD NEW",
    description = {
      "Decides whether two lexers give the same tokens on every input.",
      "Exits with 0 if so, and else with 1 and the inputs, or what it cannot decide."
    })
public final class DiffCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OLD", hidden = true)
  Path oldFile = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", hidden = true)
  Path newFile = Path.of("");

  @Mixin LexerOptions options = new LexerOptions();

  DiffCommand() {}

  @Override
  public Integer call() {
    Comparison.Result result;
    try {
      result = Comparison.of(options.read(oldFile).lexer(), options.read(newFile).lexer());
    } catch (Explorer.TooLarge e) {
      throw new BadInput("these lexers are too large to compare: " + e.getMessage() + ".");
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    for (Comparison.Disagreement difference : result.differences()) {
      out.println(difference.rules());
      out.println("  input: " + Notation.quote(difference.input()));
      out.println("  old:   " + difference.oldTokens());
      out.println("  new:   " + difference.newTokens());
    }
    result.undecided().forEach(question -> out.println("Not decided: " + question));
    if (result.differences().isEmpty()) {
      out.println(
          result.isEqual()
              ? "The same tokens on every input."
              : "No input was found on which they differ, but they are not shown to be the same.");
    }
    return result.isEqual() ? 0 : 1;
  }
}

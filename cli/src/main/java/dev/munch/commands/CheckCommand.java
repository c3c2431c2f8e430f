package dev.munch.commands;

import static java.util.Objects.requireNonNull;

import dev.munch.io.BadInput;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code munch check}. */
@Command(
    name = "check",
    customSynopsis = "munch check [OPTIONS] LEXER...",
    description = {
      "Prints the errors and warnings for Java, ANTLR, JFlex or JavaCC lexers.",
      "Exits with 0 for none, 1 for warnings and 2 for errors."
    })
public final class CheckCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "LEXER", hidden = true)
  List<Path> files = new ArrayList<>();

  @Mixin LexerOptions options = new LexerOptions();

  CheckCommand() {}

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    int status = 0;
    for (Path file : files) {
      try {
        LexerFile result = options.read(file);
        result.errors().forEach(out::println);
        result.warnings().forEach(out::println);
        status =
            Math.max(status, !result.errors().isEmpty() ? 2 : result.warnings().isEmpty() ? 0 : 1);
      } catch (BadInput unreadable) {
        // The other files are still checked.
        out.println(unreadable.asDiagnostic());
        status = 2;
      }
      out.flush();
    }
    return status;
  }
}

package dev.munch.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.munch.LexException;
import dev.munch.TokenScanner;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of {@code munch-sample.jar}. */
@Command(
    name = "munch-sample",
    description = "Runs the sample lexers. Exits with 1 on bad input, and 2 on bad usage.",
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  private static final String CHARSET_HELP =
      "The files' encoding. By default their byte-order mark's, or else UTF-8.";

  private final PrintWriter out;
  private final PrintWriter err;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Runs a command, and writes UTF-8 whatever the locale. */
  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(System.err, false, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands =
        new CommandLine(new Main(out, err))
            .registerConverter(Charset.class, Main::charset)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err);
    // An expression may start with a minus sign.
    requireNonNull(commands.getSubcommands().get("calc"))
        .setUnmatchedOptionsArePositionalParams(true);
    int exitCode = commands.execute(args);
    out.flush();
    err.flush();
    return exitCode;
  }

  @Command(description = "Prints each token of Java, JSON or template files, with its place.")
  int tokens(
      @Option(names = "--charset", paramLabel = "NAME", description = CHARSET_HELP)
          @Nullable Charset charset,
      @Option(
              names = "--language",
              paramLabel = "NAME",
              description = "java, json or template. By default the file's extension.")
          @Nullable Language language,
      @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to scan.")
          List<Path> files) {
    FileScan scan = new FileScan(charset, out, err);
    for (Path file : files) {
      Language chosen = language != null ? language : Language.of(file).orElse(null);
      String prefix = files.size() > 1 ? file + ":" : "";
      if (chosen == null) {
        scan.report(file + ": the extension is not .java, .json or .template; give --language.");
      } else {
        scan.scan(file, chosen, token -> out.println(prefix + describe(token)));
      }
    }
    return scan.exitCode();
  }

  @Command(description = "Counts the tokens of the Java, JSON and template files in a directory.")
  int stats(
      @Option(names = "--charset", paramLabel = "NAME", description = CHARSET_HELP)
          @Nullable Charset charset,
      @Parameters(paramLabel = "DIR", description = "The root of the source tree.")
          Path directory) {
    FileScan scan = new FileScan(charset, out, err);
    TokenStatistics.of(directory, scan).ifPresent(statistics -> statistics.print(out));
    return scan.exitCode();
  }

  @Command(description = "Evaluates an expression of numbers, + - * / and parentheses.")
  int calc(
      @Parameters(arity = "1..*", paramLabel = "EXPR", description = "Such as \"2 * (3 + 4)\".")
          List<String> words) {
    try {
      out.println(
          Calculator.evaluate(String.join(" ", words)).stripTrailingZeros().toPlainString());
      return 0;
    } catch (LexException e) {
      err.println(e.getMessage());
      return 1;
    }
  }

  /** One line for each token, whatever its text holds. */
  private static String describe(TokenScanner<?> token) {
    String text = token.text().replace("\r", "\\r").replace("\n", "\\n").replace("\t", "\\t");
    return token.line() + ":" + token.column() + "\t" + token.kind() + "\t" + text;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new CommandLine.TypeConversionException(
          "there is no charset '" + name + "'; try UTF-8, UTF-16LE or windows-1252");
    }
  }
}
